package org.tiltmap.core.roof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.economics.finance.SelfUse;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.terrain.BareGround;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.HeightField;
import org.tiltmap.core.terrain.Window;

/** Houses of known shape, on half-metre cells with 3 cm of noise. */
class RoofTest {
    private static final double CELL_M = 0.5;
    private static final Window WINDOW = new Window(-7, 11, 140, 140);
    private static final CellFrame FRAME = new CellFrame(CELL_M, 0, 0, -CELL_M);

    /** A height by the metres along and across a house of 20 by 12 m, from its middle. */
    private static Roof find(DoubleBinaryOperator roofM, double turnDeg, int offColumns, int offRows) {
        return find(
                (along, across) -> isInside(along, across) ? roofM.applyAsDouble(along, across) : 0,
                turnDeg,
                offColumns,
                offRows,
                0.03);
    }

    private static Roof find(
            DoubleBinaryOperator surfaceM, double turnDeg, int offColumns, int offRows, double noiseM) {
        float[] heightsM = new float[WINDOW.cells()];
        boolean[] footprint = new boolean[heightsM.length];
        Random random = new Random(1);
        double cos = Math.cos(Math.toRadians(turnDeg));
        double sin = Math.sin(Math.toRadians(turnDeg));
        for (int cell = 0; cell < heightsM.length; cell++) {
            double east = CELL_M * (cell % WINDOW.width() - 69.5);
            double north = CELL_M * (69.5 - Math.floorDiv(cell, WINDOW.width()));
            double along = east * cos + north * sin;
            double across = north * cos - east * sin;
            heightsM[cell] = (float) (2500 + surfaceM.applyAsDouble(along, across) + noiseM * random.nextGaussian());
            if (isInside(along, across)) {
                footprint[cell + offColumns + offRows * WINDOW.width()] = true;
            }
        }
        return Roof.find(new HeightPatch(WINDOW, heightsM, FRAME), footprint, new boolean[footprint.length]);
    }

    private static boolean isInside(double along, double across) {
        return Math.abs(along) < 10 && Math.abs(across) < 6;
    }

    private static double gableM(double across, double pitchDeg) {
        return 6 + (6 - Math.abs(across)) * Math.tan(Math.toRadians(pitchDeg));
    }

    @Property(tries = 60, seed = "20")
    void aGableHasTwoFacetsHoweverItIsTurnedAndItsFootprintIsOff(
            @ForAll @IntRange(max = 179) int turnDeg,
            @ForAll @IntRange(min = 8, max = 55) int pitchDeg,
            @ForAll @IntRange(min = -1, max = 1) int offColumns,
            @ForAll @IntRange(min = -1, max = 1) int offRows) {
        List<Facet> facets = find((along, across) -> gableM(across, pitchDeg), turnDeg, offColumns, offRows)
                .facets();

        assertThat(facets).hasSize(2).allSatisfy(facet -> {
            assertThat(facet.slopeDeg()).isCloseTo(pitchDeg, within(0.5));
            assertThat(Math.IEEEremainder(facet.plane().gradient().aspectDeg() + turnDeg, 180))
                    .isCloseTo(0, within(1.5));
            assertThat(facet.areaM2()).isCloseTo(120 / Math.cos(Math.toRadians(pitchDeg)), withinPercentage(4));
        });
    }

    @Test
    void aHippedRoofHasTwoTrapeziaAndTwoTriangles() {
        List<Facet> facets = find(
                        (along, across) -> 6 + 0.75 * Math.min(10 - Math.abs(along), 6 - Math.abs(across)), 25, 0, 0)
                .facets();

        assertThat(facets.stream().mapToDouble(Facet::areaM2).toArray())
                .containsExactly(new double[] {105, 105, 45, 45}, within(3.0));
    }

    @Test
    void aChimneyAndACrownAreNotRoof() {
        Random leaves = new Random(2);
        DoubleBinaryOperator roofM = (along, across) -> {
            double fromTree = Math.hypot(along - 10, across - 6);
            boolean chimney = Math.abs(along + 4) < 0.5 && Math.abs(across + 3) < 0.5;
            return fromTree < 4
                    ? 11 + Math.sqrt(16 - fromTree * fromTree) + 0.3 * leaves.nextGaussian()
                    : gableM(across, 30) + (chimney ? 1 : 0);
        };
        Roof roof = find(roofM, 0, 0, 0);

        assertThat(roof.facets()).hasSize(2);
        assertThat(roof.planM2()).isCloseTo(240 - 1 - 4 * Math.PI, within(0.7));
    }

    @Test
    void aSmoothDomeIsNotRoof() {
        DoubleBinaryOperator roofM =
                (along, across) -> 6 + Math.sqrt(Math.max(0, 25 - along * along - across * across));

        assertThat(find(roofM, 0, 0, 0).facets())
                .singleElement()
                .satisfies(flat -> assertThat(flat.areaM2()).isCloseTo(240 - 25 * Math.PI, within(3.0)));
    }

    @Test
    void aDormerIsAFacetOfItsOwn() {
        DoubleBinaryOperator roofM = (along, across) -> Math.abs(along) < 2.5 && across < -1 && across > -5
                ? gableM(-1, 45) + 0.2 * (across + 1)
                : gableM(across, 45);
        List<Facet> facets = find(roofM, 0, 0, 0).facets();

        assertThat(facets.stream().mapToDouble(Facet::slopeDeg).toArray())
                .containsExactly(new double[] {45, 45, 11.3}, within(0.7));
        assertThat(facets.get(2).areaM2()).isCloseTo(20.4, within(1.0));
    }

    @Test
    void groundWithinAFootprintIsNotRoof() {
        assertThat(find((along, across) -> 0.2 * along, 0, 0, 0, 0.03).facets()).isEmpty();
        assertThat(find((along, across) -> across < -15 ? -3 : 0, 0, 0, 0, 0.03).facets())
                .as("beside a quay")
                .isEmpty();
        assertThat(find((along, across) -> along < 0 ? 5 : 0, 0, 0, 0).planM2()).isCloseTo(120, within(1.0));
    }

    @Property(tries = 30, seed = "21")
    void theSetbackIsMeasuredAlongTheSlope(
            @ForAll @IntRange(max = 89) int turnDeg,
            @ForAll @IntRange(max = 45) int pitchDeg,
            @ForAll @IntRange(max = 15) int setbackDm) {
        Facet shed = find((along, across) -> 14 + across * Math.tan(Math.toRadians(pitchDeg)), turnDeg, 0, 0)
                .facets()
                .get(0);
        double marginsM = 0.2 * setbackDm;

        assertThat(Arrays.stream(new UsableArea(shed, 0.1 * setbackDm).cellsM2(nth -> true, 8))
                        .sum())
                .isCloseTo((20 - marginsM) * (12 / Math.cos(Math.toRadians(pitchDeg)) - marginsM), withinPercentage(4));
    }

    @Test
    void narrowStripsAndSmallPiecesAreNotUsable() {
        UsableArea flat =
                new UsableArea(find((along, across) -> 6, 0, 0, 0).facets().get(0), 0);
        BiFunction<Integer, Integer, Double> corner =
                (columns, rows) -> Arrays.stream(flat.cellsM2(nth -> nth % 40 < columns && nth / 40 < rows, 8))
                        .sum();

        assertThat(corner.apply(40, 2)).isZero();
        assertThat(corner.apply(40, 3)).isCloseTo(30, within(0.01));
        assertThat(corner.apply(5, 6)).isZero();
        assertThat(corner.apply(6, 6)).isCloseTo(9, within(0.01));
    }

    @Test
    void theBareGroundKeepsAnEvenSlopeAndLosesItsBuildings() {
        HeightField town = window -> {
            float[] heightsM = new float[window.cells()];
            for (int cell = 0; cell < heightsM.length; cell++) {
                int column = window.column() + cell % window.width();
                heightsM[cell] = 0.05f * column + (Math.abs(column - 100) < 20 ? 12 : 0);
            }
            return heightsM;
        };

        assertThat(new BareGround(town, 1).read(new Window(100, 0, 1, 1))[0]).isCloseTo(5, within(1.1f));
        assertThat(new BareGround(town, 1).read(new Window(300, 0, 1, 1))[0]).isCloseTo(15, within(0.2f));
    }

    /** SAP 10.2 by hand: exp(-1.61 (0.415 R) ^ 0.511), and never more than the demand. */
    @Test
    void selfConsumptionFallsAsGenerationOutgrowsDemand() {
        IntToDoubleFunction even = month -> Almanac.daysIn(month) / 365.0;

        assertThat(SelfUse.percentUsed(4000, 4000, even)).isCloseTo(35.80, within(0.01));
        assertThat(SelfUse.percentUsed(1000, 4000, even)).isCloseTo(60.30, within(0.01));
        assertThat(SelfUse.percentUsed(4000, 0, even)).isZero();
        assertThat(SelfUse.percentUsed(4000, 4000, month -> month == 5 ? 1 : 0)).isLessThan(100 * 30 / 365.0);
    }

    @Test
    void fineCellsThatRepeatCoarserPointsStillGiveTwoFacets() {
        Window window = new Window(0, 0, 480, 420);
        float[] heightsM = new float[window.cells()];
        boolean[] footprint = new boolean[heightsM.length];
        for (int cell = 0; cell < heightsM.length; cell++) {
            double along = CELL_M * (Math.floorDiv(cell % 480, 4) - 59.5);
            double across = CELL_M * (Math.floorDiv(cell, 4 * 480) - 51.5);
            footprint[cell] = isInside(along, across);
            heightsM[cell] = footprint[cell] ? (float) gableM(across, 35) : 0;
        }
        Roof roof = Roof.find(
                new HeightPatch(window, heightsM, new CellFrame(0.125, 0, 0, -0.125)),
                footprint,
                new boolean[footprint.length]);

        assertThat(roof.facets())
                .hasSize(2)
                .allSatisfy(facet -> assertThat(facet.slopeDeg()).isCloseTo(35, within(0.5)));
        assertThat(roof.planM2()).isCloseTo(240, within(5.0));
    }
}
