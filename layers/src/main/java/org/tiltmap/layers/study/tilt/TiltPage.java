package org.tiltmap.layers.study.tilt;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.strategy.tilt.TiltPlan;
import org.tiltmap.core.strategy.tilt.TiltSchedule;
import org.tiltmap.core.strategy.tilt.TiltSchedules;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.render.chart.XyChart;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.HtmlTable;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.Preview;

/** The page that gives the tilt plans of some sites, and the gain of each plan. */
public final class TiltPage {
    private TiltPage() {}

    public static String html(List<NamedResult<TiltSchedules>> sites, Scenario scenario, Notices notices) {
        Page page = new Page("Best tilts through the year", "What a panel gains by being reset, and when to reset it");
        boolean charts = Preview.canDrawText();
        for (NamedResult<TiltSchedules> site : sites) {
            TiltSchedules plans = site.result();
            page.section(
                    site.name(),
                    lead(plans),
                    Html.note(Text.format(
                            "Latitude %.2f, longitude %.2f. Positive tilts face azimuth %.0f\u00b0, clockwise from north; negative ones face the other way.",
                            site.site().place().latitudeDeg(),
                            site.site().place().longitudeDeg(),
                            plans.azimuthDeg())),
                    plans(plans, scenario.get(YieldKeys.OBJECTIVE)),
                    charts
                            ? Html.figure(
                                    chart(plans).png(),
                                    "The best tilt of each day, and the plans that follow it in steps.")
                            : Html.NOTHING,
                    months(plans));
        }
        List<String> changed = Scenario.keys().stream()
                .filter(key -> !scenario.text(key).equals(key.defaultText()))
                .map(key -> key.name() + " = " + scenario.text(key))
                .toList();
        page.section(
                "Method and assumptions",
                Html.paragraph(
                        "Days are typical ones, smoothed from the months. A date a week early or late costs very little."
                                + " The gains leave out the cost of the work and of a rack that can be moved."),
                Html.paragraph(
                        changed.isEmpty()
                                ? "All assumptions are the defaults."
                                : "Changed from the defaults: " + String.join(", ", changed) + "."),
                Html.list(notices.all()));
        return page.html();
    }

    private static Html lead(TiltSchedules plans) {
        TiltSchedule fixed = plans.get(TiltPlan.FIXED);
        return Html.lead(
                Html.text("Fix the panels at "),
                Html.strong(TiltTables.inWords(fixed)),
                Html.text(Text.format(
                        ", which gains %.1f %% over lying flat. Two adjustments a year (%s) add %.1f %%, and four add %.1f %%.",
                        fixed.gainPercent(plans.get(TiltPlan.FLAT)),
                        TiltTables.inWords(plans.get(TiltPlan.TWICE)),
                        plans.get(TiltPlan.TWICE).gainPercent(fixed),
                        plans.get(TiltPlan.FOUR_TIMES).gainPercent(fixed))));
    }

    private static Html plans(TiltSchedules plans, PlaneQuantity objective) {
        HtmlTable table = new HtmlTable(List.of(
                "Plan",
                "Tilt",
                (objective == PlaneQuantity.ENERGY ? "Yield\n" : "Irradiation\n") + TiltTables.unit(objective),
                "Over flat\n%",
                "Over fixed\n%"));
        for (TiltSchedule each : plans.all()) {
            table.row(
                    HtmlTable.words(each.plan().title()),
                    HtmlTable.words(TiltTables.inWords(each)),
                    HtmlTable.number(each.gathered(), 0),
                    HtmlTable.number(each.gainPercent(plans.get(TiltPlan.FLAT)), 1),
                    HtmlTable.number(each.gainPercent(plans.get(TiltPlan.FIXED)), 1));
        }
        return table.plain();
    }

    private static Html months(TiltSchedules plans) {
        HtmlTable table = new HtmlTable(Stream.concat(
                        Stream.of("Tilt, degrees"),
                        Arrays.stream(Month.values())
                                .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)))
                .toList());
        for (TiltPlan plan : List.of(TiltPlan.MONTHLY, TiltPlan.NIJEGORODOV)) {
            table.row(Stream.concat(
                            Stream.of(HtmlTable.words(plan.title())),
                            plans.get(plan).settings().stream().map(month -> HtmlTable.number(month.tiltDeg(), 0)))
                    .toList());
        }
        return table.plain();
    }

    private static XyChart chart(TiltSchedules plans) {
        XyChart chart = new XyChart("Tilt through the year", "Day of the year", "Tilt (degrees)");
        double[] days = IntStream.rangeClosed(1, Almanac.DAYS).asDoubleStream().toArray();
        for (TiltPlan plan : List.of(TiltPlan.DAILY, TiltPlan.FOUR_TIMES, TiltPlan.TWICE, TiltPlan.FIXED)) {
            chart.line(plan.title(), days, plans.get(plan).tiltsDeg());
        }
        return chart;
    }
}
