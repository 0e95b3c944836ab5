package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.online.DemExtent;
import org.tiltmap.layers.support.JsonFields;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * What a later comparison needs of a run besides its layers.
 *
 * @param climate null if no layer needed one
 * @param dem null for level ground
 * @param column with row, the DEM's cell at which the layers start
 * @param exclusions each as typed, such as roads.gpkg:100
 * @param spec what the user asked for; null if run.json does not record it
 * @param compared the run whose yields a comparison read; null for a map
 * @param demExtent what was asked of an online DEM, which decides its grid; null for any other
 */
public record RunOrigin(
        @Nullable ClimateSummary climate,
        @Nullable Path dem,
        int column,
        int row,
        List<String> exclusions,
        @Nullable MapSpec spec,
        @Nullable Path compared,
        @Nullable DemExtent demExtent) {
    /** Without an online DEM. */
    public RunOrigin(
            @Nullable ClimateSummary climate,
            @Nullable Path dem,
            int column,
            int row,
            List<String> exclusions,
            @Nullable MapSpec spec,
            @Nullable Path compared) {
        this(climate, dem, column, row, exclusions, spec, compared, null);
    }

    public RunOrigin with(SitingFiles siting) {
        SitingFiles absolute = siting.withAbsolutePaths();
        MapSpec changed = spec == null ? null : spec.with(absolute);
        return new RunOrigin(climate, dem, column, row, absolute.exclusions(), changed, compared, demExtent);
    }

    public RunOrigin comparing(Path run) {
        return new RunOrigin(climate, dem, column, row, exclusions, spec, run.toAbsolutePath(), demExtent);
    }

    static RunOrigin read(JsonNode run) {
        JsonNode origin = run.path("origin");
        List<ClimateSummary.Sample> samples = new ArrayList<>();
        for (JsonNode sample : origin.path("climate_samples")) {
            samples.add(new ClimateSummary.Sample(
                    new Place(sample.path("lat").asDouble(), sample.path("lon").asDouble()),
                    new MonthlyClimate(
                            months(sample.path("ghi")),
                            sample.has("dhi") ? months(sample.path("dhi")) : null,
                            months(sample.path("temp")),
                            months(sample.path("wind"))),
                    sample.path("cloudless").asBoolean()));
        }

        return new RunOrigin(
                JsonFields.read(run, "climate", name -> new ClimateSummary(name, ErrorMapJson.read(origin), samples)),
                JsonFields.read(origin, "dem", OnlinePaths::of),
                origin.path("column").asInt(),
                origin.path("row").asInt(),
                JsonFields.readTexts(origin, "exclusions"),
                origin.has("order") ? MapSpecJson.read(origin.path("order")) : null,
                JsonFields.read(origin, "compared", Path::of),
                DemExtentJson.read(origin));
    }

    void write(JsonGenerator out) throws IOException {
        out.writeObjectFieldStart("origin");
        out.writeStringField("dem", dem == null ? null : OnlinePaths.text(dem));
        DemExtentJson.write(demExtent, out);
        out.writeNumberField("column", column);
        out.writeNumberField("row", row);
        JsonFields.writeTexts("exclusions", exclusions, out);
        JsonFields.writeText("compared", compared, out);
        if (spec != null) {
            out.writeFieldName("order");
            MapSpecJson.write(spec, out);
        }
        if (climate != null) {
            ErrorMapJson.write(climate.errors(), out);
            out.writeArrayFieldStart("climate_samples");
            for (ClimateSummary.Sample sample : climate.samples()) {
                write(sample, out);
            }
            out.writeEndArray();
        }
        out.writeEndObject();
    }

    private static void write(ClimateSummary.Sample sample, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeNumberField("lat", (float) sample.place().latitudeDeg());
        out.writeNumberField("lon", (float) sample.place().longitudeDeg());
        out.writeBooleanField("cloudless", sample.cloudless());
        write("ghi", sample.means().ghiKwhM2Day(), out);
        write("dhi", sample.means().dhiKwhM2Day(), out);
        write("temp", sample.means().temperatureC(), out);
        write("wind", sample.means().windMs(), out);
        out.writeEndObject();
    }

    /** On one line, so that the samples do not make the file hard to read. */
    private static void write(String name, @Nullable Monthly values, JsonGenerator out) throws IOException {
        if (values != null) {
            double[] rounded = new double[Almanac.MONTHS];
            for (int month = 0; month < rounded.length; month++) {
                rounded[month] = Math.rint(1000 * values.get(month)) / 1000;
            }
            out.writeFieldName(name);
            out.writeRawValue(Arrays.toString(rounded));
        }
    }

    private static Monthly months(JsonNode values) {
        return Monthly.each(month -> values.path(month).asDouble());
    }
}
