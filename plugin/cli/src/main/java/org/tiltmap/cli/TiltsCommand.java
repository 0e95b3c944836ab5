package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.strategy.tilt.TiltPlan;
import org.tiltmap.core.strategy.tilt.TiltSchedule;
import org.tiltmap.core.strategy.tilt.TiltSchedules;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.study.tilt.NamedResult;
import org.tiltmap.layers.study.tilt.TiltPage;
import org.tiltmap.layers.study.tilt.TiltTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tilts",
        description = "Report a site's best tilt by day, month, season and year, and the best dates to reset it.",
        footer = {
            "  tiltmap tilts sample-data/algeria-cities.csv --site Constantine --out out/tilts",
            "  tiltmap tilts farm.csv --set sky.monthly=klein-theilacker --out out/farm"
        })
@SuppressWarnings("NullAway.Init")
final class TiltsCommand extends Subcommand implements Runnable {
    private static final int MAX_SITES = 2000;
    private static final int SITES_ON_PAGE = 20;
    private static final int SITES_PRINTED = 3;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for tilts.html, tilt-plans.csv and tilt-settings.csv.")
    private Path out;

    @Mixin
    private SiteChoice choice = new SiteChoice();

    @Override
    public void run() {
        Scenario scenario = choice.options.assumptions.scenario(notices);
        PlaneQuantity objective = scenario.get(YieldKeys.OBJECTIVE);
        try (Outputs outputs = Outputs.in(out, List.of(choice.file), choice.options.work.overwrite, terminal)) {
            List<NamedResult<TiltSchedules>> sites = choice.work(scenario, MAX_SITES, TiltSchedules::of, terminal);
            if (sites.size() > SITES_ON_PAGE) {
                notices.add("The page shows the first " + SITES_ON_PAGE + " sites, and the tables all " + sites.size()
                        + ". --site chooses one.");
            }
            outputs.text(
                    "tilts.html",
                    TiltPage.html(sites.stream().limit(SITES_ON_PAGE).toList(), scenario, notices));
            outputs.table("tilt-plans.csv", TiltTables.plans(sites, objective));
            outputs.table("tilt-settings.csv", TiltTables.settings(sites));
            sites.stream().limit(SITES_PRINTED).forEach(site -> print(site.name(), site.result(), objective));
            outputs.commit();
        }
    }

    private void print(String name, TiltSchedules plans, PlaneQuantity objective) {
        TextTable table = new TextTable(name, TiltTables.unit(objective), "Over flat", "Over fixed", "Tilt");
        for (TiltSchedule each : plans.all()) {
            table.row(
                    each.plan().title(),
                    Text.format("%.0f", each.total()),
                    Text.format("%+.1f %%", each.gainPercent(plans.get(TiltPlan.FLAT))),
                    Text.format("%+.1f %%", each.gainPercent(plans.get(TiltPlan.FIXED))),
                    TiltTables.inWords(each));
        }
        table.print(terminal.out);
        println("");
    }
}
