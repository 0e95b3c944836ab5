package org.tiltmap.layers.study.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.ClearSkyClimate;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;
import org.tiltmap.core.strategy.tracker.SiteArray;
import org.tiltmap.core.strategy.tracker.Strategy;
import org.tiltmap.core.strategy.tracker.StrategyResult;
import org.tiltmap.core.strategy.tracker.TrackerAngles;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.HtmlTable;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.Preview;
import org.tiltmap.layers.report.MoneyWords;
import org.tiltmap.layers.report.ReportTable;

/** The text and tables of the report. */
final class TrackReport {
    static final String NAME = "report.html";

    /** A lead of less than this share of the best case's revenue is within the error of the energy model. */
    private static final double MIN_CLEAR_LEAD = 0.02;

    private final Scenario scenario;
    private final String currency;
    private final boolean charts = Preview.canDrawText();

    TrackReport(Scenario scenario) {
        this.scenario = scenario;
        this.currency = scenario.get(MoneyKeys.CURRENCY);
    }

    Page page() {
        return new Page(
                "Is it worth moving the panels?",
                "Eleven ways to mount or move them, compared with their drive energy and costs included. All figures are for 1 kWp.");
    }

    String summaryLine(TrackSiteResult site) {
        StrategyResult best = site.best();
        String verdict = best.npv() > 0 ? "pays best" : "loses least";
        return Text.format("case %s, %s: NPV %,.0f %s/kWp", label(best), verdict, best.npv(), currency);
    }

    HtmlTable overview() {
        return new HtmlTable(List.of(
                "Site",
                "Case",
                "Best strategy",
                "Net energy\nkWh/yr",
                "NPV\n" + currency,
                "NPV over fixed\n" + currency,
                "Details"));
    }

    List<HtmlTable.Entry> overviewRow(TrackSiteResult site, String details) {
        StrategyResult best = site.best();
        return List.of(
                HtmlTable.words(site.name()),
                HtmlTable.number(best.strategy().number(), 0),
                HtmlTable.words(best.strategy().title()),
                HtmlTable.number(best.netKwh(), 0),
                HtmlTable.number(best.npv(), 0),
                HtmlTable.number(best.npv() - site.of(Strategy.BEST_FIXED).npv(), 0),
                HtmlTable.words(details));
    }

    List<Html> details(TrackSiteResult site) {
        List<Html> parts = new ArrayList<>(recommendation(site));
        parts.add(Html.subheading("All cases"));
        parts.add(cases(site));
        parts.add(Html.note(conditions(site)));
        List<StrategyResult> finalists = site.finalists();
        List<double[]> flows = finalists.stream()
                .map(result -> result.investment().presentBalances(result.netKwh()))
                .toList();
        if (charts) {
            parts.add(Html.columns(
                    List.of(TrackCharts.tradeOff(site), TrackCharts.cashFlows(finalists, flows, currency))));
            parts.add(Html.subheading("Angles"));
            parts.add(Html.columns(TrackCharts.angles(site)));
        } else {
            parts.add(
                    Html.warning("The charts are left out because Java found no font. Install fontconfig and a font."));
        }
        parts.add(Html.paragraph(Text.format(
                "The hourly angles are in %s to %s. Times are %s, without summer time.",
                site.scheduleName(Strategy.FLAT), site.scheduleName(Strategy.ONE_AXIS), site.utcOffset())));
        if (!site.skills().isEmpty()) {
            parts.addAll(skills(site));
        }
        return parts;
    }

    List<Html> assumptions(List<String> notices) {
        HtmlTable table = new HtmlTable(List.of("Key", "Value", "Meaning"));
        Scenario.keys().stream()
                .filter(key -> key.name().matches("(finance|local|track)\\..*|tracker\\.max_angle|seed")
                        || !scenario.isDefault(key))
                .filter(key -> !scenario.text(key).equals(Key.NONE))
                .forEach(key -> table.row(
                        HtmlTable.words(key.name()),
                        HtmlTable.words(scenario.text(key)),
                        HtmlTable.words(key.meaning() + unit(key))));
        return List.of(
                Html.paragraph(
                        "The default prices are only placeholders: set your own in the scenario. Wind stow and wear that grows with travel are not counted. Cases 5 to 9 are planned on monthly means and the sun's path, without the hourly weather on which they are scored."),
                notices.isEmpty() ? Html.EMPTY : Html.list(notices),
                table.plain());
    }

    private static String unit(Key<?> key) {
        return key.unit().isEmpty() ? "" : " (" + key.unit() + ")";
    }

    private List<Html> verdict(TrackSiteResult site) {
        StrategyResult best = site.best();
        String moving = site.tooSteep()
                ? "The ground is too steep for trackers. "
                : best.travel().moves() > 0 ? "Moving pays. " : "Moving does not pay. ";
        Html headline = Html.strong(best.npv() <= 0 ? "No case repays its cost. " : moving);
        String winner =
                "Case " + label(best) + ", " + (best.npv() > 0 ? "has the highest net present value" : "loses least");
        if (site.tooSteep()) {
            return List.of(Html.lead(
                    headline, Html.text(winner + " among the fixed cases. The slope is above tracker.max_slope.")));
        }
        StrategyResult second = site.finalists().get(1);
        double lead = best.npv() - second.npv();
        Html ahead = Html.lead(
                headline,
                Html.text(Text.format(
                        "%s. It is %,.0f %s/kWp ahead of the best other kind of mounting, case %s.",
                        winner, lead, currency, label(second))));
        return lead < MIN_CLEAR_LEAD * best.investment().presentIncome(best.netKwh())
                ? List.of(
                        ahead,
                        Html.warning(
                                "The difference is small: 2 % less energy for the best case would reverse the order. Get quotations for both."))
                : List.of(ahead);
    }

    private List<Html> recommendation(TrackSiteResult site) {
        StrategyResult best = site.best();

        StrategyResult swarm = site.of(Strategy.SWARM);
        StrategyResult continuous = site.of(Strategy.CONTINUOUS);
        List<Html> parts = new ArrayList<>(verdict(site));
        parts.add(Html.cards(List.of(
                Html.card(HtmlTable.number(best.npv(), 0).shown(), currency, "net present value"),
                Html.card(HtmlTable.number(best.netKwh(), 0).shown(), "kWh", "a year, after the motors"),
                Html.card(HtmlTable.number(gain(best, site), 1).shown(), "%", "more energy than the best fixed plane"),
                Html.card(HtmlTable.number(best.driveKwh(), 1).shown(), "kWh", "a year for the motors"))));
        if (continuous.driveKwh() > 0) {
            parts.add(Html.paragraph(Text.format(
                    "On a dual-axis tracker your preferences (%s for energy gained, drive energy and NPV) lead to case 9. It takes %.0f %% of the drive energy of continuous tracking and gives %.1f %% of its yield.",
                    scenario.get(TrackKeys.PREFERENCES).weights().stream()
                            .map(weight -> Text.format("%.0f %%", 100 * weight))
                            .collect(Collectors.joining(", ")),
                    100 * swarm.driveKwh() / continuous.driveKwh(),
                    100 * swarm.yieldKwh() / continuous.yieldKwh())));
        }
        return parts;
    }

    private Html cases(TrackSiteResult site) {
        return new ReportTable<>(site.results())
                .number("Case", 0, result -> result.strategy().number())
                .text("Strategy", result -> result.strategy().title() + orientation(result, site))
                .number("NPV\n" + currency, 0, StrategyResult::npv)
                .number("Yield\nkWh/yr", 0, StrategyResult::yieldKwh)
                .number("Drive\nkWh/yr", 1, StrategyResult::driveKwh)
                .number("Net\nkWh/yr", 0, StrategyResult::netKwh)
                .number("Over case 10\n%", 1, result -> gain(result, site))
                .number("Travel\ndegrees/day", 0, result -> result.travel().degrees() / Almanac.DAYS)
                .number("Moves\na day", 1, result -> (double) result.travel().moves() / Almanac.DAYS)
                .number(
                        "Own outlay\n" + currency,
                        0,
                        result -> result.investment().outlayPerKwp())
                .number("Payback\nyears", 1, result -> result.investment().paybackYears(result.netKwh()))
                .table()
                .plain();
    }

    private static String orientation(StrategyResult result, TrackSiteResult site) {
        TrackerAngles angles = result.schedule().angles().get(0);
        double azimuthDeg = angles.azimuthDeg(site.place().latitudeDeg());
        return result.strategy() == Strategy.BEST_FIXED
                ? Text.format(" (tilt %.0f, azimuth %.0f)", angles.tiltDeg(), azimuthDeg)
                : "";
    }

    private String conditions(TrackSiteResult site) {
        String weather = site.climate() instanceof HourlyClimate
                ? scenario.get(TrackKeys.WEATHER) == TrackKeys.Weather.RBF
                        ? "a radial basis estimate of a weather file"
                        : "a weather file"
                : site.climate() instanceof ClearSkyClimate
                        ? "a clear-sky year, which is an upper bound"
                        : "hours synthesised from monthly means";
        return Text.format(
                "Latitude %.3f, longitude %.3f. %s Scored on %s. Energy sells at %s %s/kWh, discounted at %s %% over %s years.%s The motors take %.3f Wh for a degree of tilt and %.3f Wh for a degree of azimuth.",
                site.place().latitudeDeg(),
                site.place().longitudeDeg(),
                terrain(site.array()),
                weather,
                Text.number(Math.rint(1e6 * site.best().investment().pricePerKwh()) / 1e6),
                currency,
                scenario.text(MoneyKeys.DISCOUNT),
                scenario.text(MoneyKeys.YEARS),
                new MoneyWords(scenario).financing().stream().map(" "::concat).collect(Collectors.joining()),
                site.drive().tiltWh(),
                site.drive().turnWh());
    }

    private static String terrain(SiteArray array) {
        float[] tangents = array.horizon().tangents();
        double highestDeg = IntStream.range(0, tangents.length)
                .mapToDouble(k -> Horizon.elevationDeg(tangents[k]))
                .max()
                .orElse(0);
        double slopeDeg = array.model().design().followed(array.ground()).slopeDeg();
        return (array.horizon().isOpen()
                        ? "No terrain shading is counted"
                        : Text.format("The horizon rises to %.0f degrees", highestDeg))
                + (slopeDeg > 0
                        ? Text.format(", and the rows lie on a slope of %.0f degrees.", slopeDeg)
                        : ", and the rows are level.");
    }

    private static List<Html> skills(TrackSiteResult site) {
        HtmlTable table = new HtmlTable(List.of("Series", "Network", "Mean of month and hour"));
        site.skills()
                .forEach(skill -> table.row(
                        HtmlTable.words(
                                skill.element().title() + ", " + skill.element().unit()),
                        HtmlTable.number(skill.rmse(), 2),
                        HtmlTable.number(skill.tableRmse(), 2)));
        return List.of(
                Html.subheading("Can a network estimate the weather?"),
                Html.paragraph(
                        "A radial basis network was trained to estimate the weather from the day and the hour, with every fifth day held out. These are its root mean square errors on those days, beside the errors of a plain table of means."),
                table.plain());
    }

    private static double gain(StrategyResult result, TrackSiteResult site) {
        return 100 * (result.netKwh() / site.of(Strategy.BEST_FIXED).netKwh() - 1);
    }

    private static String label(StrategyResult result) {
        return result.strategy().number() + ", " + result.strategy().title();
    }
}
