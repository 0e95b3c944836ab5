package org.tiltmap.layers.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;

/** Collects a table's errors, so that the user can fix them all at once. */
public final class BadRows {
    private static final int MAX_LISTED = 20;

    private final String source;
    private final List<Message> listed = new ArrayList<>();
    private int count;

    public BadRows(String source) {
        this.source = source;
    }

    /**
     * Reads a table and applies a function to it. If reading rejects rows, those that the function rejects are listed
     * too.
     */
    @SuppressWarnings("ReturnValueIgnored") // The second try only collects more errors.
    public static <T> T readAndUse(
            TableOptions options,
            Notices notices,
            BiFunction<TableOptions, Notices, Table> read,
            Function<Table, T> use) {
        Table table;
        try {
            table = read.apply(options, notices);
        } catch (BadInputException first) {
            if (!first.message().refersTo(Setting.SKIP_BAD_ROWS)) {
                throw first;
            }
            try {
                use.apply(read.apply(
                        new TableOptions(options.encoding(), options.crs(), options.layer(), true), new Notices()));
            } catch (BadInputException second) {
                Message problems = first.message().replacing(Setting.SKIP_BAD_ROWS, Message.EMPTY);
                throw new BadInputException(problems.then("\nBesides, ").then(second.message()), second);
            }
            throw first;
        }
        return use.apply(table);
    }

    /** The label names the row, as in "towns.csv row 3 (Algiers)". */
    public void add(String label, Message problem) {
        if (count++ < MAX_LISTED) {
            listed.add(Message.of("\n  " + label + ": ").then(problem));
        }
    }

    public void add(String label, String problem) {
        add(label, Message.of(problem));
    }

    /** Rejects the table, or reports the skipped rows if the user allows skipping and some rows remain. */
    public void rejectOrReport(int goodRows, TableOptions options, Notices notices) {
        if (count == 0) {
            return;
        }

        if (goodRows == 0) {
            throw new BadInputException(listed(source + " has " + rows() + " and no good one:"));
        }
        if (!options.skipBadRows()) {
            throw new BadInputException(listed(source + " has " + rows() + ":")
                    .then("\nFix the file.")
                    .remedy("Or use ", Setting.SKIP_BAD_ROWS, " to go on with the other rows."));
        }
        notices.add(listed("Skipped " + rows() + " of " + source + ":"));
    }

    /** For rows that cannot be left out. */
    public void rejectIfAny() {
        if (count > 0) {
            throw new BadInputException(listed(source + " has " + rows() + ":"));
        }
    }

    private String rows() {
        return count + (count == 1 ? " bad row" : " bad rows");
    }

    private Message listed(String heading) {
        return listed.stream()
                .reduce(Message.of(heading), Message::then)
                .then(count > MAX_LISTED ? "\n  and " + (count - MAX_LISTED) + " more" : "");
    }
}
