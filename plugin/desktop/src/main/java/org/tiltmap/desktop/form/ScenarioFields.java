package org.tiltmap.desktop.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.KeyGroup;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.FieldWording;

/** Every assumption that affects a map: the few that most users change, then the rest by subject. */
final class ScenarioFields extends VBox {

    /** Short labels for the keys that say how to read a file, and are shown with it. */
    private static final Map<Key<?>, String> FILE_LABELS = Map.ofEntries(
            Map.entry(YieldKeys.Z_UNIT, "Unit of the heights"),
            Map.entry(YieldKeys.TERRAIN_CRS, "Coordinate system"),
            Map.entry(YieldKeys.SEA, "Water at or below"),
            Map.entry(YieldKeys.CLIMATE_UNIT, "Unit of a raster"),
            Map.entry(YieldKeys.CLIMATE_CRS, "Coordinate system"),
            Map.entry(YieldKeys.CLIMATE_LAYER, "Layer or sheet"),
            Map.entry(YieldKeys.UTC_OFFSET, "Time zone of a plain table"),
            Map.entry(YieldKeys.TIMESTAMP, "Its timestamps mark the"));

    private final List<KeyRow> rows = new ArrayList<>();
    private final Map<KeyRow, TitledPane> panes = new HashMap<>();
    private final Label warnings = Controls.named("scenario-doubts", Controls.optional("warning"));
    private final List<KeyRow> ofFiles;

    /** The form shows these only for a plan. */
    final List<KeyRow> ofPlan = List.of(
            KeyRow.of(PlanKeys.TARGET, "Target", this::review),
            KeyRow.of(PlanKeys.GRID, "Grid lines or substations", this::review));

    private Scenario base = Scenario.DEFAULT;
    private boolean setting;

    ScenarioFields() {
        super(10);
        addMain(MoneyKeys.CURRENCY, "Currency, as a label");
        addMain(MoneyKeys.PRICE, "Electricity price");
        Mounting.ALL.forEach(each -> addMain(MoneyKeys.capex(each), "Capital cost, " + each.adjective));
        Mounting.ALL.forEach(each -> addMain(MoneyKeys.opex(each), "O&M cost, " + each.adjective));
        addMain(MoneyKeys.DISCOUNT, "Discount rate");
        addMain(MoneyKeys.YEARS, "Plant lifetime, in years");
        addMain(MoneyKeys.GRID_CARBON, "CO\u2082 of the grid");
        addMain(SitingKeys.USABLE, "Share of land to build on");
        getChildren()
                .add(Controls.button(
                        "preset-ground",
                        "Use a utility plant: rows, bifacial, snow",
                        () -> set(Preset.GROUND.appliedTo(scenario())),
                        "small"));
        getChildren().addAll(rows);
        getChildren().add(warnings);
        ofFiles = Scenario.keys().stream()
                .filter(key -> key.group() == KeyGroup.DEM_FILES || key.group() == KeyGroup.CLIMATE_FILES)
                .map(key -> KeyRow.of(key, FILE_LABELS.get(key), this::review))
                .toList();
        rows.addAll(ofFiles);
        rows.addAll(ofPlan);
        for (KeyGroup group : KeyGroup.values()) {
            List<KeyRow> own = Scenario.keys().stream()
                    .filter(key -> key.group() == group
                            && group.stage != KeyGroup.Stage.STRATEGIES
                            && group.stage != KeyGroup.Stage.ROOFS
                            && rows.stream().noneMatch(row -> row.key().equals(key)))
                    .map(key -> KeyRow.of(key, null, this::review))
                    .toList();
            if (!own.isEmpty()) {
                TitledPane pane = collapsedPane(group.title, own);
                own.forEach(row -> panes.put(row, pane));
                rows.addAll(own);
                getChildren().add(pane);
            }
        }
        set(Scenario.DEFAULT);
    }

    private void addMain(Key<?> key, String label) {
        rows.add(KeyRow.of(key, label, this::review));
    }

    /** Its rows join the page only when it is first opened, which keeps the form quick. */
    static TitledPane collapsedPane(String title, List<? extends Node> content) {
        TitledPane pane = new TitledPane(title, null);
        pane.setAnimated(false);
        pane.setExpanded(false);
        pane.expandedProperty().addListener((property, was, now) -> {
            if (pane.getContent() == null) {
                pane.setContent(new VBox(10, content.toArray(Node[]::new)));
                pane.getContent().setStyle("-fx-padding: 10 2 6 0;");
            }
        });
        return pane;
    }

    void set(Scenario scenario) {
        base = scenario;
        setting = true;
        rows.forEach(row -> row.set(scenario));
        setting = false;
        review();
    }

    /** Puts the ground preset under what has been entered. */
    void startPlan() {
        Scenario entered = scenario();
        Scenario merged = Preset.GROUND.scenario();
        for (Key<?> key : Scenario.DEFAULT.differences(entered)) {
            merged = merged.with(key.name(), entered.text(key));
        }
        set(merged);
    }

    /** Loads other assumptions, but keeps the options for reading files unless the scenario sets them. */
    void load(Scenario scenario) {
        Scenario merged = scenario;
        for (KeyRow row : ofFiles) {
            if (!row.isInvalid() && scenario.text(row.key()).equals(Key.NONE)) {
                merged = merged.with(row.key().name(), row.text());
            }
        }
        set(merged);
    }

    /** The rows that say how to read one file. */
    List<KeyRow> ofFile(KeyGroup group) {
        return ofFiles.stream().filter(row -> row.key().group() == group).toList();
    }

    /** An invalid field counts as unchanged. */
    Scenario scenario() {
        Scenario scenario = base;
        for (KeyRow row : rows) {
            if (!row.isInvalid() && !row.text().equals(scenario.text(row.key()))) {
                scenario = scenario.with(row.key().name(), row.text());
            }
        }
        return scenario;
    }

    /** The invalid rows. Their panes are expanded to show them. */
    List<KeyRow> invalid() {
        List<KeyRow> invalid = rows.stream()
                .filter(row -> row.isInvalid() && !ofFiles.contains(row))
                .toList();
        invalid.forEach(row -> Optional.ofNullable(panes.get(row)).ifPresent(pane -> pane.setExpanded(true)));
        return invalid;
    }

    private void review() {
        if (!setting) {
            Notices notices = new Notices();
            scenario().review(notices);
            warnings.setText(FieldWording.lines(notices));
        }
    }
}
