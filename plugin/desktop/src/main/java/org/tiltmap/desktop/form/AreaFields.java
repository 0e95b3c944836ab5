package org.tiltmap.desktop.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.Bbox;
import org.tiltmap.layers.input.exclusion.Exclusion;
import org.tiltmap.layers.input.regions.CellSize;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;

/** The folded part of the form: land to keep off, and the area and its cells. */
final class AreaFields extends VBox {
    private final TextArea exclusions = Controls.growing(new TextArea());
    private final FormRow exclusionsRow = new FormRow(
            "exclusions",
            FieldWording.label(Setting.EXCLUDE),
            exclusions,
            "Parks, roads or water, one file on each line. End a line with :100 to stay 100 m away.");
    private final FormRow cellSize = FormRow.plain(
            "cell-size", Setting.CELL_SIZE, "Without terrain: 250m, 5km or 0.05deg. Left empty, one is chosen.");
    private final FormRow bbox =
            FormRow.plain("bbox", Setting.BBOX, "West, south, east, north, such as 2.5,36,3.5,37.");
    private final TitledPane pane =
            ScenarioFields.folded("Land to keep off, and the area", List.of(exclusionsRow, cellSize, bbox));

    AreaFields(Dialogs dialogs) {
        Button add = Controls.button(
                "exclusions-add",
                "Add\u2026",
                () -> dialogs.chooseFile("Land to keep off", null).ifPresent(this::exclude));
        exclusionsRow.addBeside(add);
        exclusions.setPrefRowCount(2);
        // A text area would take Tab as a character.
        exclusions.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                event.consume();
                add.requestFocus();
            }
        });
        Controls.acceptDrops(exclusionsRow, files -> files.forEach(this::exclude));
        pane.setId("more-files");
        getChildren().add(pane);
    }

    void set(MapSpec order) {
        SitingFiles siting = order.siting();
        cellSize.type(order.cellSize());
        bbox.type(order.bbox());
        exclusions.setText(String.join("\n", siting.exclusions()));
        pane.setExpanded(!siting.exclusions().isEmpty() || order.bbox() != null || order.cellSize() != null);
    }

    /** Checks every field, and unfolds if one is wrong. */
    List<FormRow> wrong() {
        exclusionsRow.check(() -> kept().forEach(Exclusion::parse));
        cellSize.check(
                () -> Optional.ofNullable(cellSize.typed()).ifPresent(size -> CellSize.parse(size, new Notices())));
        bbox.check(() -> Optional.ofNullable(bbox.typed()).ifPresent(Bbox::parse));
        List<FormRow> wrong = Stream.of(exclusionsRow, cellSize, bbox)
                .filter(FormRow::isWrong)
                .toList();
        pane.setExpanded(pane.isExpanded() || !wrong.isEmpty());
        return wrong;
    }

    /** @param siting without exclusions */
    MapSpec order(@Nullable Path dem, String climate, List<Layer> layers, SitingFiles siting) {
        return new MapSpec(
                dem,
                dem == null ? cellSize.typed() : null,
                bbox.typed(),
                climate,
                layers,
                new SitingFiles(siting.regions(), siting.nameField(), siting.table(), kept()));
    }

    private List<String> kept() {
        return exclusions
                .getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private void exclude(Path file) {
        exclusions.setText((exclusions.getText().strip() + "\n" + file).strip());
    }
}
