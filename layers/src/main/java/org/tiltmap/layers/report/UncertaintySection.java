package org.tiltmap.layers.report;

import java.util.List;
import java.util.Locale;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.NpvSensitivity;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.render.chart.BarChart;
import org.tiltmap.layers.render.html.Html;

/** How far the yield and the value of some plants could be from the report's figures. */
record UncertaintySection(Scenario scenario, Fleet fleet, Uncertainty uncertainty) {
    List<Html> html() {
        Amounts amounts = Amounts.of(scenario);
        List<NpvSensitivity> sensitivities = NpvSensitivity.of(fleet, uncertainty.lifePercent());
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
                ? "No single change in the chart alters that, but several together or a larger one could."
                : "Each of these alone could alter that: " + String.join("; ", decisive) + ".";
        String caption = Text.format(
                "One assumption changes at a time, from an NPV of %s %s and a break-even price of %s.",
                Amounts.number(fleet.npvPerKwp()), amounts.perKwp(), amounts.price(fleet.breakEvenPrice()));
        return List.of(
                p90(fleet.yieldKwh()),
                Html.paragraph("At " + new MoneyWords(scenario).price() + ", the plants "
                        + (fleet.npv() > 0 ? "pay" : "lose money") + " on average. " + reversal),
                ReportData.figure(chart::png, caption));
    }

    Html p90(double p50) {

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
