package org.tiltmap.layers.study.tilt;

import java.time.LocalDate;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.strategy.tilt.TiltInterval;
import org.tiltmap.core.strategy.tilt.TiltPlan;
import org.tiltmap.core.strategy.tilt.TiltSchedule;
import org.tiltmap.core.strategy.tilt.TiltSchedules;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.siting.NumberColumns;
import org.tiltmap.layers.format.table.Table;

/** The plans of some sites as tables. */
public final class TiltTables {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private record SitePlan(NamedResult<TiltSchedules> site, TiltSchedule schedule) {
        double gainOver(TiltPlan other) {
            return schedule.gainPercent(site.result().get(other));
        }
    }

    private TiltTables() {}

    /** A row for each site and plan. */
    public static Table plans(List<NamedResult<TiltSchedules>> sites, PlaneQuantity objective) {
        String quantity = objective == PlaneQuantity.ENERGY ? "yield" : "poa";
        return keyed(plansOf(sites), plan -> plan)
                .real(quantity, 2, plan -> plan.schedule().total())
                .real("gain_flat", 2, plan -> plan.gainOver(TiltPlan.FLAT))
                .real("gain_fixed", 2, plan -> plan.gainOver(TiltPlan.FIXED))
                .table("tilts");
    }

    /** A row for each site, plan and setting. */
    public static Table settings(List<NamedResult<TiltSchedules>> sites) {
        record Step(SitePlan plan, TiltInterval interval) {}
        List<Step> steps = new ArrayList<>();
        for (SitePlan plan : plansOf(sites)) {
            plan.schedule().intervals().forEach(interval -> steps.add(new Step(plan, interval)));
        }
        return keyed(steps, Step::plan)
                .integer("first_day", step -> step.interval().firstDay() + 1)
                .integer("days", step -> step.interval().days())
                .real("tilt", 2, step -> step.interval().tiltDeg())
                .real("azimuth", 2, step -> step.plan().site().result().azimuthDeg())
                .table("tilts");
    }

    /** Such as "57 from 28 Sep, 8 from 20 Mar", with degree signs; for a month's or a day's tilts, their range. */
    public static String inWords(TiltSchedule schedule) {
        List<TiltInterval> settings = schedule.intervals();
        if (settings.size() == 1) {
            return degrees(settings.get(0).tiltDeg());
        }
        if (settings.size() > 4) {
            double[] sorted = settings.stream()
                    .mapToDouble(TiltInterval::tiltDeg)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            return sorted.length == 0
                    ? degrees(Double.NaN)
                    : degrees(sorted[0]) + " to " + degrees(sorted[sorted.length - 1]);
        }
        return settings.stream()
                .sorted(Comparator.comparingInt(TiltInterval::firstDay))
                .map(each -> degrees(each.tiltDeg()) + " from "
                        + day(each.firstDay()).format(DATE))
                .collect(Collectors.joining(", "));
    }

    public static String unit(PlaneQuantity objective) {
        return objective == PlaneQuantity.ENERGY ? "kWh/kWp/yr" : "kWh/m2/yr";
    }

    static LocalDate day(int fromZero) {
        return Year.of(2022).atDay(fromZero + 1);
    }

    private static String degrees(double tiltDeg) {
        return Double.isNaN(tiltDeg) ? "any tilt" : Math.round(tiltDeg) + "\u00b0";
    }

    private static List<SitePlan> plansOf(List<NamedResult<TiltSchedules>> sites) {
        return sites.stream()
                .flatMap(site -> site.result().all().stream().map(each -> new SitePlan(site, each)))
                .toList();
    }

    private static <T> NumberColumns<T> keyed(List<T> rows, Function<T, SitePlan> plan) {
        return new NumberColumns<>(rows)
                .text("name", row -> plan.apply(row).site().name())
                .integer("row", row -> plan.apply(row).site().site().row().number())
                .text("plan", row -> Text.word(plan.apply(row).schedule().plan()));
    }
}
