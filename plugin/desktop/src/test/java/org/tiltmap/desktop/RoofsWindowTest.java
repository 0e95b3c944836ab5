package org.tiltmap.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.model.roofs.StoredBuilding;
import org.tiltmap.desktop.model.roofs.StoredRoofs;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.run.RoofsPipeline;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.store.RoofsSpec;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.Outside;

/** A run on roofs in the real window, against the tables that the run wrote. */
class RoofsWindowTest {
    @TempDir
    Path folder;

    private static List<String> names(User user) {
        return user.ask(() -> user.<TableView<StoredBuilding>>find("#buildings").getItems().stream()
                .map(StoredBuilding::name)
                .toList());
    }

    private static double number(Table table, Row row, String column) {
        return row.cells().get(table.names().indexOf(column)).number();
    }

    @Test
    void aClickOrASearchGivesABuildingAlthoughTheSurfaceModelHasMoved()
            throws IOException, SQLException, TimeoutException {
        User.needDisplay();
        Path dsm = Files.copy(Outside.project("sample-data/street-surface.tif"), folder.resolve("dsm.tif"));
        RoofsSpec spec = new RoofsSpec(
                dsm,
                Outside.project("sample-data/street-buildings.geojson"),
                null,
                null,
                null,
                "builtin",
                null,
                TableOptions.DEFAULT,
                null);
        Path run = folder.resolve("street");
        RoofsPipeline.run(
                spec,
                Preset.ROOF.scenario(),
                new OutputTarget(run, false),
                RunContext.of(Progress.SILENT, new Notices()));
        Files.delete(dsm);
        Table buildings = Tables.read(run.resolve("buildings.csv"), TableOptions.DEFAULT, new Notices());
        Table facets = Tables.read(run.resolve("facets.csv"), TableOptions.DEFAULT, new Notices());
        StoredRun stored = StoredRun.read(run);

        try (User user = new User(folder)) {
            user.open(run);
            assertThat(user.text("#roof-totals")).contains("of the 10 buildings");
            assertThat(user.text("#caveat-placeholders")).contains("placeholders");
            assertThat(user.<Node>find("#find-terrain")).isNotNull();
            for (String ofLand : List.of("#export", "#change-run", "#add-sites", "#slider-price", "#placeholders")) {
                assertThat(user.<Node>find(ofLand)).as(ofLand).isNull();
            }

            // The middle of the market hall, the tenth building, is 112 m east and 60 m south of the model's corner.
            user.click(user.cell(
                    224 - stored.origin().column(), 120 - stored.origin().row()));
            user.awaitText("#building-name", "Market hall");
            Row hall = buildings.rows().get(9);
            assertThat(user.figure("#building-kwp")).isCloseTo(number(buildings, hall, "kwp"), withinPercentage(0.5));
            assertThat(user.figure("#building-payback")).isEqualTo(number(buildings, hall, "payback"));
            assertThat(user.text("#building-class")).contains("rank " + (int) number(buildings, hall, "rank") + " of");
            assertThat(user.ask(() -> user.<GridPane>find("#building-facets").getChildren().stream()
                            .map(cell -> ((Label) cell).getText())
                            .toList()))
                    .contains("15\u00b0 S", "15\u00b0 N")
                    .containsAll(facets.rows().stream()
                            .filter(row -> number(facets, row, "building") == 10)
                            .map(row -> Text.format("%,.0f", number(facets, row, "kwh_yr")))
                            .toList());

            user.click("#show-classes");
            user.awaitText("#legend-title", "by class");
            user.fill("#find-building", "SAMPL\u00c9, 1");
            assertThat(names(user)).containsExactlyInAnyOrder("1 Sample Street", "11 Sample Street");
            user.fill("#find-building", "2 sample");
            user.keys(KeyCode.ENTER);
            user.awaitText("#building-name", "School");
        }

        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + run.resolve("buildings.gpkg"));
                Statement edit = database.createStatement()) {
            edit.executeUpdate("DELETE FROM buildings WHERE address = '1 Sample Street'");
        }
        assertThatThrownBy(() -> StoredRoofs.read(stored, spec)).hasMessageContaining("no longer match its buildings");
    }
}
