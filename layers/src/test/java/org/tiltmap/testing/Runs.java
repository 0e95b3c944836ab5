package org.tiltmap.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitingInputs;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;

/** Small finished runs on disk. */
public final class Runs {
    private Runs() {}

    public static RunContext context(int threads) {
        return new RunContext(new Workers(threads), stage -> Progress.SILENT, new Notices());
    }

    public static Path map(Path folder, MapSpec spec, String... assignments) {
        MapPipeline.run(spec, Maps.scenario(assignments), new OutputTarget(folder, false), null, context(2));
        return folder;
    }

    public static MapSpec spec(Path dem, String layers, SitingFiles siting) {
        return new MapSpec(dem, null, null, "builtin", Catalogue.select(layers), siting);
    }

    /** As `tiltmap compare` does it. */
    public static Path compare(Path run, Path folder, SitingFiles siting, Scenario scenario) {
        SitingPipeline.run(
                StoredRun.read(run),
                null,
                SitingInputs.read(scenario, siting, new Notices()),
                new OutputTarget(folder, false),
                context(2));
        return folder;
    }

    /** Through GeoTools, which the window does not read with. */
    public static float[] values(Path file) {
        try (RasterFile raster = RasterFile.open(file)) {
            return raster.read(0, raster.grid().extent());
        }
    }

    /**
     * Four wards over the first 300 by 120 cells of {@link Ridges}, with slanting borders, tariffs of which one is
     * missing, and a column that clashes with a result.
     */
    public static SitingFiles wards(Path file, String... exclusions) throws IOException {
        List<String> wards = new ArrayList<>();
        String[] tariffs = {"0.09", "0.05", "null", "0.0701"};
        for (int i = 0; i < tariffs.length; i++) {
            double west = 13.69 + 0.027 * i;
            wards.add(Text.format("""
                    {"type":"Feature","properties":{"name":"Ward %d","tariff":%s,"co2":0.%d},"geometry":{"type":"Polygon",
                    "coordinates":[[[%f,46.92],[%f,46.92],[%f,46.943],[%f,46.943],[%4$f,46.92]]]}}""", i, tariffs[i], i + 2, west, west + 0.027, west + 0.032, west + 0.005));
        }
        Files.writeString(file, "{\"type\":\"FeatureCollection\",\"features\":[" + String.join(",", wards) + "]}");
        return new SitingFiles(file, null, TableOptions.DEFAULT, List.of(exclusions));
    }
}
