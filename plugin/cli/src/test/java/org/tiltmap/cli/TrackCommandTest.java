package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.testing.Outside;

class TrackCommandTest {
    @TempDir
    Path folder;

    private Path sites(String rows) throws IOException {
        return Files.writeString(folder.resolve("sites.csv"), rows);
    }

    @Test
    void writesFiguresSchedulesAndAReportInWhichNamesStayText() throws IOException {
        Path out = folder.resolve("out");
        Cli run = Cli.ok(
                "track",
                sites("name,lat,lon\n=<b>../São</b>,-23.5,-46.6\n"),
                "--out",
                out,
                "--climate",
                "clear-sky",
                "--preset",
                "argentina",
                "--set",
                "finance.years=25");
        assertThat(run.err()).contains("100 %");
        assertThat(Files.readAllLines(out.resolve("strategies.csv")))
                .hasSize(12)
                .satisfies(lines -> {
                    assertThat(lines.get(0)).startsWith("name,case,strategy,yield,drive,net,moves,npv");
                    assertThat(lines.get(1)).startsWith("'=<b>../São</b>,1,");
                });
        Table strategies = Cli.table(out.resolve("strategies.csv"));
        assertThat(Cli.column(strategies, "drive")[5])
                .isCloseTo(0.12 * Cli.column(strategies, "yield")[5], within(0.01));
        double[] npv = Cli.column(strategies, "npv");
        assertThat(Cli.column(strategies, "best"))
                .containsExactly(Arrays.stream(npv)
                        .map(each -> each == Arrays.stream(npv).max().orElseThrow() ? 1 : 0)
                        .toArray());
        assertThat(Files.readAllLines(out.resolve("site001-b-sao-b-case03.csv")))
                .hasSize(8761)
                .startsWith("time,tilt,azimuth,rotation", "2025-01-01T00:30:00-03:00,30,0,0");
        Table oneAxis = Cli.table(out.resolve("site001-b-sao-b-case11.csv"));
        assertThat(Cli.column(oneAxis, "azimuth")[8]).isEqualTo(90);
        assertThat(Cli.column(oneAxis, "azimuth")[16]).isEqualTo(270);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("=&lt;b&gt;../São", "UTC-03:00", "over 25 years")
                .doesNotContain("<b>../");

        String first = Files.readString(out.resolve("strategies.csv"));
        Cli.ok(
                "track",
                sites("name,lat,lon\nB,-23.5,-46.6\n"),
                "--out",
                out,
                "--scenario",
                out.resolve("track.json"),
                "--climate",
                "clear-sky",
                "--threads",
                1);
        assertThat(out.resolve("site001-b-sao-b-case03.csv")).doesNotExist();
        assertThat(out.resolve("strategies.csv"))
                .hasContent(first.replace("'=<b>../São</b>", "B").replace("b-sao-b", "b"));
        assertThat(Files.readString(out.resolve("track.json"))).startsWith("{\n  \"format\": 1,");

        Files.writeString(out.resolve("strategies.csv"), "annotated");
        assertThat(Cli.run("track", folder.resolve("sites.csv"), "--out", out).err())
                .contains("strategies.csv has been changed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--set track.preferences=1,2|three weights",
                "--set track.preferences=1,0,1|three weights",
                "--set track.preferences=1,3,3;3,1,1;1,1,1|pairwise matrix",
                "--set track.min_tilt=50 --set track.max_tilt=20|is above track.max_tilt",
                "--preset chile|Choose from: ground, roof, argentina"
            })
    void refusesInvalidInputAndLeavesNothing(String flags, String message) throws IOException {
        Cli run = Cli.run(Stream.concat(
                        Stream.of("track", sites("lat,lon\n10,10\n"), "--out", folder.resolve("out")),
                        Stream.of(flags.split(" ")))
                .toArray());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aPlantOnASlopeMatchesTheLayersAtItsOwnPricesAndASiteWithoutAClimateKeepsItsRows() throws IOException {
        Path station = Outside.data("weather/phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv");
        Path table = sites("name,lat,lon,price\nFar,-30,20,0.1\nNear,33.45,-111.98,0.3\n");
        // The ground rises 11 degrees to the east.
        String row = IntStream.range(0, 21)
                .mapToObj(column -> String.valueOf(180 + 18 * column))
                .collect(Collectors.joining(" ", "", "\n"));
        Path dem = Files.writeString(
                folder.resolve("slope.asc"),
                "ncols 21\nnrows 21\nxllcenter -111.99\nyllcenter 33.44\ncellsize 0.001\n" + row.repeat(21));
        List<Object> flags = List.of(
                table,
                "--dem",
                dem,
                "--climate",
                station,
                "--preset",
                "ground",
                "--set",
                "terrain.crs=EPSG:4326",
                "--set",
                "terrain.directions=8",
                "--set",
                "system.snow=none",
                "--set",
                "local.price=price");
        Cli.ok(Stream.concat(Stream.of("track", "--out", folder.resolve("out")), flags.stream())
                .toArray());
        Cli.ok(Stream.concat(
                        Stream.of(
                                "sites",
                                "--out",
                                folder.resolve("layers.csv"),
                                "--layers",
                                "yield,yield_1ax,yield_2ax,npv"),
                        flags.stream())
                .toArray());
        Table layers = Cli.table(folder.resolve("layers.csv"));
        Table strategies = Cli.table(folder.resolve("out/strategies.csv"));
        double[] yields = Cli.column(strategies, "yield");
        double[] npv = Cli.column(strategies, "npv");
        assertThat(yields).hasSize(22);
        assertThat(yields[0]).isNaN();
        assertThat(yields[16]).isCloseTo(Cli.column(layers, "yield_2ax")[1], withinPercentage(0.1));
        assertThat(yields[20]).isCloseTo(Cli.column(layers, "yield")[1], withinPercentage(0.01));
        assertThat(yields[21]).isCloseTo(Cli.column(layers, "yield_1ax")[1], withinPercentage(0.1));
        assertThat(npv[20]).isCloseTo(Cli.column(layers, "npv")[1], within(0.1)).isLessThan(npv[16]);
        assertThat(Cli.column(strategies, "best")[20]).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("too steep for trackers", "slope of 11 degrees");
    }

    @Test
    void keepsFilesThatItDidNotWrite() throws IOException {
        Path mine = Files.writeString(folder.resolve("report.html"), "mine");
        assertThat(Cli.run("track", sites("lat,lon\n10,10\n"), "--out", folder).err())
                .contains("--overwrite");
        assertThat(mine).hasContent("mine");
        Path input = Files.writeString(folder.resolve("strategies.csv"), "lat,lon\n10,10\n");
        assertThat(Cli.run("track", input, "--out", folder, "--overwrite").err())
                .contains("is an input");
    }
}
