package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.input.scenario.PrettyJson;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.support.JsonFields;
import org.tiltmap.layers.support.Version;
import org.tiltmap.layers.support.files.Manifest;
import org.tiltmap.layers.support.files.OutputFolder;

/**
 * run.json: what a map was made from, and which files are its own.
 */
public record RunRecord(
        Scenario scenario,
        RunOrigin origin,
        List<InputFile> inputs,
        List<LayerSummary> layers,
        List<String> notices,
        List<Caveat> caveats) {
    public static final String NAME = "run.json";
    static final int FORMAT = 1;

    /** For a run without a report. */
    public RunRecord(
            Scenario scenario,
            RunOrigin origin,
            List<InputFile> inputs,
            List<LayerSummary> layers,
            List<String> notices) {
        this(scenario, origin, inputs, layers, notices, List.of());
    }

    /** Written last, since it lists the other files and marks the folder as complete. */
    public void write(OutputFolder output) {
        output.write(NAME, PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeNumberField("format", FORMAT);
            out.writeStringField("program", Manifest.PROGRAM);
            out.writeStringField("version", Version.get());
            out.writeStringField(
                    "climate",
                    origin.climate() == null ? null : origin.climate().name());
            out.writeFieldName("scenario");
            ScenarioJson.write(ScenarioJson.withAbsolutePaths(scenario, Path.of("")), out);
            InputFile.write(inputs, out);
            JsonFields.writeTexts(
                    "credits",
                    OnlineCredits.of(
                            origin.climate() == null ? "" : origin.climate().name(), inputs),
                    out);
            out.writeArrayFieldStart("layers");
            for (LayerSummary layer : layers) {
                write(layer, out);
            }
            out.writeEndArray();
            output.writeManifest(out);
            JsonFields.writeTexts("notices", notices, out);
            Caveat.write(caveats, out);
            origin.write(out);
            out.writeEndObject();
        }));
    }

    private static void write(LayerSummary summary, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeStringField("name", summary.layer().name());
        out.writeStringField("unit", summary.layer().unit());
        out.writeNumberField("values", summary.count());
        if (summary.count() > 0) {
            out.writeNumberField("min", (float) summary.min());
            out.writeNumberField("mean", (float) summary.mean());
            out.writeNumberField("max", (float) summary.max());
        }
        out.writeEndObject();
    }
}
