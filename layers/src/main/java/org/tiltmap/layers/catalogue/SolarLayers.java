package org.tiltmap.layers.catalogue;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Ground;

/** The layers of angles, energy and terrain. */
final class SolarLayers {
    private static final String DEG = "deg";
    private static final String LIGHT = "kWh/m2/yr";
    private static final String ENERGY = "kWh/kWp/yr";

    private SolarLayers() {}

    static List<Layer> all() {
        return Stream.of(angles(), energy(), terrain()).flatMap(List::stream).toList();
    }

    private static List<Layer> angles() {
        List<Layer> layers = new ArrayList<>();
        layers.add(solar(
                "tilt", DEG, "Best fixed tilt", Ramp.ANGLE, cell -> cell.best().tiltDeg(), LayerRequirement.FIXED));
        layers.add(solar(
                "azimuth",
                DEG,
                "Best fixed azimuth, clockwise from true north",
                Ramp.COMPASS,
                cell -> cell.best().azimuthDeg(),
                LayerRequirement.FIXED));
        for (Period month : Period.MONTHS) {
            layers.add(reset(Text.format("tilt_m%02d", month.month(0) + 1), "in " + monthName(month.month(0)), month));
        }
        for (Period season : Period.SEASONS) {
            layers.add(reset(
                    "tilt_s" + (Period.SEASONS.indexOf(season) + 1),
                    "from " + monthName(season.month(0)) + " to " + monthName(season.month(2)),
                    season));
        }
        layers.add(solar("tilt_reg", DEG, "Tilt estimated by regression", Ramp.ANGLE, Assessment::regressionTiltDeg));
        layers.add(solar(
                "loss_reg",
                "%",
                "Energy lost by using the regression's tilt",
                Ramp.COST,
                Assessment::regressionLossPercent,
                LayerRequirement.FIXED));
        layers.add(solar("tilt_lat", DEG, "Tilt by the latitude rule", Ramp.ANGLE, Assessment::latitudeTiltDeg));
        layers.add(solar(
                "loss_lat",
                "%",
                "Energy lost by tilting at the latitude",
                Ramp.COST,
                Assessment::latitudeLossPercent,
                LayerRequirement.FIXED));
        for (Period month : Period.MONTHS) {
            layers.add(solar(
                    Text.format("tilt_n%02d", month.month(0) + 1),
                    DEG,
                    "Nijegorodov's tilt in " + monthName(month.month(0)) + "; negative faces the pole",
                    Ramp.ANGLE,
                    cell -> cell.nijegorodovTiltDeg(month)));
        }
        return layers;
    }

    private static List<Layer> energy() {
        return List.of(
                solar(
                        "ghi",
                        LIGHT,
                        "Irradiation on a level plane under an open sky",
                        Ramp.ENERGY,
                        Assessment::ghiKwhM2),
                solar(
                        "poa",
                        LIGHT,
                        "Irradiation on the best fixed plane",
                        Ramp.ENERGY,
                        Assessment::poaKwhM2,
                        LayerRequirement.FIXED),
                solar(
                        "yield",
                        ENERGY,
                        "Yield of the best fixed plane",
                        Ramp.ENERGY,
                        Assessment::fixedYield,
                        LayerRequirement.FIXED),
                solar(
                        "yield_flat",
                        ENERGY,
                        "Yield of a level plane",
                        Ramp.ENERGY,
                        Assessment::flatYield,
                        LayerRequirement.FIXED),
                solar(
                        "yield_seas",
                        ENERGY,
                        "Yield with the tilt reset each season",
                        Ramp.ENERGY,
                        cell -> cell.resetYield(Period.SEASONS),
                        LayerRequirement.FIXED,
                        LayerRequirement.RESETS),
                solar(
                        "yield_mon",
                        ENERGY,
                        "Yield with the tilt reset each month",
                        Ramp.ENERGY,
                        cell -> cell.resetYield(Period.MONTHS),
                        LayerRequirement.FIXED,
                        LayerRequirement.RESETS),
                solar(
                        "yield_1ax",
                        ENERGY,
                        "Yield on a horizontal north-south axis",
                        Ramp.ENERGY,
                        Assessment::oneAxisYield,
                        LayerRequirement.TRACKERS),
                solar(
                        "yield_2ax",
                        ENERGY,
                        "Yield on two axes",
                        Ramp.ENERGY,
                        Assessment::twoAxesYield,
                        LayerRequirement.TRACKERS),
                solar(
                        "poa_surf",
                        LIGHT,
                        "Irradiation on the ground or roof surface",
                        Ramp.ENERGY,
                        cell -> cell.surface(PlaneQuantity.IRRADIATION),
                        LayerRequirement.SURFACE,
                        LayerRequirement.GROUND),
                solar(
                        "yield_surf",
                        ENERGY,
                        "Yield of a panel lying on the surface",
                        Ramp.ENERGY,
                        cell -> cell.surface(PlaneQuantity.ENERGY),
                        LayerRequirement.SURFACE,
                        LayerRequirement.GROUND));
    }

    private static List<Layer> terrain() {
        return List.of(
                new Layer(
                        "slope",
                        DEG,
                        "Slope of the ground",
                        Ramp.COST,
                        Set.of(LayerRequirement.GROUND),
                        new Formula.OfGround(Ground::slopeDeg),
                        List.of()),
                new Layer(
                        "aspect",
                        DEG,
                        "Way the ground faces, clockwise from true north",
                        Ramp.COMPASS,
                        Set.of(LayerRequirement.GROUND),
                        new Formula.OfGround(Ground::aspectDeg),
                        List.of()),
                Layer.classes(
                        "zone",
                        "Climate zone",
                        ClimateZone.values(),
                        cell -> cell.site().zone().code(),
                        LayerRequirement.ZONE),
                solar(
                        "shade",
                        "%",
                        "Energy lost to the terrain horizon",
                        Ramp.COST,
                        Assessment::shadePercent,
                        LayerRequirement.FIXED,
                        LayerRequirement.HORIZON),
                new Layer(
                        "horizon",
                        DEG,
                        "Elevation of the horizon, one band for each direction",
                        Ramp.COST,
                        Set.of(LayerRequirement.HORIZON),
                        new Formula.OfHorizon(),
                        List.of()));
    }

    private static Layer reset(String name, String when, Period period) {
        return solar(
                name,
                DEG,
                "Best tilt " + when + "; negative faces the pole",
                Ramp.ANGLE,
                cell -> cell.tiltDeg(period),
                LayerRequirement.FIXED,
                LayerRequirement.RESETS);
    }

    private static String monthName(int month) {
        String name = Month.of(month + 1).name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    private static Layer solar(
            String name,
            String unit,
            String description,
            Ramp ramp,
            ToDoubleFunction<Assessment> value,
            LayerRequirement... needs) {
        return Layer.quantity(name, unit, description, ramp, cell -> value.applyAsDouble(cell.site()), needs);
    }
}
