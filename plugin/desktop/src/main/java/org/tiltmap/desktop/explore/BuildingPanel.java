package org.tiltmap.desktop.explore;

import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.tiltmap.core.roof.RoofLayout;
import org.tiltmap.core.simulation.roof.RoofClass;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.roofs.StoredBuilding;
import org.tiltmap.desktop.model.roofs.StoredFigures;
import org.tiltmap.layers.compute.roofs.MappedRoof;
import org.tiltmap.layers.compute.roofs.RoofTables;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.report.Words;

/** One building's answer, and its facets. */
final class BuildingPanel extends VBox {
    /** A facet of a large roof beyond these has little capacity, and the table of facets lists it. */
    private static final int MAX_FACETS = 40;

    private static final List<String> COMPASS = List.of("N", "NE", "E", "SE", "S", "SW", "W", "NW");

    private final Amounts amounts;

    BuildingPanel(Amounts amounts) {
        this.amounts = amounts;
        getStyleClass().add("panel");
        showNone();
    }

    /** A dash where no modules fit. */
    static String payback(StoredBuilding building) {
        return building.figures().number("kwp") > 0
                ? Words.payback(building.figures().number("payback"))
                : Labels.number(Double.NaN);
    }

    void showNone() {
        getChildren()
                .setAll(Controls.named(
                        "building-none",
                        Controls.text("Click a building on the map, or choose one in the table.", "soft")));
    }

    /** @param ranked how many buildings have a rank */
    void show(StoredBuilding building, long ranked) {
        StoredFigures figures = building.figures();
        getChildren().clear();
        addText("name", Labels.oneLine(building.name()), "heading");
        if (!building.address().isEmpty()) {
            addText("address", Labels.oneLine(building.address()), "soft");
        }
        double coverPercent = figures.number(RoofTables.FIRST_OF_BUILDINGS);
        String cover = "The surface model covers " + Labels.number(Math.floor(coverPercent), 0) + "\u00a0% of it.";
        RoofClass rating = building.rating().orElse(null);
        if (rating == null) {
            addText(
                    "class",
                    RoofShapes.NOT_ASSESSED + ". "
                            + (coverPercent < MappedRoof.MIN_COVER_PERCENT ? cover : "The climate does not reach it."),
                    "strong");
            return;
        }
        boolean fits = figures.number("kwp") > 0;
        addText(
                "class",
                rating.title + (fits ? Text.format(": rank %,.0f of %,d.", figures.number("rank"), ranked) : "."),
                "strong");
        if (coverPercent < 99) {
            addText("cover", cover + " Only that part is counted.", "warning");
        }
        if (fits) {
            addSystem(building);
        }
        if (building.facets().isEmpty()) {
            addText("roof", "The surface model shows no roof here.", "plain");
        } else {
            addText(
                    "roof",
                    "Its roof has " + Labels.number(figures.number("roof_m2"), 0) + "\u00a0m\u00b2, of which "
                            + Labels.number(figures.number("usable_m2"), 0) + " are usable.",
                    "plain");
            addFacets(building.facets());
        }
    }

    private void addSystem(StoredBuilding building) {
        StoredFigures figures = building.figures();
        getChildren()
                .add(new HBox(
                        6,
                        Controls.card("building-kwp", Labels.number(figures.number("kwp")), "kWp\nof modules"),
                        Controls.card("building-kwh", Amounts.number(figures.number("kwh_yr")), "kWh\na year"),
                        Controls.card(
                                "building-payback",
                                payback(building),
                                Double.isNaN(figures.number("payback")) ? "pays back" : "years\nto pay back")));
        addText(
                "money",
                "It costs " + amounts.money(figures.number("capex")) + ", and its net value is "
                        + amounts.money(figures.number("npv")) + ".",
                "plain");
        addText(
                "use",
                "The building is taken to use " + Labels.number(figures.number("self_use"), 0)
                        + "\u00a0% of the energy. " + Labels.number(figures.number("co2_t_yr"))
                        + " tonnes of CO\u2082 are avoided a year.",
                "plain");
    }

    private void addFacets(List<StoredFigures> facets) {
        GridPane grid = Controls.named("building-facets", new GridPane(9, 3));
        addRow(grid, "note", "", "Slope", "Area\nm\u00b2", "Sun\nkWh/m\u00b2", "Capacity\nkWp", "Energy\nkWh");
        for (StoredFigures facet : facets.subList(0, Math.min(MAX_FACETS, facets.size()))) {
            addRow(
                    grid,
                    "plain",
                    String.valueOf(grid.getRowCount()),
                    orientation(facet),
                    Labels.number(facet.number("area_m2"), 0),
                    Labels.number(facet.number("poa"), 0),
                    Labels.number(facet.number("kwp"), 1),
                    Labels.number(facet.number("kwh_yr"), 0));
        }
        getChildren().addAll(Controls.line("Facets", "subheading"), grid);
        if (facets.size() > MAX_FACETS) {
            addText("more", "The file facets.csv has " + (facets.size() - MAX_FACETS) + " more.", "note");
        }
        RoofLayout.ON_FLAT.stream()
                .filter(layout ->
                        facets.stream().anyMatch(facet -> facet.text("layout").equals(Text.word(layout))))
                .forEach(layout -> addText("layout", "The flat facets carry " + layout.phrase + ".", "plain"));
        addText(
                "note",
                "The map shows these numbers. Sun is the yearly irradiation of the whole facet, under its shade.",
                "note");
    }

    private static String orientation(StoredFigures facet) {
        double slopeDeg = facet.number("slope");
        double aspectDeg = facet.number("aspect");
        return Labels.number(slopeDeg, 0) + "\u00b0"
                + (Double.isNaN(aspectDeg) || Math.round(slopeDeg) == 0
                        ? ""
                        : " " + COMPASS.get((int) Math.round(aspectDeg / 45) % COMPASS.size()));
    }

    private static void addRow(GridPane grid, String style, String... texts) {
        int row = grid.getRowCount();
        for (int column = 0; column < texts.length; column++) {
            Label label = Controls.line(texts[column], style);
            label.setMinWidth(USE_PREF_SIZE);
            label.setTextAlignment(TextAlignment.RIGHT);
            GridPane.setHalignment(label, column == 1 ? HPos.LEFT : HPos.RIGHT);
            grid.add(label, column, row);
        }
    }

    private void addText(String id, String text, String style) {
        getChildren().add(Controls.named("building-" + id, Controls.text(text, style)));
    }
}
