package org.tiltmap.core.strategy.tilt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.sun.Almanac;

/**
 * Every plan for one site.
 *
 * @param azimuthDeg the direction that a positive tilt faces
 */
public record TiltSchedules(double azimuthDeg, List<TiltSchedule> all) {
    public static TiltSchedules of(Assessment site) {
        DailyYields days = new DailyYields(site);
        AdjustmentDates dates = new AdjustmentDates(days);
        List<Period> year = List.of(Period.YEAR);
        List<TiltSchedule> all = new ArrayList<>();
        for (TiltPlan plan : TiltPlan.values()) {
            List<TiltInterval> intervals =
                    switch (plan) {
                        case FLAT -> set(site, year, period -> 0);
                        case LATITUDE -> set(site, year, period -> site.latitudeTiltDeg());
                        case REGRESSION ->
                            site.model().regression().period() == Period.YEAR
                                    ? set(site, year, period -> site.regressionTiltDeg())
                                    : List.of();
                        case FIXED -> set(site, year, period -> site.signedDeg(site.best()));
                        case TWICE -> dates.best(2);
                        case SEASONAL -> set(site, Period.SEASONS, site::tiltDeg);
                        case FOUR_TIMES -> dates.best(4);
                        case NIJEGORODOV -> set(site, Period.MONTHS, site::nijegorodovTiltDeg);
                        case MONTHLY -> set(site, Period.MONTHS, site::tiltDeg);
                        case DAILY ->
                            IntStream.range(0, Almanac.DAYS)
                                    .mapToObj(day -> days.best(day, day + 1))
                                    .toList();
                    };
            if (!intervals.isEmpty()) {
                all.add(new TiltSchedule(plan, intervals));
            }
        }
        return new TiltSchedules(site.adjustmentAzimuthDeg(), List.copyOf(all));
    }

    public TiltSchedule get(TiltPlan plan) {
        return all.stream().filter(each -> each.plan() == plan).findFirst().orElseThrow();
    }

    private static List<TiltInterval> set(Assessment site, List<Period> periods, ToDoubleFunction<Period> tilts) {
        List<TiltInterval> intervals = new ArrayList<>();
        for (Period period : periods) {
            double tiltDeg = tilts.applyAsDouble(period);
            int days = IntStream.range(0, period.length())
                    .map(nth -> Almanac.daysIn(period.month(nth)))
                    .sum();
            double total = Double.isNaN(tiltDeg) ? 0 : site.total(tiltDeg, period);
            intervals.add(new TiltInterval(Almanac.firstDay(period.month(0)), days, tiltDeg, total));
        }
        return List.copyOf(intervals);
    }
}
