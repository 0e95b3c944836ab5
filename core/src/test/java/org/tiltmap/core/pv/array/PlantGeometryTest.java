package org.tiltmap.core.pv.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.irradiance.SkySample;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.module.CellTemperature;
import org.tiltmap.core.pv.module.IncidenceAngleModifier;
import org.tiltmap.core.pv.module.Inverter;
import org.tiltmap.core.pv.module.ModulePower;
import org.tiltmap.core.pv.module.PvSystem;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SunPatch;
import org.tiltmap.core.terrain.Ground;

/** Rows on slopes, rears and fields of dual-axis trackers, against pvlib 0.16 and traced rays. */
class PlantGeometryTest {
    private static final ArrayLayout ROWS = ArrayLayout.level(ArrayLayout.Arrangement.ROWS, 0.35);

    private static Ground falling(double slopeDeg, double aspectDeg) {
        Direction downhill = Direction.of(90, aspectDeg);
        double rise = Math.tan(Math.toRadians(slopeDeg));
        return new Ground(-rise * downhill.east(), -rise * downhill.north());
    }

    /** The angles are those of pvlib's singleaxis, with its calc_axis_tilt and calc_cross_axis_tilt. */
    @ParameterizedTest
    @CsvSource({
        "10, 180, 80, 100, 25.6002, 111.5935",
        "10, 90, 78, 95, 60, 90",
        "10, 90, 75, 250, 1.4818, 270",
        "15, 315, 70, 265, 60.5766, 276.1345",
        "8, 20, 30, 150, 18.8335, 67.2199"
    })
    void aTrackerBacktracksOnASlope(
            double slope, double aspect, double zenith, double azimuth, double tilt, double facing) {
        Direction normal = new MountGeometry.SingleAxis(60, ROWS)
                .on(falling(slope, aspect))
                .normal(Direction.of(zenith, azimuth));
        assertThat(90 - normal.elevationDeg()).isCloseTo(tilt, within(1e-3));
        assertThat(normal.azimuthDeg()).isCloseTo(facing, within(1e-3));
    }

    @Property(seed = "1", tries = 300)
    void backtrackingOnASlopeLeavesNoShade(
            @ForAll @DoubleRange(max = 30) double slope,
            @ForAll @DoubleRange(max = 360) double aspect,
            @ForAll @DoubleRange(max = 89) double zenith,
            @ForAll @DoubleRange(max = 360) double azimuth) {
        MountGeometry tracker = new MountGeometry.SingleAxis(90, ROWS).on(falling(slope, aspect));
        Direction sun = Direction.of(zenith, azimuth);
        Assume.that(tracker.layout().ground().dot(sun) > 1e-3);
        assertThat(tracker.layout().unshadedFraction(tracker.normal(sun), sun)).isCloseTo(1, within(1e-9));
    }

    /** The irradiances are those of pvlib's infinite_sheds.get_irradiance, whose rear loses 2 % to the racking. */
    @ParameterizedTest
    @CsvSource({"30, 40, 170, 798.305, 96.229", "30, 75, 70, 152.220, 70.120", "60, 70, 200, 682.253, 38.345"})
    void theRearIsThatOfInfiniteSheds(double tilt, double zenith, double azimuth, double frontWM2, double rearWM2) {
        SkySample sample = new SkySample(1000, 700, 120, new SkyModel.Components(120, 0, 0), 25, 0);
        List<SunStep> hour = List.of(
                new SunStep(Direction.of(zenith, azimuth), new SunPatch.Arc(0, 0, 0, 0), new SkySample[] {sample}));
        // Glass that reflects next to nothing.
        PvSystem system = new PvSystem(
                new IncidenceAngleModifier(0.005),
                new CellTemperature.Faiman(25, 0),
                0.7,
                ModulePower.IDEAL,
                0,
                Inverter.IDEAL);
        PlaneOfArrayModel model = new PlaneOfArrayModel(SkyModel.ISOTROPIC, 0.3, system, SnowModel.NONE);
        YieldAccumulator totals = model.openSkyTotals(
                hour, new MountGeometry.Fixed(tilt, 180, ArrayLayout.level(ArrayLayout.Arrangement.ROWS, 0.4)));
        assertThat(totals.get(PlaneQuantity.IRRADIATION)).isCloseTo(frontWM2, within(0.3));
        assertThat(totals.get(PlaneQuantity.ENERGY)).isCloseTo(frontWM2 + 0.98 * 0.7 * rearWM2, within(0.3));
        YieldAccumulator flush = model.openSkyTotals(hour, new MountGeometry.Fixed(tilt, 180, ArrayLayout.FLUSH));
        assertThat(flush.get(PlaneQuantity.ENERGY)).isCloseTo(flush.get(PlaneQuantity.IRRADIATION), within(0.01));
    }

    @Property(seed = "1", tries = 25)
    void dualAxisShadingIsThatOfTracedRays(
            @ForAll @DoubleRange(min = 55, max = 78) double zenith,
            @ForAll @DoubleRange(max = 360) double azimuth,
            @ForAll @DoubleRange(min = 0.15, max = 0.4) double cover,
            @ForAll @DoubleRange(max = 4) double slope) {
        Direction sun = Direction.of(zenith, azimuth);
        Ground ground = falling(slope, 200);
        MountGeometry tracker =
                new MountGeometry.DualAxis(ArrayLayout.level(ArrayLayout.Arrangement.GRID, cover)).on(ground);
        assertThat(tracker.layout().unshadedFraction(sun, sun))
                .isCloseTo(traced(zenith, azimuth, cover, ground), within(0.02));
    }

    /** The share of rays toward the sun, from points on one collector, that meet no other. */
    private static double traced(double zenith, double azimuth, double cover, Ground ground) {
        Direction sun = Direction.of(zenith, azimuth);
        Direction across = Direction.of(90, azimuth + 90);
        Direction up = Direction.of(zenith - 90, azimuth);
        double width = Math.sqrt(CollectorGrid.ASPECT_RATIO);
        double spacing = 1 / Math.sqrt(cover);
        int side = 60;
        List<Direction> neighbours = IntStream.range(0, 169)
                .mapToObj(n -> {
                    double east = spacing * (n % 13 - 6);
                    double north = spacing * Math.floor(n / 13.0) - 6 * spacing;
                    return new Direction(east, north, east * ground.riseEast() + north * ground.riseNorth());
                })
                .filter(centre -> centre.dot(sun) > 1e-6)
                .toList();
        return IntStream.range(0, side * side)
                        .filter(point -> {
                            double x = width * ((point % side + 0.5) / side - 0.5);
                            double y = ((Math.floor((double) point / side) + 0.5) / side - 0.5) / width;
                            return neighbours.stream()
                                    .noneMatch(centre -> Math.abs(x - centre.dot(across)) < width / 2
                                            && Math.abs(y - centre.dot(up)) < 0.5 / width);
                        })
                        .count()
                / (double) (side * side);
    }

    /** The powers are those of pvlib's inverter.pvwatts and pvwatts_dc. */
    @Test
    void theInverterAndDimLight() {
        assertThat(DoubleStream.of(3, 50, 400, 760, 900)
                        .map(Inverter.of(1.3)::acWatts)
                        .toArray())
                .containsExactly(new double[] {0, 46.3826, 400.9670, 760.0968, 769.2308}, within(1e-3));
        ModulePower module = new ModulePower(-0.35, null, 4);
        assertThat(DoubleStream.of(50, 200, 600, 1100)
                        .map(irradiance -> module.dcWatts(irradiance, 40))
                        .toArray())
                .containsExactly(new double[] {41.90625, 181.5, 564.5, 1042.25}, within(1e-6));
    }
}
