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
import org.tiltmap.layers.support.web.OnlinePaths;

/** The collapsible part of the form for the exclusions, the cell size and the bounding box. */
final class AreaFields extends VBox {
    private final TextArea exclusions = Controls.growing(new TextArea());
    private final FormRow exclusionsRow = new FormRow(
            "exclusions",
            FieldWording.label(Setting.EXCLUDE),
            exclusions,
            "Parks, roads or water, one file per line. End a line with :100 to stay 100 m away. Land cover downloads ESA WorldCover, and excludes forest, towns, water, wetland and snow.");
    private final FormRow cellSize = FormRow.plain(
            "cell-size",
            Setting.CELL_SIZE,
            "Without a terrain file: 250m, 5km or 0.05deg. If it is empty, a size is chosen.");
    private final FormRow bbox =
            FormRow.plain("bbox", Setting.BBOX, "West, south, east, north, such as 2.5,36,3.5,37.");
    private final TitledPane pane =
            ScenarioFields.collapsedPane("Excluded land and map area", List.of(exclusionsRow, cellSize, bbox));

    AreaFields(Dialogs dialogs) {
        Runnable choose = () -> dialogs.chooseFile("Land to exclude", null).ifPresent(this::exclude);
        Button add = Controls.button("exclusions-add", "Add\u2026", choose);
        exclusionsRow.addBeside(add);
        exclusionsRow.addBeside(
                Controls.button("exclusions-worldcover", "Land cover", () -> exclude(Path.of("worldcover"))));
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

    void set(MapSpec spec) {
        SitingFiles siting = spec.siting();
        cellSize.setValue(spec.cellSize());
        bbox.setValue(spec.bbox());
        exclusions.setText(String.join("\n", siting.exclusions()));
        pane.setExpanded(!siting.exclusions().isEmpty() || spec.bbox() != null || spec.cellSize() != null);
    }

    /** Checks every field, and expands the pane if one is invalid. */
    List<FormRow> invalid() {
        exclusionsRow.check(() -> exclusionLines().forEach(Exclusion::parse));
        cellSize.check(
                () -> Optional.ofNullable(cellSize.typed()).ifPresent(size -> CellSize.parse(size, new Notices())));
        bbox.check(() -> Optional.ofNullable(bbox.typed()).ifPresent(Bbox::parse));
        List<FormRow> invalid = Stream.of(exclusionsRow, cellSize, bbox)
                .filter(FormRow::isInvalid)
                .toList();
        pane.setExpanded(pane.isExpanded() || !invalid.isEmpty());
        return invalid;
    }

    boolean hasBox() {
        return bbox.typed() != null;
    }

    /** @param siting without exclusions */
    MapSpec spec(@Nullable Path dem, String climate, List<Layer> layers, SitingFiles siting) {
        SitingFiles all = new SitingFiles(
                        siting.regions(), siting.nameField(), siting.table(), exclusionLines(), siting.kind())
                .withArea(siting.area());
        return new MapSpec(
                dem,
                dem == null || OnlinePaths.isOnline(dem) ? cellSize.typed() : null,
                bbox.typed(),
                climate,
                layers,
                all);
    }

    private List<String> exclusionLines() {
        String text = exclusions.getText();
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    private void exclude(Path file) {
        exclusions.setText((exclusions.getText().strip() + "\n" + file).strip());
    }
}
