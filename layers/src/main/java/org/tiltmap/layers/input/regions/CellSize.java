package org.tiltmap.layers.input.regions;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Numbers;

/** The side of a cell, on the ground or in degrees. */
public record CellSize(double size, boolean inDegrees) {
    private static final Pattern TYPED = Pattern.compile("(?i)([\\d.,]++)\\s*(m|km|deg|°)?");

    /** Reads 250m, 5km or 0.05deg. */
    public static CellSize parse(String text, Notices notices) {
        Matcher typed = TYPED.matcher(text.strip());
        double number = typed.matches() ? Numbers.parse(typed.group(1)) : 0;
        if (!(number > 0)) {
            throw new BadInputException("The cell size \"" + text
                    + "\" is not understood. Give a size with its unit, such as 250m, 5km or 0.05deg.");
        }
        if (typed.group(2) == null) {
            notices.add("The cell size " + text + " has no unit: taken as metres.");
        }
        String unit = Objects.requireNonNullElse(typed.group(2), "m").toLowerCase(Locale.ROOT);
        return new CellSize(unit.equals("km") ? 1000 * number : number, !unit.endsWith("m"));
    }
}
