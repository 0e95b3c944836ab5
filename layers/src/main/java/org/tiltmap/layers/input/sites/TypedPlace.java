package org.tiltmap.layers.input.sites;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** A place that is typed where a table of sites is expected: latitude, longitude and perhaps altitude. */
public final class TypedPlace {
    private static final String ANGLE = "\\s*+([-+\u2212]?[\\d.]++\u00b0?\\s*+[NSEWnsew]?)\\s*+";
    private static final Pattern TYPED = Pattern.compile(ANGLE + "," + ANGLE + "(?:,\\s*+(-?[\\d.]++)\\s*+)?");
    private static final List<String> HEADINGS = List.of("lat", "lon", "alt");

    private TypedPlace() {}

    public static boolean isPlace(String text) {
        return TYPED.matcher(text).matches();
    }

    /** A table of one row; empty if the name is no place, or is that of a file. */
    public static Optional<Table> table(Path name) {
        Matcher typed = TYPED.matcher(name.toString());
        if (!typed.matches() || Files.exists(name)) {
            return Optional.empty();
        }
        List<Cell> cells = Stream.of(typed.group(1), typed.group(2), typed.group(3))
                .filter(Objects::nonNull)
                .map(text -> Cell.of(text.strip()))
                .toList();
        List<Column> columns = IntStream.range(0, cells.size())
                .mapToObj(i -> new Column(
                        HEADINGS.get(i), Double.isNaN(cells.get(i).number()) ? Column.Type.TEXT : Column.Type.REAL))
                .toList();
        return Optional.of(new Table(name.toString().strip(), columns, List.of(new Row(1, cells, null))));
    }
}
