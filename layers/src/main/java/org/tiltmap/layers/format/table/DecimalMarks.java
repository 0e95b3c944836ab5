package org.tiltmap.layers.format.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.text.InputLimits;

/**
 * Rewrites the numbers of numeric columns with decimal points. 1,096 and 1.096 are each ambiguous; the other
 * values of the column decide, then those of the table. If nothing decides, 1,096 stays as text.
 */
final class DecimalMarks {
    private enum Mark {
        POINT,
        COMMA
    }

    /** As in a northing. Four groups may be a network address. */
    private static final Pattern MILLIONS = Pattern.compile("[1-9]\\d?\\.\\d{3}\\.\\d{3}");

    private DecimalMarks() {}

    static void toPoints(
            String source, List<String> names, List<String[]> columns, SheetLayout.Origin origin, Notices notices) {
        Map<Integer, Set<Mark>> numeric = new TreeMap<>();
        Set<Mark> inTable = EnumSet.noneOf(Mark.class);
        for (int column = 0; column < columns.size(); column++) {
            Set<Mark> marks = Header.namesLabels(names.get(column)) ? null : certainMarks(columns.get(column));
            if (marks != null) {
                numeric.put(column, marks);
                inTable.addAll(marks);
            }
        }
        List<String[]> numbers = numeric.keySet().stream().map(columns::get).toList();
        boolean semicolons = origin == SheetLayout.Origin.SEMICOLON_TEXT;
        if (inTable.isEmpty() && semicolons && anyMatch(numbers, text -> Numbers.isAmbiguous(text, ','))) {
            inTable.add(Mark.COMMA);
            notices.add(
                    source + ": commas in numbers were read as decimal marks, since semicolons separate the cells.");
        } else if (inTable.isEmpty() && anyMatch(numbers, MILLIONS.asMatchPredicate())) {
            inTable.add(Mark.COMMA);
        }
        numeric.forEach((column, inColumn) -> {
            Set<Mark> marks = inColumn.isEmpty() ? inTable : inColumn;
            String where = source + ", column " + InputLimits.excerpt(names.get(column));
            Mark decimal = marks.size() == 1 ? marks.iterator().next() : null;
            rewrite(where, columns.get(column), decimal, origin, notices);
        });
    }

    private static boolean anyMatch(List<String[]> columns, Predicate<String> test) {
        return columns.stream().flatMap(Arrays::stream).anyMatch(test);
    }

    /** The decimal marks that a column uses unambiguously, or null if it is mostly not numbers. */
    private static @Nullable Set<Mark> certainMarks(String[] texts) {
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        int balance = 0;
        for (String text : texts) {
            String plain = Numbers.isPlain(text) ? text : Numbers.plain(text);
            if (plain == null) {
                balance -= Numbers.isMissing(text) ? 0 : 1;
                continue;
            }
            balance++;
            if (plain.indexOf('.') >= 0 && !Numbers.isAmbiguous(text, '.') && !Numbers.isAmbiguous(text, ',')) {
                marks.add(text.lastIndexOf(',') > text.lastIndexOf('.') ? Mark.COMMA : Mark.POINT);
            }
        }
        return balance >= 0 ? marks : null;
    }

    private static void rewrite(
            String where, String[] texts, @Nullable Mark decimal, SheetLayout.Origin origin, Notices notices) {
        boolean pointGroups = decimal == Mark.COMMA && origin != SheetLayout.Origin.WORKBOOK;
        boolean reported = false;
        for (int row = 0; row < texts.length; row++) {
            String text = texts[row];
            boolean ambiguousComma = Numbers.isAmbiguous(text, ',');
            if ((ambiguousComma && decimal == Mark.POINT) || (pointGroups && Numbers.isAmbiguous(text, '.'))) {
                texts[row] = text.replace(",", "").replace(".", "");
                if (!reported) {
                    notices.add(where + ": read " + text + " as " + texts[row] + ", since other numbers have "
                            + (ambiguousComma ? "a decimal point." : "a decimal comma or points between thousands."));
                    reported = true;
                }
            } else if (text.indexOf(',') >= 0 && (!ambiguousComma || decimal == Mark.COMMA)) {
                texts[row] = Objects.requireNonNullElse(Numbers.plain(text), text);
            }
        }
    }
}
