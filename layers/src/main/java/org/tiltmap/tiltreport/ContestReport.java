package org.tiltmap.tiltreport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.chart.XyChart;
import org.tiltmap.input.Text;
import org.tiltmap.optimize.Trials;
import org.tiltmap.schedule.Contest;
import org.tiltmap.table.Cell;
import org.tiltmap.table.Column;
import org.tiltmap.table.Row;
import org.tiltmap.table.Table;

/**
 * The outcome of a contest of optimisers.
 *
 * @param problem its name in tables and files
 */
public record ContestReport(String problem, String title, String unit, Contest contest) {
    /** A run has arrived once it is this close to the exact search. */
    private static final double CLOSE_SHARE = 0.9995;

    /** The exact search's own tolerance leaves nothing to show below this. */
    private static final double FLOOR_PERCENT = 1e-6;

    private static final int POINTS = 100;
    private static final List<String> NUMBERS =
            List.of("best", "mean", "spread", "short_pct", "evaluations", "runs", "close_runs", "evals_to_close");

    /** A row for each problem and optimiser. */
    public static Table table(List<ContestReport> reports) {
        List<Row> rows = new ArrayList<>();
        for (ContestReport report : reports) {
            for (Trials each : Stream.concat(Stream.of(report.contest.exact()), report.contest.entrants().stream())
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
        for (Trials each : contest.entrants()) {
            chart.line(
                    Text.word(each.algorithm()),
                    Arrays.stream(spent).asDoubleStream().toArray(),
                    Arrays.stream(spent)
                            .mapToDouble(n -> Math.max(FLOOR_PERCENT, contest.shortPercent(each.meanAfter(n))))
                            .toArray());
        }
        return chart;
    }

    private List<Cell> cells(Trials trials) {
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
