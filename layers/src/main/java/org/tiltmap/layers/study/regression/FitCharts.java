package org.tiltmap.layers.study.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltmap.core.simulation.regression.FitErrors;
import org.tiltmap.core.simulation.regression.LinearFit;
import org.tiltmap.core.simulation.regression.SeasonalFit;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.render.chart.XyChart;

/** Plots of regressions. */
public final class FitCharts {
    private FitCharts() {}

    public static XyChart of(String target, LinearFit fit) {
        double[] ends = {
            Arrays.stream(fit.actual()).min().orElseThrow(),
            Arrays.stream(fit.actual()).max().orElseThrow()
        };
        FitErrors errors = fit.errors();
        String title = Text.format("Regression of %s: R\u00b2 %.3f, RMSE %.3g", target, errors.r2(), errors.rmse());
        return new XyChart(title, target, "Estimate of " + target)
                .points("Fitted", fit.actual(), fit.fitted())
                .points("Left out of the fit", fit.actual(), fit.leftOut())
                .line("Equal", ends, ends);
    }

    public static XyChart of(DailySeries series, SeasonalFit fit) {
        double[] year = IntStream.rangeClosed(1, 365).asDoubleStream().toArray();
        double[] gaussian =
                Arrays.stream(year).map(day -> fit.byGaussian((int) day)).toArray();
        double[] cubics =
                Arrays.stream(year).map(day -> fit.byCubics((int) day)).toArray();
        double[] days = Arrays.stream(series.days()).asDoubleStream().toArray();
        return new XyChart("Daily radiation through the year", "Day of the year", series.name())
                .line("Gaussian", year, gaussian)
                .line("Two cubics", year, cubics)
                .points("Measured", days, series.values())
                .yFromZero();
    }
}
