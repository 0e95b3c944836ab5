package org.tiltmap.layers.compute.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.Maps;
import org.tiltmap.testing.Models;
import org.tiltmap.testing.Outside;

/** Errors that users of other tools have met. */
class MapTilesTest {
    private static final Path JACKSBORO = Outside.project("sample-data/jacksboro.tif");
    private static final double TAN_30 = Math.tan(Math.toRadians(30));

    @TempDir
    Path folder;

    private static MapTiles tiles(MappedLand land, String layers) {
        return new MapTiles(land, Catalogue.select(layers), Scenario.DEFAULT, ClimateChoice.BUILTIN, new Notices());
    }

    @ParameterizedTest
    @CsvSource({"EPSG:32632, 5000000, 70, 30, 180", "EPSG:32719, 5600000, 30, 70, 0"})
    void theSunnySideOfARidgeWins(String crs, double top, int sunnyRow, int shadedRow, float facing)
            throws IOException {
        Map<String, float[]> map = Maps.of(
                Gdal.dem(
                        folder.resolve("ridge.tif"),
                        crs,
                        498_500,
                        top,
                        30,
                        101,
                        (x, y) -> 1200 - Math.abs(y - 50) * 30 * TAN_30),
                "yield,yield_surf,azimuth,aspect,slope");
        int sunny = sunnyRow * 101 + 50;
        int shaded = shadedRow * 101 + 50;
        assertThat(map.get("yield")[sunny]).isGreaterThan(1.1f * map.get("yield")[shaded]);
        assertThat(map.get("yield_surf")[sunny])
                .isGreaterThan(1.4f * map.get("yield_surf")[shaded])
                .isLessThanOrEqualTo(map.get("yield")[sunny]);
        assertThat(map.get("azimuth")[sunny]).isEqualTo(facing);
        assertThat(Math.IEEEremainder(map.get("aspect")[sunny] - facing, 360)).isCloseTo(0, within(0.05));
        assertThat(map.get("slope")[sunny]).isCloseTo(30, within(0.05f));
    }

    /** The ground rises by a tenth of a cell's side, in its CRS's unit, toward the top of the grid. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:3413, 1997000, 3000, 100, horizon_08, 5.686",
        "EPSG:3857, 1000000, 8402238, 100, horizon_00, 11.32",
        "EPSG:2965, 328000, 1800000, 100, horizon_00, 5.711"
    })
    void horizonsAreInTrueAzimuthsAndGroundMetres(
            String crs, double left, double top, double cell, String band, float degrees) throws IOException {
        Map<String, float[]> map = Maps.of(
                Gdal.dem(folder.resolve("plane.tif"), crs, left, top, cell, 50, (x, y) -> 900 - y * cell / 10),
                "horizon,slope");
        assertThat(new float[] {map.get(band)[25 * 50 + 25], map.get("slope")[25 * 50 + 25]})
                .containsExactly(new float[] {degrees, degrees}, within(0.04f));
    }

    @Test
    void aWallCastsASharpShadowOnARoofMap() throws IOException {
        float[] irradiation = Maps.of(
                        Gdal.dem(
                                folder.resolve("block.tif"),
                                "EPSG:32632",
                                500_000,
                                5_300_000,
                                1,
                                120,
                                (x, y) -> y >= 60 && y < 90 && x >= 20 && x < 100 ? 315 : 300),
                        "poa_surf")
                .get("poa_surf");
        float roof = irradiation[75 * 120 + 60];
        assertThat(irradiation[61 * 120 + 60]).as("the roof's second row").isCloseTo(roof, withinPercentage(0.01));
        assertThat(irradiation[58 * 120 + 60])
                .as("two metres north of the wall")
                .isLessThan(0.35f * roof);
        assertThat(irradiation[92 * 120 + 60]).as("south of the block").isGreaterThan(0.75f * roof);
    }

    @Test
    void slopeAndAspectAreGdals() throws IOException {
        Path dem = Gdal.dem(
                folder.resolve("hills.tif"),
                "EPSG:32631",
                499_000,
                4_000_000,
                30,
                60,
                (x, y) -> 500 + 90 * Math.sin(x / 5) * Math.cos(y / 7) + x * y % 7);
        Map<String, float[]> map = Maps.of(dem, "slope,aspect");
        for (String layer : map.keySet()) {
            Outside.run("gdaldem", layer, "-q", dem, folder.resolve(layer + ".tif"));
            float[] expected = Gdal.values(folder.resolve(layer + ".tif"), 1, folder);
            assertThat(IntStream.range(0, 3600)
                            .filter(i -> !Float.isNaN(expected[i]))
                            .mapToDouble(i -> Math.abs(Math.IEEEremainder(map.get(layer)[i] - expected[i], 360)))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.03);
        }
    }

    @Test
    void latitudeIsTakenAtACellsCentre() throws IOException {
        Path dem = Gdal.dem(folder.resolve("coarse.tif"), "EPSG:4326", 10, 60, 10, 2, (x, y) -> 0);
        Place centre = new Place(55, 15, 0);
        Assessment direct = Models.of(Scenario.DEFAULT)
                .assess(
                        centre,
                        new BuiltinClimate(ClimateAssumptions.DEFAULT).monthly(centre),
                        Horizon.OPEN,
                        Ground.LEVEL);
        assertThat((double) Maps.of(dem, "yield").get("yield")[0])
                .isCloseTo(direct.fixedYield(), withinPercentage(0.1));
    }

    @Test
    void nodataDoesNotSpreadAndLandBelowSeaLevelIsMapped() throws IOException {
        Path dem = Gdal.dem(
                folder.resolve("sink.tif"),
                "EPSG:32636",
                730_000,
                3_490_000,
                30,
                40,
                (x, y) -> (x * 7 + y * 3) % 11 == 0 ? Double.NaN : -420 + 0.1 * x);
        float[] heights = Gdal.values(dem, 1, folder);
        Map<String, float[]> map = Maps.of(dem, "all");
        map.forEach((name, values) -> assertThat(
                        IntStream.range(0, 1600).filter(i -> Float.isNaN(values[i]) != Float.isNaN(heights[i])))
                .as(name)
                .isEmpty());
        assertThat(IntStream.range(0, 1600).filter(i -> map.get("shade")[i] > 0.05))
                .isEmpty();
    }

    @Test
    void aGridOverThePoleHasValuesEverywhere() throws IOException {
        float[] energy = Maps.of(
                        Gdal.dem(folder.resolve("pole.tif"), "EPSG:3031", -10_500, 10_500, 1000, 21, (x, y) -> 2800),
                        "yield")
                .get("yield");
        assertThat(IntStream.range(0, energy.length).mapToDouble(i -> energy[i]))
                .allSatisfy(value -> assertThat(value).isCloseTo(energy[0], withinPercentage(1)));
    }

    @Test
    void threadsTilesAndBoxesChangeNothing() {
        try (Dem dem = Dem.open(JACKSBORO, Scenario.DEFAULT, new Notices())) {
            Map<String, float[]> whole = Maps.of(tiles(MappedLand.of(dem), "yield,tilt,yield_2ax"), 1, new Notices());
            Maps.of(tiles(MappedLand.of(dem), "yield,tilt,yield_2ax"), 5, new Notices())
                    .forEach((name, values) -> assertThat(Maps.worstPercent(values, whole.get(name)))
                            .isZero());

            Window acrossSeams = new Window(231, 199, 77, 101);
            float[] expected = new float[acrossSeams.cells()];
            dem.grid().extent().copy(whole.get("yield"), acrossSeams, expected);
            assertThat(Maps.worstPercent(
                            tiles(MappedLand.of(dem), "yield")
                                    .compute(acrossSeams)
                                    .bands()[0][0],
                            expected))
                    .isZero();

            Envelope box = dem.grid().part(acrossSeams).lonLatBox();
            MappedLand cut = MappedLand.of(dem)
                    .cutTo(new Bbox(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()), new Notices());
            assertThat(cut.window()).isEqualTo(acrossSeams);
            assertThat(Maps.worstPercent(
                            Maps.of(tiles(cut, "yield"), 2, new Notices()).get("yield"), expected))
                    .as("terrain outside the box still shades it")
                    .isLessThan(0.05);
        }
    }

    @Test
    void regionsMaskCellsWhileTerrainOutsideStillShades() throws IOException {
        Path file = Files.writeString(folder.resolve("valley.geojson"), """
                {"type":"Polygon","coordinates":[[[-84.3,36.2],[-84.28,36.2],[-84.29,36.22],[-84.3,36.2]]]}""");
        float[] whole = Maps.of(JACKSBORO, "yield").get("yield");
        try (Dem dem = Dem.open(JACKSBORO, Scenario.DEFAULT, new Notices())) {
            float[] masked = Maps.of(
                            tiles(
                                    MappedLand.of(dem)
                                            .within(Regions.of(
                                                    Tables.read(file, TableOptions.DEFAULT, new Notices()),
                                                    new Notices())),
                                    "yield"),
                            2,
                            new Notices())
                    .get("yield");
            // The triangle covers 288 cells, and touches some more along its edges.
            assertThat(IntStream.range(0, masked.length)
                            .filter(i -> !Float.isNaN(masked[i]))
                            .mapToDouble(i -> masked[i] / whole[i]))
                    .hasSizeBetween(288, 360)
                    .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(5e-4)));
        }
    }

    @Test
    void aClimateThatMissesPartOfTheMapLeavesNodataAndSaysHowMuch() throws IOException {
        Path dem = Gdal.dem(folder.resolve("dem.tif"), "EPSG:4326", 3, 31, 0.01, 100, (x, y) -> 300 + x);
        Path half = Gdal.dem(folder.resolve("GHI.tif"), "EPSG:4326", 2, 31.2, 0.1, 15, (x, y) -> 2100);
        Notices notices = new Notices();
        try (Dem heights = Dem.open(dem, Scenario.DEFAULT, notices)) {
            Map<String, float[]> map = Maps.of(
                    new MapTiles(
                            MappedLand.of(heights),
                            Catalogue.select("ghi,yield,slope"),
                            Scenario.DEFAULT,
                            ClimateChoices.at(half),
                            notices),
                    2,
                    notices);
            assertThat(map.get("ghi")[5049]).isCloseTo(2100, withinPercentage(0.1));
            assertThat(map.get("yield")[5050]).isNaN();
            assertThat(map.get("slope")[5050]).isPositive();
        }
        assertThat(notices.all())
                .anyMatch(notice -> notice.contains("5000 of 10000 cells"))
                .anyMatch(notice -> notice.contains("counts twice"));
    }
}
