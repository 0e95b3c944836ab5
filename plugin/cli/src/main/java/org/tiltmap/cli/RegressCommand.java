package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.regression.FitErrors;
import org.tiltmap.core.simulation.regression.FittedTilt;
import org.tiltmap.core.simulation.regression.LinearFit;
import org.tiltmap.core.simulation.regression.LinearModel;
import org.tiltmap.core.simulation.regression.RegressionTerm;
import org.tiltmap.core.simulation.regression.SeasonalFit;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.model.RegressionJson;
import org.tiltmap.layers.render.chart.XyChart;
import org.tiltmap.layers.study.regression.DailySeries;
import org.tiltmap.layers.study.regression.FitCharts;
import org.tiltmap.layers.study.regression.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "regress",
        description = "Fit the best tilt, or any column, on predictors over your sites.",
        footer = {
            "  tiltmap regress sample-data/algeria-cities.csv --out out/model.json",
            "  tiltmap sites towns.csv --set regression.model=out/model.json --out out/towns.csv",
            "  tiltmap regress towns.csv --target tilt_m01 --predictors lat,lat^2,alt --out january.json",
            "  tiltmap regress days.csv --daily --out year.json"
        })
@SuppressWarnings("NullAway.Init")
final class RegressCommand extends Subcommand implements Runnable {
    private static final double MAX_VARIANCE_INFLATION = 10;

    @Parameters(
            paramLabel = "FILE",
            description = "Sites, or any table. A layer that it has no column for is computed.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "MODEL.json",
            required = true,
            description = "The model. Its plot goes beside it.")
    private Path out;

    @Option(
            names = "--target",
            paramLabel = "NAME",
            description = "The column or layer to fit, such as tilt_m01. Default: tilt.")
    private @Nullable String target;

    @Option(
            names = "--predictors",
            paramLabel = "A,B",
            description = "Columns or layers, their products (lat*ghi) and powers (lat^2). Default: lat,ghi.")
    private @Nullable String predictors;

    @Option(
            names = "--daily",
            description = "FILE is irradiation by date or day of the year: fit a Gaussian and two cubics.")
    private boolean daily;

    @Mixin
    private RunOptions options = new RunOptions();

    @Mixin
    private TableFlags flags = new TableFlags();

    @Override
    public void run() {
        if (daily && predictors != null) {
            throw new BadInputException("--daily fits on the day of the year alone. Leave out --predictors.");
        }
        String plot = Outputs.namedAfter(out, ".png");
        String format = daily ? RegressionJson.DAILY_FORMAT : RegressionJson.FORMAT;
        try (Outputs outputs = Outputs.ofModel(out, format, List.of(plot), file, options.work.overwrite, terminal)) {
            outputs.chart(plot, daily ? fitDays(outputs) : fitSites(outputs));
            outputs.commit();
        }
    }

    private XyChart fitSites(Outputs outputs) {
        Scenario scenario = options.assumptions.scenario(notices);
        String[] typed = Objects.requireNonNullElse(predictors, "lat,ghi").split(",", -1);
        Observations.Fitted fitted = Observations.regress(
                file,
                Objects.requireNonNullElse(target, "tilt"),
                Arrays.stream(typed).map(RegressionTerm::parse).toList(),
                (layers, sites) ->
                        options.sites(scenario, flags, null, terminal).layers(sites, layers),
                flags.options(),
                notices);
        LinearModel model = fitted.model();
        LinearFit fit = fitted.fit();
        outputs.text(TextFile.nameOf(out), RegressionJson.text(model, fit));
        println(TextTable.printable(model.target()) + " over " + fit.actual().length + " points:");
        TextTable terms = new TextTable("Term", "Coefficient", "Standard error");
        for (int i = 0; i <= model.terms().size(); i++) {
            terms.row(
                    i == 0 ? "intercept" : model.terms().get(i - 1).name(),
                    Text.format("%.6g", fit.coefficients()[i]),
                    Text.format("%.3g", fit.standardErrors()[i]));
        }
        terms.print(terminal.out);
        printErrors(cells("Fitted", fit.errors()), cells("Leave one out", fit.leaveOneOut()));
        if (Arrays.stream(fit.inflation()).anyMatch(each -> each > MAX_VARIANCE_INFLATION)) {
            notices.add(
                    "The predictors are closely related, so each coefficient is less certain than the equation as a whole.");
        }
        FittedTilt.whyUnusable(model)
                .ifPresent(why -> notices.add(
                        Message.of("This model cannot give tilt_reg: ").then(why)));
        return FitCharts.of(model.target(), fit);
    }

    private XyChart fitDays(Outputs outputs) {
        DailySeries series = DailySeries.of(
                Tables.read(file, flags.options(), notices), Optional.ofNullable(target), flags.options(), notices);
        SeasonalFit fit = SeasonalFit.of(series.days(), series.values());
        outputs.text(TextFile.nameOf(out), RegressionJson.text(fit, series.days(), series.values()));
        println(TextTable.printable(series.name()) + " over " + series.days().length + " days, with n = 1 on 1 "
                + (fit.fromJuly() ? "July:" : "January:"));
        double[] a = fit.gaussian();
        println(Text.format("  Gaussian   %.5g exp(-((n - %.5g) / %.5g)^2)", a[0], a[1], a[2]));
        println("  n <= 182   " + cubic(fit.firstCubic()));
        println("  n > 182    " + cubic(fit.secondCubic()));
        printErrors(
                cells("Gaussian", fit.gaussianErrors(series.days(), series.values())),
                cells("Two cubics", fit.cubicErrors(series.days(), series.values())));
        return FitCharts.of(series, fit);
    }

    private static String cubic(double[] c) {
        return Text.format("%.7g %+.7g n %+.7g n^2 %+.7g n^3", c[0], c[1], c[2], c[3]);
    }

    private void printErrors(List<String> first, List<String> second) {
        TextTable table = new TextTable("", "R2", "RMSE", "MAPE");
        table.row(first);
        table.row(second);
        println("");
        table.print(terminal.out);
    }

    private static List<String> cells(String name, FitErrors errors) {
        String mape = Double.isNaN(errors.mapePercent())
                ? "none: a value is 0"
                : Text.format("%.2f %%", errors.mapePercent());
        return List.of(name, Text.format("%.4f", errors.r2()), Text.format("%.4g", errors.rmse()), mape);
    }
}
