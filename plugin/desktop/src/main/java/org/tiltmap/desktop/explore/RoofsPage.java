package org.tiltmap.desktop.explore;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.map.Geography;
import org.tiltmap.desktop.map.LayerStyle;
import org.tiltmap.desktop.map.MapView;
import org.tiltmap.desktop.map.Overlay;
import org.tiltmap.desktop.model.roofs.StoredBuilding;
import org.tiltmap.desktop.model.roofs.StoredRoofs;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.store.RoofsJson;

/** An open run on roofs: it keeps the map, the table and the picked building consistent. It computes no figure. */
final class RoofsPage extends OpenPage {
    /** How near a click must be to a building that is too small to hit. */
    private static final double REACH_PIXELS = 6;

    private final LayerStyle irradiation;
    private final RadioButton byClass = Controls.named("show-classes", new RadioButton("Buildings by class"));
    private final CheckBox outlines = toggle("Outlines");
    private final CheckBox districts = toggle("Districts");
    private final TextField search = Controls.named("find-building", new TextField());
    private final RoofTablePane tables;
    private final BuildingPanel answer;
    private final Panes panes;

    private @Nullable RoofShapes shapes;
    private List<Geography.Area> pickedParts = List.of();

    RoofsPage(OpenRun run, MapView map, BackgroundWork work, Dialogs dialogs, Runnable findDem) {
        super(run, map, work, dialogs, findDem);
        Amounts amounts = Amounts.of(data.run().scenario());
        irradiation = run.first();
        tables = new RoofTablePane(amounts, this::pickedRow, this::pickedDistrict);
        answer = new BuildingPanel(amounts);
        panes = new Panes(choices(), List.of(relief, outlines, districts), finder(), map, summary, answer);
        panes.namePlace("Building");
        panes.showBelow(tables);
        setCenter(panes);
        List.of(outlines, districts).forEach(box -> box.setOnAction(event -> updateOverlay()));
    }

    @Override
    public void pointed(@Nullable Point2D cell) {
        readout.point(cell, irradiation.pricedLayer(), shapes == null ? null : shapes.footprints());
    }

    @Override
    public void picked(Point2D cell, Overlay.@Nullable Dot site) {
        if (shapes != null) {
            int building = shapes.buildingAt(cell, REACH_PIXELS / map.viewport().zoom());
            tables.buildings.choose(building);
            show(shapes, building);
        }
    }

    @Override
    void load() {
        queue(this::loadFailed).submit(() -> RoofsJson.read(data.run()), stored -> {
            summary.headlinePanel.showRoofs(stored.answer());
            queue(this::loadFailed)
                    .submit(
                            () -> {
                                RoofShapes read =
                                        RoofShapes.of(StoredRoofs.read(data.run(), stored.spec()), data.grid());
                                data.rejectIfReplaced();
                                return read;
                            },
                            this::loaded);
        });
    }

    private void loaded(RoofShapes read) {
        shapes = read;
        map.setGrid(read.footprints().grid());
        tables.show(read.roofs());
        List.of(byClass, outlines, search).forEach(control -> control.setDisable(false));
        districts.setDisable(read.districts().isEmpty());
        updateOverlay();
    }

    private void loadFailed(Throwable error) {
        tables.buildings.setPlaceholder(Controls.line("The buildings cannot be read. The summary says why.", "soft"));
        summary.warn(Labels.errorText(error));
    }

    private Node choices() {
        RadioButton cells = Controls.named("show-irradiation", new RadioButton("Irradiation of the roofs"));
        new ToggleGroup().getToggles().addAll(cells, byClass);
        cells.setSelected(true);
        byClass.setDisable(true);
        byClass.selectedProperty().addListener((property, was, now) -> {
            map.setLayerStyle(now && shapes != null ? irradiation.replacedBy(shapes.key()) : irradiation);
            outlines.setDisable(now);
            updateOverlay();
        });
        return Controls.styled(new VBox(cells, byClass), "panel");
    }

    private Node finder() {
        search.setPromptText("Name or address");
        search.setAccessibleText("Find a building by name or address");
        search.setDisable(true);
        search.textProperty().addListener((property, was, now) -> {
            if (shapes != null) {
                tables.showOnly(shapes.roofs().matching(now));
            }
        });
        search.setOnAction(event -> tables.buildings.getItems().stream()
                .findFirst()
                .ifPresent(first -> {
                    tables.buildings.choose(first.index());
                    pickedRow(first.index(), true);
                }));
        return Controls.styled(
                new VBox(
                        Controls.line("Find a building", "subheading"),
                        search,
                        Controls.text("Enter zooms to the first in the table.", "note")),
                "panel",
                "ruled");
    }

    private void pickedRow(int building, boolean zoom) {
        RoofShapes known = Objects.requireNonNull(shapes);
        show(known, building);
        moveTo(known.footprints().areas().get(building).bounds(), zoom);
    }

    private void pickedDistrict(int district, boolean zoom) {
        moveTo(Objects.requireNonNull(shapes).districts().get(district).bounds(), zoom);
    }

    private void moveTo(Rectangle2D bounds, boolean zoom) {
        if (zoom) {
            map.zoomTo(bounds);
        } else if (!bounds.isEmpty()) {
            map.reveal(bounds);
        }
    }

    /** @param building -1 for none */
    private void show(RoofShapes known, int building) {
        List<StoredBuilding> all = known.roofs().buildings();
        if (building < 0) {
            answer.showNone();
        } else {
            answer.show(
                    all.get(building),
                    all.stream()
                            .filter(each -> each.figures().number("rank") > 0)
                            .count());
            panes.showPlace();
        }
        pickedParts = building < 0 ? List.of() : known.parts(building);
        updateOverlay();
    }

    private void updateOverlay() {
        if (shapes != null) {
            List<Geography.Area> areas = new ArrayList<>(districts.isSelected() ? shapes.districts() : List.of());
            areas.addAll(pickedParts);
            List<Overlay.Footprint> footprints =
                    byClass.isSelected() ? shapes.filled() : outlines.isSelected() ? shapes.outlined() : List.of();
            map.setOverlay(new Overlay(
                    areas,
                    true,
                    true,
                    pickedParts.isEmpty() ? -1 : areas.size() - 1,
                    List.of(),
                    List.of(),
                    List.of(),
                    footprints));
        }
    }
}
