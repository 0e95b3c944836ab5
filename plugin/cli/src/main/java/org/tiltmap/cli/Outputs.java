package org.tiltmap.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.model.ModelJson;
import org.tiltmap.layers.render.chart.XyChart;
import org.tiltmap.layers.render.map.Preview;
import org.tiltmap.layers.support.files.SameFile;
import org.tiltmap.layers.support.files.Staging;
import org.tiltmap.layers.support.files.WrittenFileList;

/** A command's few result files. They appear together once all are complete, and never in place of the user's own files unasked. */
final class Outputs implements AutoCloseable {
    private final Staging staging;
    private final Path folder;
    private final List<Path> inputs;
    private final Replacing replacing;
    private final Terminal terminal;
    private final List<String> written = new ArrayList<>();
    private final List<String> stale = new ArrayList<>();

    /** Which existing files may give way. */
    private enum Replacing {
        OWN,
        ANY,
        /** A model says itself what it is, and has been checked. */
        MODEL
    }

    private Outputs(Staging staging, Path folder, List<Path> inputs, Replacing replacing, Terminal terminal) {
        this.staging = staging;
        this.folder = folder;
        this.inputs = inputs;
        this.replacing = replacing;
        this.terminal = terminal;
    }

    static Outputs in(Path folder, List<Path> inputs, boolean overwrite, Terminal terminal) {
        return new Outputs(Staging.in(folder), folder, inputs, overwrite ? Replacing.ANY : Replacing.OWN, terminal);
    }

    /** For one file and its companions. A file in the way is refused now, before the work. */
    static Outputs beside(Path out, List<Path> inputs, boolean overwrite, Terminal terminal) {
        if (!overwrite) {
            if (inputs.stream().anyMatch(input -> SameFile.test(input, out))) {
                throw new BadInputException(
                        out + " is the input. Choose another --out, or add --overwrite to replace it.");
            }
            WrittenFileList.refuseOthers(out);
        }
        return new Outputs(
                Staging.beside(out), folderOf(out), List.of(), overwrite ? Replacing.ANY : Replacing.OWN, terminal);
    }

    /** For a model and the plots that are named after it, which replace only an earlier model and its plots. */
    static Outputs ofModel(
            Path out, String format, List<String> plots, Path input, boolean overwrite, Terminal terminal) {
        if (!TextFile.nameOf(out).toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new BadInputException("A model is saved as JSON. End --out with .json.");
        }
        Stream.concat(Stream.of(out), plots.stream().map(out::resolveSibling))
                .filter(each -> !overwrite && Files.exists(each) && !ModelJson.isSaved(out, format))
                .findFirst()
                .ifPresent(each -> {
                    throw new BadInputException(each
                            + " is not from an earlier fit. Choose another --out, or add --overwrite to replace it.");
                });
        return new Outputs(Staging.beside(out), folderOf(out), List.of(input), Replacing.MODEL, terminal);
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /** A model's name with another ending. */
    static String namedAfter(Path model, String ending) {
        return TextFile.nameOf(model).replaceFirst("(?i)\\.json$", "") + ending;
    }

    void text(String name, String text) {
        bytes(name, text.getBytes(StandardCharsets.UTF_8));
    }

    void chart(String name, XyChart chart) {
        if (Preview.canDrawText()) {
            bytes(name, chart.png());
        } else {
            terminal.notices.add("This Java has no fonts, so no charts are drawn.");
        }
    }

    void table(String name, Table table) {
        claim(name);
        stale.addAll(Tables.write(table, staging, name, terminal.notices));
    }

    /** Puts the files in place without a word. */
    void place() {
        if (replacing == Replacing.MODEL) {
            staging.commit(stale);
        } else {
            staging.commitListed(stale, replacing == Replacing.ANY);
        }
    }

    void commit() {
        place();
        terminal.out.println("Wrote "
                + written.stream().map(name -> folder.resolve(name).toString()).collect(Collectors.joining(", ")));
    }

    @Override
    public void close() {
        staging.close();
    }

    private void bytes(String name, byte[] content) {
        claim(name);
        try {
            Files.write(staging.file(name), content);
        } catch (IOException e) {
            throw staging.failure(e);
        }
    }

    private void claim(String name) {
        if (inputs.stream().anyMatch(input -> SameFile.test(input, folder.resolve(name)))) {
            throw new BadInputException(folder.resolve(name) + " is the input. Choose another --out.");
        }
        written.add(name);
    }
}
