package org.tiltmap.layers.format.text;

import com.fasterxml.jackson.core.StreamReadConstraints;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;

/** The largest tables that are read. docs/reference/limits.md states the same figures. */
public final class InputLimits {
    public static final long FILE_BYTES = 1_000_000_000;
    public static final int ROWS = 2_000_000;
    public static final int COLUMNS = 2000;
    /** Room for a detailed polygon as WKT. */
    public static final int LINE_CHARACTERS = 10_000_000;

    public static final int NESTING = 64;

    private static final long TOKENS = 1_000_000;
    /** Roughly the minimum memory that a row and a cell use during a run. */
    private static final long ROW_BYTES = 700;

    private static final long CELL_BYTES = 70;
    private static final int QUOTED_CHARACTERS = 60;
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    private InputLimits() {}

    public static void checkRows(String source, long rows) {
        if (rows > ROWS) {
            throw new BadInputException(source + " has more than " + ROWS + " rows. Split it into several files.");
        }
    }

    /**
     * As {@link #checkRows}, and also rejects a table that would fill the heap, which Java would take minutes to
     * report.
     */
    public static void checkSize(String source, long rows, long cells) {
        checkRows(source, rows);
        if (ROW_BYTES * rows + CELL_BYTES * cells > Runtime.getRuntime().maxMemory()) {
            throw tooLarge(source);
        }
    }

    public static BadInputException tooLarge(String source) {
        return new BadInputException(Message.of(source + " does not fit in memory. Split it.")
                .remedy("Or give Java more, with ", Setting.HEAP, "."));
    }

    /** For the JSON of scenarios and saved models. */
    public static StreamReadConstraints jsonConstraints() {
        return StreamReadConstraints.builder()
                .maxNestingDepth(NESTING)
                .maxTokenCount(TOKENS)
                .build();
    }

    public static void checkColumns(String source, int columns) {
        if (columns > COLUMNS) {
            throw new BadInputException(
                    source + " has more than " + COLUMNS + " columns. Remove those that are not needed.");
        }
    }

    /** A user's value, cut to fit one line of a message. */
    public static String excerpt(String value) {
        String start = value.length() > QUOTED_CHARACTERS ? value.substring(0, QUOTED_CHARACTERS) + "..." : value;
        return CONTROLS.matcher(start).replaceAll(" ");
    }

    /** A user's names, cut to fit a message. */
    public static String excerpt(List<String> names) {
        return names.stream().limit(20).map(InputLimits::excerpt).collect(Collectors.joining(", "))
                + (names.size() > 20 ? ", ..." : "");
    }
}
