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
import org.tiltmap.core.climate.ClimateError;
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

/** The sections on monthly energy, the supply curve, mountings and uncertainty. */
record AnalysisSections(ReportData data) {
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    /** The most expensive 0.5 % of the energy is not drawn, since it would flatten the rest of the supply curve. */
    private static final double SUPPLY_SHOWN = 0.995;

    void addTo(Page page) {
        if (data.ranking().places().stream()
                .anyMatch(entry -> entry.months() != null && !entry.fleet().isEmpty())) {
            page.section("Monthly energy", months());
        }
        page.section("Costs of fixed and tracking plants", costs()).section("Uncertainty", uncertainty());
    }

    private Html months() {
        MountingChoice layout = data.scenario().get(SitingKeys.MOUNTING);
        double[] energy = monthly(
                Objects.requireNonNullElse(layout.everywhere(), Mounting.FIXED),
                data.fleet().gwhPerYear());
        XyChart perKwp = new XyChart("Yield of one kWp, by mounting", "", "kWh/kWp a month")
                .xNames(MONTHS)
                .yFromZero();
        for (Mounting mounting : data.ranking().total().mountings()) {
            perKwp.line(
                    mounting.title(),
                    IntStream.range(0, MONTHS.size()).asDoubleStream().toArray(),
                    monthly(mounting, data.ranking().total().with(mounting).yieldKwh()));
        }
        DoubleSummaryStatistics range = Arrays.stream(energy).summaryStatistics();
        BarChart all = new BarChart("Energy by month", "GWh", MONTHS).bars("Energy", energy);
        String caption = Text.format(
                "All %s together. The lowest month gives %.0f %% of the energy of the highest.",
                data.noun(), 100 * range.getMin() / range.getMax());
        return Html.columns(
                List.of(
                        data.figure(all::png, caption),
                        data.figure(
                                perKwp::png,
                                "The annual yield is split into months without terrain shading, so winter is overestimated in deep valleys.")));
    }

    private double[] monthly(Mounting mounting, double year) {
        double[] months = new double[MONTHS.size()];
        for (RankedPlace entry : data.ranking().places()) {
            MonthlyShares shares = entry.months();
            for (int month = 0; shares != null && month < months.length; month++) {
                months[month] += shares.share(mounting, month)
                        * entry.potential().with(mounting).gwhPerYear();
            }
        }
        double sum = Arrays.stream(months).sum();
        return Arrays.stream(months).map(month -> year * month / sum).toArray();
    }

    private List<Html> costs() {
        Potential total = data.ranking().total();
        Amounts amounts = data.amounts();
        List<Mounting> mountings = total.mountings();
        Html supply = data.figure(
                supply()::png,
                "The places with the lowest break-even price come first. Where the curve is below the electricity price, the plants pay for themselves.");
        if (mountings.size() == 1) {
            return List.of(
                    supply, Html.note("The map holds no tracker yields. Map the default layers to compare them."));
        }
        Mounting perKwp = Collections.max(
                mountings, Comparator.comparingDouble(each -> total.with(each).npvPerKwp()));
        Mounting inAll = Collections.max(
                mountings, Comparator.comparingDouble(each -> total.with(each).npv()));
        List<String> titles = mountings.stream().map(Mounting::title).toList();
        BarChart values = new BarChart("Net present value, by mounting", amounts.perKwp(), titles)
                .bars(
                        "NPV",
                        mountings.stream()
                                .mapToDouble(each -> total.with(each).npvPerKwp())
                                .toArray());
        String byTotal = perKwp == inAll
                ? ""
                : "; as they need different amounts of land, the highest total comes from " + inAll.adjective
                        + " plants";
        double gain = 100
                * (total.with(Mounting.ONE_AXIS).yieldKwh()
                                / total.with(Mounting.FIXED).yieldKwh()
                        - 1);
        String caption = "The mean of all " + data.noun() + ". The table gives each break-even price.";
        return List.of(
                Html.paragraph(Text.format(
                        "A single-axis tracker yields %.0f %% more than a fixed plant here, and costs more. The highest NPV per kWp comes from a %s plant%s.",
                        gain, perKwp.adjective, byTotal)),
                Html.columns(List.of(supply, data.figure(values::png, caption))),
                new ReportTable<>(mountings)
                        .text("Mounting", Mounting::title)
                        .number("Yield\nkWh/kWp", 0, each -> total.with(each).yieldKwh())
                        .totals(total::with, amounts)
                        .profitability(total::with, amounts)
                        .table()
                        .plain());
    }

    private XyChart supply() {
        DoubleStream.Builder energies = DoubleStream.builder();
        DoubleStream.Builder prices = DoubleStream.builder();
        boolean large = data.fleet().gwhPerYear() >= 10_000;
        double unitGwh = large ? 1000 : 1;
        double before = 0;
        for (SupplyCurve.Step step : data.ranking().supply().steps()) {
            if (before < SUPPLY_SHOWN * data.fleet().gwhPerYear()) {
                energies.add(before / unitGwh).add(step.gwhPerYear() / unitGwh);
                prices.add(step.price()).add(step.price());
            }
            before = step.gwhPerYear();
        }
        String price = data.scenario().get(MoneyKeys.LOCAL_PRICE).isPresent() ? "Mean price" : "Price";
        return new XyChart(
                        "Supply curve",
                        large ? "TWh a year" : "GWh a year",
                        "Break-even, " + data.amounts().perKwh())
                .line("Supply", energies.build().toArray(), prices.build().toArray())
                .horizontalLine(price, data.fleet().mean().pricePerKwh());
    }

    private List<Html> uncertainty() {

        Fleet fleet = data.fleet();
        Amounts amounts = data.amounts();
        List<NpvSensitivity> sensitivities = data.ranking().sensitivities();
        List<String> assumptions =
                sensitivities.stream().map(NpvSensitivity::assumption).toList();
        double[] better =
                sensitivities.stream().mapToDouble(NpvSensitivity::better).toArray();
        double[] worse =
                sensitivities.stream().mapToDouble(NpvSensitivity::worse).toArray();
        BarChart chart = new BarChart("Sensitivity of the net present value", amounts.perKwp(), assumptions)
                .horizontal()
                .from(fleet.npvPerKwp())
                .bars("If it turns out better", better)
                .bars("If it turns out worse", worse);
        List<String> decisive = sensitivities.stream()
                .filter(sensitivity -> sensitivity.worse() < 0 && sensitivity.better() > 0)
                .map(sensitivity -> sensitivity.assumption().toLowerCase(Locale.ROOT))
                .toList();
        String reversal = decisive.isEmpty()
                ? "No single change in the chart alters whether the plants pay."
                : "Each of these alone could alter whether the plants pay: " + String.join("; ", decisive) + ".";
        String caption = Text.format(
                "One assumption changes at a time, from an NPV of %s %s and a break-even price of %s.",
                Amounts.number(fleet.npvPerKwp()), amounts.perKwp(), amounts.price(fleet.breakEvenPrice()));
        return List.of(p90(fleet.yieldKwh()), Html.paragraph(reversal), data.figure(chart::png, caption));
    }

    private Html p90(double p50) {
        Uncertainty uncertainty = data.ranking().uncertainty();
        ClimateError error = uncertainty.climate();
        if (!uncertainty.isKnown()) {
            return Html.paragraph("No P90 is given: " + error.basis() + ".");
        }
        String yields = Text.format(
                "The expected yield (P50) is %,.0f kWh/kWp in the first year. There is a nine in ten chance that a single year exceeds %,.0f (P90), and that the mean over the plant's life exceeds %,.0f, before degradation.",
                p50, uncertainty.p90(p50), uncertainty.p90OverLife(p50));
        String model = uncertainty.modelPercent() > 0
                ? Text.format(
                        "A further %.1f %% allows for errors in the PV model and the losses.",
                        uncertainty.modelPercent())
                : "Errors in the PV model and the losses are not counted.";
        String basis = Text.format(
                "These figures are based on an error of %.1f %% in mean irradiation (%s) and an assumed variation of %.1f %% from year to year. %s",
                error.meanPercent(), error.basis(), error.yearToYearPercent(), model);
        return Html.join(Html.paragraph(yields), Html.paragraph(basis));
    }
}
