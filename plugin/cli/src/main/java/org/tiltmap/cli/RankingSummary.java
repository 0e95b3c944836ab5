package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.run.SitingInputs;
import org.tiltmap.layers.run.SitingPipeline;

/** Tells a comparison's result on standard output. */
final class RankingSummary {
    private static final int LEADERS = 5;

    private RankingSummary() {}

    static void tell(Terminal terminal, SitingInputs brief, SitingResult outcome, Path folder) {
        Amounts amounts = Amounts.of(brief.scenario());
        List<SitingResult.Region> regions = outcome.regions();
        if (!regions.isEmpty()) {
            terminal.out.println(
                    "Ranked by " + brief.scenario().get(SitingKeys.RANK_BY).words() + ":");
        }
        IntStream.range(0, regions.size())
                .boxed()
                .filter(i -> !regions.get(i).tally().fleet().isEmpty())
                .sorted(Comparator.comparingInt(i -> regions.get(i).standing().rank()))
                .limit(LEADERS)
                .forEach(i -> {
                    Standing standing = regions.get(i).standing();
                    Fleet fleet = regions.get(i).tally().fleet();
                    terminal.result(Text.format(
                            "  %d. %s: NPV %s %s, break-even %s%s",
                            standing.rank(),
                            brief.names().get(i),
                            Amounts.number(fleet.npvPerKwp()),
                            amounts.perKwp(),
                            amounts.price(fleet.breakEvenPrice()),
                            standing.hasRange() && !standing.settled()
                                    ? " (not settled: " + standing.from() + " to " + standing.to() + ")"
                                    : ""));
                });
        Fleet all = outcome.whole().fleet();
        if (!all.isEmpty()) {
            terminal.result("On " + brief.scenario().text(SitingKeys.USABLE) + " % of the suitable land: "
                    + Amounts.capacity(all) + ", " + Amounts.energy(all) + " and " + Amounts.co2(all)
                    + " of CO2 a year, NPV " + amounts.money(all.npv()) + ", break-even "
                    + amounts.price(all.breakEvenPrice()));
        }
        terminal.out.println("Open the report: " + folder.resolve(SitingPipeline.REPORT));
    }
}
