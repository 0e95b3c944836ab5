package org.tiltmap.layers.study.tilt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.optimize.OptimizerRuns;
import org.tiltmap.core.strategy.tilt.OptimizerBenchmark;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.siting.NumberColumns;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.render.chart.XyChart;

/**
 * The table and the chart of a benchmark of optimisers.
 *
 * @param problem its name in tables and files
 */
public record OptimizerReport(String problem, String title, String unit, OptimizerBenchmark benchmark) {
    /** A run counts as close once it reaches this share of the exact search's value. */
    private static final double CLOSE_SHARE = 0.9995;

    /** The exact search's own tolerance leaves nothing to show below this. */
    private static final double FLOOR_PERCENT = 1e-6;

    private static final int POINTS = 100;

    private record Entry(OptimizerReport report, OptimizerRuns runs) {
        double close() {
            return CLOSE_SHARE * report.benchmark.exact().mean();
        }
    }

    /** A row for each problem and optimiser. */
    public static Table table(List<OptimizerReport> reports) {
        List<Entry> entries = new ArrayList<>();
        for (OptimizerReport report : reports) {
            entries.add(new Entry(report, report.benchmark.exact()));
            report.benchmark.optimizers().forEach(runs -> entries.add(new Entry(report, runs)));
        }
        return new NumberColumns<>(entries)
                .text("problem", each -> each.report.problem)
                .text("optimizer", each -> Text.word(each.runs.algorithm()))
                .text("unit", each -> each.report.unit)
                .real("best", 4, each -> each.runs.best().value())
                .real("mean", 4, each -> each.runs.mean())
                .real("spread", 4, each -> each.runs.standardDeviation())
                .real("short_pct", 4, each -> each.report.benchmark.shortfallPercent(each.runs.mean()))
                .real("evaluations", 4, each -> each.runs.meanEvaluations())
                .real("runs", 0, each -> each.runs.runs().size())
                .real("close_runs", 0, each -> each.runs.evaluationsToReach(each.close()).length)
                .real("evals_to_close", 0, each -> each.runs.expectedEvaluationsToReach(each.close()))
                .table("optimizers");
    }

    public XyChart convergence() {
        XyChart chart = new XyChart(title, "Evaluations", "Mean shortfall (%)").logY();
        int[] spent = IntStream.rangeClosed(1, POINTS)
                .map(i -> benchmark.budget().evaluations() * i / POINTS)
                .toArray();
        for (OptimizerRuns each : benchmark.optimizers()) {
            chart.line(
                    Text.word(each.algorithm()),
                    Arrays.stream(spent).asDoubleStream().toArray(),
                    Arrays.stream(spent)
                            .mapToDouble(n -> Math.max(FLOOR_PERCENT, benchmark.shortfallPercent(each.meanAfter(n))))
                            .toArray());
        }
        return chart;
    }
}
