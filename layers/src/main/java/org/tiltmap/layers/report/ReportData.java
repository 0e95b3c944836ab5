package org.tiltmap.layers.report;

import java.util.Arrays;
import java.util.function.Supplier;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.siting.Ranking;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.render.map.Preview;

/**
 * What the reports on regions and on sites have in common.
 *
 * @param noun "regions" or "sites"
 * @param canDraw whether this Java has the fonts that pictures need
 */
record ReportData(String noun, Scenario scenario, Ranking ranking, boolean canDraw) {
    ReportData(String noun, Scenario scenario, Ranking ranking) {
        this(noun, scenario, ranking, Preview.canDrawText());
    }

    Page page(String subtitle) {
        return new Page(scenario.get(SitingKeys.TITLE).orElse("Where solar power pays best"), subtitle);
    }

    /** Converts a value of the ranked quantity to {@link #rankUnit}. */
    double inRankUnit(double value) {
        return value / (ranking.by() == RankBy.TOTAL_NPV ? 1e6 : 1);
    }

    Amounts amounts() {
        return Amounts.of(scenario);
    }

    Fleet fleet() {
        return ranking.total().planned();
    }

    Html figure(Supplier<byte[]> png, String caption) {
        return canDraw
                ? Html.figure(png.get(), caption)
                : Html.note("A picture is left out, because this Java has no fonts. " + caption);
    }

    String rankUnit() {
        return switch (ranking.by()) {
            case NPV -> amounts().perKwp();
            case YIELD -> "kWh/kWp a year";
            case SCORE -> "score, 0 to 1";
            case TOTAL_NPV -> "million " + amounts().currency();
            case ENERGY -> "GWh a year";
        };
    }

    /** A colour scale for values of the ranked quantity, given in {@link #rankUnit}. */
    ColourScale rankScale(double[] values) {
        LayerSummary summary = new LayerSummary(
                switch (ranking.by()) {
                    case NPV, TOTAL_NPV -> Catalogue.NPV;
                    case YIELD, ENERGY -> Catalogue.YIELD;
                    case SCORE -> Catalogue.SCORE;
                });
        Arrays.stream(values).forEach(summary::add);
        return ColourScale.of(summary, new float[0]);
    }
}
