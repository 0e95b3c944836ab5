package org.tiltmap.desktop.explore;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ListChangeListener;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;

/** A table that sorts by any column, and keeps its order and its chosen row when its figures change. */
final class FigureTable<T> extends TableView<T> {
    private static final int ARROW = 16;
    private static final int PADDING = 18;
    private static final double DIGIT = 7.7;
    private static final int LONG_NAME = 16;
    private static final int MEASURED_ROWS = 2000;

    private final ToIntFunction<T> number;
    private final Map<TableColumn<T, ?>, ToIntFunction<List<T>>> longestFigures = new HashMap<>();
    private int chosen = -1;
    private boolean setting;

    /**
     * @param number identifies a row
     * @param picked receives the number of a row that the user selects, and whether by a double click or Enter
     */
    FigureTable(String id, ToIntFunction<T> number, BiConsumer<Integer, Boolean> picked) {
        this.number = number;
        setId(id);
        setFixedCellSize(25);
        setPlaceholder(Controls.line("Reading\u2026", "soft"));
        getSelectionModel().selectedItemProperty().addListener((property, was, now) -> {
            if (!setting && now != null && number.applyAsInt(now) != chosen) {
                chosen = number.applyAsInt(now);
                picked.accept(chosen, false);
            }
        });
        // The arrow of a sorted column would cut its heading short.
        getSortOrder().addListener((ListChangeListener<TableColumn<T, ?>>) change -> {
            while (change.next()) {
                change.getRemoved().forEach(column -> column.setPrefWidth(column.getPrefWidth() - ARROW));
                change.getAddedSubList().forEach(column -> column.setPrefWidth(column.getPrefWidth() + ARROW));
            }
        });
        Runnable open = () -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .ifPresent(row -> picked.accept(number.applyAsInt(row), true));
        setRowFactory(table -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2) {
                    open.run();
                }
            });
            return row;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                open.run();
            } else if (event.getCode().isDigitKey() && !event.isShortcutDown()) {
                int digit = Integer.parseInt(event.getCode().getName().replaceAll("\\D", ""));
                sortBy(Math.floorMod(digit - 1, 10));
            }
        });
    }

    void addTextColumn(String title, double width, Function<T, String> text) {
        Function<T, String> oneLine = text.andThen(Labels::oneLine);
        Collator collator = Collator.getInstance();
        Map<String, CollationKey> keys = new HashMap<>();
        TableColumn<T, T> column = addColumn(title, width, oneLine, true);
        // In code point order, accented and lower-case letters would come after Z.
        column.setComparator(Comparator.comparing(text.andThen(
                name -> keys.computeIfAbsent(name, unused -> collator.getCollationKey(Labels.oneLine(name))))));
        column.getStyleClass().add("words");
    }

    void addNumberColumn(String title, double width, ToDoubleFunction<T> value, DoubleFunction<String> text) {
        addSortedColumn(title, width, value, row -> text.apply(value.applyAsDouble(row)));
    }

    /** Rows without a figure come last either way. */
    void addSortedColumn(String title, double width, ToDoubleFunction<T> value, Function<T, String> text) {
        TableColumn<T, T> column = addColumn(title, width, text, false);
        column.setComparator(Comparator.comparingDouble(row -> {
            double figure = value.applyAsDouble(row);
            return Double.isNaN(figure) && column.getSortType() == TableColumn.SortType.DESCENDING
                    ? Double.NEGATIVE_INFINITY
                    : figure;
        }));
        longestFigures.put(
                column,
                rows -> measured(rows, value)
                        .map(text)
                        .mapToInt(String::length)
                        .max()
                        .orElse(0));
    }

    /** The first rows, and those with the extreme figures. To format every row of a town would stall the window. */
    private Stream<T> measured(List<T> rows, ToDoubleFunction<T> value) {
        List<T> known = rows.stream()
                .filter(row -> !Double.isNaN(value.applyAsDouble(row)))
                .toList();
        Comparator<T> order = Comparator.comparingDouble(value);
        return Stream.concat(
                rows.stream().limit(MEASURED_ROWS),
                Stream.of(order, order.reversed()).flatMap(each -> known.stream().min(each).stream()));
    }

    private TableColumn<T, T> addColumn(String title, double width, Function<T, String> text, boolean tooltips) {
        TableColumn<T, T> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? null : text.apply(row));
                setTooltip(tooltips && row != null && getText().length() >= LONG_NAME ? new Tooltip(getText()) : null);
            }
        });
        column.setPrefWidth(width);
        getColumns().add(column);
        return column;
    }

    void setRows(List<T> rows) {
        // A figure that is cut short reads as a smaller one.
        longestFigures.forEach((column, longest) ->
                column.setMinWidth(Math.max(column.getMinWidth(), PADDING + DIGIT * longest.applyAsInt(rows))));
        showOnly(rows);
    }

    /** Shows some of the rows that were set, for which the columns are already wide enough. */
    void showOnly(List<T> rows) {
        setting = true;
        getItems().setAll(rows);
        sort();
        setting = false;
        select(chosen, false);
    }

    /** Chooses a row, or none for -1, without calling the listener. */
    void choose(int row) {
        select(row, true);
    }

    private void select(int row, boolean reveal) {
        chosen = row;
        setting = true;
        getSelectionModel().clearSelection();
        int index = getItems().stream().map(number::applyAsInt).toList().indexOf(row);
        if (index >= 0) {
            getSelectionModel().select(index);
            if (reveal && !isInSight(index)) {
                // Below two others, if the table has room for them.
                scrollTo(Math.max(0, index - (getHeight() > 140 ? 2 : 0)));
            }
        }
        setting = false;
    }

    private boolean isInSight(int index) {
        return lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && index >= flow.getFirstVisibleCell().getIndex()
                && index < flow.getLastVisibleCell().getIndex();
    }

    /** The keyboard's equivalent of a click on a column's heading. */
    private void sortBy(int index) {
        if (index < getColumns().size()) {
            TableColumn<T, ?> column = getColumns().get(index);
            boolean rising = getSortOrder().contains(column) && column.getSortType() == TableColumn.SortType.ASCENDING;
            column.setSortType(rising ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
            getSortOrder().setAll(List.of(column));
        }
    }
}
