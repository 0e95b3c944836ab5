package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Table;

/** The sample street, whose houses sample-data/street.py gives. */
class RoofsCommandTest {
    private static final String STREET_ZONE = "EPSG:32631";
    private static final int SHED = 5;
    private static final int FLATS = 8;

    @TempDir
    static Path folder;

    private static Table buildings;
    private static Table facets;

    @BeforeAll
    static void assessTheStreet() throws IOException {
        Path wards =
                shapes("wards", box("\"name\":\"North\"", 0, 0, 140, 35), box("\"name\":\"South\"", 0, 35, 140, 90));
        Cli.ok(roofs(
                Cli.sample("street-buildings.geojson"),
                "street",
                "--canopy",
                Cli.sample("street-trees.tif"),
                "--regions",
                wards));
        buildings = Cli.table(folder.resolve("street/buildings.gpkg"));
        facets = Cli.table(folder.resolve("street/facets.gpkg"));
    }

    /** Without snow, whose tables take most of a small run's time. */
    private static Object[] roofs(Path footprints, String out, Object... more) {
        return Stream.concat(
                        Stream.of(
                                "roofs",
                                "--dsm",
                                Cli.sample("street-surface.tif"),
                                "--buildings",
                                footprints,
                                "--set",
                                "system.snow=none",
                                "--out",
                                folder.resolve(out)),
                        Stream.of(more))
                .toArray();
    }

    /** In metres east and south of the street's corner. */
    private static String box(String properties, double west, double north, double east, double south) {
        return Text.format(
                "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s],[%2$s,%3$s]]]}}",
                properties, 504_000 + west, 4_056_000 - north, 504_000 + east, 4_056_000 - south);
    }

    private static Path shapes(String name, String... features) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".geojson"),
                "{\"type\":\"FeatureCollection\",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"" + STREET_ZONE
                        + "\"}},\"features\":[" + String.join(",", features) + "]}");
    }

    private static double[] ofBuilding(Table table, int index, String column) {
        double[] rows = Cli.column(table, "building");
        double[] values = Cli.column(table, column);
        return IntStream.range(0, rows.length)
                .filter(i -> rows[i] == index + 1)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    @Test
    void facetsAddUpToBuildingsAndBuildingsToDistricts() {
        assertThat(buildings.names())
                .startsWith(
                        "name",
                        "address",
                        "demand",
                        "cover_pct",
                        "roof_m2",
                        "usable_m2",
                        "kwp",
                        "kwh_yr",
                        "co2_t_yr",
                        "npv",
                        "payback",
                        "class",
                        "rank");
        double[] kwh = Cli.column(buildings, "kwh_yr");
        for (int row = 0; row < kwh.length; row++) {
            assertThat(Arrays.stream(ofBuilding(facets, row, "kwh_yr")).sum()).isCloseTo(kwh[row], within(2.0));
        }
        assertThat(Cli.column(Cli.table(folder.resolve("street/regions.csv")), "kwh_yr"))
                .containsExactly(
                        new double[] {
                            Arrays.stream(kwh, 0, 6).sum(),
                            Arrays.stream(kwh, 6, 10).sum()
                        },
                        within(3.0));
    }

    @Test
    void openRoofsGiveWhatSitesWithTheirAnglesGive() throws IOException {
        Path site = Files.writeString(folder.resolve("site.csv"), "lat,lon,alt\n36.6491,3.0457,60\n");
        Function<String, Table> direct = settings -> {
            Cli.ok(Stream.concat(
                            Stream.of(
                                    "sites",
                                    site,
                                    "--preset",
                                    "roof",
                                    "--layers",
                                    "poa,yield",
                                    "--overwrite",
                                    "--out",
                                    folder.resolve("direct.csv")),
                            Stream.of((settings + " system.snow=none").split(" "))
                                    .flatMap(each -> Stream.of("--set", each)))
                    .toArray());
            return Cli.table(folder.resolve("direct.csv"));
        };
        Table flush = direct.apply("array.tilt=14.04 array.azimuth=180");
        Table rows = direct.apply("array.tilt=15 array.gcr=0.6");

        // The block of flats and a tree take a little of the shed's low sun.
        assertThat(ofBuilding(facets, SHED, "poa")[0] / Cli.column(flush, "poa")[0])
                .isBetween(0.975, 1.001);
        assertThat(ofBuilding(facets, SHED, "yield")[0] / Cli.column(flush, "yield")[0])
                .isBetween(0.975, 1.003);
        assertThat(ofBuilding(facets, FLATS, "yield")[0] / Cli.column(rows, "yield")[0])
                .isBetween(0.98, 1.003);
        assertThat(ofBuilding(facets, SHED, "kwp")[0])
                .isCloseTo(13.4 * (9 * Math.hypot(1, 0.25) - 0.6) * 0.9 * 0.21, withinPercentage(3));
    }

    @Test
    void theMoneyIsThatOfTheSummedCashFlow() {
        double kwp = Cli.column(buildings, "kwp")[FLATS];
        double used = Cli.column(buildings, "self_use")[FLATS] / 100;
        double npv = -3000 - 1300 * kwp;
        for (int year = 1; year <= 25; year++) {
            npv += (Cli.column(buildings, "kwh_yr")[FLATS]
                                    * Math.pow(0.995, year - 1)
                                    * (0.2 * used + 0.06 * (1 - used))
                            - 25 * kwp)
                    / Math.pow(1.06, year);
        }

        assertThat(Cli.column(buildings, "npv")[FLATS]).isCloseTo(npv, withinPercentage(0.3));
        assertThat(Cli.column(buildings, "rank")[FLATS]).isEqualTo(1);
        assertThat(Cli.column(buildings, "self_use")[SHED]).isLessThan(20);
    }

    @Test
    void dearEnergyChoosesEastWestAndNoFootprintCountsTwice() throws IOException {
        Path footprints = shapes(
                "odd",
                box("\"name\":\"Flats\"", 60, 60, 80, 76),
                box("\"name\":\"Again\"", 60, 60, 80, 76),
                box("\"name\":\"Off\"", 136, 40, 156, 50),
                box("\"name\":\"Under the tree\"", 8, 17.5, 22, 26.5));
        Cli run = Cli.ok(roofs(footprints, "odd", "--set", "finance.price=0.3"));
        Table odd = Cli.table(folder.resolve("odd/buildings.csv"));

        assertThat(Cli.column(odd, "kwp")[0] / Cli.column(buildings, "kwp")[FLATS])
                .isCloseTo(0.85 / 0.6, withinPercentage(5));
        assertThat(Cli.column(odd, "kwp")[1]).isZero();
        assertThat(run.err()).contains("1 footprints overlap");
        assertThat(Cli.column(odd, "cover_pct")[2]).isCloseTo(20, within(0.2));
        assertThat(new double[] {Cli.column(odd, "kwp")[2], Cli.column(odd, "rank")[2]})
                .containsOnly(Double.NaN);
        assertThat(Cli.column(odd, "kwh_yr")[3])
                .as("without the canopy")
                .isGreaterThan(1.5 * Cli.column(buildings, "kwh_yr")[0]);
    }

    @Test
    void aHillBeyondTheSurfaceModelCastsShade() throws IOException {
        StringBuilder grid =
                new StringBuilder("ncols 40\nnrows 40\nxllcorner 502000\nyllcorner 4054000\ncellsize 100\n");
        IntStream.range(0, 40)
                .forEach(row ->
                        grid.append((row >= 30 ? "840 " : "40 ").repeat(40)).append('\n'));
        Path shed = shapes("shed", box("", 118, 17.5, 132, 26.5));
        Cli.ok(roofs(shed, "hill", "--dem", Files.writeString(folder.resolve("hill.asc"), grid)));

        // At 38 degrees it hides the sun from November to January, which bring a seventh of the year's irradiation.
        assertThat(Cli.column(Cli.table(folder.resolve("hill/facets.csv")), "poa")[0]
                        / ofBuilding(facets, SHED, "poa")[0])
                .isBetween(0.72, 0.88);
    }

    @Test
    void unfitInputsAreRefusedWithTheirCause() throws IOException {
        Path footprints = Cli.sample("street-buildings.geojson");
        Map<String, Object[]> refused = Map.of(
                "too coarse for roofs",
                        new Object[] {
                            "roofs",
                            "--dsm",
                            Cli.sample("jacksboro.tif"),
                            "--buildings",
                            footprints,
                            "--out",
                            folder.resolve("no")
                        },
                "No footprint of far.geojson lies on", roofs(shapes("far", box("", 900, 0, 920, 10)), "no"),
                "may lie beside their buildings", roofs(shapes("lawn", box("", 85, 75, 100, 88)), "no"),
                "row 1: demand is \"lots\"", roofs(shapes("words", box("\"demand\":\"lots\"", 60, 60, 80, 76)), "no"));

        refused.forEach((cause, command) -> assertThat(Cli.run(command)).satisfies(run -> {
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains(cause);
        }));
        assertThat(folder.resolve("no/run.json")).doesNotExist();
    }

    @Test
    void aMapOfBuildingsPointsToRoofs() {
        Cli map = Cli.ok(
                "map",
                "--dem",
                Cli.sample("street-surface.tif"),
                "--regions",
                Cli.sample("street-buildings.geojson"),
                "--layers",
                "yield",
                "--out",
                folder.resolve("map"));

        assertThat(map.err()).contains("For roofs, use `tiltmap roofs`");
        assertThat(folder.resolve("map/report.html")).content().contains("They do not hold for roofs");
    }

    @Test
    void theSearchShowsOneBuildingAndItsNameStaysText() throws IOException {
        String markup = "<img src=x onerror=alert(1)>Caf\u00e9";
        Cli.ok(roofs(
                shapes(
                        "named",
                        box("\"name\":\"" + markup + "\",\"street\":\"Mill Lane\",\"number\":1", 118, 17.5, 132, 26.5),
                        box("\"street\":\"Mill Lane\",\"number\":12", 136, 40, 156, 50)),
                "named"));
        String probe = """
            <script>
            const box = document.querySelector('.lookup input');
            document.title = ['cafe', '12 mill', 'mill 1'].map(typed => {
              box.value = typed;
              box.dispatchEvent(new Event('input'));
              return [...document.querySelectorAll('.lookup h3, .lookup dd')].slice(0, 2).map(each => each.textContent);
            }).join(' | ') + ' | ' + document.querySelectorAll('.lookup img').length;
            </script></body>""";
        Path page = Files.writeString(
                folder.resolve("probe.html"),
                Files.readString(folder.resolve("named/report.html")).replace("</body>", probe));
        String shown = "&lt;img src=x onerror=alert(1)&gt;Caf\u00e9,Mill Lane 1";

        assertThat(Browser.dom(page, folder))
                .contains("<title>" + shown + " | Mill Lane 12,Not assessed: 20 % of it is on the surface model | "
                        + shown + " | 0</title>");
    }
}
