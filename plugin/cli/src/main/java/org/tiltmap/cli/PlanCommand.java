package org.tiltmap.cli;

import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.run.RunResult;
import org.tiltmap.layers.store.RunKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plan",
        description = {
            "Cut the suitable land into plants, and choose the cheapest that meet a target.",
            "It starts from the preset ground, and takes every flag of `tiltmap map`."
        },
        footer = {
            "  tiltmap plan --area Kenya --target 1GW --out out/kenya",
            "  tiltmap plan --dem sample-data/algeria-heights.tif --regions sample-data/algeria-provinces.gpkg --target 15GW --out out/plan",
            "  tiltmap plan --dem heights.tif --grid lines.shp --exclude parks.shp --target 800GWh --out out/valley"
        })
final class PlanCommand extends Subcommand implements Runnable {
    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Mixin
    private MapOptions map = new MapOptions();

    @Override
    public void run() {
        Scenario scenario = plan.appliedTo(map.options.assumptions.scenario(Preset.GROUND.scenario(), notices));
        RunResult result = map.run(RunKind.PLAN, scenario, terminal);
        PlanAnswer.print(terminal, result, scenario, map.out);
    }
}
