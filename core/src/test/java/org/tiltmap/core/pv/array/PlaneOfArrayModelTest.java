package org.tiltmap.core.pv.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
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

/** The expected irradiances and reflection factors are those of pvlib's own tests. */
class PlaneOfArrayModelTest {
    private static final PvSystem SYSTEM = new PvSystem(
            new IncidenceAngleModifier(0.16),
            new CellTemperature.Faiman(25, 6.84),
            0,
            new ModulePower(-0.35, null, 0),
            14,
            Inverter.IDEAL);

    private static YieldAccumulator oneHour(
            SkyModel model,
            double albedo,
            Direction sun,
            double extraterrestrial,
            double dni,
            double dhi,
            MountGeometry mount) {
        SkySample sample = new SkySample(
                1000, dni, dhi, model.split(SkyModel.Sun.of(sun.up(), extraterrestrial), dni, dhi), 20, 1);
        return new PlaneOfArrayModel(model, albedo, SYSTEM, SnowModel.NONE)
                .openSkyTotals(
                        List.of(new SunStep(sun, new SunPatch.Arc(0, 0, 0, 0), new SkySample[] {sample})), mount);
    }

    @ParameterizedTest
    @CsvSource({
        "ISOTROPIC, 40, 10.56413562, 144.76567754, 1321.17, 939.95470, 118.45832, 104.6013",
        "HAY_DAVIES, 40, 10.56413562, 144.76567754, 1321.17, 939.95470, 118.45832, 102.9949",
        "HAY_DAVIES, 40, 72.41687122, 287.04104128, 1321.17, 646.22886, 62.03376, 33.1909",
        "HDKR, 40, 10.56413562, 144.76567754, 1321.17, 939.95470, 118.45832, 104.1317",
        "HDKR, 40, 82.85457044, 66.71410338, 1321.17, 316.19491, 40.46150, 27.9412",
        "PEREZ, 40, 82.85457044, 66.71410338, 1321.17, 316.19491, 40.46150, 31.4605",
        "PEREZ, 40, 72.41687122, 287.04104128, 1321.17, 646.22886, 62.03376, 45.4554",
        "PEREZ, 34, 57.746951, 171.003315, 1414, 158, 249, 281.4102",
        "PEREZ, 34, 57.564205, 187.346924, 1414, 19, 165, 152.2088",
        "PEREZ, 34, 75.353368, 228.317233, 1414, 0, 50, 43.5170"
    })
    void skyDiffuse(
            SkyModel model,
            double tilt,
            double zenith,
            double azimuth,
            double extraterrestrial,
            double dni,
            double dhi,
            double expected) {
        Direction sun = Direction.of(zenith, azimuth);
        double beam = dni * Math.max(0, sun.dot(Direction.of(tilt, 180)));
        double poa = oneHour(
                        model,
                        0,
                        sun,
                        extraterrestrial,
                        dni,
                        dhi,
                        new MountGeometry.Fixed(tilt, 180, ArrayLayout.FREE_STANDING))
                .get(PlaneQuantity.IRRADIATION);
        assertThat(poa - beam).isCloseTo(expected, within(0.02));
    }

    @Test
    void incidenceAngleModifier() {
        double tilt = Math.toRadians(30);
        assertThat(SYSTEM.iam().beam(Math.sqrt(0.5))).isCloseTo(0.98986965, within(1e-6));
        assertThat(SYSTEM.iam().sky(tilt, Math.cos(tilt), 0.5)).isCloseTo(0.9549735, within(2e-5));
        assertThat(SYSTEM.iam().ground(tilt, Math.cos(tilt), 0.5)).isCloseTo(0.7944426, within(2e-5));
    }

    @Test
    void normalIncidenceHasOnlyTemperatureAndSystemLosses() {
        double cellC = 20 + 1000 / 31.84;
        assertThat(oneHour(
                                SkyModel.PEREZ,
                                0,
                                Direction.of(50, 100),
                                1366,
                                1000,
                                0,
                                new MountGeometry.DualAxis(ArrayLayout.FREE_STANDING))
                        .get(PlaneQuantity.ENERGY))
                .isCloseTo(1000 * (1 - 0.0035 * (cellC - 25)) * 0.86, within(1e-6));
    }

    @Test
    void aWallSeesHalfTheGround() {
        assertThat(oneHour(
                                SkyModel.ISOTROPIC,
                                0.3,
                                Direction.of(60, 0),
                                1366,
                                800,
                                100,
                                new MountGeometry.Fixed(90, 180, ArrayLayout.FREE_STANDING))
                        .get(PlaneQuantity.IRRADIATION))
                .isCloseTo(100 / 2.0 + 0.3 * 500 / 2, within(1e-9));
    }

    @Test
    void shadedRowsReceiveExactlyTheBeamOfTheirStrip() {
        Direction low = Direction.of(80, 180);
        assertThat(oneHour(
                                SkyModel.ISOTROPIC,
                                0,
                                low,
                                1366,
                                500,
                                0,
                                new MountGeometry.Fixed(35, 180, ArrayLayout.level(ArrayLayout.Arrangement.ROWS, 0.5)))
                        .get(PlaneQuantity.IRRADIATION))
                .isCloseTo(500 * low.up() / 0.5, within(1e-9));
    }

    @Test
    void aRowsSkyViewIsTheMeanOverItsHeight() {
        double tilt = Math.toRadians(30);
        double mean = IntStream.range(0, 2000)
                .mapToDouble(i -> (i + 0.5) / 2000)
                .map(below ->
                        (1 + Math.cos(tilt + Math.atan2(below * Math.sin(tilt), 1 / 0.6 - below * Math.cos(tilt)))) / 2)
                .average()
                .orElseThrow();
        assertThat(new RowGeometry(0.6).skyView(Math.cos(tilt))).isCloseTo(mean, within(1e-6));
    }

    @Test
    void theTrackerStopsAtItsLimitAndBacktracksUntilRowsJustClear() {
        Direction low = Direction.of(80, 90);
        assertThat(new MountGeometry.SingleAxis(60, ArrayLayout.FREE_STANDING)
                        .normal(low)
                        .elevationDeg())
                .isCloseTo(30, within(1e-9));
        Direction turned =
                new MountGeometry.SingleAxis(60, ArrayLayout.level(ArrayLayout.Arrangement.ROWS, 2 / 7.0)).normal(low);
        assertThat(turned.east()).isPositive();
        assertThat(2 / 7.0 * turned.dot(low)).isCloseTo(low.up(), within(1e-12));
    }

    @Property(seed = "1", tries = 500)
    void backtrackingAtLowSunIsFiniteAndNeverShadesItself(
            @ForAll @DoubleRange(min = 80, max = 91) @Scale(6) double zenith,
            @ForAll @DoubleRange(max = 360) double azimuth,
            @ForAll @DoubleRange(min = 0.05, max = 1) double gcr) {
        Direction sun = Direction.of(zenith, azimuth);
        MountGeometry tracker = new MountGeometry.SingleAxis(60, ArrayLayout.level(ArrayLayout.Arrangement.ROWS, gcr));
        assertThat(oneHour(SkyModel.PEREZ, 0.2, sun, 1366, 200, 30, tracker).get(PlaneQuantity.ENERGY))
                .isBetween(0.0, 1000.0);
        assertThat(gcr * tracker.normal(sun).dot(sun)).isLessThanOrEqualTo(Math.max(0, sun.up()) + 1e-9);
    }
}
