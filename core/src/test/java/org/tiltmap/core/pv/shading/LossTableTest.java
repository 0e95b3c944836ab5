package org.tiltmap.core.pv.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.testing.Models;

/** The tables against the direct calculation, for seven tilts under a rugged horizon. */
class LossTableTest {
    private static final int DIRECTIONS = 32;
    private static final SimulationModel MODEL = Models.of(Scenario.DEFAULT);
    private static final List<MountGeometry> MOUNTS = IntStream.range(0, 7)
            .mapToObj(step -> MODEL.design().fixed(7.5 * step, 150))
            .toList();

    private final float[] tangents = new float[DIRECTIONS];
    private final HorizonEntries horizon = HorizonEntries.level(DIRECTIONS, 1);

    LossTableTest() {
        Random random = new Random(1);
        for (int k = 0; k < DIRECTIONS; k++) {
            tangents[k] = 0.2f + 0.7f * random.nextFloat();
            horizon.set(k, tangents, k);
        }
        horizon.moveTo(0);
    }

    @ParameterizedTest
    @CsvSource({"ENERGY, false", "ENERGY, true", "IRRADIATION, false", "IRRADIATION, true"})
    void givesEachMountItsOwnLoss(PlaneQuantity quantity, boolean halved) {
        SkyYear sky = sky(46);
        float[] losses = new float[MOUNTS.size() + LossTable.MAX_MOUNTS];
        for (int first = 0; first < MOUNTS.size(); first += LossTable.capacity(quantity == PlaneQuantity.IRRADIATION)) {
            table(sky, first, quantity, halved).addLosses(horizon, 1, losses, first);
        }
        for (int mount = 0; mount < MOUNTS.size(); mount++) {
            assertThat((double) losses[mount])
                    .isGreaterThan(0.2)
                    .isCloseTo(directLoss(sky, mount, quantity), within(0.002));
        }
    }

    @ParameterizedTest
    @CsvSource({"ENERGY, false, false", "ENERGY, false, true", "IRRADIATION, true, true"})
    void differencesGiveTheLossUnderSkiesToTheNorthAndSouth(PlaneQuantity quantity, boolean halved, boolean coarse) {
        List<SkyYear> skies = List.of(sky(46), sky(47), sky(45));
        List<LossTable> tables =
                skies.stream().map(sky -> table(sky, 3, quantity, halved)).toList();
        IntFunction<List<LossDifferences.Profile>> profiles = mount -> tables.stream()
                .map(table -> LossDifferences.Profile.of(table, mount, coarse))
                .toList();
        LossDifferences differences = new LossDifferences(profiles.apply(0), profiles.apply(1));
        long sum = differences.sum(horizon);

        for (int next = 0; next < 2; next++) {
            double own = directLoss(skies.get(0), 3 + next, quantity);
            double north = directLoss(skies.get(1), 3 + next, quantity) - own;
            double south = directLoss(skies.get(2), 3 + next, quantity) - own;
            assertThat(north - south).isGreaterThan(0.01);
            assertThat((double) LossDifferences.loss(sum, next, 1, 0)).isCloseTo(north, within(0.0015));
            assertThat((double) LossDifferences.loss(sum, next, 0, 1)).isCloseTo(south, within(0.0015));
        }
        IntStream.range(0, DIRECTIONS).forEach(k -> horizon.set(k, new float[1], 0));
        horizon.moveTo(0);
        assertThat(differences.sum(horizon)).isZero();
    }

    @Test
    void aHorizonOverheadTakesEverythingUnderAnySky() {
        IntStream.range(0, DIRECTIONS).forEach(k -> horizon.set(k, new float[] {1e6f}, 0));
        horizon.moveTo(0);
        List<LossTable> tables = Stream.of(46, 47, 45)
                .map(latitude -> table(sky(latitude), 3, PlaneQuantity.IRRADIATION, true))
                .toList();
        List<LossDifferences.Profile> profiles = tables.stream()
                .map(table -> LossDifferences.Profile.of(table, 0, true))
                .toList();
        float[] losses = new float[LossTable.MAX_MOUNTS];
        tables.get(0).addLosses(horizon, 1, losses, 0);

        assertThat(losses[0]).isBetween(0.99f, 1f);
        assertThat(LossDifferences.loss(new LossDifferences(profiles, profiles).sum(horizon), 0, 1, 0))
                .isCloseTo(0, within(0.001f));
    }

    /** The same weather at any latitude. */
    private static SkyYear sky(double latitudeDeg) {
        return MODEL.sampler()
                .year(latitudeDeg, new BuiltinClimate(ClimateAssumptions.DEFAULT).monthly(new Place(46, 8)));
    }

    private static LossTable table(SkyYear sky, int first, PlaneQuantity quantity, boolean halved) {
        LossTables builder = new LossTables(sky, MODEL.planeOfArray(), DIRECTIONS);
        boolean merged = quantity == PlaneQuantity.IRRADIATION;
        return new LossTable(
                MOUNTS.stream()
                        .skip(first)
                        .limit(LossTable.capacity(merged))
                        .map(mount -> builder.of(mount, Period.YEAR, quantity, halved))
                        .toList(),
                merged);
    }

    private double directLoss(SkyYear sky, int mount, PlaneQuantity quantity) {
        ToDoubleFunction<Horizon> total = seen -> new ShadedSky(sky, seen, MODEL.planeOfArray())
                .totals(MOUNTS.get(mount), Period.YEAR)
                .get(quantity);
        return 1 - total.applyAsDouble(new Horizon(tangents)) / total.applyAsDouble(Horizon.OPEN);
    }
}
