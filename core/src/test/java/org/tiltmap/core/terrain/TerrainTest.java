package org.tiltmap.core.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.Place;
import org.tiltmap.testing.Landscape;

class TerrainTest {
    private static Landscape land(int side, double cellM, DoubleBinaryOperator heightM) {
        return new Landscape(new Place(45, 10), side, cellM, heightM);
    }

    private static double[] skylineDeg(Landscape land, double distanceM) {
        Horizon horizon = land.terrain(distanceM).horizon(land.side() / 2, land.side() / 2);
        return IntStream.range(0, 32)
                .mapToDouble(k -> Horizon.elevationDeg(horizon.tangents()[k]))
                .toArray();
    }

    private static double hills(double east, double north) {
        return 400 * Math.sin(east / 700) * Math.cos(north / 900) + 90 * Math.sin(east / 130 + north / 170);
    }

    @Property(seed = "1", tries = 15)
    void aPlaneIsItsOwnHorizonAndHasItsSlope(
            @ForAll @DoubleRange(min = -1, max = 1) double riseEast,
            @ForAll @DoubleRange(min = -1, max = 1) double riseNorth) {
        Landscape plane = land(700, 5, (east, north) -> 3000 + riseEast * east + riseNorth * north);
        double[] skyline = skylineDeg(plane, 1200);
        for (int k = 0; k < 32; k++) {
            assertThat(skyline[k])
                    .isCloseTo(
                            Math.toDegrees(Math.atan(Math.max(
                                    0,
                                    riseEast * Math.sin(k * Math.PI / 16) + riseNorth * Math.cos(k * Math.PI / 16)))),
                            within(0.02));
        }
        for (Window cell : List.of(new Window(350, 350, 1, 1), new Window(0, 0, 1, 1))) {
            assertThat(plane.terrain(0).ground(cell)[0].riseEast()).isCloseTo(riseEast, within(1e-3));
            assertThat(plane.terrain(0).ground(cell)[0].riseNorth()).isCloseTo(riseNorth, within(1e-3));
        }
    }

    @Test
    void diagonalsSeeTheSameConeAsAxes() {
        double[] skyline = skylineDeg(
                land(901, 10, (east, north) -> Math.max(0, Math.min(3000, Math.hypot(east, north)) - 1500)), 20_000);
        assertThat(Arrays.stream(skyline))
                .allSatisfy(degrees -> assertThat(degrees).isCloseTo(Math.toDegrees(Math.atan(0.5)), within(0.4)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 20, 25, 40, 97, 300, 1500})
    void aWallOneCellThickKeepsItsHeightAtAnyDistance(int distanceM) {
        double[] skyline =
                skylineDeg(land(3301, 1, (east, north) -> north == -distanceM ? 0.3 * distanceM : 0), 20_000);
        assertThat(skyline[16]).isCloseTo(Math.toDegrees(Math.atan(0.3)), within(distanceM <= 24 ? 0.001 : 0.8));
        assertThat(skyline[15]).isCloseTo(Math.toDegrees(Math.atan(0.3 * Math.cos(Math.PI / 16))), within(0.8));
        assertThat(new double[] {skyline[0], skyline[4], skyline[28]}).containsOnly(0);
    }

    @Test
    void aRoofAndTheStreetBesideItKeepTheirOwnHorizons() {
        Landscape town =
                land(601, 1, (east, north) -> north <= -150 && north >= -170 ? 60 : east > 0 && north > -20 ? 30 : 0);
        assertThat(Horizon.elevationDeg(town.terrain(20_000).horizon(300, 300).tangents()[16]))
                .isCloseTo(Math.toDegrees(Math.atan(60 / 150.0)), within(0.6));
        assertThat(Horizon.elevationDeg(town.terrain(20_000).horizon(301, 300).tangents()[16]))
                .isCloseTo(Math.toDegrees(Math.atan(30 / 150.0)), within(0.6));
    }

    @Test
    void earthCurvatureLowersADistantRange() {
        Landscape range = land(301, 1000, (east, north) -> east == 20_000 ? 500 : north == 100_000 ? 700 : 0);
        assertThat(skylineDeg(range, 150_000)[8])
                .isCloseTo(Math.toDegrees(Math.atan((500 - 31.39) / 20_000)), within(1e-3));
        assertThat(skylineDeg(range, 150_000)[0]).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 90, 1000, 30_000})
    void looksAtLeastAsFarAsAsked(int cellM) {
        Landscape range = land(2 * (20_000 / cellM) + 9, cellM, (east, north) -> east > 19_900 ? 4000 : 0);
        assertThat(skylineDeg(range, 20_000)[8])
                .isCloseTo(Math.toDegrees(Math.atan(3950.0 / Math.max(20_000, cellM))), within(0.6));
        assertThat(skylineDeg(range, 0)).containsOnly(0);
    }

    @Test
    void nodataCastsNoShadowEvenBelowSeaLevel() {
        Landscape pitted =
                land(300, 30, (east, north) -> Math.sin(east / 200) * Math.sin(north / 300) > 0.6 ? Double.NaN : -400);
        float[] heights = pitted.read(pitted.extent());
        float[][] tangents = pitted.terrain(20_000).horizons(pitted.extent());
        Ground[] ground = pitted.terrain(0).ground(pitted.extent());
        double steepest = IntStream.range(0, heights.length)
                .filter(cell -> !Float.isNaN(heights[cell]))
                .mapToDouble(cell -> Arrays.stream(tangents)
                                .mapToDouble(toward -> toward[cell])
                                .max()
                                .orElseThrow()
                        + ground[cell].slopeDeg())
                .max()
                .orElseThrow();
        assertThat(steepest).isLessThan(1e-5);
    }

    @Property(seed = "1", tries = 12)
    void aCellsHorizonIsTheSameInAnyWindow(
            @ForAll @IntRange(max = 560) int column,
            @ForAll @IntRange(max = 560) int row,
            @ForAll @IntRange(min = 1, max = 40) int side) {
        Landscape land = land(600, 20, TerrainTest::hills);
        Window window = new Window(column, row, side, side);
        Window wider = window.grown(37).intersection(land.extent());
        float[][] alone = land.terrain(20_000).horizons(window);
        float[][] among = land.terrain(20_000).horizons(wider);
        for (int k = 0; k < 32; k++) {
            float[] cut = new float[window.cells()];
            wider.copy(among[k], window, cut);
            assertThat(alone[k]).isEqualTo(cut);
        }
    }

    @Test
    void aFrameMeasuresTheEllipsoid() {
        // A degree at 60 N is 55,800 m along the parallel and 111,412 m along the meridian.
        CellFrame frame = CellFrame.between(new Place(60, 10), new Place(60, 10.0001), new Place(59.9999, 10), 0.0001)
                .orElseThrow();
        assertThat(frame.columnEastM()).isCloseTo(55_800, within(1.0));
        assertThat(frame.rowNorthM()).isCloseTo(-111_412, within(1.0));
    }
}
