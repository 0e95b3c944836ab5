package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.strategy.tilt.OptimizerBenchmark;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.study.tilt.NamedResult;
import org.tiltmap.layers.study.tilt.OptimizerReport;
import org.tiltmap.layers.study.tilt.TiltTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "optimizers",
        aliases = "optimisers",
        description = "Compare the optimisers on one site's tilt and on the hourly path of a dual-axis tracker.",
        footerHeading = "%nExample:%n",
        footer = "  tiltmap optimizers sample-data/algeria-cities.csv --site Constantine --out out/optimizers")
@SuppressWarnings("NullAway.Init")
final class OptimizersCommand extends Subcommand implements Runnable {
    private static final int MAX_SEEDS = 1000;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for optimizers.csv and the convergence charts.")
    private Path out;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Runs of each optimiser, from the scenario's seed on. Default: 20.")
    private int seeds = 20;

    @Option(
            names = "--day",
            paramLabel = "1..365",
            description = "The day of the path, under a clear sky. Default: 80, the March equinox.")
    private int day = 80;

    @Mixin
    private SiteChoice choice = new SiteChoice();

    @Override
    public void run() {
        if (seeds < 2 || seeds > MAX_SEEDS) {
            throw new BadInputException("--seeds cannot be " + seeds + ". Give 2 to " + MAX_SEEDS + ".");
        }
        if (day < 1 || day > Almanac.DAYS) {
            throw new BadInputException("--day cannot be " + day + ". Give a day of the year, 1 to 365.");
        }
        Scenario scenario = choice.options.assumptions.scenario(notices);
        try (Outputs outputs = Outputs.in(out, List.of(choice.file), choice.options.work.overwrite, terminal)) {
            NamedResult<List<OptimizerReport>> site = choice.work(
                            scenario, 1, each -> benchmarks(each, scenario), terminal)
                    .get(0);
            Table results = OptimizerReport.table(site.result());
            outputs.table("optimizers.csv", results);
            site.result()
                    .forEach(report -> outputs.chart("convergence-" + report.problem() + ".png", report.convergence()));
            println(TextTable.printable(site.name())
                    + ": brent is the exact search, and close is within 0.05 % of it.");
            TextTable table = new TextTable(results.names());
            results.rows()
                    .forEach(row ->
                            table.row(row.cells().stream().map(Cell::text).toList()));
            table.print(terminal.out);
            outputs.commit();
        }
    }

    private List<OptimizerReport> benchmarks(Assessment site, Scenario scenario) {
        int seed = scenario.get(YieldKeys.SEED);
        OptimizerBenchmark path = OptimizerBenchmark.forPath(site, day - 1, seed, seeds);
        String unit = TiltTables.unit(scenario.get(YieldKeys.OBJECTIVE));
        OptimizerBenchmark tilt = OptimizerBenchmark.forTilt(site, seed, seeds);
        int angles = path.exact().best().point().length;
        String title = "Search for the " + angles + " angles of a dual-axis path on day " + day;
        return List.of(
                new OptimizerReport("tilt", "Search for the annual tilt", unit, tilt),
                new OptimizerReport("path", title, "kWh/m2", path));
    }
}
