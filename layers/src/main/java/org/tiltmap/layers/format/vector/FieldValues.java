package org.tiltmap.layers.format.vector;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.Table;

/** Cells as the typed fields of a vector file take them. */
final class FieldValues {
    private FieldValues() {}

    /** Each column's declared type, widened if one of its cells would not fit. */
    static List<Column.Type> types(Table table) {
        List<Column.Type> types = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            Column.Type type = table.columns().get(column).type();
            for (int row = 0; row < table.rows().size() && type != Column.Type.TEXT; row++) {
                Cell cell = table.rows().get(row).cells().get(column);
                if (cell instanceof Cell.Text || (cell instanceof Cell.Real && type == Column.Type.INTEGER)) {
                    Column.Type needed = Numbers.typeOf(cell.text());
                    type = needed == Column.Type.INTEGER ? type : needed;
                }
            }
            types.add(type);
        }
        return types;
    }

    /** The cell as the String, Long or Double that the type holds; null if it is empty. */
    static @Nullable Object as(Column.Type type, Cell cell) {
        if (cell.isEmpty()) {
            return null;
        }
        return switch (type) {
            case TEXT -> Cell.of(cell.text()) instanceof Cell.Text text ? text.value() : null;
            case INTEGER -> cell instanceof Cell.Whole whole ? whole.value() : Long.parseLong(cell.text());
            case REAL -> Cell.of(cell.number()) instanceof Cell.Real real ? real.value() : null;
        };
    }
}
