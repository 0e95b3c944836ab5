package org.tiltmap.layers.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;

/** Gathers a table's faults, so that the user can mend them all in one go. */
public final class BadRows {
    private static final int LISTED = 20;
    private static final String REMEDY = "\nMend the file, or add --skip-bad-rows to go on with the other rows.";

    private final String source;
    private final List<String> listed = new ArrayList<>();
    private int count;

    public BadRows(String source) {
        this.source = source;
    }

    /** Reads a table and puts it to use. If rows are refused in the reading, those that the use refuses are listed too. */
    @SuppressWarnings("ReturnValueIgnored") // The second try is made only for what it refuses.
    public static <T> T together(
            TableOptions options,
            Notices notices,
            BiFunction<TableOptions, Notices, Table> read,
            Function<Table, T> use) {
        Table table;
        try {
            table = read.apply(options, notices);
        } catch (BadInputException first) {
            String message = String.valueOf(first.getMessage());
            if (!message.endsWith(REMEDY)) {
                throw first;
            }
            try {
                use.apply(read.apply(
                        new TableOptions(options.encoding(), options.crs(), options.layer(), true), new Notices()));
            } catch (BadInputException second) {
                throw new BadInputException(message.replace(REMEDY, "\nBesides, ") + second.getMessage(), second);
            }
            throw first;
        }
        return use.apply(table);
    }

    /** The label names the row, as in "towns.csv row 3 (Algiers)". */
    public void add(String label, @Nullable String fault) {
        if (count++ < LISTED) {
            listed.add(label + ": " + fault);
        }
    }

    /** Refuses the table, or announces the rows left out if the user allows that and some remain. */
    public void settle(int goodRows, TableOptions options, Notices notices) {
        if (count == 0) {
            return;
        }
        String rows = rows();
        String list = list();
        if (goodRows == 0) {
            throw new BadInputException(source + " has " + rows + " and no good one:" + list);
        }
        if (!options.skipBadRows()) {
            throw new BadInputException(source + " has " + rows + ":" + list + REMEDY);
        }
        notices.add("Skipped " + rows + " of " + source + ":" + list);
    }

    /** For rows that cannot be left out. */
    public void refuseAny() {
        if (count > 0) {
            throw new BadInputException(source + " has " + rows() + ":" + list());
        }
    }

    private String rows() {
        return count + (count == 1 ? " bad row" : " bad rows");
    }

    private String list() {
        return "\n  " + String.join("\n  ", listed) + (count > LISTED ? "\n  and " + (count - LISTED) + " more" : "");
    }
}
