package org.tiltmap.core.simulation.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.climate.builtin.ClearSkySource;
import org.tiltmap.core.pv.array.ArrayLayout;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.shading.ShadedSky;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.testing.Models;

class AssessmentTest {
    private static final BuiltinClimate BUILTIN = new BuiltinClimate(ClimateAssumptions.DEFAULT);

    private static SimulationModel study(String... assignments) {
        Scenario scenario = Scenario.DEFAULT;
        for (String assignment : assignments) {
            scenario = scenario.with(assignment);
        }
        return Models.of(scenario);
    }

    private static Assessment at(Place place, Horizon horizon, String... assignments) {
        return study(assignments).assess(place, BUILTIN.monthly(place), horizon, Ground.LEVEL);
    }

    private static Horizon skyline(IntToDoubleFunction elevationDeg) {
        float[] tangents = new float[32];
        for (int k = 0; k < 32; k++) {
            tangents[k] = (float) Math.tan(Math.toRadians(elevationDeg.applyAsDouble(k)));
        }
        return new Horizon(tangents);
    }

    /** From a separate sum over every two minutes of the year, with Spencer's series for the sun. */
    @ParameterizedTest
    @CsvSource({
        "36.75, 186, 32.55, 1946.8, 2235.4",
        "36.35, 574, 32.95, 2041.6, 2356.2",
        "33.25, 1172, 31.1, 2233.6, 2540.9",
        "22.78, 1372, 21.4, 2458.0, 2608.0"
    })
    void algerianCitiesUnderAClearSkyMatchAnIndependentCalculation(
            double latitude, double altitude, double tilt, double ghi, double poa) {
        Place place = new Place(latitude, 3, altitude);
        Assessment city = study("sky.model=isotropic", "objective=irradiation")
                .assess(place, new ClearSkySource(BUILTIN).at(place).orElseThrow(), Horizon.OPEN, Ground.LEVEL);
        assertThat(city.best().tiltDeg()).isCloseTo(tilt, within(0.2));
        assertThat(city.ghiKwhM2()).isCloseTo(ghi, withinPercentage(0.2));
        assertThat(city.poaKwhM2()).isCloseTo(poa, withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({
        "36.75, 3.05, 20, TEMPERATE",
        "33.27, -0.31, 1172, HIGHLAND",
        "22.79, 5.52, 1372, DESERT",
        "1.35, 103.8, 15, TROPICAL",
        "55.75, 37.6, 150, CONTINENTAL",
        "72.6, -38.5, 3200, POLAR"
    })
    void wellKnownPlacesLieInTheirZones(double latitude, double longitude, double altitude, ClimateZone zone) {
        assertThat(at(new Place(latitude, longitude, altitude), Horizon.OPEN).zone())
                .isEqualTo(zone);
    }

    @Test
    void panelsFaceTheEquatorAndMonthsFollowTheHemisphere() {
        Assessment north = at(new Place(35, -105), Horizon.OPEN);
        Assessment south = at(new Place(-35, 140), Horizon.OPEN);
        assertThat(List.of(north.best().azimuthDeg(), south.best().azimuthDeg()))
                .containsExactly(180.0, 0.0);
        assertThat(List.of(north.tiltDeg(Period.DEC), south.tiltDeg(Period.JUN)))
                .allSatisfy(winter -> assertThat(winter).isBetween(55.0, 70.0));
        assertThat(at(new Place(5, 20), Horizon.OPEN).tiltDeg(Period.JUN)).isBetween(-35.0, -15.0);
    }

    @ParameterizedTest
    @CsvSource({"56, 10", "69.6, 19", "74.5, -40", "-74.5, 120"})
    void noPlaneTowardEitherPoleBeatsTheBestOfAnOpenSiteInHighLatitudes(double latitude, double longitude) {
        Assessment site = at(new Place(latitude, longitude), Horizon.OPEN);
        double highest = IntStream.rangeClosed(-90, 90)
                .mapToDouble(tilt -> site.total(tilt, Period.YEAR))
                .max()
                .orElseThrow();
        assertThat(site.fixedYield()).isCloseTo(highest, withinPercentage(0.01));
    }

    @Test
    void polarNightHasNoBestTilt() {
        Assessment pole = at(new Place(-90, 0, 2835), Horizon.OPEN);
        assertThat(pole.tiltDeg(Period.JUN)).isNaN();
        assertThat(pole.yieldKwh(Mounting.TWO_AXES)).isGreaterThan(1.5 * pole.fixedYield());
    }

    @Property(seed = "1", tries = 60)
    void theBestTiltNeverLosesToAFixedOne(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude,
            @ForAll @DoubleRange(max = 50) double ridgeDeg,
            @ForAll @IntRange(max = 31) int ridgeSector) {
        Place place = new Place(latitude, longitude, 500);
        Horizon horizon = skyline(k -> Math.max(0, ridgeDeg * Math.cos((k - ridgeSector) * Math.PI / 16)));
        SimulationModel model = study();
        ShadedSky sky =
                new ShadedSky(model.sampler().year(latitude, BUILTIN.monthly(place)), horizon, model.planeOfArray());
        Assessment site = at(place, horizon);
        for (int tilt = -90; tilt <= 90; tilt += 3) {
            assertThat(sky.totals(new MountGeometry.Fixed(tilt, 180, ArrayLayout.FREE_STANDING), Period.YEAR)
                            .get(PlaneQuantity.ENERGY))
                    .isLessThanOrEqualTo(site.fixedYield() * 1.0005);
        }
        double optimal = at(place, horizon, "array.azimuth=optimal").fixedYield();
        assertThat(new double[] {
                    site.flatYield() * 0.9998,
                    site.fixedYield() * 0.9999,
                    site.adjustedYield(Period.SEASONS),
                    site.adjustedYield(Period.MONTHS) * 1.0001
                })
                .isSorted();
        // At the pole all azimuths are alike but for a ripple from the steps of the day.
        for (int azimuth = 0; azimuth < 360; azimuth += 45) {
            assertThat(at(place, horizon, "array.azimuth=" + azimuth).fixedYield())
                    .isLessThanOrEqualTo(optimal * (Math.abs(latitude) > 85 ? 1.003 : 1.0005));
        }
    }

    @Test
    void aLevelPlaneInABowlKeepsCosineSquaredOfAnIsotropicSky() {
        MonthlyClimate overcast =
                new MonthlyClimate(Monthly.constant(2), Monthly.constant(2), Monthly.constant(10), Monthly.constant(2));
        Assessment bowl =
                study("sky.model=isotropic").assess(new Place(10, 0, 0), overcast, skyline(k -> 30), Ground.LEVEL);
        assertThat(bowl.surface(PlaneQuantity.IRRADIATION)).isCloseTo(730 * 0.75, withinPercentage(0.01));
    }

    @Test
    void aSlopeIsNotShadedByItself() {
        Place place = new Place(45, 10, 500);
        Ground northFace = new Ground(0, -0.6);
        Horizon ownPlane = skyline(k -> Math.max(0, Math.toDegrees(Math.atan(-0.6 * Math.cos(k * Math.PI / 16)))));
        assertThat(study("sky.albedo=0", "sky.model=hay-davies")
                        .assess(place, BUILTIN.monthly(place), ownPlane, northFace)
                        .surface(PlaneQuantity.IRRADIATION))
                .isCloseTo(
                        study("sky.albedo=0", "sky.model=hay-davies")
                                .assess(place, BUILTIN.monthly(place), Horizon.OPEN, northFace)
                                .surface(PlaneQuantity.IRRADIATION),
                        withinPercentage(0.2));
    }

    @Test
    void aRidgeInTheEastTurnsThePanelWestAndCostsEveryMount() {
        Place place = new Place(40, -4, 600);
        Assessment open = at(place, Horizon.OPEN, "array.azimuth=optimal");
        Assessment shaded = at(place, skyline(k -> k > 3 && k < 15 ? 35 : 0), "array.azimuth=optimal");
        assertThat(open.best().azimuthDeg()).isCloseTo(180, within(3.0));
        assertThat(shaded.best().azimuthDeg()).isBetween(200.0, 240.0);
        assertThat(shaded.shadePercent()).isCloseTo(100 * (1 - shaded.fixedYield() / open.fixedYield()), within(1e-9));
        assertThat(shaded.yieldKwh(Mounting.ONE_AXIS)).isLessThan(0.85 * open.yieldKwh(Mounting.ONE_AXIS));
        assertThat(shaded.yieldKwh(Mounting.TWO_AXES)).isLessThan(0.85 * open.yieldKwh(Mounting.TWO_AXES));
    }

    @Test
    void closerRowsFlattenTheBestTiltAndLoseEnergy() {
        List<Assessment> spacings = Stream.of("0.9", "0.6", "0.3", "none")
                .map(gcr -> at(new Place(45, 5, 200), Horizon.OPEN, "array.gcr=" + gcr))
                .toList();
        for (ToDoubleFunction<Assessment> figure : List.<ToDoubleFunction<Assessment>>of(
                site -> site.best().tiltDeg(), Assessment::fixedYield, site -> site.yieldKwh(Mounting.ONE_AXIS))) {
            assertThat(spacings.stream().mapToDouble(figure).toArray())
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void theRegressionsLossIsThatOfItsTilt() {
        Place place = new Place(-33, 22, 900);
        Assessment site = at(place, Horizon.OPEN);
        SimulationModel model = study();
        double byRule = model.planeOfArray()
                .openSkyTotals(
                        model.sampler().year(-33, BUILTIN.monthly(place)).steps(),
                        new MountGeometry.Fixed(site.regressionTiltDeg(), 0, ArrayLayout.FREE_STANDING))
                .get(PlaneQuantity.ENERGY);
        assertThat(site.regressionTiltDeg()).isCloseTo(site.best().tiltDeg(), within(5.0));
        assertThat(site.regressionLossPercent()).isCloseTo(100 * (1 - byRule / site.fixedYield()), within(1e-6));
    }
}
