package org.tiltmap.layers.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.NpvSensitivity;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.economics.siting.Potential;
import org.tiltmap.core.economics.siting.SupplyCurve;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.point.MonthlyShares;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.siting.RankedPlace;
import org.tiltmap.layers.render.chart.BarChart;
import org.tiltmap.layers.render.chart.XyChart;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.Page;

/** The sections on months, supply, mountings and doubt. */
record AnalysisSections(ReportData findings) {
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    /** The dearest sliver of land would flatten the rest of the supply curve. */
    private static final double SUPPLY_SHOWN = 0.995;

    void addTo(Page page) {
        if (findings.ranking().places().stream()
                .anyMatch(entry -> entry.seasons() != null && !entry.fleet().isEmpty())) {
            page.section("Through the year", months());
        }
        page.section("What it costs, and fixed against tracked", costs()).section("How sure is this?", doubt());
    }

    private Html months() {
        MountingChoice layout = findings.scenario().get(SitingKeys.LAYOUT);
        double[] energy = monthly(
                Objects.requireNonNullElse(layout.everywhere(), Mounting.FIXED),
                findings.fleet().gwhPerYear());
        XyChart perKwp = new XyChart("Yield of one kWp, by mounting", "", "kWh/kWp a month")
                .xNames(MONTHS)
                .yFromZero();
        for (Mounting mounting : findings.ranking().whole().mountings()) {
            perKwp.line(
                    mounting.title(),
                    IntStream.range(0, MONTHS.size()).asDoubleStream().toArray(),
                    monthly(mounting, findings.ranking().whole().with(mounting).yieldKwh()));
        }
        DoubleSummaryStatistics range = Arrays.stream(energy).summaryStatistics();
        return Html.columns(
                List.of(
                        findings.figure(
                                new BarChart("Energy by month", "GWh", MONTHS).bars("Energy", energy)::png,
                                Text.format(
                                        "All %s together. The weakest month gives %.0f %% of the strongest.",
                                        findings.things(), 100 * range.getMin() / range.getMax())),
                        findings.figure(
                                perKwp::png,
                                "Each year's total is shared among the months as under an open sky, so winter is flattered in deep valleys.")));
    }

    private double[] monthly(Mounting mounting, double year) {
        double[] months = new double[MONTHS.size()];
        for (RankedPlace entry : findings.ranking().places()) {
            MonthlyShares seasons = entry.seasons();
            for (int month = 0; seasons != null && month < months.length; month++) {
                months[month] += seasons.share(mounting, month)
                        * entry.potential().with(mounting).gwhPerYear();
            }
        }
        double sum = Arrays.stream(months).sum();
        return Arrays.stream(months).map(month -> year * month / sum).toArray();
    }

    private List<Html> costs() {
        Potential whole = findings.ranking().whole();
        Amounts amounts = findings.amounts();
        List<Mounting> mountings = whole.mountings();
        Html supply = findings.figure(
                supply()::png,
                "The best places come first. Where the curve lies under the price, the plants pay for themselves.");
        if (mountings.size() == 1) {
            return List.of(
                    supply, Html.note("The map holds no tracker yields. Map the default layers to compare them."));
        }
        Mounting perKwp = Collections.max(
                mountings, Comparator.comparingDouble(each -> whole.with(each).npvPerKwp()));
        Mounting inAll = Collections.max(
                mountings, Comparator.comparingDouble(each -> whole.with(each).npv()));
        BarChart values = new BarChart(
                        "Net present value, by mounting",
                        amounts.perKwp(),
                        mountings.stream().map(Mounting::title).toList())
                .bars(
                        "NPV",
                        mountings.stream()
                                .mapToDouble(each -> whole.with(each).npvPerKwp())
                                .toArray());
        return List.of(
                Html.paragraph(Text.format(
                        "A single-axis tracker yields %.0f %% more than a fixed panel here, and costs more. The highest value per kWp comes from a %s plant%s.",
                        100
                                * (whole.with(Mounting.ONE_AXIS).yieldKwh()
                                                / whole.with(Mounting.FIXED).yieldKwh()
                                        - 1),
                        perKwp.adjective,
                        perKwp == inAll
                                ? ""
                                : "; as they need different amounts of land, the highest total comes from "
                                        + inAll.adjective + " plants")),
                Html.columns(List.of(
                        supply,
                        findings.figure(
                                values::png,
                                "The mean of all " + findings.things() + ". The table gives each break-even price."))),
                new ReportTable<>(mountings)
                        .words("Mounting", Mounting::title)
                        .number("Yield\nkWh/kWp", 0, each -> whole.with(each).yieldKwh())
                        .totals(whole::with, amounts)
                        .value(whole::with, amounts)
                        .table()
                        .plain());
    }

    private XyChart supply() {
        DoubleStream.Builder energies = DoubleStream.builder();
        DoubleStream.Builder prices = DoubleStream.builder();
        boolean large = findings.fleet().gwhPerYear() >= 10_000;
        double unitGwh = large ? 1000 : 1;
        double before = 0;
        for (SupplyCurve.Step step : findings.ranking().supply().steps()) {
            if (before < SUPPLY_SHOWN * findings.fleet().gwhPerYear()) {
                energies.add(before / unitGwh).add(step.gwhPerYear() / unitGwh);
                prices.add(step.price()).add(step.price());
            }
            before = step.gwhPerYear();
        }
        return new XyChart(
                        "Supply curve",
                        large ? "TWh a year" : "GWh a year",
                        "Break-even, " + findings.amounts().perKwh())
                .line("Supply", energies.build().toArray(), prices.build().toArray())
                .level(
                        findings.scenario().get(MoneyKeys.LOCAL_PRICE).isPresent() ? "Mean price" : "Price",
                        findings.fleet().mean().pricePerKwh());
    }

    private List<Html> doubt() {
        Uncertainty uncertainty = findings.ranking().uncertainty();
        Fleet fleet = findings.fleet();
        Amounts amounts = findings.amounts();
        List<NpvSensitivity> swings = findings.ranking().sensitivities();
        BarChart chart = new BarChart(
                        "What moves the net present value",
                        amounts.perKwp(),
                        swings.stream().map(NpvSensitivity::assumption).toList())
                .horizontal()
                .from(fleet.npvPerKwp())
                .bars(
                        "If it turns out better",
                        swings.stream().mapToDouble(NpvSensitivity::better).toArray())
                .bars(
                        "If it turns out worse",
                        swings.stream().mapToDouble(NpvSensitivity::worse).toArray());
        List<String> decisive = swings.stream()
                .filter(swing -> swing.worse() < 0 && swing.better() > 0)
                .map(swing -> swing.assumption().toLowerCase(Locale.ROOT))
                .toList();
        Html words = Html.join(
                uncertainty.isKnown()
                        ? Html.join(
                                Html.paragraph(Text.format(
                                        "The expected yield (P50) is %,.0f kWh/kWp in the first year. There is a nine in ten chance that a single year beats %,.0f (P90), and that the mean over the plant's life beats %,.0f, before ageing.",
                                        fleet.yieldKwh(),
                                        uncertainty.p90(fleet.yieldKwh()),
                                        uncertainty.p90OverLife(fleet.yieldKwh()))),
                                Html.paragraph(Text.format(
                                        "These rest on an error of %.1f %% in mean sunshine (%s) and an assumed spread of %.1f %% from year to year. %s",
                                        uncertainty.climate().meanPercent(),
                                        uncertainty.climate().basis(),
                                        uncertainty.climate().yearToYearPercent(),
                                        uncertainty.modelPercent() > 0
                                                ? Text.format(
                                                        "A further %.1f %% stands for the panel model and losses.",
                                                        uncertainty.modelPercent())
                                                : "Errors of the panel model and of the losses are not counted.")))
                        : Html.paragraph(
                                "No P90 is given: " + uncertainty.climate().basis() + "."),
                Html.paragraph(
                        decisive.isEmpty()
                                ? "No single change in the chart reverses the verdict."
                                : "Each of these alone could reverse the verdict: " + String.join("; ", decisive)
                                        + "."));
        return List.of(
                words,
                findings.figure(
                        chart::png,
                        "One assumption moves at a time, from an NPV of " + Amounts.number(fleet.npvPerKwp()) + " "
                                + amounts.perKwp() + " and a break-even price of "
                                + amounts.price(fleet.breakEvenPrice()) + "."));
    }
}
