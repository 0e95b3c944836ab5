package org.tiltmap.layers.study.tracker;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.input.scenario.PrettyJson;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.support.JsonFields;
import org.tiltmap.layers.support.Version;
import org.tiltmap.layers.support.files.Manifest;
import org.tiltmap.layers.support.files.OutputFolder;

/** track.json: the assumptions of a comparison, which can be read back as a scenario, and the files that it wrote. */
final class TrackRecord {
    static final String NAME = "track.json";

    private static final int FORMAT = 1;

    private TrackRecord() {}

    static String json(Scenario scenario, OutputFolder output, List<String> notices) {
        return PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeNumberField("format", FORMAT);
            out.writeStringField("program", Manifest.PROGRAM);
            out.writeStringField("version", Version.get());
            out.writeFieldName("scenario");
            ScenarioJson.write(ScenarioJson.withAbsolutePaths(scenario, Path.of("")), out);
            output.writeManifest(out);
            JsonFields.writeTexts("notices", notices, out);
            out.writeEndObject();
        });
    }
}
