package org.tiltmap.layers.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.text.InputLimits;

/** Reads CSV and similar formats, and detects the separator from the text. */
public final class DelimitedText {
    /** In order of preference: a comma may be a decimal mark or part of a name, the others seldom are. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_CHARACTERS = 1 << 15;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([\\t;|,:~^ ])\"?[\\t;,]*(?=[\\r\\n])");
    private static final Pattern SPACED_START = Pattern.compile("\\s*+\\S++ ++\\S");

    private DelimitedText() {}

    /**
     * Parses text as a table.
     *
     * @param isHeader recognises the header among title rows; if it accepts none, the rows' shape decides
     */
    public static Table parse(
            String source, String text, Predicate<List<String>> isHeader, TableOptions options, Notices notices) {
        char separator = separator(text);
        return new SheetLayout(source, lines(source, text, separator), SheetLayout.Origin.separatedBy(separator))
                .table(isHeader, options, notices);
    }

    /** The separator that splits the first lines best. A space stands for any run of spaces. */
    public static char separator(String text) {
        Matcher hint = EXCEL_HINT.matcher(text);
        if (hint.lookingAt()) {
            return hint.group(1).charAt(0);
        }
        List<String> sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS))
                .replaceAll("\"[^\"]*+\"", "0")
                .lines()
                .limit(200)
                .toList();
        char best = SPACED_START.matcher(text).lookingAt() && !text.startsWith("\"") ? ' ' : ',';
        int bestScore = Integer.MIN_VALUE;
        for (char separator : SEPARATORS) {
            List<String> split =
                    sample.stream().filter(line -> line.indexOf(separator) >= 0).toList();
            int score = split.stream().mapToInt(line -> score(line, separator)).sum();
            if (!split.isEmpty() && score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** The right separator gives cells that are numbers, and leaves no rarer separator inside a cell. */
    private static int score(String line, char separator) {
        int score = 1;
        for (String cell : line.split(Pattern.quote(String.valueOf(separator)), -1)) {
            if (Numbers.plain(cell) != null) {
                score++;
            } else if (cell.strip().chars().anyMatch(c -> c == ';' || c == '\t' || c == '|')) {
                score--;
            }
        }
        return score;
    }

    /** Every record that is not empty, unquoted and trimmed, for formats that lay out their own header. */
    public static List<Line> lines(String source, String text, char separator) {
        checkLineLengths(source, text, separator);

        List<Line> lines = new ArrayList<>();
        int number = 1;
        long filled = 0;
        boolean hinted = EXCEL_HINT.matcher(text).lookingAt();
        try (CSVParser parser = CSVParser.parse(text, format(separator))) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(record.size());
                for (String value : record.values()) {
                    if (separator != ' ' || !value.isEmpty()) {
                        cells.add(FormulaEscaping.unescape(trim(value)));
                    }
                }
                if (parser.getCurrentLineNumber() > number && BrokenRows.hasMergedRows(record.toList(), separator)) {
                    throw new BadInputException(source + " row " + number + " opens a quotation mark that a later"
                            + " row closes, which makes one cell of the rows between. Remove the stray marks.");
                }
                Line line = new Line(number, cells);
                if (line.filled() > 0 && !(hinted && number == 1)) {
                    lines.add(line);
                    filled += line.filled();
                    InputLimits.checkSize(source, lines.size() - 1L, filled);
                }
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    source + " row " + number + " opens a quotation mark that is never closed. Close it or remove it.",
                    e);
        }
        return lines;
    }

    /** RFC 4180 with a separator, tolerating spaces around a cell and text after its closing quotation mark. */
    public static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** Also drops no-break and zero-width spaces, which come along when cells are pasted. */
    public static String trim(String value) {
        int start = 0;
        int end = value.length();
        while (start < end && isBlank(value.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(value.charAt(end - 1))) {
            end--;
        }
        return value.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }

    /** Runs before the parser, which would first build a whole record of any size. */
    private static void checkLineLengths(String source, String text, char separator) {
        int start = 0;
        int separators = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r') {
                start = i + 1;
                separators = 0;
            } else if (i - start >= InputLimits.LINE_CHARACTERS || (c == separator && ++separators > 1_000_000)) {
                throw new BadInputException(source + " has a line of more than " + InputLimits.LINE_CHARACTERS
                        + " characters or a million cells. Check that it is a table with one row to a line.");
            }
        }
    }
}
