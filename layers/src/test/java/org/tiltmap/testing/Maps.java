package org.tiltmap.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/** Runs maps in memory. */
public final class Maps {
    private Maps() {}

    public static Scenario scenario(String... assignments) {
        Scenario scenario = Scenario.DEFAULT;
        for (String assignment : assignments) {
            scenario = assignment.isEmpty() ? scenario : scenario.with(assignment);
        }
        return scenario;
    }

    /** Every band by its name. */
    public static Map<String, float[]> of(Path dem, String layers, String... assignments) {
        try (Dem heights = Dem.open(dem, scenario(assignments), new Notices())) {
            return of(
                    new MapTiles(
                            MappedLand.of(heights),
                            Catalogue.select(layers),
                            scenario(assignments),
                            ClimateChoice.BUILTIN,
                            new Notices()),
                    2,
                    new Notices());
        }
    }

    public static Map<String, float[]> of(MapTiles map, int threads, Notices notices) {
        Map<String, float[]> bands = new LinkedHashMap<>();
        Window extent = map.grid().extent();
        map.run(new Workers(threads), Progress.SILENT, notices, values -> {
            for (int layer = 0; layer < values.bands().length; layer++) {
                List<String> names = map.layers().get(layer).bandNames(map.directions());
                for (int band = 0; band < names.size(); band++) {
                    values.tile()
                            .copy(
                                    values.bands()[layer][band],
                                    extent,
                                    bands.computeIfAbsent(names.get(band), name -> extent.nodataArray()));
                }
            }
        });
        return bands;
    }

    /** The largest difference in per cent; infinite if nodata differs. */
    public static double worstPercent(float[] got, float[] expected) {
        assertThat(got.length).isEqualTo(expected.length);
        return IntStream.range(0, got.length)
                .filter(i -> Float.compare(got[i], expected[i]) != 0)
                .mapToDouble(i -> Float.isNaN(got[i] - expected[i])
                        ? Double.POSITIVE_INFINITY
                        : 100 * Math.abs(got[i] / expected[i] - 1))
                .max()
                .orElse(0);
    }
}
