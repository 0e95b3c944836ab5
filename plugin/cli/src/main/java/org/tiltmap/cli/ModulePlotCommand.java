package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.input.model.ModuleFiles;
import org.tiltmap.layers.study.pvmodule.CurveCharts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Plot a module's I-V and P-V curves.",
        footerHeading = "%nExample:%n",
        footer = "  tiltmap module plot module.json --at 1000,25 --at 800,45 --out out/curves")
@SuppressWarnings("NullAway.Init")
final class ModulePlotCommand extends Subcommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A fitted module, or a CEC library.")
    private Path file;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for iv.png and pv.png.")
    private Path out;

    @Option(names = "--name", paramLabel = "NAME", description = "The module to take from a library.")
    private @Nullable String name;

    @Option(
            names = "--at",
            paramLabel = "W/M2,C",
            description = "The irradiance and cell temperature of a curve. Repeatable.")
    private List<String> at = new ArrayList<>();

    @Option(names = "--overwrite", description = "Replace files that Tiltmap did not write, or that you have edited.")
    private boolean overwrite;

    @Override
    public void run() {
        List<OperatingConditions> conditions = at.isEmpty()
                ? CurveCharts.DEFAULT_CONDITIONS
                : at.stream().map(ModulePlotCommand::conditions).toList();
        CircuitModel module = ModuleFiles.open(file, Optional.ofNullable(name), Setting.NAME, notices);
        TextTable table = new TextTable("W/m2", "C", "Isc (A)", "Voc (V)", "Imp (A)", "Vmp (V)", "Pmp (W)");
        for (OperatingConditions each : conditions) {
            Circuit circuit = module.at(each);
            Circuit.Point peak = circuit.maximumPower();
            table.row(DoubleStream.of(
                            each.irradianceWM2(),
                            each.cellC(),
                            circuit.currentA(0),
                            circuit.openCircuitV(),
                            peak.currentA(),
                            peak.voltageV(),
                            peak.powerW())
                    .mapToObj(value -> Text.format("%.5g", value))
                    .toList());
        }
        try (Outputs outputs = Outputs.in(out, List.of(file), overwrite, terminal)) {
            CurveCharts curves = new CurveCharts(module, conditions, List.of());
            outputs.chart("iv.png", curves.current());
            outputs.chart("pv.png", curves.power());
            table.print(terminal.out);
            outputs.commit();
        }
    }

    private static OperatingConditions conditions(String text) {
        double[] values =
                Arrays.stream(text.split(",", -1)).mapToDouble(Numbers::parse).toArray();
        if (values.length != 2 || !(values[0] >= 1 && values[0] <= 2000 && values[1] >= -60 && values[1] <= 110)) {
            throw new BadInputException(
                    "--at cannot be " + text + ". Give 1 to 2000 W/m2 and -60 to 110 C, like 800,45.");
        }
        return new OperatingConditions(values[0], values[1]);
    }
}
