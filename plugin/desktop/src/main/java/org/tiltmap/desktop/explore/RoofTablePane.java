package org.tiltmap.desktop.explore;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.roofs.StoredBuilding;
import org.tiltmap.desktop.model.roofs.StoredFigures;
import org.tiltmap.desktop.model.roofs.StoredRoofs;
import org.tiltmap.layers.compute.roofs.RoofTables;
import org.tiltmap.layers.report.Amounts;

/** The tables of buildings and districts. */
final class RoofTablePane extends TabPane {
    final FigureTable<StoredBuilding> buildings;

    private final FigureTable<StoredRoofs.District> districts;
    private final Tab buildingsTab;
    private int count;

    /** Each listener receives a row's index, and whether to zoom to it. */
    RoofTablePane(
            Amounts amounts, BiConsumer<Integer, Boolean> pickedBuilding, BiConsumer<Integer, Boolean> pickedDistrict) {
        buildings = new FigureTable<>("buildings", StoredBuilding::index, pickedBuilding);
        districts = new FigureTable<>("districts", StoredRoofs.District::index, pickedDistrict);
        buildingsTab = new Tab("Buildings", buildings);
        getTabs().add(buildingsTab);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinHeight(110);

        addFigure(buildings, StoredBuilding::figures, "Rank", 52, "rank", 0);
        buildings.addTextColumn("Building", 150, StoredBuilding::name);
        buildings.addSortedColumn(
                "Class",
                104,
                each -> each.figures().number("class"),
                each -> each.rating().map(rating -> rating.title).orElse(RoofShapes.NOT_ASSESSED));
        addResults(buildings, StoredBuilding::figures, amounts);
        buildings.addSortedColumn(
                "Payback\nyears", 76, each -> each.figures().number("payback"), BuildingPanel::payback);
        addFigure(buildings, StoredBuilding::figures, "Usable\nm\u00b2", 70, "usable_m2", 0);
        buildings.addTextColumn("Address", 170, StoredBuilding::address);
        buildings.getSortOrder().add(buildings.getColumns().get(0));

        districts.addTextColumn("District", 150, StoredRoofs.District::name);
        addFigure(districts, StoredRoofs.District::figures, "Buildings", 78, RoofTables.FIRST_OF_DISTRICTS, 0);
        addFigure(districts, StoredRoofs.District::figures, "Assessed", 78, "assessed", 0);
        addResults(districts, StoredRoofs.District::figures, amounts);
        addFigure(districts, StoredRoofs.District::figures, "Capacity that\npays, kWp", 108, "kwp_paying", 1);
    }

    void show(StoredRoofs roofs) {
        count = roofs.buildings().size();
        buildings.setRows(roofs.buildings());
        buildings.setPlaceholder(Controls.line("No name or address has those words.", "soft"));
        if (!roofs.districts().isEmpty()) {
            districts.setRows(roofs.districts());
            getTabs().add(new Tab("Districts", districts));
        }
    }

    void showOnly(List<StoredBuilding> found) {
        buildings.showOnly(found);
        buildingsTab.setText(
                found.size() == count ? "Buildings" : Text.format("Buildings: %,d of %,d", found.size(), count));
        getSelectionModel().select(buildingsTab);
    }

    private static <T> void addResults(FigureTable<T> table, Function<T, StoredFigures> figures, Amounts amounts) {
        addFigure(table, figures, "Capacity\nkWp", 78, "kwp", 1);
        addFigure(table, figures, "Energy\nkWh a year", 92, "kwh_yr", 0);
        addFigure(table, figures, "Net value\n" + amounts.currency(), 84, "npv", 0);
        addFigure(table, figures, "CO\u2082 avoided\nt a year", 98, "co2_t_yr", 1);
    }

    private static <T> void addFigure(
            FigureTable<T> table,
            Function<T, StoredFigures> figures,
            String title,
            double width,
            String column,
            int decimals) {
        table.addNumberColumn(
                title, width, row -> figures.apply(row).number(column), value -> Labels.number(value, decimals));
    }
}
