package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.pv.fit.Measurements;
import org.tiltmap.core.pv.fit.Misfit;
import org.tiltmap.core.pv.fit.ModuleFit;
import org.tiltmap.core.pv.fit.TemperatureCoefficients;
import org.tiltmap.core.pv.module.CellTemperature;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.input.model.CecLibrary;
import org.tiltmap.layers.input.model.MeasurementTable;
import org.tiltmap.layers.input.model.ModuleJson;
import org.tiltmap.layers.study.pvmodule.CurveCharts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit a module. To compute yields with it, use --set module.file=MODULE.json.",
        footer = {
            "  tiltmap module fit curve.csv --cells 36 --temperature 45 --out module.json",
            "  tiltmap module fit points.csv --model fuzzy --out module.json",
            "  tiltmap module fit cec-modules.csv --name \"Ablytek 6MN6A270\" --out module.json"
        })
@SuppressWarnings("NullAway.Init")
final class ModuleFitCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Columns voltage and current, or isc, voc, imp and vmp; with irradiance and temperature if those vary.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "MODULE.json",
            required = true,
            description = "The module. Its I-V and P-V plots go beside it.")
    private Path out;

    @Option(names = "--model", paramLabel = "MODEL", description = "single-diode (the default), two-diode or fuzzy.")
    private String model = Text.word(ModuleFit.Kind.SINGLE_DIODE);

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The module to fit, if FILE is a library of datasheets.")
    private @Nullable String name;

    @Option(
            names = "--cells",
            paramLabel = "N",
            description = "Cells in series, needed to give the diode's ideality factor.")
    private @Nullable Integer cells;

    @Option(
            names = "--temperature",
            paramLabel = "C",
            description = "The cell temperature of a single curve. Default: 25.")
    private @Nullable Double cellC;

    @Option(
            names = "--irradiance",
            paramLabel = "W/M2",
            description = "The irradiance of a single curve. Default: 1000.")
    private @Nullable Double irradianceWM2;

    @Option(
            names = "--alpha",
            paramLabel = "X",
            description = "Temperature coefficient of short-circuit current, in %%/C.")
    private @Nullable Double alpha;

    @Option(
            names = "--beta",
            paramLabel = "X",
            description = "Temperature coefficient of open-circuit voltage, in %%/C.")
    private @Nullable Double beta;

    @Option(names = "--gamma", paramLabel = "X", description = "Temperature coefficient of power, in %%/C.")
    private @Nullable Double gamma;

    @Option(
            names = "--low-light",
            paramLabel = "X",
            description = "For a datasheet: the efficiency lost at 200 W/m2, in %%. Default: 2.")
    private @Nullable Double lowLightPercent;

    @Option(names = "--overwrite", description = "Replace files that no earlier fit wrote.")
    private boolean overwrite;

    @Mixin
    private ScenarioOptions assumptions = new ScenarioOptions();

    @Mixin
    private TableFlags flags = new TableFlags();

    @Override
    public void run() {
        ModuleFit.Kind kind = Arrays.stream(ModuleFit.Kind.values())
                .filter(each -> Text.word(each).equalsIgnoreCase(model))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--model cannot be " + model + ". Give single-diode, two-diode or fuzzy."));
        if (cells != null && cells < 1) {
            throw new BadInputException("--cells cannot be " + cells + ". Give the number of cells in series.");
        }
        if (lowLightPercent != null && !(lowLightPercent >= -10 && lowLightPercent <= 40)) {
            throw new BadInputException("--low-light cannot be " + Text.number(lowLightPercent)
                    + ". Give the efficiency that is lost at 200 W/m2, from -10 to 40 %.");
        }
        Scenario scenario = assumptions.scenario(notices);
        TemperatureCoefficients coefficients = new TemperatureCoefficients(given(alpha), given(beta), given(gamma));
        MeasurementTable.Stated stated = new MeasurementTable.Stated(
                given(irradianceWM2),
                given(cellC),
                coefficients,
                scenario.get(YieldKeys.WIND_COOLING)
                        .map(CellTemperature.Saci::new)
                        .orElse(CellTemperature.Saci.PUBLISHED));
        List<String> plots = List.of(Outputs.namedAfter(out, "-iv.png"), Outputs.namedAfter(out, "-pv.png"));
        try (Outputs outputs = Outputs.ofModel(out, ModuleJson.FORMAT, plots, file, overwrite, terminal)) {
            TableOptions table = flags.options();
            Measurements measured = name == null
                    ? MeasurementTable.read(file, stated, table, notices)
                    : MeasurementTable.of(
                            CecLibrary.row(file, name, table.encoding(), notices), stated, table, notices);
            ModuleFit fit = ModuleFit.of(
                    kind,
                    measured.losingAtLowIrradiance(given(lowLightPercent)),
                    scenario.get(YieldKeys.SEED),
                    notices);
            CurveCharts curves = CurveCharts.of(fit.model(), measured);
            OptionalInt inSeries = cells == null ? OptionalInt.empty() : OptionalInt.of(cells);
            outputs.text(TextFile.nameOf(out), ModuleJson.text(fit, inSeries));
            outputs.chart(plots.get(0), curves.current());
            outputs.chart(plots.get(1), curves.power());
            print(fit);
            outputs.commit();
        }
    }

    private void print(ModuleFit fit) {
        Circuit circuit = fit.fixed().reference();
        println(Text.format(
                "%s model: %.5g W at standard conditions, %.3f %%/C.",
                Text.word(fit.kind()), fit.model().ratedW(), fit.model().gammaPercentPerC()));
        TextTable parameters =
                new TextTable(Text.format("At 1000 W/m2 and %.0f C", fit.fixed().referenceC()), "Value");
        parameters.row("Photocurrent", Text.format("%.5g A", circuit.photoA()));
        parameters.row("Saturation current", Text.format("%.4g A", circuit.saturationA()));
        if (fit.kind() == ModuleFit.Kind.TWO_DIODE) {
            parameters.row("Second saturation current", Text.format("%.4g A", circuit.secondSaturationA()));
        }
        parameters.row("Thermal voltage", Text.format("%.5g V", circuit.thermalV()));
        if (cells != null) {
            parameters.row("Ideality", Text.format("%.4f", fit.fixed().ideality(cells)));
        }
        parameters.row("Series resistance", Text.format("%.4g ohm", circuit.seriesOhm()));
        parameters.row("Shunt resistance", Text.format("%.5g ohm", circuit.shuntOhm()));
        parameters.print(terminal.out);
        println("RMSE on all points: " + inWords(fit.misfit()));
        fit.heldOut().ifPresent(errors -> {
            println("RMSE on points held out, fuzzy rules:                " + inWords(errors.fuzzy()));
            println("RMSE on points held out, without the genetic search: " + inWords(errors.withoutSearch()));
            println("RMSE on points held out, fixed parameters:           " + inWords(errors.fixed()));
        });
    }

    private static String inWords(Misfit misfit) {
        OptionalDouble power = misfit.powerRmsePercent();
        return Text.format("%.5g A", misfit.rmseA())
                + (power.isPresent() ? Text.format("; %.2f %% of maximum power", power.getAsDouble()) : "");
    }

    private static OptionalDouble given(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
