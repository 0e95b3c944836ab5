package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.model.ModelJson;
import org.tiltmap.layers.render.chart.XyChart;
import org.tiltmap.layers.render.map.Preview;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;

/** The few result files of a command, which it lists when they are in place. */
final class Outputs implements AutoCloseable {
    private final OutputFolder output;
    private final Path folder;
    private final Terminal terminal;
    private final List<Path> written = new ArrayList<>();

    private Outputs(OutputFolder output, Path folder, Terminal terminal) {
        this.output = output;
        this.folder = folder;
        this.terminal = terminal;
    }

    static Outputs in(Path folder, List<Path> inputs, boolean overwrite, Terminal terminal) {
        return new Outputs(OutputFolder.in(new OutputTarget(folder, overwrite), inputs), folder, terminal);
    }

    /** For a model and the plots that are named after it. */
    static Outputs ofModel(
            Path out, String format, List<String> plots, Path input, boolean overwrite, Terminal terminal) {
        if (!TextFile.nameOf(out).toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new BadInputException("A model is saved as JSON. End --out with .json.");
        }
        OutputTarget target = new OutputTarget(out, overwrite);
        OutputFolder output = OutputFolder.ofModel(target, plots, ModelJson.isSaved(out, format), input);
        return new Outputs(output, out.resolveSibling(""), terminal);
    }

    /** A model's name with another ending. */
    static String namedAfter(Path model, String ending) {
        return TextFile.nameOf(model).replaceFirst("(?i)\\.json$", "") + ending;
    }

    void text(String name, String text) {
        written.add(folder.resolve(name));
        output.write(name, text);
    }

    void chart(String name, XyChart chart) {
        if (Preview.canDrawText()) {
            written.add(folder.resolve(name));
            output.write(name, chart.png());
        } else {
            terminal.notices.add("This Java has no fonts, so no charts are drawn.");
        }
    }

    void table(String name, Table table) {
        written.add(folder.resolve(name));
        output.deleteOnCommit(Tables.write(table, output.staging(), name, terminal.notices));
    }

    void commit() {
        output.commit();
        terminal.out.println("Wrote " + written.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }

    @Override
    public void close() {
        output.close();
    }
}
