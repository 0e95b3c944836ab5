package org.tiltmap.desktop.explore;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.whatif.Distribution;
import org.tiltmap.desktop.model.whatif.RankedRegion;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.report.PlanSummary;

/** A run's main result in a few sentences and figures: its leading region or site, or else its typical place. */
final class HeadlinePanel extends VBox {
    HeadlinePanel(String runName) {
        super(8, Controls.text(runName, "heading"));
    }

    /** @param ranked in the order of their ranks */
    void rank(List<RankedRegion> ranked, Scenario scenario, boolean whatIf) {
        List<RankedRegion> withLand =
                ranked.stream().filter(region -> region.mwp() > 0).toList();
        if (withLand.isEmpty()) {
            getChildren().setAll(Controls.text("No region has suitable land", "heading"));
            return;
        }
        RankedRegion first = withLand.get(0);
        long paying = withLand.stream().filter(region -> region.npvPerKwp() > 0).count();
        String by = scenario.get(SitingKeys.RANK_BY).phrase();
        String name = Labels.oneLine(first.name());
        if (withLand.size() == 1) {
            startWithLeader(first.name(), 1);
        } else if (paying > 0 && first.standing().settled()) {
            startWithLeader(first.name(), ranked.size());
            addText(Text.format("of %,d regions by %s.", ranked.size(), by), "soft");
            // On a line of its own, since JavaFX overruns one that it must break inside a right-to-left name.
            Stream<String> next = withLand.stream().skip(1).limit(2).map(region -> Labels.oneLine(region.name()));
            addText(next.collect(Collectors.joining(" and ", "Next: ", ".")), "soft");
        } else {
            startWithLeader(paying == 0 ? "No region pays" : "No region is clearly the best", 1);
            addText(
                    paying == 0
                            ? "All lose money on average."
                            : "The climate data cannot settle the first place by " + by + ".",
                    "soft");
            addText("Top of the table: " + name + ".", "soft");
        }
        cards("leader", first.yieldKwh(), first.npvPerKwp(), first.breakEvenPrice(), scenario);
        addPaying(scenario.get(SitingKeys.MOUNTING), paying, ranked.size(), "regions", whatIf);
        addText(
                "These are means over a region's suitable land. Capacity, energy and CO\u2082 in the table assume panels on "
                        + scenario.text(SitingKeys.USABLE) + "\u00a0% of it.",
                "note");
    }

    void show(Plan plan, Scenario scenario) {
        PlanSummary summary = new PlanSummary(scenario, plan);
        getChildren().clear();
        addText(summary.verdict(), "heading").setId("leader");
        addText(summary.totals(), "strong").setId("plan-totals");
        if (!plan.plants().isEmpty()) {
            addText(summary.builtHow(), "plain");
            addText(summary.cost(), "plain");
            addText(summary.paying(), "plain").setId("paying");
        }
    }

    /** @param answer the sentences of the report's summary */
    void showRoofs(List<String> answer) {
        getChildren().clear();
        addText("The roofs' potential", "heading");
        answer.stream().limit(1).forEach(sentence -> addText(sentence, "strong").setId("roof-totals"));
        answer.stream().skip(1).forEach(sentence -> addText(sentence, "plain"));
    }

    /** For a run of sites alone. */
    void rankSites(List<SiteSet.Priced> sites, Scenario scenario, boolean whatIf) {
        ToDoubleFunction<SiteSet.Priced> npv = site -> site.returns().npv(Mounting.FIXED);
        List<SiteSet.Priced> ranked = sites.stream()
                .sorted(Comparator.comparingDouble(npv).reversed())
                .toList();
        if (ranked.isEmpty()) {
            return;
        }
        SiteSet.Priced first = ranked.get(0);
        boolean nonePays = ranked.size() > 1 && npv.applyAsDouble(first) <= 0;
        startWithLeader(nonePays ? "No site pays" : first.name(), nonePays ? 1 : ranked.size());
        if (ranked.size() > 1) {
            addText(
                    nonePays
                            ? "Top of the table: " + Labels.oneLine(first.name()) + "."
                            : Text.format("of %,d sites by net present value per kWp.", ranked.size()),
                    "soft");
            String name = Labels.oneLine(ranked.get(1).name());
            String value = Labels.number(npv.applyAsDouble(ranked.get(1)), 0);
            addText(
                    "Next: " + name + ", with " + value + " "
                            + Amounts.of(scenario).perKwp() + ".",
                    "soft");
        }
        double kwh = first.returns().yieldKwh(Mounting.FIXED);
        double breakEven = first.returns().economics().fixed().breakEvenPrice(kwh);
        cards("leader", kwh, npv.applyAsDouble(first), breakEven, scenario);
        long paying =
                ranked.stream().mapToDouble(npv).filter(value -> value > 0).count();
        addPaying(MountingChoice.FIXED, paying, ranked.size(), "sites", whatIf);
        addText(
                "Climate data cannot separate sites whose yields differ by a few per cent. Sites on excluded land count too.",
                "note");
    }

    void show(Overview overview) {
        Collection<Distribution> distributions = overview.distributions().values();
        if (distributions.isEmpty()) {
            return;
        }
        boolean sampled = distributions.stream().anyMatch(Distribution::isSampled);
        String land = overview.limited() ? "the suitable land" : "the map";
        getChildren().clear();
        if (distributions.stream().allMatch(Distribution::isEmpty)) {
            addText(sampled ? "Little or no land is suitable" : "No land is suitable", "heading");
            return;
        }
        addText(overview.limited() ? "A typical suitable place" : "A typical place on this map", "heading");
        overview.distribution(Catalogue.NPV).ifPresent(npv -> {
            double kwh = overview.median(Catalogue.YIELD);
            cards("typical", kwh, npv.percentile(50), overview.median(Catalogue.BREAK_EVEN), overview.scenario());
            String fixed = "Fixed panels pay on " + share(npv.percentAbove(0), sampled) + " of " + land;
            String trackers = overview.distribution(Catalogue.BEST)
                    .map(best -> share(best.percentAbove(Mounting.FIXED.code()), sampled))
                    .map(share -> " Trackers do better on " + share + " of it.")
                    .orElse("");
            addText(fixed + prices(overview.whatIf()) + trackers, "strong").setId("paying");
        });
        String ranges = overview.distributions().entrySet().stream()
                .filter(entry -> entry.getKey().fromYields().isEmpty())
                .map(entry -> range(entry.getKey(), entry.getValue(), overview.scenario()))
                .collect(Collectors.joining("\n"));
        addText(ranges, "plain").setId("ranges");
        addText(
                "These are medians of " + (sampled ? "a sample of " : "")
                        + "the cells, and the ranges cover 90\u00a0% of them."
                        + " To rank districts, give regions under \u201cChange this run\u201d.",
                "note");
    }

    private void addPaying(MountingChoice layout, long paying, int all, String places, boolean whatIf) {
        String some = paying == 0 ? "none" : paying == all ? "all" : Text.format("%,d", paying);
        String here = paying == 1 ? " pay here" : " do not pay here";
        String pay = all == 1 ? here : Text.format(" pay in %s of the %,d %s", some, all, places);
        addText(Text.capitalised(layout.plural()) + pay + prices(whatIf), "strong")
                .setId("paying");
    }

    private static String range(Layer layer, Distribution distribution, Scenario scenario) {
        int decimals = Math.min(1, Amounts.decimals(distribution.percentile(95)));
        return Text.format(
                "%s:\n%s %s (%s\u00a0to\u00a0%s)",
                Labels.title(layer),
                Labels.number(distribution.percentile(50), decimals),
                Labels.unit(layer, scenario),
                Labels.number(distribution.percentile(5), decimals),
                Labels.number(distribution.percentile(95), decimals));
    }

    /** A sample cannot show that something holds everywhere or nowhere. */
    private static String share(double percent, boolean sampled) {
        if (!sampled && (percent == 0 || percent == 100)) {
            return percent == 0 ? "none" : "all";
        }
        return (percent < 1 ? "under 1" : percent > 99 ? "over 99" : Labels.number(percent, 0)) + "\u00a0%";
    }

    private static String prices(boolean whatIf) {
        return whatIf ? " at the sliders' prices." : " at the run's prices.";
    }

    private void startWithLeader(String name, int ranked) {
        getChildren().clear();
        addText(Labels.oneLine(name) + (ranked == 1 ? "" : " ranks first"), "heading")
                .setId("leader");
    }

    private void cards(String id, double yieldKwh, double npvPerKwp, double breakEvenPrice, Scenario scenario) {
        Amounts amounts = Amounts.of(scenario);
        Node kwh = Controls.card(id + "-yield", Labels.number(yieldKwh, 0), "kWh/kWp\na year");
        Node npv = Controls.card(id + "-npv", Labels.number(npvPerKwp, 0), amounts.perKwp() + "\nnet value");
        Node even = Controls.card(id + "-even", Labels.number(breakEvenPrice), amounts.perKwh() + "\nbreak-even");
        getChildren().add(new HBox(6, kwh, npv, even));
    }

    private Label addText(String text, String style) {
        Label label = Controls.text(text, style);
        getChildren().add(label);
        return label;
    }
}
