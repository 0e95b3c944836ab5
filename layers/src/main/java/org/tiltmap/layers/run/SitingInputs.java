package org.tiltmap.layers.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.siting.SitingCriteria;
import org.tiltmap.layers.export.RunCrs;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.SecondaryTable;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.exclusion.Exclusion;
import org.tiltmap.layers.input.exclusion.ExclusionRule;
import org.tiltmap.layers.input.geometry.Segments;
import org.tiltmap.layers.input.geometry.Shapes;
import org.tiltmap.layers.input.places.BuiltinRegions;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.store.InputFile.Role;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;

/**
 * The inputs of a comparison, with the regions read and the exclusions parsed but not yet opened.
 *
 * @param regions null to take the whole map as one
 * @param names one for each region
 */
public record SitingInputs(
        Scenario scenario,
        @Nullable Regions regions,
        SitingFiles siting,
        List<String> names,
        List<Exclusion> exclusions) {
    public static SitingInputs read(Scenario scenario, SitingFiles siting, Notices notices) {
        Regions regions = regions(siting, notices);
        if (regions != null
                && Regions.areBuildings(
                        IntStream.range(0, regions.shapes().size()).mapToDouble(regions::areaKm2))) {
            notices.add(Message.of(
                            "The regions of " + regions.table().source()
                                    + " are the size of buildings. A map takes them as open land with racks at the best tilt, so its totals do not hold for roofs.")
                    .remedy("For roofs, use ", Setting.ROOFS, "."));
        }
        List<String> names = regions == null ? List.of() : RowNames.of(regions.table(), siting.nameField(), notices);
        List<Exclusion> exclusions =
                siting.exclusions().stream().map(Exclusion::parse).toList();
        return new SitingInputs(scenario, regions, siting, names, exclusions);
    }

    /** Opens the exclusions and the lines. */
    public SitingCriteria open(Grid grid, List<Layer> wanted, Notices notices) {
        TableOptions table = siting.table().forOtherTable(null, null);
        List<ExclusionRule> rules = new ArrayList<>();
        try {
            exclusions.forEach(exclusion -> rules.add(exclusion.open(grid, table, notices)));
            Segments lines = scenario.get(SitingKeys.LINES)
                    .map(file -> lines(file, table, notices))
                    .orElse(null);
            Segments connections = scenario.get(PlanKeys.GRID)
                    .map(file -> lines(file, table, notices))
                    .orElse(null);
            if (connections == null && wanted.contains(Catalogue.GRID_DISTANCE)) {
                notices.add(Message.of("The layer grid_km is left out, since there is no grid.")
                        .remedy("Name its lines or substations with ", PlanKeys.GRID.term("FILE"), "."));
            }
            return new SitingCriteria(scenario, regions, wanted, rules, lines, connections);
        } catch (RuntimeException e) {
            rules.forEach(ExclusionRule::close);
            throw e;
        }
    }

    /** The CRS of the run's vector files. Refuses one that they cannot be written in. */
    OutputCrs outputCrs(Grid grid, Notices notices) {
        Supplier<OutputCrs> input = () -> RunCrs.input(
                regions == null || siting.regions() == null ? null : regions.table(), siting.table(), grid);
        return siting.kind() == RunKind.PLAN
                ? RunCrs.forNewCommand(siting.toCrs(), input, grid, "plants.shp", notices)
                : RunCrs.orDegrees(siting.toCrs(), input, grid, "regions.shp", notices);
    }

    /** Whether a map with these layers must be followed by a comparison. */
    boolean needsComparison(List<Layer> layers) {
        return siting.kind() == RunKind.PLAN
                || scenario.get(PlanKeys.GRID).isPresent()
                || regions != null
                || !exclusions.isEmpty()
                || layers.stream().anyMatch(Layer::isSiting)
                || SitingKeys.limitsTerrain(scenario)
                || MoneyKeys.variesByPlace(scenario)
                || scenario.get(SitingKeys.LINES).isPresent();
    }

    Map<Role, List<Path>> files() {
        Map<Role, List<Path>> files = new EnumMap<>(Role.class);
        files.put(Role.REGIONS, Stream.ofNullable(siting.regions()).toList());
        files.put(
                Role.EXCLUSION,
                exclusions.stream()
                        .flatMap(exclusion -> exclusion.files().stream())
                        .toList());
        files.put(
                Role.LINES,
                Stream.of(SitingKeys.LINES, PlanKeys.GRID)
                        .flatMap(key -> scenario.get(key).stream())
                        .map(Path::of)
                        .toList());
        files.put(Role.ECONOMICS, LocalPrices.files(scenario));
        return files;
    }

    /** These files and some others, as one list. */
    List<Path> filesWith(List<Path> others) {
        return Stream.concat(others.stream(), files().values().stream().flatMap(List::stream))
                .toList();
    }

    private static @Nullable Regions regions(SitingFiles siting, Notices notices) {
        Regions area = siting.area() == null ? null : BuiltinRegions.named(siting.area(), notices);
        if (siting.regions() == null) {
            return area;
        }
        Regions own = Regions.read(siting.regions(), siting.table(), notices);
        return area == null ? own : BuiltinRegions.cut(own, area, notices);
    }

    private static Segments lines(String file, TableOptions table, Notices notices) {
        return Shapes.segments(
                file, SecondaryTable.PLAIN.read(notices, redirected -> Shapes.read(Path.of(file), table, redirected)));
    }
}
