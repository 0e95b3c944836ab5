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
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.FieldWording;

/** Every assumption that bears on a map: the few that most users change, then the rest by subject. */
final class ScenarioFields extends VBox {
    private static final List<Map.Entry<Key<?>, String>> FIRST = List.of(
            Map.entry(MoneyKeys.CURRENCY, "Currency, as a label"),
            Map.entry(MoneyKeys.PRICE, "Electricity price"),
            Map.entry(MoneyKeys.CAPEX, "Building cost, fixed panels"),
            Map.entry(MoneyKeys.CAPEX_1AX, "Building cost, one axis"),
            Map.entry(MoneyKeys.CAPEX_2AX, "Building cost, two axes"),
            Map.entry(MoneyKeys.OPEX, "Upkeep, fixed panels"),
            Map.entry(MoneyKeys.OPEX_1AX, "Upkeep, one axis"),
            Map.entry(MoneyKeys.OPEX_2AX, "Upkeep, two axes"),
            Map.entry(MoneyKeys.DISCOUNT, "Discount rate"),
            Map.entry(MoneyKeys.YEARS, "Life of the plant, in years"),
            Map.entry(MoneyKeys.GRID_CARBON, "CO\u2082 of the grid"),
            Map.entry(SitingKeys.USABLE, "Share of land to build on"));

    /** These say how to read a file, and are shown with it. */
    private static final List<Map.Entry<Key<?>, String>> OF_FILES = List.of(
            Map.entry(YieldKeys.Z_UNIT, "Unit of the heights"),
            Map.entry(YieldKeys.TERRAIN_CRS, "Coordinate system"),
            Map.entry(YieldKeys.SEA, "Water at or below"),
            Map.entry(YieldKeys.CLIMATE_UNIT, "Unit of a raster"),
            Map.entry(YieldKeys.CLIMATE_CRS, "Coordinate system"),
            Map.entry(YieldKeys.CLIMATE_LAYER, "Layer or sheet"),
            Map.entry(YieldKeys.UTC_OFFSET, "Time zone of a plain table"),
            Map.entry(YieldKeys.TIMESTAMP, "Its timestamps mark the"));

    /** Titles, with a pattern for the names of their keys. The last takes the rest. */
    private static final List<List<String>> SUBJECTS = List.of(
            List.of("More about money and carbon", "(finance|carbon|local)\\..*"),
            List.of("Suitable land and ranking", "(limit|land|rank|score|candidates)\\..*"),
            List.of("Panels and mounting", "(module|system|array|tracker)\\..*"),
            List.of("Terrain, sky and climate", "(terrain|sky|climate)\\..*"),
            List.of("Methods, uncertainty and the report", ".*"));

    private final List<KeyRow> rows = new ArrayList<>();
    private final Map<KeyRow, TitledPane> panes = new HashMap<>();
    private final Label doubts = Controls.named("scenario-doubts", Controls.optional("warning"));
    private final List<KeyRow> ofFiles;
    private Scenario base = Scenario.DEFAULT;
    private boolean setting;

    ScenarioFields() {
        super(10);
        FIRST.forEach(entry -> rows.add(KeyRow.of(entry.getKey(), entry.getValue(), this::review)));
        getChildren().addAll(rows);
        getChildren().add(doubts);
        ofFiles = OF_FILES.stream()
                .map(entry -> KeyRow.of(entry.getKey(), entry.getValue(), this::review))
                .toList();
        rows.addAll(ofFiles);
        // The keys of `tiltmap track` change no map.
        List<Key<?>> left = new ArrayList<>(Scenario.keys());
        left.removeIf(key -> key.name().startsWith("track.")
                || rows.stream().anyMatch(row -> row.key().equals(key)));
        for (List<String> subject : SUBJECTS) {
            List<KeyRow> own = left.stream()
                    .filter(key -> key.name().matches(subject.get(1)))
                    .map(key -> KeyRow.of(key, null, this::review))
                    .toList();
            TitledPane pane = folded(subject.get(0), own);
            for (KeyRow row : own) {
                left.remove(row.key());
                panes.put(row, pane);
            }
            rows.addAll(own);
            getChildren().add(pane);
        }
        set(Scenario.DEFAULT);
    }

    /** Its rows join the page only when it is first opened, which keeps the form quick. */
    static TitledPane folded(String title, List<? extends Node> content) {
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

    /** Other assumptions for the same files: how to read those stays, unless the scenario says otherwise. */
    void load(Scenario scenario) {
        Scenario merged = scenario;
        for (KeyRow row : ofFiles) {
            if (!row.isWrong() && scenario.text(row.key()).equals(Key.NONE)) {
                merged = merged.with(row.key().name(), row.text());
            }
        }
        set(merged);
    }

    /** The rows that say how to read one file, by the start of their keys. */
    List<KeyRow> ofFile(String prefix) {
        return ofFiles.stream()
                .filter(row -> row.key().name().startsWith(prefix))
                .toList();
    }

    /** A field that is wrong counts as unchanged. */
    Scenario scenario() {
        Scenario scenario = base;
        for (KeyRow row : rows) {
            if (!row.isWrong() && !row.text().equals(scenario.text(row.key()))) {
                scenario = scenario.with(row.key().name(), row.text());
            }
        }
        return scenario;
    }

    /** Each is unfolded, so that it can be seen. */
    List<KeyRow> wrong() {
        List<KeyRow> wrong = rows.stream()
                .filter(row -> row.isWrong() && !ofFiles.contains(row))
                .toList();
        wrong.forEach(row -> Optional.ofNullable(panes.get(row)).ifPresent(pane -> pane.setExpanded(true)));
        return wrong;
    }

    private void review() {
        if (!setting) {
            Notices notices = new Notices();
            scenario().review(notices);
            doubts.setText(FieldWording.lines(notices));
        }
    }
}
