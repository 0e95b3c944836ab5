package org.tiltmap.core.strategy.tracker;

import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.shading.ShadedSky;
import org.tiltmap.core.sun.Almanac;

/** What a planner may know in advance: the terrain, and each month's mean day with its classes of weather. */
final class MeanDayForecast {
    /** One step of a mean day. */
    record Step(ControllerInput input, ShadedSky sky) {}

    private final SiteArray array;
    private final MountGeometry tracker;
    private final List<List<Step>> months;

    MeanDayForecast(SiteArray array, Climate climate) {
        this.array = array;
        this.tracker = array.tracker(Mounting.TWO_AXES);
        SkyYear year = array.model()
                .sampler()
                .year(array.place().latitudeDeg(), climate instanceof HourlyClimate ? climate.means() : climate);
        this.months = IntStream.range(0, Almanac.MONTHS)
                .mapToObj(month -> steps(month, year.month(month)))
                .toList();
    }

    static int middleDay(int month) {
        return Almanac.firstDay(month) + Almanac.daysIn(month) / 2;
    }

    /** A month with only twilight has a single step, and no sun to track. */
    private List<Step> steps(int month, List<SunStep> day) {
        return IntStream.range(0, day.size() > 1 ? day.size() : 0)
                .mapToObj(i -> new Step(
                        new ControllerInput(
                                middleDay(month),
                                (2.0 * i + 1) / day.size() - 1,
                                day.get(i).sun()),
                        array.shaded(day.subList(i, i + 1))))
                .toList();
    }

    /** From sunrise to sunset; empty in polar night. */
    List<Step> month(int month) {
        return months.get(month);
    }

    List<Step> year() {
        return months.stream().flatMap(List::stream).toList();
    }

    /** The expected energy of a step over its whole month, in kWh/kWp. */
    double kwh(Step step, TrackerAngles angles) {
        return step.sky()
                .totals(array.controlled(tracker, sun -> angles), Period.YEAR)
                .get(PlaneQuantity.ENERGY);
    }

    double kwh(List<Step> steps, Controller controller) {
        return steps.stream()
                .mapToDouble(step -> kwh(step, controller.at(step.input())))
                .sum();
    }
}
