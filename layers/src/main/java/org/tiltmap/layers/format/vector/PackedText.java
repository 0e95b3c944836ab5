package org.tiltmap.layers.format.vector;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.tiltmap.layers.format.table.Line;
import org.tiltmap.layers.format.table.SheetLayout;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;

/** The text of a workbook's sheet or of a zipped file, for readers that lay out their own tables. */
public final class PackedText {
    private PackedText() {}

    /**
     * Empty if the file is neither, or is an archive with no single file of the kind.
     *
     * @param extensions what to look for in an archive, the best first
     * @param isHeader recognises the sheet that is wanted
     */
    public static Optional<byte[]> of(Path file, List<String> extensions, Predicate<List<String>> isHeader) {
        String source = TextFile.nameOf(file);
        try {
            return switch (Tables.extension(source)) {
                case "xlsx", "xlsm" ->
                    Optional.of(delimited(Tables.registered(source, source)
                            .sheet(source, file, isHeader)
                            .orElseThrow()));
                case "zip" -> Archive.onlyEntry(source, file, extensions);
                default -> Optional.empty();
            };
        } catch (IOException e) {
            throw Tables.damaged(source, e);
        } catch (OutOfMemoryError e) {
            throw InputLimits.tooLarge(source);
        }
    }

    /** Rows keep their numbers as lines. */
    private static byte[] delimited(SheetLayout sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        int number = 1;
        for (Line line : sheet.lines()) {
            text.append("\r\n".repeat(Math.max(0, Math.min(line.number(), InputLimits.ROWS) - number)));
            Stream<String> cells = line.cells().stream().map(cell -> cell.replaceAll("\\R", " "));
            CSVFormat.RFC4180.printRecord(text, cells.toArray());
            number = line.number() + 1;
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
