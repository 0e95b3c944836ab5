package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Processors;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;

/** Every scenario key, several at a time, through every front end that ranks places. */
class CombinationsTest {
    private static final long SEED = 20_261;
    private static final int GROUPS = 6;

    /** A value other than the default for each key. Keys on one line only make sense together. */
    private static final String VALUES = """
            objective=irradiation
            optimizer=de
            seed=7
            regression.model=algeria
            sky.model=hay-davies
            sky.albedo=0.35
            sky.diffuse=orgill-hollands
            sky.monthly=klein-theilacker
            sky.hottel=tropical
            climate.wind=1.5
            climate.lapse_rate=5
            climate.unit=mj-m2-day
            climate.crs=EPSG:4326
            climate.layer=stations
            climate.utc_offset=-5
            climate.timestamp=start
            module.gamma=-0.45
            module.evans=0.1
            module.file=FOLDER/library.csv | module.name=Panel
            module.u0=20
            module.u1=4
            module.wind_cooling=1.5
            module.reflection=0.2
            system.losses=10
            array.gcr=0.35
            array.gcr_1ax=0.3
            array.gcr_2ax=0.2
            array.ground=follow
            array.tilt=20
            module.low_light=3
            module.bifaciality=0.7
            module.efficiency=22
            system.dc_ac=1.25
            system.snow=estimate
            sky.albedo_from=weather
            land.roads=20
            tracker.max_slope=5
            array.azimuth=optimal
            tracker.max_angle=45
            tracker.drive=0.03
            terrain.directions=12
            terrain.distance=3000
            terrain.z_unit=ft
            terrain.sea=20
            terrain.crs=EPSG:4326
            finance.capex=650
            finance.capex_1ax=760
            finance.capex_2ax=990
            finance.opex=11
            finance.opex_1ax=14
            finance.opex_2ax=19
            finance.price=0.09
            finance.escalation=1
            finance.inflation=2
            finance.discount=4
            finance.years=30
            finance.degradation=0.7
            finance.subsidy=15
            finance.inverter_cost=60
            finance.inverter_year=11
            finance.tax=25
            finance.depreciation_years=15
            finance.debt_share=60
            finance.debt_rate=3
            finance.debt_years=12
            finance.land_rent=900
            finance.self_use=20
            finance.retail_price=0.2
            finance.currency=EUR
            carbon.grid=0.3
            carbon.embodied=800
            local.price=tariff
            local.capex=cost
            local.opex=service
            local.carbon=intensity
            limit.slope=25
            limit.pole_slope=20
            limit.min_altitude=50
            limit.max_altitude=2000
            land.usable=3
            land.density_fixed=70
            land.density_tracked=45
            land.mounting=best
            rank.by=total-npv
            score.yield=10
            score.npv=50
            score.co2=5
            score.slope=25
            score.distance=30
            score.lines=FOLDER/line.geojson
            score.ahp=1,3;1/3,1 | score.criteria=yield,slope
            plan.target=5MW
            roof.flat_slope=7 | roof.setback=0.5 | roof.flat_setback=1.5 | roof.min_area=10 | roof.min_irradiation=60
            roof.packing=80 | roof.row_tilt=20 | roof.row_gcr=0.5 | roof.east_west_tilt=12 | roof.east_west_gcr=0.8
            roof.system_cost=1000 | roof.demand=demand
            plan.region_max=50
            plan.others=10
            plant.min_area=2
            plant.max_area=50
            plant.min_width=60
            plant.mounting=fixed
            grid.lines=FOLDER/line.geojson
            grid.cost_km=100000
            grid.cost_mw=20000
            grid.max_distance=500
            candidates.share=30
            candidates.min_area=2
            candidates.count=3
            uncertainty.climate=3
            uncertainty.year=6
            uncertainty.model=2
            report.title=Two wards
            report.credits=The survey office
            track.drive_tilt=0.05
            track.drive_azimuth=0.04
            track.drive_share=5
            track.min_tilt=5
            track.max_tilt=70
            track.max_turn=120
            track.min_step=2
            track.preferences=1,3,1
            track.firmness=1
            track.t_norm=minimum
            track.capex_seasonal=900
            track.opex_seasonal=18
            track.weather=rbf
            track.humidity=70
            track.utc_offset=-6
            """;

    private static final List<String> PRICE_COLUMNS = List.of("tariff", "cost", "service", "intensity");
    private static final List<Object> PRICES = List.of(0.08, 600.0, 12.0, 0.4);
    private static final List<Envelope> WARDS =
            List.of(new Envelope(-84.298, -84.282, 36.202, 36.228), new Envelope(-84.282, -84.262, 36.202, 36.228));

    @TempDir
    static Path folder;

    /** The runs of each group of keys, which several tests read. */
    private static final Map<List<String>, Path> RUNS = new HashMap<>();

    private static Path dem;
    private static Path wards;
    private static Path towns;

    @BeforeAll
    static void writeInputs() throws IOException {
        float[][] heights = new float[30][40];
        for (int row = 0; row < heights.length; row++) {
            for (int column = 0; column < heights[row].length; column++) {
                heights[row][column] = (float) (400 + 25 * Math.sin(column / 4.0) + 20 * Math.cos(row / 3.0));
            }
        }
        dem = folder.resolve("dem.tif");
        GeoTiffWriter writer = new GeoTiffWriter(dem.toFile());
        writer.write(
                new GridCoverageFactory()
                        .create(
                                "dem",
                                heights,
                                new ReferencedEnvelope(-84.3, -84.26, 36.2, 36.23, DefaultGeographicCRS.WGS84)),
                null);
        writer.dispose();
        String prices = "\"tariff\":0.08,\"cost\":600,\"service\":12,\"intensity\":0.4";
        wards = Files.writeString(
                folder.resolve("wards.geojson"),
                WARDS.stream()
                        .map(box -> Text.format(
                                "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s],[%2$s,%3$s]]]}}",
                                prices, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))
                        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
        towns = Files.writeString(
                folder.resolve("towns.csv"),
                WARDS.stream()
                        .map(box -> Text.format("%s,%s,0.08,600,12,0.4\n", box.centre().y, box.centre().x))
                        .collect(Collectors.joining("", "lat,lon," + String.join(",", PRICE_COLUMNS) + "\n", "")));
        Files.writeString(
                folder.resolve("line.geojson"),
                "{\"type\":\"LineString\",\"coordinates\":[[-84.3,36.2],[-84.26,36.21]]}");
        writeLibrary(folder.resolve("library.csv"));
    }

    private static Path writeLibrary(Path file) throws IOException {
        return Files.writeString(file, """
                Name,N_s,I_sc_ref,V_oc_ref,I_mp_ref,V_mp_ref,alpha_sc,beta_oc,a_ref,I_L_ref,I_o_ref,R_s,R_sh_ref,Adjust,gamma_r
                Panel,60,9.3,38.6,8.8,30.7,0.005,-0.13,1.6,9.31,3e-10,0.37,1400,12,-0.45
                """);
    }

    static Stream<List<String>> groups() {
        List<String> lines = new ArrayList<>(VALUES.lines().toList());
        Collections.shuffle(lines, new Random(SEED));
        return IntStream.range(0, GROUPS)
                .mapToObj(group -> IntStream.range(0, lines.size())
                        .filter(line -> line % GROUPS == group)
                        .mapToObj(lines::get)
                        .flatMap(line -> Stream.of(line.split(" \\| ")))
                        .toList());
    }

    @Test
    void everyKeyHasAValueThatIsNotItsDefault() {
        Scenario all = scenario(groups().flatMap(List::stream).toList());
        assertThat(Scenario.keys())
                .allSatisfy(key -> assertThat(all.text(key)).as(key.name()).isNotEqualTo(key.defaultText()));
    }

    @ParameterizedTest
    @MethodSource("groups")
    void mapCompareAndSitesWriteTheirReports(List<String> group) {
        Path out = mapAndSites(group);
        Cli.ok("compare", out.resolve("map"), "--regions", wards, "--out", out.resolve("again"));

        assertThat(out.resolve("again/regions.csv")).hasSameTextualContentAs(out.resolve("map/regions.csv"));
        for (String page : List.of("map/report.html", "again/report.html", "sites.html")) {
            assertThat(out.resolve(page))
                    .content(StandardCharsets.UTF_8)
                    .contains("the energy costs", "Monthly energy");
        }
        // The direct calculation at a ward's centre, against the ward's mean from the tables.
        assertThat(Cli.column(Cli.table(out.resolve("sites.csv")), "yield"))
                .containsExactly(Cli.column(Cli.table(out.resolve("map/regions.csv")), "yield"), within(25.0));
    }

    @ParameterizedTest
    @MethodSource("groups")
    void theProcessesAgreeWithTheCommandLine(List<String> all) throws IOException {
        // A request may name no file, and a map has no columns.
        List<String> group = all.stream()
                .filter(line -> !line.matches("module\\.(file|name).*|(score|grid)\\.lines.*"))
                .toList();
        List<String> uniform =
                group.stream().filter(line -> !line.startsWith("local.")).toList();
        Path out = mapAndSites(group);
        GridCoverage2D heights = new GeoTiffReader(dem.toFile()).read(null);
        GeometryFactory shapes = new GeometryFactory();

        Object ranked = process("CompareRegions", group, heights, "regions", features(shapes::toGeometry));
        Object assessed =
                process("TiltSites", group, heights, "features", features(box -> shapes.createPoint(box.centre())));
        GridCoverage2D mapped = (GridCoverage2D) process("TiltMap", uniform, heights, "layers", "yield");

        for (String name : List.of("rank", "yield", "npv_kwp", "mwp", "p90")) {
            assertThat(attribute(ranked, name))
                    .as(name)
                    .containsExactly(Cli.column(Cli.table(out.resolve("map/regions.csv")), name), within(0.01));
        }
        for (String name : List.of("tilt", "yield", "npv", "tilt_reg")) {
            assertThat(attribute(assessed, name))
                    .as(name)
                    .containsExactly(Cli.column(Cli.table(out.resolve("sites.csv")), name), within(0.01));
        }
        assertThat(mapped.getRenderedImage().getData().getSampleFloat(20, 15, 0))
                .isCloseTo(Cli.layer(out.resolve("map/yield.tif"))[15 * 40 + 20], withinPercentage(0.1));
    }

    @Test
    void aRunIsComparedAfterItsModuleHasMoved(@TempDir Path out) throws IOException {
        Path module = writeLibrary(out.resolve("library.csv"));
        Cli.ok(with(
                List.of("module.file=" + module, "module.name=Panel", "terrain.distance=0", "candidates.count=0"),
                "map",
                "--dem",
                dem,
                "--regions",
                wards,
                "--out",
                out.resolve("map")));
        assertThat(Cli.ok("compare", out.resolve("map"), "--regions", wards, "--out", out.resolve("again"))
                        .err())
                .doesNotContain("has moved");
        Files.delete(module);

        assertThat(Cli.ok("compare", out.resolve("map"), "--regions", wards, "--out", out.resolve("again"))
                        .err())
                .contains("library.csv has moved");
        assertThat(out.resolve("again/regions.csv")).hasSameTextualContentAs(out.resolve("map/regions.csv"));
    }

    private static Path mapAndSites(List<String> assignments) {
        return RUNS.computeIfAbsent(assignments, group -> {
            Path out = folder.resolve("runs" + RUNS.size());
            Cli.ok(with(group, "map", "--dem", dem, "--regions", wards, "--out", out.resolve("map")));
            Cli.ok(with(
                    group,
                    "sites",
                    towns,
                    "--dem",
                    dem,
                    "--report",
                    out.resolve("sites.html"),
                    "--out",
                    out.resolve("sites.csv")));
            return out;
        });
    }

    private static Scenario scenario(List<String> assignments) {
        Scenario scenario = Scenario.DEFAULT;
        for (String assignment : assignments) {
            scenario = scenario.with(assignment);
        }
        return scenario;
    }

    private static Object[] with(List<String> assignments, Object... command) {
        return Stream.concat(
                        Stream.of(command),
                        assignments.stream()
                                .flatMap(each -> Stream.of("--set", each.replace("FOLDER", folder.toString()))))
                .toArray();
    }

    private static Object process(
            String name, List<String> assignments, GridCoverage2D heights, String input, Object value) {
        return Processors.createProcess(new NameImpl("solar", name))
                .execute(Map.of("dem", heights, input, value, "scenario", String.join("\n", assignments)), null)
                .get("result");
    }

    private static SimpleFeatureCollection features(Function<Envelope, Geometry> shape) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName("wards");
        builder.add("shape", Geometry.class, DefaultGeographicCRS.WGS84);
        PRICE_COLUMNS.forEach(name -> builder.add(name, Double.class));
        SimpleFeatureType type = builder.buildFeatureType();
        return new ListFeatureCollection(
                type,
                WARDS.stream()
                        .map(box -> SimpleFeatureBuilder.build(
                                type,
                                Stream.concat(Stream.of(shape.apply(box)), PRICES.stream())
                                        .toArray(),
                                null))
                        .toList());
    }

    private static double[] attribute(Object features, String name) {
        return DataUtilities.list((SimpleFeatureCollection) features).stream()
                .mapToDouble(feature -> ((Number) feature.getAttribute(name)).doubleValue())
                .toArray();
    }
}
