package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.study.regression.DailySeries;
import org.tiltmap.testing.Zips;

/** Every command and every kind of table takes files as people save them, and harms none. */
class SavedFilesTest {
    private static final String MONTHS =
            IntStream.rangeClosed(1, 12).mapToObj(month -> "ghi_" + month).collect(Collectors.joining(","));
    private static final String SQUARE = "\"POLYGON ((3 34, 4 34, 4 35, 3 35, 3 34))\"";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path site() throws IOException {
        return write("site.csv", "name,lat,lon,alt\nAlgiers,36.75,3.05,20\n");
    }

    private static Object[] with(List<Object> command, Object... more) {
        return Stream.concat(command.stream(), Arrays.stream(more)).toArray();
    }

    @ParameterizedTest
    @CsvSource({"out.csv, out.csv", "out.shp, out.prj", "out.gpkg, out.gpkg", "out.csv, page.html"})
    void sitesReplacesOnlyWhatItWrote(String out, String theirs) throws IOException {
        List<Object> command = new ArrayList<>(List.of("sites", site(), "--layers=tilt", "--out", folder.resolve(out)));
        if (theirs.endsWith(".html")) {
            command.addAll(List.of("--report", folder.resolve(theirs)));
        }
        Path file = write(theirs, "name,lat,lon,tilt\n");
        Cli refused = Cli.run(with(command));
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(theirs, "--overwrite");
        assertThat(file).hasContent("name,lat,lon,tilt\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("site.csv", theirs);

        Cli.ok(with(command, "--overwrite"));
        Cli.ok(with(command));
        Files.writeString(file, "a note", StandardOpenOption.APPEND);
        assertThat(Cli.run(with(command)).exit()).isEqualTo(2);
    }

    @Test
    void aFolderOfResultsKeepsTheUsersFiles() throws IOException {
        List<Object> command = List.of("tilts", site(), "--out", folder);
        Path theirs = write("tilt-plans.csv", "mine");
        assertThat(Cli.run(with(command)).err()).contains("tilt-plans.csv", "--overwrite");
        assertThat(theirs).hasContent("mine");
        assertThat(folder.resolve("tilts.html")).doesNotExist();
        Cli.ok(with(command, "--overwrite"));
        Cli.ok(with(command));
    }

    @Test
    void stationsTakeTheFlagsAndTheirOwnCrs() throws IOException {
        // 500000, 4067000 in UTM zone 31 is 36.75 N, 3 E.
        Path stations = write(
                "stations.csv",
                "name,x,y," + MONTHS + "\nA,500000,4067000" + ",3".repeat(12) + "\nB,500000,lost" + ",3".repeat(12)
                        + "\nC,510000,4067000\n");
        Path out = folder.resolve("out.csv");
        List<Object> command = List.of("sites", site(), "--layers=ghi", "--climate", stations, "--out", out);
        assertThat(Cli.run(with(command)).err()).contains("--set climate.crs=");
        assertThat(Cli.run(with(command, "--set=climate.crs=EPSG:32631")).err()).contains("row 3", "--skip-bad-rows");
        Cli.ok(with(command, "--set=climate.crs=EPSG:32631", "--skip-bad-rows"));
        assertThat(Cli.column(Cli.table(out), "ghi")[0]).isCloseTo(3 * 365, withinPercentage(0.2));
    }

    private long suitableCells(Object... more) {
        Path out = folder.resolve("map");
        Cli.ok(with(
                List.of("map", "--dem", Cli.sample("algeria-heights.tif"), "--bbox=2,33,5,36", "--layers=suitable"),
                with(List.of("--out", out), more)));
        float[] cells = Cli.layer(out.resolve("suitable.tif"));
        return IntStream.range(0, cells.length).filter(i -> cells[i] == 1).count();
    }

    /** The cells are a twelfth of a degree, so the box holds 36 by 36 and the square 12 by 12. */
    @Test
    void polygonsInATableAreWholeAsExclusionsAndAsRegions() throws IOException {
        Path table = write("parks.csv", "name,lat,lon,wkt\nPark,34.5,3.5," + SQUARE + "\n");
        assertThat(suitableCells("--exclude", table)).isEqualTo(36 * 36 - 12 * 12);
        assertThat(Regions.read(table, TableOptions.DEFAULT, new Notices()).areaKm2(0))
                .isCloseTo(10_188, withinPercentage(0.1));
    }

    @Test
    void anExclusionNamesItsOwnLayerAndCrs() throws IOException {
        // The square in Web Mercator.
        String park =
                "wkt\n\"POLYGON ((333958 4028802, 445278 4028802, 445278 4163881, 333958 4163881, 333958 4028802))\"";
        Path both = Zips.write(
                folder.resolve("land.zip"),
                Map.of("parks.csv", park.getBytes(StandardCharsets.UTF_8), "roads.csv", new byte[1]));
        assertThat(Cli.run(
                                "map",
                                "--dem",
                                Cli.sample("jacksboro.tif"),
                                "--exclude",
                                both,
                                "--out",
                                folder.resolve("no"))
                        .err())
                .contains("parks.csv", "land.gpkg#parks");
        assertThat(suitableCells("--exclude", both + "#parks@3857")).isEqualTo(36 * 36 - 12 * 12);
    }

    @Test
    void undeclaredNodataExcludesNothing() throws IOException {
        write("cover.prj", "EPSG:4326");
        Path cover = write("cover.asc", "ncols 2\nnrows 1\nxllcorner 3\nyllcorner 34\ncellsize 1\n5 -9999\n");
        assertThat(suitableCells("--exclude", cover)).isEqualTo(36 * 36 - 12 * 12);
    }

    @Test
    void aPriceColumnMayCarryItsUnitButNotAnother() throws IOException {
        Path out = folder.resolve("out.csv");
        String rows = "\n36;3;0,12\n36;3;NA\n";
        List<Object> flags = List.of("--layers=yield,npv", "--set=local.price=prix", "--set=finance.discount=0");
        Cli.ok(with(
                List.of("sites", write("a.csv", "lat;lon;Prix (EUR/kWh)" + rows), "--out", out),
                with(flags, "--set=finance.degradation=0")));
        double[] npv = Cli.column(Cli.table(out), "npv");
        assertThat(npv[0] - npv[1]).isCloseTo(25 * 0.06 * Cli.column(Cli.table(out), "yield")[0], within(0.1));
        assertThat(Cli.run(with(
                                List.of("sites", write("b.csv", "lat;lon;Prix (EUR/MWh)" + rows), "--out", out),
                                with(flags)))
                        .err())
                .contains("EUR/MWh", "kWh");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"13/03/2023|01/02/2023", "3/13/23|2/1/23", "13-mars-2023|Feb 1, 2023", "44998|44958"})
    void dailyIrradiationTakesDatesAsTheyAreTyped(String march13, String february1) throws IOException {
        Path file = write("days.csv", "Date;Rayonnement;Vent\n" + march13 + ";4,5;1\n" + february1 + ";3,5;1\n");
        DailySeries series = DailySeries.of(Cli.table(file), Optional.empty(), TableOptions.DEFAULT, new Notices());
        assertThat(series.days()).containsExactly(72, 32);
        assertThat(series.values()).containsExactly(4.5, 3.5);
    }

    @Test
    void raggedRowsAndBadValuesAreListedTogether() throws IOException {
        Path file = write("a.csv", "name,lat,lon\nA,96,3\nB,1,2,3\nC,36,3\n");
        assertThat(Cli.run("sites", file, "--out", folder.resolve("out.csv")).err())
                .contains("row 2 (A)", "row 3")
                .containsOnlyOnce("--skip-bad-rows");
    }
}
