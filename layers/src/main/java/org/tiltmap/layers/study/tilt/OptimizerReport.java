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
 * The outcome of a contest of optimisers.
 *
 * @param problem its name in tables and files
 */
public record OptimizerReport(String problem, String title, String unit, OptimizerBenchmark contest) {
    /** A run has arrived once it is this close to the exact search. */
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
                            Stream.of(report.contest.exact()), report.contest.entrants().stream())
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
                .map(i -> contest.effort().evaluations() * i / POINTS)
                .toArray();
        for (OptimizerRuns each : contest.entrants()) {
            chart.line(
                    Text.word(each.algorithm()),
                    Arrays.stream(spent).asDoubleStream().toArray(),
                    Arrays.stream(spent)
                            .mapToDouble(n -> Math.max(FLOOR_PERCENT, contest.shortPercent(each.meanAfter(n))))
                            .toArray());
        }
        return chart;
    }

    private List<Cell> cells(OptimizerRuns trials) {
        double close = CLOSE_SHARE * contest.exact().mean();
        return Stream.concat(
                        Stream.of(problem, Text.word(trials.algorithm()), unit).map(Cell::of),
                        DoubleStream.of(
                                        trials.best().value(),
                                        trials.mean(),
                                        trials.spread(),
                                        contest.shortPercent(trials.mean()),
                                        trials.meanEvaluations(),
                                        trials.runs().size(),
                                        trials.evaluationsToReach(close).length,
                                        Math.rint(trials.expectedEvaluationsToReach(close)))
                                .mapToObj(value -> Cell.of(Math.rint(value * 1e4) / 1e4 + 0.0)))
                .toList();
    }
}
