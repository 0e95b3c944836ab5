package org.tiltmap.core.pv.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.MonthMeans;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.pv.module.CellTemperature;
import org.tiltmap.core.pv.module.EfficiencyTable;
import org.tiltmap.core.pv.module.Inverter;
import org.tiltmap.core.pv.module.ModulePower;
import org.tiltmap.core.pv.module.PvSystem;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.testing.Models;

class FoldedDaysTest {
    private static final SimulationModel MODEL = Models.of(Scenario.DEFAULT);
    private static final PlaneOfArrayModel PLAIN = MODEL.planeOfArray();
    private static final ArrayLayout ROWS = ArrayLayout.level(ArrayLayout.Arrangement.ROWS, 0.4);

    @Property(tries = 40, seed = "1")
    void giveTheTotalsOfWholeDaysToEveryMountThatAcceptsThem(
            @ForAll @DoubleRange(min = -85, max = 85) double latitudeDeg, @ForAll @IntRange(max = 11) int month) {
        MonthMeans means = new BuiltinClimate(Scenario.DEFAULT.climate())
                .monthly(new Place(latitudeDeg, 20, OptionalDouble.empty()))
                .month(month);
        PlaneOfArrayModel model = with(PLAIN.system().temperature(), new ModulePower(-0.4, null, 3));

        for (MountGeometry mount : List.of(
                new MountGeometry.Fixed(35, 180, ROWS),
                new MountGeometry.Fixed(60, 0, ArrayLayout.FLUSH),
                Mounting.ONE_AXIS.geometry(55, 0.4),
                Mounting.TWO_AXES.geometry(55, 0.2))) {
            assertThat(model.acceptsFoldedDays(mount)).isTrue();
            YieldAccumulator whole = model.openSkyTotals(MODEL.sampler().month(latitudeDeg, means), mount);
            YieldAccumulator folded = model.openSkyTotals(MODEL.sampler().foldedMonth(latitudeDeg, means), mount);
            for (PlaneQuantity quantity : PlaneQuantity.values()) {
                assertThat(folded.get(quantity)).isCloseTo(whole.get(quantity), within(1e-9));
            }
        }
    }

    @Test
    void areRefusedWhereMorningAndAfternoonDiffer() {
        MountGeometry south = new MountGeometry.Fixed(35, 180, ROWS);
        MountGeometry tracker = Mounting.ONE_AXIS.geometry(55, 0.4);
        ModulePower tabled = new ModulePower(-0.4, EfficiencyTable.evans(-0.4, 0.1), 0);

        assertThat(PLAIN.acceptsFoldedDays(new MountGeometry.Fixed(35, 179, ROWS)))
                .isFalse();
        assertThat(PLAIN.acceptsFoldedDays(tracker.on(new Ground(0.1, 0)))).isFalse();
        assertThat(PLAIN.acceptsFoldedDays(new MountGeometry.Controlled(tracker, sun -> sun)))
                .isFalse();
        assertThat(PLAIN.with(Inverter.of(1.3)).acceptsFoldedDays(south)).isFalse();
        assertThat(with(CellTemperature.Saci.PUBLISHED, ModulePower.IDEAL).acceptsFoldedDays(south))
                .isFalse();
        assertThat(with(PLAIN.system().temperature(), tabled).acceptsFoldedDays(south))
                .isFalse();
    }

    private static PlaneOfArrayModel with(CellTemperature temperature, ModulePower module) {
        PvSystem bifacial = new PvSystem(PLAIN.system().iam(), temperature, 0.7, module, 14, Inverter.IDEAL);
        return new PlaneOfArrayModel(SkyModel.PEREZ, 0.2, bifacial, SnowModel.ESTIMATE);
    }
}
