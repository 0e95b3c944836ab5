package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriveLayersTest {
    private static final String LAYERS = "yield,yield_1ax,yield_2ax";

    @TempDir
    Path folder;

    @Test
    void siteYieldsAreNetOfEachTrackersDriveEnergy() throws IOException {
        Path sites = Files.writeString(folder.resolve("sites.csv"), "lat,lon\n0,10\n");
        Cli.ok("sites", sites, "--layers", LAYERS, "--out", folder.resolve("free.csv"));
        Cli.ok("sites", sites, "--layers", LAYERS, "--set", "tracker.drive=1", "--out", folder.resolve("driven.csv"));
        ToDoubleFunction<String> lost = layer -> Cli.column(Cli.table(folder.resolve("free.csv")), layer)[0]
                - Cli.column(Cli.table(folder.resolve("driven.csv")), layer)[0];
        assertThat(lost.applyAsDouble("yield")).isZero();
        assertThat(lost.applyAsDouble("yield_1ax")).isCloseTo(0.240 * 365, within(0.1));
        // On the equator a day takes 6 (90 - |declination|) degrees, and the mean of that declination is 14.9.
        assertThat(lost.applyAsDouble("yield_2ax")).isCloseTo(6 * (90 - 14.9) * 0.365, withinPercentage(0.5));
    }

    @Test
    void mapYieldsAreNetOfDriveEnergy() {
        Path dem = Cli.sample("algeria-heights.tif");
        Cli.ok(
                "map",
                "--dem",
                dem,
                "--bbox",
                "0,30,3,33",
                "--layers",
                "yield_1ax",
                "--set",
                "terrain.distance=0",
                "--out",
                folder.resolve("free"));
        Cli.ok(
                "map",
                "--dem",
                dem,
                "--bbox",
                "0,30,3,33",
                "--layers",
                "yield_1ax",
                "--set",
                "terrain.distance=0",
                "--set",
                "tracker.drive=1",
                "--out",
                folder.resolve("driven"));
        float[] free = Cli.layer(folder.resolve("free/yield_1ax.tif"));
        float[] driven = Cli.layer(folder.resolve("driven/yield_1ax.tif"));
        assertThat(IntStream.range(0, free.length)
                        .filter(cell -> free[cell] > 0)
                        .mapToDouble(cell -> free[cell] - driven[cell])
                        .boxed())
                .isNotEmpty()
                .allMatch(lost -> Math.abs(lost - 0.240 * 365) < 0.1);
    }
}
