package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.process.Processors;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.testing.Outside;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Comparisons on the Jacksboro hills, which span four tiles, against closed forms and GDAL. */
class CompareTest {
    @TempDir
    static Path folder;

    private static final Path DEM = Cli.sample("jacksboro.tif");
    private static final double[][] BOXES = {
        {-84.38, 36.20, -84.10, 36.38}, {-84.3903, 36.3001, -84.3901, 36.3003}, {-84.09, 36.25, -84.00, 36.30}
    };
    private static Path regions;
    private static Path run;

    @BeforeAll
    static void map() throws IOException {
        List<String> names = List.of("<b>x</b>", "Tiny", "Edge");
        regions = geoJson(
                "regions",
                IntStream.range(0, 3)
                        .mapToObj(i -> Text.format(
                                "\"properties\":{\"name\":\"%s\",\"tariff\":%s,\"rank\":9},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%3$s,%4$s],[%5$s,%4$s],[%5$s,%6$s],[%3$s,%6$s],[%3$s,%4$s]]]}",
                                names.get(i), 0.05 * (i + 1), BOXES[i][0], BOXES[i][1], BOXES[i][2], BOXES[i][3]))
                        .toArray(String[]::new));
        run = folder.resolve("run");
        assertThat(Cli.ok("map", "--dem", DEM, "--regions", regions, "--set", "terrain.distance=0", "--out", run)
                        .out()
                        .strip())
                .endsWith("report.html");
    }

    private static Path geoJson(String name, String... features) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".geojson"),
                Arrays.stream(features)
                        .map(each -> "{\"type\":\"Feature\"," + each + "}")
                        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
    }

    private static Path compare(String name, Object... more) {
        Path out = folder.resolve(name);
        Cli.ok(Stream.concat(Stream.of("compare", run, "--regions", regions, "--out", out), Stream.of(more))
                .toArray());
        return out;
    }

    /** Spares cutting and writing areas that the test does not read. */
    private static Path compareWithoutCandidates(String name, Object... more) {
        return compare(
                name,
                Stream.concat(Stream.of("--set", "candidates.count=0"), Stream.of(more))
                        .toArray());
    }

    private static double[] column(Path out, String file, String name) {
        return Cli.column(Cli.table(out.resolve(file)), name);
    }

    @Test
    void totalsFollowTheGroundEvenForARegionSmallerThanACell() {
        double[] area = column(run, "regions.csv", "area_km2");
        // A degree at 36.3 N is 110.965 km north and 89.821 km east.
        assertThat(area[1]).isCloseTo(0.0002 * 0.0002 * 110.965 * 89.821, withinPercentage(0.05));
        assertThat(column(run, "regions.csv", "mwp")[0]).isCloseTo(area[0] * 0.87, withinPercentage(0.01));
        assertThat(column(run, "regions.csv", "gwh_yr")[1])
                .isCloseTo(area[1] * 0.87 * column(run, "regions.csv", "yield")[1] / 1000, withinPercentage(0.01));
        assertThat(column(run, "regions.csv", "cover_pct")[2]).isBetween(5.0, 25.0);
        assertThat(column(run, "regions.csv", "rank_in")).containsOnly(9);
        assertThat(Cli.table(run.resolve("regions.csv")).names())
                .doesNotHaveDuplicates()
                .allMatch(name -> name.length() <= 10);
    }

    @Test
    void compareRepeatsTheMapsTableAndTakesLocalPrices() {
        assertThat(compare("same", "--threads", 1).resolve("regions.csv"))
                .hasSameTextualContentAs(run.resolve("regions.csv"));
        Path local = compareWithoutCandidates(
                "local",
                "--set",
                "local.price=tariff",
                "--set",
                "finance.discount=0",
                "--set",
                "finance.degradation=0");
        assertThat(column(local, "regions.csv", "npv")[1])
                .isCloseTo(25 * (0.1 * column(run, "regions.csv", "yield")[1] - 13) - 700, within(0.1));
        assertThat(column(local, "regions.csv", "rank")).containsExactly(3, 2, 1);
    }

    /** With no discounting or degradation, every year of a region's summed cash flow is the same. */
    @Test
    void paybackAndPricesAreThoseOfTheRegionsSummedCashFlow() throws IOException {
        // The eastern half of the hills earns too little to cover its O&M.
        Path prices = Files.writeString(
                folder.resolve("halves.asc"),
                "ncols 2\nnrows 1\nxllcorner -84.74\nyllcorner 36\ncellsize 0.5\n0.2 0.001\n");
        Files.writeString(folder.resolve("halves.prj"), "Projection GEOGRAPHIC\nDatum WGS84\nUnits DD\n");
        Path out = folder.resolve("summed");
        Cli.ok(
                "map",
                "--dem",
                DEM,
                "--regions",
                regions,
                "--layers",
                "npv,payback,irr,lcoe",
                "--set",
                "terrain.distance=0",
                "--set",
                "candidates.count=0",
                "--set",
                "local.price=" + prices,
                "--set",
                "finance.discount=0",
                "--set",
                "finance.degradation=0",
                "--out",
                out);
        Function<String, double[]> figure = name -> column(out, "regions.csv", name);
        double yearlyNet = (figure.apply("npv")[0] + 700) / 25;
        double rate = figure.apply("irr")[0] / 100;

        assertThat(figure.apply("payback")[0])
                .isCloseTo(700 / yearlyNet, withinPercentage(0.01))
                .isBetween(5.0, 7.0);
        assertThat(yearlyNet * (1 - Math.pow(1 + rate, -25)) / rate).isCloseTo(700, withinPercentage(0.01));
        assertThat(figure.apply("lcoe")[0])
                .isCloseTo((700 + 25 * 13) / (25 * figure.apply("yield")[0]), withinPercentage(0.002));
        assertThat(figure.apply("breakeven")[0]).isCloseTo(figure.apply("lcoe")[0], withinPercentage(0.002));
        assertThat(figure.apply("payback_sd")[0]).isNaN();
        assertThat(figure.apply("payback_sd")[1]).isLessThan(0.1);
        assertThat(figure.apply("payback")[2]).isNaN();
    }

    @Test
    void buffersAreGroundMetresAcrossTiles() throws IOException {
        Path point =
                geoJson("point", "\"properties\":{},\"geometry\":{\"type\":\"Point\",\"coordinates\":[-84.2,36.29]}");
        Path line = geoJson(
                "line",
                "\"properties\":{},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[-84.35,36.23],[-84.3037,36.33]]}");
        Path out = compareWithoutCandidates(
                "buffers", "--exclude", point + ":6km", "--exclude", line + ":1000", "--exclude", point + ":3000");
        double[] alone = column(out, "exclusions.csv", "alone_km2");
        assertThat(alone[0]).isCloseTo(36 * Math.PI, withinPercentage(0.5));
        assertThat(alone[1]).isCloseTo(2 * Math.hypot(0.0463 * 89.84, 11.096) + Math.PI, withinPercentage(0.5));
        assertThat(column(out, "exclusions.csv", "added_km2")[2]).isZero();
    }

    @Test
    void aRasterExcludesAndPricesAsItsPolygonDoes() throws IOException {
        Path mask = folder.resolve("mask.tif");
        Outside.run(
                "gdal_create",
                "-q",
                "-outsize",
                40,
                40,
                "-burn",
                1,
                "-a_srs",
                "EPSG:32616",
                "-a_ullr",
                748000,
                4021000,
                752000,
                4017000,
                mask);
        Path out = compareWithoutCandidates("raster", "--exclude", mask + ":500", "--set", "local.carbon=" + mask);
        assertThat(column(out, "exclusions.csv", "alone_km2")[0]).isCloseTo(16 + 8 + Math.PI / 4, withinPercentage(1));
        assertThat(column(out, "regions.csv", "co2")[0] / column(out, "regions.csv", "yield")[0])
                .isCloseTo(0.53 + 0.47 * 16 / column(out, "regions.csv", "area_km2")[0], within(0.001));
    }

    @Test
    void candidatesAreValidPolygonsOfTheirStatedArea() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("ahp.json"),
                "{\"score\": {\"lines\": \"grid.geojson\", \"criteria\": [\"distance\"], \"ahp\": [[1]]}}");
        geoJson("grid", "\"properties\":{},\"geometry\":{\"type\":\"Point\",\"coordinates\":[-84.2,36.29]}");
        Path near = compare("near", "--scenario", scenario);
        double[] km2 = column(near, "candidates.csv", "area_km2");
        assertThat(km2).hasSize(20);
        for (int i = 0; i < km2.length; i++) {
            assertThat(km2[i]).isBetween(0.0998, 2.004);
            assertThat(column(near, "candidates.csv", "mwp")[i]).isCloseTo(87 * km2[i], withinPercentage(0.01));
        }
        assertThat(column(near, "candidates.csv", "lon")[0]).isCloseTo(-84.2, within(0.015));
        assertThat(column(near, "candidates.csv", "lat")[0]).isCloseTo(36.29, within(0.015));
        Table ragged = Cli.table(compare("ragged", "--set", "limit.slope=15", "--set", "candidates.share=70")
                .resolve("candidates.gpkg"));
        Notices notices = new Notices();
        Regions shapes = Regions.of(ragged, notices);
        assertThat(notices.all()).isEmpty();
        assertThat(ragged.rows()).isNotEmpty();
        for (int i = 0; i < ragged.rows().size(); i++) {
            assertThat(shapes.areaKm2(i)).isCloseTo(Cli.column(ragged, "area_km2")[i], withinPercentage(0.05));
        }
    }

    @Test
    void limitsAgreeWithTheTerrainLayers() {
        Path out = folder.resolve("limits");
        Cli.ok(
                "map",
                "--dem",
                DEM,
                "--layers",
                "slope,aspect",
                "--set",
                "terrain.distance=0",
                "--set",
                "limit.slope=20",
                "--set",
                "limit.pole_slope=5",
                "--set",
                "limit.max_altitude=700",
                "--set",
                "candidates.count=0",
                "--out",
                out);
        float[] slope = Cli.layer(out.resolve("slope.tif"));
        float[] aspect = Cli.layer(out.resolve("aspect.tif"));
        float[] height = Cli.layer(DEM);
        float[] suitable = Cli.layer(out.resolve("suitable.tif"));
        assertThat(IntStream.range(0, slope.length)
                        .filter(i -> (suitable[i] == 0)
                                != (slope[i] > 20
                                        || height[i] > 700
                                        || Math.tan(Math.toRadians(slope[i])) * Math.cos(Math.toRadians(aspect[i]))
                                                > Math.tan(Math.toRadians(5))))
                        .count())
                .isLessThan(slope.length / 1000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--set|system.losses=5|would change the yields",
                "--set|local.price=name|row 1",
                "--set|local.capex=cost|has only",
                "--exclude|none.shp:50|existing file",
                "--name-field|nom|no column nom",
                "--set|score.ahp=1,3;1/3,1|score.criteria"
            })
    void badInputLeavesNothing(String flag, String value, String message) {
        Cli refused = Cli.run("compare", run, "--regions", regions, flag, value, "--out", folder.resolve("refused"));
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
        assertThat(folder.resolve("refused")).doesNotExist();
    }

    @Test
    void bothStylesOfNpvArePaleAtZero() throws Exception {
        for (List<String> style :
                List.of(List.of("npv.sld", "ColorMapEntry", "quantity"), List.of("npv.qml", "item", "value"))) {
            NodeList stops = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(run.resolve(style.get(0)).toFile())
                    .getElementsByTagName(style.get(1));
            Element middle = (Element) stops.item(stops.getLength() / 2);
            assertThat(List.of(middle.getAttribute(style.get(2)), middle.getAttribute("color")))
                    .containsExactly("0", "#f2f2f2");
        }
    }

    @Test
    void aComparisonReportsTheDemsGuessedUnitOnce() throws IOException {
        Path dem = Files.writeString(
                folder.resolve("unitless.asc"),
                "ncols 3\nnrows 3\nxllcorner -84.4\nyllcorner 36.1\ncellsize 0.1\n" + "300 320 310\n".repeat(3));
        Cli.ok("map", "--dem", dem, "--set", "terrain.crs=EPSG:4326", "--out", folder.resolve("unitless"));
        Cli.ok("compare", folder.resolve("unitless"), "--regions", regions, "--out", folder.resolve("told"));
        assertThat(StoredRun.read(folder.resolve("told")).notices())
                .filteredOn(notice -> notice.contains("unit of its heights"))
                .singleElement()
                .asString()
                .startsWith("Of the map");
    }

    @Test
    void aStyleLabelsAScoreWithNoUnit() throws IOException {
        assertThat(Files.readString(run.resolve("score.qml"))).contains("label=\"0\"", "label=\"1\"");
        assertThat(Files.readString(run.resolve("npv.qml"))).contains("label=\"0 USD/kWp\"");
    }

    @Test
    void theProcessGivesTheSameTableAndOpensNoFile() throws IOException {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName("regions");
        type.add("shape", Polygon.class, DefaultGeographicCRS.WGS84);
        type.add("rank", Integer.class);
        var schema = type.buildFeatureType();
        SimpleFeatureCollection boxes = new ListFeatureCollection(
                schema,
                Arrays.stream(BOXES)
                        .map(box -> SimpleFeatureBuilder.build(
                                schema,
                                new Object[] {
                                    new GeometryFactory().toGeometry(new Envelope(box[0], box[2], box[1], box[3])), 9
                                },
                                null))
                        .toList());
        GridCoverage2D dem = new GeoTiffReader(DEM.toFile()).read(null);
        Function<String, Object> ask = scenario -> Processors.createProcess(new NameImpl("solar", "CompareRegions"))
                .execute(Map.of("dem", dem, "regions", boxes, "scenario", scenario), null)
                .get("result");
        var features = DataUtilities.list((SimpleFeatureCollection) ask.apply("terrain.distance=0"));
        for (String name :
                Cli.table(run.resolve("regions.csv")).names().stream().skip(2).toList()) {
            assertThat(features.stream()
                            .mapToDouble(each -> ((Number) each.getAttribute(name)).doubleValue())
                            .toArray())
                    .as(name)
                    .containsExactly(column(run, "regions.csv", name), within(0.01));
        }
        var plants = DataUtilities.list(
                (SimpleFeatureCollection) Processors.createProcess(new NameImpl("solar", "PlanPlants"))
                        .execute(
                                Map.of(
                                        "dem",
                                        dem,
                                        "regions",
                                        boxes,
                                        "target",
                                        "1MW",
                                        "scenario",
                                        "terrain.distance=0;array.ground=level;limit.slope=20"),
                                null)
                        .get("result"));
        assertThat(plants)
                .filteredOn(plant -> plant.getAttribute("chosen").equals(1))
                .containsExactly(plants.get(0));
        // The preset's density for fixed rows: 0.4 of 21 % of 1000 W/m2, less 15 % for roads.
        assertThat(plants)
                .filteredOn(plant -> plant.getAttribute("mounting").equals("fixed"))
                .isNotEmpty()
                .allSatisfy(
                        plant -> assertThat((Double) plant.getAttribute("mwp") / (Double) plant.getAttribute("area_ha"))
                                .isCloseTo(0.714, within(1e-4)));
        assertThatThrownBy(() -> ask.apply("local.price=" + DEM)).hasMessageContaining("cannot name a file");
    }

    @Test
    void sitesTakeTheirOwnPricesAndGetAReport() throws IOException {
        Path towns = Files.writeString(
                folder.resolve("towns.csv"), "name,lat,lon,tariff\nOran,35.7,-0.6,0.2\nAdrar,27.9,-0.3,0.05\n");
        Cli.ok(
                "sites",
                towns,
                "--set",
                "local.price=tariff",
                "--report",
                folder.resolve("towns.html"),
                "--out",
                folder.resolve("out.csv"));
        assertThat(folder.resolve("towns.html"))
                .content(StandardCharsets.UTF_8)
                .contains("<strong>Oran</strong> ranks first of 2 sites", "Its lead is larger");
    }

    @Test
    void aReportOnSitesListsItsModelAndPriceFiles(@TempDir Path own) throws IOException {
        Path towns = Files.writeString(own.resolve("towns.csv"), "name,lat,lon\nOran,35.7,-0.6\n");
        Path prices = Files.writeString(
                own.resolve("prices.asc"), "ncols 2\nnrows 1\nxllcorner -1\nyllcorner 35\ncellsize 1\n0.2 0.1\n");
        Files.writeString(own.resolve("prices.prj"), "Projection GEOGRAPHIC\nDatum WGS84\nUnits DD\n");
        Path tilts = Files.writeString(own.resolve("tilts.csv"), "lat,tilt\n20,19\n25,23\n30,29\n35,35\n40,43\n");
        Path model = own.resolve("model.json");
        Cli.ok("regress", tilts, "--predictors=lat", "--out", model);
        Path page = own.resolve("towns.html");
        Cli.ok(
                "sites",
                towns,
                "--set=local.price=" + prices,
                "--set=regression.model=" + model,
                "--report=" + page,
                "--out=" + own.resolve("out.csv"));
        assertThat(page)
                .content(StandardCharsets.UTF_8)
                .contains("Fitted model: model.json (SHA-256", "Local prices or carbon: prices.asc (SHA-256");
    }

    @Test
    void inABrowserTheRankingSortsAndNamesStayText() throws IOException {
        Path page = Files.writeString(
                folder.resolve("probe.html"),
                Files.readString(run.resolve("report.html")).replace("</body>", """
                <script>
                const table = document.querySelector(".sortable table");
                const size = [...table.tHead.rows[0].cells].find(cell => cell.textContent.startsWith("Suitable"));
                const order = () => { size.querySelector("button").click(); return [...table.tBodies[0].rows].map(row => row.cells[1].textContent); };
                const found = [order(), order(), table.querySelectorAll("b").length, [...document.images].every(image => image.src.startsWith("data:"))];
                document.body.textContent = found.join(" | ");
                </script></body>"""));
        assertThat(Browser.dom(page, folder))
                .contains("Tiny,Edge,&lt;b&gt;x&lt;/b&gt; | &lt;b&gt;x&lt;/b&gt;,Edge,Tiny | 0 | true");
    }
}
