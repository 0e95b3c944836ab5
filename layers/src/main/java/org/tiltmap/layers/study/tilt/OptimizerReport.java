package org.tiltmap.layers.study.tilt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.optimize.OptimizerRuns;
import org.tiltmap.core.strategy.tilt.OptimizerBenchmark;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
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
    private static final List<String> NUMBERS =
            List.of("best", "mean", "spread", "short_pct", "evaluations", "runs", "close_runs", "evals_to_close");

    /** A row for each problem and optimiser. */
    public static Table table(List<OptimizerReport> reports) {
        List<Row> rows = new ArrayList<>();
        for (OptimizerReport report : reports) {
            for (OptimizerRuns each : Stream.concat(
                            Stream.of(report.benchmark.exact()), report.benchmark.entrants().stream())
                    .toList()) {
                rows.add(new Row(rows.size() + 1, report.cells(each), null));
            }
        }
        return new Table(
                "optimizers",
                Stream.concat(
                                Stream.of("problem", "optimizer", "unit")
                                        .map(name -> new Column(name, Column.Type.TEXT)),
                                NUMBERS.stream().map(name -> new Column(name, Column.Type.REAL)))
                        .toList(),
                rows);
    }

    public XyChart convergence() {
        XyChart chart = new XyChart(title, "Evaluations", "Mean shortfall (%)").logY();
        int[] spent = IntStream.rangeClosed(1, POINTS)
                .map(i -> benchmark.effort().evaluations() * i / POINTS)
                .toArray();
        for (OptimizerRuns each : benchmark.entrants()) {
            chart.line(
                    Text.word(each.algorithm()),
                    Arrays.stream(spent).asDoubleStream().toArray(),
                    Arrays.stream(spent)
                            .mapToDouble(n -> Math.max(FLOOR_PERCENT, benchmark.shortPercent(each.meanAfter(n))))
                            .toArray());
        }
        return chart;
    }

    private List<Cell> cells(OptimizerRuns runs) {
        double close = CLOSE_SHARE * benchmark.exact().mean();
        return Stream.concat(
                        Stream.of(problem, Text.word(runs.algorithm()), unit).map(Cell::of),
                        DoubleStream.of(
                                        runs.best().value(),
                                        runs.mean(),
                                        runs.spread(),
                                        benchmark.shortPercent(runs.mean()),
                                        runs.meanEvaluations(),
                                        runs.runs().size(),
                                        runs.evaluationsToReach(close).length,
                                        Math.rint(runs.expectedEvaluationsToReach(close)))
                                .mapToObj(value -> Cell.of(Math.rint(value * 1e4) / 1e4 + 0.0)))
                .toList();
    }
}
