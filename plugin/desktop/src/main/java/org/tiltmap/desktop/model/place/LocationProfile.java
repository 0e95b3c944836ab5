package org.tiltmap.desktop.model.place;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.PricedYields;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.Orientation;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SunPosition;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.layers.catalogue.Catalogue;

/**
 * Detailed solar results for one location. Its main figures are those of the run's layers.
 *
 * @param place with the altitude that was used
 * @param climate the name of its source
 * @param yields for each mounting in turn, in kWh/kWp/yr
 * @param tiltCurve the yield at every {@link #TILT_STEP_DEG} from horizontal to vertical, facing the best azimuth
 * @param caveats why the charts may differ from the layers; none if they come from the run's own inputs
 */
public record LocationProfile(
        Place place,
        String climate,
        ClimateZone zone,
        double ghiKwhM2,
        double temperatureC,
        Orientation best,
        double[] yields,
        double[] tiltCurve,
        List<Month> months,
        Horizon horizon,
        List<Message> caveats) {
    public static final int TILT_STEP_DEG = 3;

    /**
     * @param tiltDeg the month's best tilt: negative toward the pole, and NaN with no irradiation
     * @param fixedKwh per kWp, on the year's best plane
     */
    public record Month(double tiltDeg, double fixedKwh) {}

    /** @param stored a layer's value at the place, by its name; NaN to take the assessment's */
    static LocationProfile of(
            Place place,
            String source,
            Climate climate,
            Assessment site,
            Horizon horizon,
            ToDoubleFunction<String> stored,
            List<Message> caveats) {
        ToDoubleBiFunction<String, Double> known = (layer, computed) -> {
            double value = stored.applyAsDouble(layer);
            return Double.isNaN(value) ? computed : value;
        };
        Orientation best = new Orientation(
                known.applyAsDouble("tilt", site.best().tiltDeg()),
                known.applyAsDouble("azimuth", site.best().azimuthDeg()));
        return new LocationProfile(
                place.atAltitude(site.altitudeM()),
                source,
                ClimateZone.values()[
                        (int) known.applyAsDouble("zone", (double) site.zone().code()) - 1],
                known.applyAsDouble("ghi", site.ghiKwhM2()),
                climate.means().temperatureC().mean(),
                best,
                Mounting.ALL.stream()
                        .mapToDouble(each ->
                                known.applyAsDouble(Catalogue.yieldOf(each).name(), site.yieldKwh(each)))
                        .toArray(),
                IntStream.rangeClosed(0, 90 / TILT_STEP_DEG)
                        .mapToDouble(
                                i -> site.yieldKwh(new Orientation(i * TILT_STEP_DEG, best.azimuthDeg()), Period.YEAR))
                        .toArray(),
                Period.MONTHS.stream()
                        .map(month -> new Month(
                                known.applyAsDouble(Text.format("tilt_m%02d", month.month(0) + 1), site.tiltDeg(month)),
                                site.yieldKwh(best, month)))
                        .toList(),
                horizon,
                List.copyOf(caveats));
    }

    public Returns at(Economics economics) {
        return PricedYields.of(mounting -> yields[mounting.ordinal()], economics);
    }

    /** The sun's direction in the middle of each minute from solar midnight. Days are counted from 0. */
    public List<Direction> sunPath(int day) {
        return IntStream.range(-720, 720)
                .mapToObj(minute -> new SunPosition(Almanac.declinationRad(day), Math.PI * (minute + 0.5) / 720)
                        .seenFrom(Math.toRadians(place.latitudeDeg())))
                .toList();
    }
}
