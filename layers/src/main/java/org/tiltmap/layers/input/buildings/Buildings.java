package org.tiltmap.layers.input.buildings;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.regions.Regions;

/**
 * The buildings of a town.
 *
 * @param names one for each row, never empty
 * @param addresses one for each row, perhaps empty
 * @param demandKwh a year, for each row; NaN where it is not known
 */
public record Buildings(Regions footprints, List<String> names, List<String> addresses, double[] demandKwh) {
    public static Buildings read(
            Path file, TableOptions options, @Nullable String nameField, Scenario scenario, Notices notices) {
        return of(Regions.read(file, options, notices), nameField, scenario, notices);
    }

    /** @param nameField null to guess it */
    public static Buildings of(Regions footprints, @Nullable String nameField, Scenario scenario, Notices notices) {
        BuildingLabels labels = BuildingLabels.of(footprints.table(), nameField, notices);
        return new Buildings(
                footprints,
                labels.names(),
                labels.addresses(),
                DemandColumn.kwh(footprints.table(), scenario, notices));
    }

    public int count() {
        return names.size();
    }

    public String source() {
        return footprints.table().source();
    }
}
