package org.tiltmap.layers.catalogue;

import static org.tiltmap.core.simulation.grid.LayerRequirement.FIXED;
import static org.tiltmap.core.simulation.grid.LayerRequirement.GROUND;
import static org.tiltmap.core.simulation.grid.LayerRequirement.HORIZON;
import static org.tiltmap.core.simulation.grid.LayerRequirement.SURFACE;
import static org.tiltmap.core.simulation.grid.LayerRequirement.TILT_ADJUSTMENTS;
import static org.tiltmap.core.simulation.grid.LayerRequirement.TRACKERS;
import static org.tiltmap.core.simulation.grid.LayerRequirement.ZONE;
import static org.tiltmap.layers.catalogue.LayerGroup.ANGLES;
import static org.tiltmap.layers.catalogue.LayerGroup.LAND;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Ground;

/** The layers of angles, energy and terrain. */
final class SolarLayers {
    private static final String DEG = "deg";
    private static final String IRRADIATION = "kWh/m2/yr";
    private static final String YIELD = "kWh/kWp/yr";

    private SolarLayers() {}

    static List<Layer> all() {
        return Stream.of(angles(), energy(), terrain()).flatMap(List::stream).toList();
    }

    private static List<Layer> angles() {
        List<Layer> layers = new ArrayList<>();
        layers.add(tilt(
                "tilt",
                "Best fixed tilt, or the given one",
                cell -> cell.fixedPlane().tiltDeg(),
                FIXED));
        Formula azimuth = new Formula.OfSimulation(cell -> cell.fixedPlane().azimuthDeg());
        layers.add(Layer.of(
                ANGLES, "azimuth", DEG, "Best fixed azimuth, clockwise from true north", Ramp.COMPASS, azimuth, FIXED));
        for (Period month : Period.MONTHS) {
            layers.add(
                    bestTilt(Text.format("tilt_m%02d", month.month(0) + 1), "in " + monthName(month.month(0)), month));
        }
        for (Period season : Period.SEASONS) {
            String months = "from " + monthName(season.month(0)) + " to " + monthName(season.month(2));
            layers.add(bestTilt("tilt_s" + (Period.SEASONS.indexOf(season) + 1), months, season));
        }
        layers.add(
                loss("loss_tilt", "Energy lost by the given tilt, against the best", Assessment::givenTiltLossPercent));
        layers.add(tilt("tilt_reg", "Tilt estimated by regression", Assessment::regressionTiltDeg));
        layers.add(loss("loss_reg", "Energy lost by using the regression's tilt", Assessment::regressionLossPercent));
        layers.add(tilt("tilt_lat", "Tilt by the latitude rule", Assessment::latitudeTiltDeg));
        layers.add(loss("loss_lat", "Energy lost by tilting at the latitude", Assessment::latitudeLossPercent));
        for (Period month : Period.MONTHS) {
            layers.add(tilt(
                    Text.format("tilt_n%02d", month.month(0) + 1),
                    "Nijegorodov's tilt in " + monthName(month.month(0)) + "; negative faces the pole",
                    cell -> cell.nijegorodovTiltDeg(month)));
        }
        return layers;
    }

    private static List<Layer> energy() {
        List<Layer> layers = new ArrayList<>();
        layers.add(energy("ghi", IRRADIATION, "Irradiation on a level plane under an open sky", Assessment::ghiKwhM2));
        layers.add(energy("poa", IRRADIATION, "Irradiation on the best fixed plane", Assessment::poaKwhM2, FIXED));
        layers.add(yieldOf(Mounting.FIXED));
        layers.add(energy("yield_flat", YIELD, "Yield of a level plane", Assessment::flatYield, FIXED));
        layers.add(resetYield("yield_seas", "season", Period.SEASONS));
        layers.add(resetYield("yield_mon", "month", Period.MONTHS));
        Mounting.TRACKERS.forEach(tracker -> layers.add(yieldOf(tracker)));
        layers.add(onSurface(
                "poa_surf", IRRADIATION, "Irradiation on the ground or roof surface", PlaneQuantity.IRRADIATION));
        layers.add(onSurface("yield_surf", YIELD, "Yield of a panel lying on the surface", PlaneQuantity.ENERGY));
        return layers;
    }

    private static List<Layer> terrain() {
        Formula slope = new Formula.OfGround(Ground::slopeDeg);

        Formula zone = new Formula.OfSimulation(cell -> cell.zone().code());
        Formula shade = new Formula.OfSimulation(Assessment::shadePercent);

        return List.of(
                Layer.of(LAND, "slope", DEG, "Slope of the ground", Ramp.COST, slope, GROUND),
                Layer.of(
                        LAND,
                        "aspect",
                        DEG,
                        "Way the ground faces, clockwise from true north",
                        Ramp.COMPASS,
                        new Formula.OfGround(Ground::aspectDeg),
                        GROUND),
                Layer.classes(LAND, "zone", "Climate zone", ClimateZone.values(), zone, ZONE),
                Layer.of(LAND, "shade", "%", "Energy lost to the terrain horizon", Ramp.COST, shade, FIXED, HORIZON),
                Layer.of(
                        LAND,
                        "horizon",
                        DEG,
                        "Elevation of the horizon, one band for each direction",
                        Ramp.COST,
                        new Formula.OfHorizon(),
                        HORIZON));
    }

    private static Layer yieldOf(Mounting mounting) {
        LayerRequirement need = mounting.isTracker() ? TRACKERS : FIXED;
        String description = "Yield " + mounting.yieldPhrase;
        return energy("yield" + mounting.suffix, YIELD, description, cell -> cell.yieldKwh(mounting), need);
    }

    private static Layer resetYield(String name, String each, List<Period> periods) {
        String description = "Yield with the tilt reset each " + each;
        return energy(name, YIELD, description, cell -> cell.adjustedYield(periods), FIXED, TILT_ADJUSTMENTS);
    }

    private static Layer onSurface(String name, String unit, String description, PlaneQuantity quantity) {
        return energy(name, unit, description, cell -> cell.surface(quantity), SURFACE, GROUND);
    }

    private static Layer bestTilt(String name, String when, Period period) {
        return tilt(
                name,
                "Best tilt " + when + "; negative faces the pole",
                cell -> cell.tiltDeg(period),
                FIXED,
                TILT_ADJUSTMENTS);
    }

    private static Layer tilt(
            String name, String description, ToDoubleFunction<Assessment> value, LayerRequirement... needs) {
        return Layer.of(ANGLES, name, DEG, description, Ramp.ANGLE, new Formula.OfSimulation(value), needs);
    }

    private static Layer loss(String name, String description, ToDoubleFunction<Assessment> value) {
        return Layer.of(ANGLES, name, "%", description, Ramp.COST, new Formula.OfSimulation(value), FIXED);
    }

    private static Layer energy(
            String name,
            String unit,
            String description,
            ToDoubleFunction<Assessment> value,
            LayerRequirement... needs) {
        return Layer.of(
                LayerGroup.ENERGY, name, unit, description, Ramp.ENERGY, new Formula.OfSimulation(value), needs);
    }

    private static String monthName(int month) {
        return Text.capitalised(Text.word(Month.of(month + 1)));
    }
}
