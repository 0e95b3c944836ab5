package org.tiltmap.desktop.model.roofs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tiltmap.core.simulation.roof.RoofClass;

/**
 * A building as its run wrote it.
 *
 * @param index among the buildings, from 0
 * @param address empty where it has none, or is named by it
 * @param searchText its name and address, as {@link StoredRoofs#matching} compares them
 * @param figures its row of the table of buildings
 * @param facets its rows of the table of facets, the largest capacity first
 */
public record StoredBuilding(
        int index, String name, String address, String searchText, StoredFigures figures, List<StoredFigures> facets) {
    /** Empty if it was not assessed. */
    public Optional<RoofClass> rating() {
        double code = figures.number("class");
        return Arrays.stream(RoofClass.values())
                .filter(each -> each.code() == code)
                .findFirst();
    }
}
