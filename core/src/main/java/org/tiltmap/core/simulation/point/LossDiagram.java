package org.tiltmap.core.simulation.point;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.ArrayLayout;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.pv.module.Inverter;
import org.tiltmap.core.pv.module.ModulePower;
import org.tiltmap.core.pv.module.PvSystem;
import org.tiltmap.core.pv.shading.ShadedSky;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Horizon;

/**
 * Where a fixed plant's energy goes, from GHI to the meter. Each effect is switched on in turn in the one model, so the
 * last step is the site's yield. One kWp turns each kWh/m2 into one kWh at its rated efficiency, so all steps share a
 * scale.
 *
 * @param steps only those that change the total
 */
public record LossDiagram(double ghiKwhM2, List<Step> steps, double yieldKwh) {
    /** A smaller change would be shown as 0.0 %. */
    private static final double MIN_PERCENT = 0.05;

    public enum Effect {
        TILT("Tilt and azimuth"),
        ROWS("Row shading"),
        TERRAIN("Terrain shading"),
        REFLECTION("Reflection at the glass"),
        REAR("Rear side"),
        MODULE("Cell temperature and dim light"),
        TEMPERATURE("Cell temperature"),
        LOW_IRRADIANCE("Dim light"),
        SNOW("Snow"),
        SYSTEM("System losses"),
        PART_LOAD("Inverter at part load"),
        CLIPPING("Inverter clipping");

        public final String title;

        Effect(String title) {
            this.title = title;
        }
    }

    /** In kWh/m2 or kWh/kWp a year. */
    public record Step(Effect effect, double before, double after) {
        public double percent() {
            return 100 * (after / before - 1);
        }
    }

    /** @param site the direct calculation under the same climate and horizon */
    public static LossDiagram of(Assessment site, Climate climate, Horizon horizon) {
        SimulationModel model = site.model();
        PlaneOfArrayModel full = model.planeOfArray();
        PvSystem system = full.system();
        SkyYear sky = model.sampler().year(site.latitudeDeg(), climate);
        List<MountGeometry> planes =
                model
                        .design()
                        .fixedPlanes(
                                site.fixedPlane().tiltDeg(), site.fixedPlane().azimuthDeg())
                        .stream()
                        .map(plane -> model.design().onTerrain(plane, site.ground()))
                        .toList();
        List<MountGeometry> alone = planes.stream()
                .<MountGeometry>map(
                        plane -> new MountGeometry.Fixed(plane.normal(Direction.ZENITH), 0, ArrayLayout.FREE_STANDING))
                .toList();
        Stages stages = new Stages(sky, horizon, planes, full);
        ModulePower module = system.module();
        double rear = system.bifaciality();
        double losses = system.lossesPercent();
        Map<Effect, Double> totals = new LinkedHashMap<>();
        totals.put(Effect.TILT, new Stages(sky, Horizon.OPEN, alone, full).irradiation());
        totals.put(Effect.ROWS, new Stages(sky, Horizon.OPEN, planes, full).irradiation());
        totals.put(Effect.TERRAIN, stages.irradiation());
        totals.put(Effect.REFLECTION, stages.energy(0, ModulePower.IDEAL, SnowModel.NONE, 0, Inverter.IDEAL));
        totals.put(Effect.REAR, stages.energy(rear, ModulePower.IDEAL, SnowModel.NONE, 0, Inverter.IDEAL));
        ModulePower heated = new ModulePower(module.gammaPercentPerC(), module.table(), 0);
        totals.put(
                module.table() == null ? Effect.TEMPERATURE : Effect.MODULE,
                stages.energy(rear, heated, SnowModel.NONE, 0, Inverter.IDEAL));
        totals.put(Effect.LOW_IRRADIANCE, stages.energy(rear, module, SnowModel.NONE, 0, Inverter.IDEAL));
        totals.put(Effect.SNOW, stages.energy(rear, module, full.snow(), 0, Inverter.IDEAL));
        totals.put(Effect.SYSTEM, stages.energy(rear, module, full.snow(), losses, Inverter.IDEAL));
        totals.put(
                Effect.PART_LOAD,
                stages.energy(
                        rear,
                        module,
                        full.snow(),
                        losses,
                        new Inverter(system.inverter().ratedW(), false)));
        totals.put(Effect.CLIPPING, stages.energy(rear, module, full.snow(), losses, system.inverter()));
        List<Step> steps = new ArrayList<>();
        double before = sky.ghiKwhM2();
        for (Map.Entry<Effect, Double> total : totals.entrySet()) {
            steps.add(new Step(total.getKey(), before, total.getValue()));
            before = total.getValue();
        }
        return new LossDiagram(
                sky.ghiKwhM2(),
                steps.stream()
                        .filter(step -> Math.abs(step.percent()) >= MIN_PERCENT)
                        .toList(),
                before);
    }

    /** One array with parts of its model left out. Snow's higher albedo counts with its loss. */
    private record Stages(SkyYear sky, Horizon horizon, List<MountGeometry> planes, PlaneOfArrayModel full) {
        double irradiation() {
            return total(full.system(), SnowModel.NONE, PlaneQuantity.IRRADIATION);
        }

        double energy(double bifaciality, ModulePower module, SnowModel snow, double lossesPercent, Inverter inverter) {
            PvSystem whole = full.system();
            return total(
                    new PvSystem(whole.iam(), whole.temperature(), bifaciality, module, lossesPercent, inverter),
                    snow,
                    PlaneQuantity.ENERGY);
        }

        private double total(PvSystem system, SnowModel snow, PlaneQuantity quantity) {
            ShadedSky shaded =
                    new ShadedSky(sky, horizon, new PlaneOfArrayModel(full.sky(), full.albedo(), system, snow));
            return planes.stream()
                    .mapToDouble(plane -> shaded.totals(plane, Period.YEAR).get(quantity))
                    .average()
                    .orElseThrow();
        }
    }
}
