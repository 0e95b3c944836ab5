package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.study.papers.PaperComparison;
import org.tiltmap.layers.study.papers.Papers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reproduce",
        description = "Compare Tiltmap's results with the published figures of the papers behind it.",
        footer = {"  tiltmap reproduce yazd", "  tiltmap reproduce --out out/papers"})
final class ReproduceCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "PAPER",
            arity = "0..1",
            description = "One paper, such as algeria or surat, or optimizers. Default: all.")
    private @Nullable String id;

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write papers.html, with the papers' main plots.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace files that Tiltmap did not write, or that you have edited.")
    private boolean overwrite;

    @Override
    public void run() {
        if (json && out != null) {
            throw new BadInputException("--json prints to standard output, and --out writes a page. Give one of them.");
        }
        List<PaperComparison> comparisons = (id == null ? Papers.all() : List.of(Papers.named(id)))
                .stream().map(PaperComparison::of).toList();
        if (json) {
            terminal.out.print(PaperComparison.json(comparisons));
            return;
        }
        comparisons.forEach(this::print);
        if (out != null) {
            try (Outputs outputs = Outputs.in(out, List.of(), overwrite, terminal)) {
                outputs.text("papers.html", PaperComparison.html(comparisons));
                outputs.commit();
            }
        }
    }

    private void print(PaperComparison comparison) {
        println("## " + comparison.paper().id() + "\n\n" + comparison.summary() + "\n");
        TextTable table = new TextTable(PaperComparison.HEADINGS);
        comparison.rows().forEach(table::row);
        table.print(terminal.out);
        println("");
        comparison.notes().forEach(terminal.out::println);
        println("");
    }
}
