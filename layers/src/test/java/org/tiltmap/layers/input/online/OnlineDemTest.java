package org.tiltmap.layers.input.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.LonLatBoxes;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.WebService;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.WebMock;

/** The tiles hold planes, so every height has a closed form. */
class OnlineDemTest {
    @TempDir
    static Path tiles;

    @TempDir
    Path cache;

    private static WebMock mock;
    private final Notices notices = new Notices();

    private static double plane(double longitudeDeg, double latitudeDeg) {
        return 3000
                + 900 * Math.IEEEremainder(longitudeDeg - 6, 43.5)
                + 1100 * Math.IEEEremainder(latitudeDeg - 50, 8.25);
    }

    @BeforeAll
    static void start() throws IOException {
        mock = new WebMock();
        mock.copernicus(tiles, 90, 49, 6, 1200, (lon, lat) -> lon < 6.1 ? 0 : plane(lon, lat));
        mock.copernicus(tiles, 90, 50, 6, 800, OnlineDemTest::plane);
        mock.copernicus(tiles, 90, 82, 179, 240, OnlineDemTest::plane);
        mock.copernicus(tiles, 90, 82, -180, 240, (lon, lat) -> plane(lon + 360, lat));
        mock.copernicus(tiles, 90, 41, 49, 240, OnlineDemTest::plane);
        mock.copernicus(tiles, 30, 41, 50, 120, OnlineDemTest::plane);
    }

    @AfterAll
    static void stop() {
        mock.close();
    }

    private Dem open(String source, DemExtent extent) {
        return Dem.open(
                OnlinePaths.of(source),
                extent,
                Scenario.DEFAULT.with("terrain.distance", "1000"),
                mock.downloads(cache, Duration.ofSeconds(30), notices));
    }

    private static float height(Dem dem, double longitudeDeg, double latitudeDeg) {
        return dem.read(dem.grid().cellAt(longitudeDeg, latitudeDeg).orElseThrow())[0];
    }

    private static void assertPlane(Dem dem) {
        Window all = LonLatBoxes.cells(dem.grid(), List.of(dem.onlineExtent().box()), 1)
                .get(0);
        float[] heights = dem.read(all);
        double[] centre = new double[2];
        double worst = 0;
        for (int i = 0; i < heights.length; i++) {
            dem.grid()
                    .cellToWorld()
                    .transform(
                            new double[] {
                                all.column() + i % all.width() + 0.5, all.row() + Math.floorDiv(i, all.width()) + 0.5
                            },
                            0,
                            centre,
                            0,
                            1);
            worst = Math.max(worst, Math.abs(heights[i] - plane(centre[0], centre[1])));
        }
        assertThat(worst).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"0, 1200", "185, 601", "370.65, 300", "1000, 111"})
    void tilesOfTwoWidthsJoinWithoutASeam(double cellM, int rowsPerDegree) {
        Dem dem = open("copernicus-90", DemExtent.within(new Envelope(6.4, 6.6, 49.9, 50.1), List.of(), cellM));
        assertPlane(dem);
        assertThat(-1 / dem.grid().cellToWorld().getScaleY()).isCloseTo(rowsPerDegree, within(1e-6));
    }

    @Test
    void theDateLineIsNoSeam() {
        assertPlane(open("copernicus-90", DemExtent.of(new Envelope(179.8, 180.2, 82.4, 82.5))));
        Dem dem = open("copernicus-90", DemExtent.around(List.of(new Place(82.5, 179.5), new Place(82.5, -179.5))));
        assertThat(dem.grid().lonLatBox().getWidth()).isCloseTo(2, within(0.01));
        assertThat(height(dem, -179.5, 82.5)).isCloseTo((float) plane(180.5, 82.5), within(0.01f));
        assertThat(height(dem, 180, 82.5)).isNaN();
    }

    @Test
    void landThatGlo30LacksComesFromGlo90() {
        Dem dem = open("copernicus-30", DemExtent.of(new Envelope(49.98, 50.02, 41.5, 41.52)));
        assertPlane(dem);
        assertThat(dem.files()).containsExactly(Path.of("copernicus-30"), Path.of("copernicus-90"));
        assertThat(notices.all()).anyMatch(notice -> notice.contains("lacks N41E049"));
    }

    @Test
    void noWithheldTileIsSeaEvenWhereNoListNamesIt() throws IOException {
        CopernicusTiles bucket =
                new CopernicusTiles(WebService.COPERNICUS_30, mock.downloads(cache, Duration.ofSeconds(30), notices));
        List<String> withheld = Files.readAllLines(Outside.data("services/copernicus-dem/tiles_glo_90_missing.txt"));
        assertThat(withheld)
                .hasSize(25)
                .allSatisfy(name -> assertThat(bucket.holder(new TileCorner(
                                Integer.parseInt(name.substring(23, 25)), Integer.parseInt(name.substring(30, 33)))))
                        .contains(WebService.COPERNICUS_90));
        assertThatThrownBy(() -> open("copernicus-30", DemExtent.around(List.of(new Place(40.2, 44.5)))))
                .hasMessageContainingAll("N40E044", "is land", "404");
    }

    @Test
    void theSeaIsNodataAndOnlySeaIsRefused() {
        Dem dem = open("copernicus-90", DemExtent.of(new Envelope(5.9, 6.2, 49.4, 49.5)));
        assertThat(new float[] {height(dem, 5.95, 49.45), height(dem, 6.05, 49.45)})
                .containsOnly(Float.NaN);
        assertThat(height(dem, 6.15, 49.45)).isCloseTo((float) plane(6.15, 49.45), within(0.01f));
        assertThatThrownBy(() -> open("copernicus-90", DemExtent.of(new Envelope(-30, -29, 0, 1))))
                .hasMessageContaining("only sea");
    }

    @Test
    void aLargeAreaTakesOverviewsAndSaysSo() {
        long before = mock.servedBytes.get();
        Dem dem = open("copernicus-90", DemExtent.within(new Envelope(0, 9, 45, 54), List.of(), DemExtent.AUTOMATIC));
        assertThat(dem.grid().cellSizeM()).isCloseTo(371, within(1.0));
        assertThat(notices.all()).anyMatch(notice -> notice.contains("about 371 m, since the area is large"));
        long stored = mock.files.entrySet().stream()
                .filter(file -> file.getKey().contains("E006"))
                .mapToLong(file -> file.getValue().length)
                .sum();
        assertThat(mock.servedBytes.get() - before).isLessThan(stored / 4);
    }

    @Test
    void aPageInPlaceOfTheTileListIsNotAnOcean() {
        mock.faults.addAll(Collections.nCopies(3, WebMock.Fault.PAGE));
        assertThatThrownBy(() -> open("copernicus-90", DemExtent.of(new Envelope(6.4, 6.5, 49.4, 49.5))))
                .hasMessageContaining("a web page");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void anAddressIsReadFromTheOverviewThatSuitsTheCells() {
        String name = "/Copernicus_DSM_COG_30_N50_00_E006_00_DEM";
        Dem dem = open(mock.url() + name + name + ".tif", DemExtent.within(new Envelope(5, 8, 49, 52), List.of(), 400));
        assertThat(dem.grid().extent()).isEqualTo(new Window(0, 0, 200, 300));
        assertPlane(dem);
    }
}
