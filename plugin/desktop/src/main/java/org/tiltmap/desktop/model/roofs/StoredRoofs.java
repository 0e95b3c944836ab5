package org.tiltmap.desktop.model.roofs;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.compute.roofs.RoofTables;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.buildings.BuildingLabels;
import org.tiltmap.layers.run.RoofsPipeline;
import org.tiltmap.layers.store.RoofsSpec;
import org.tiltmap.layers.store.StoredRun;

/**
 * A run's buildings, facets and districts, from its own GeoPackages, so that they show in a copy of the folder too.
 *
 * @param buildings in the order of their rows
 */
public record StoredRoofs(List<StoredBuilding> buildings, List<District> districts) {
    private static final List<String> OF_BUILDINGS = List.of(
            RoofTables.FIRST_OF_BUILDINGS,
            "roof_m2",
            "usable_m2",
            "kwp",
            "kwh_yr",
            "co2_t_yr",
            "npv",
            "payback",
            "class",
            "rank",
            "capex",
            "self_use");
    private static final List<String> OF_FACETS =
            List.of("building", "slope", "aspect", "area_m2", "usable_m2", "poa", "yield", "kwp", "kwh_yr", "layout");
    private static final List<String> OF_DISTRICTS =
            List.of(RoofTables.FIRST_OF_DISTRICTS, "assessed", "kwp", "kwh_yr", "co2_t_yr", "npv", "kwp_paying");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
    /** The tables give areas to 0.1 m2. */
    private static final double ROUNDING_M2 = 0.051;

    /** @param index among the districts, from 0 */
    public record District(int index, String name, StoredFigures figures) {}

    public static StoredRoofs read(StoredRun run, RoofsSpec spec) {
        Table table = table(run, RoofsPipeline.BUILDINGS, OF_BUILDINGS);
        Table given = before(RoofTables.FIRST_OF_BUILDINGS, table);
        String field = spec.nameField();
        BuildingLabels labels = BuildingLabels.of(
                given,
                given.names().stream().anyMatch(name -> name.equalsIgnoreCase(field)) ? field : null,
                new Notices());
        Map<Integer, List<StoredFigures>> facets = figures(table(run, RoofsPipeline.FACETS, OF_FACETS)).stream()
                .sorted(Comparator.comparingDouble(facet -> -facet.number("kwp")))
                .collect(Collectors.groupingBy(facet -> (int) facet.number("building") - 1));

        List<StoredBuilding> buildings = new ArrayList<>();
        for (StoredFigures figures : figures(table)) {
            int index = buildings.size();
            List<StoredFigures> own = Objects.requireNonNullElse(facets.remove(index), List.of());
            // A facet names its building by row, so a row that was deleted in a GIS would give it to another.
            double roofM2 = Double.isNaN(figures.number("roof_m2")) ? 0 : figures.number("roof_m2");
            if (Math.abs(own.stream()
                                    .mapToDouble(facet -> facet.number("area_m2"))
                                    .sum()
                            - roofM2)
                    > ROUNDING_M2 * (own.size() + 1)) {
                throw edited(run);
            }
            String name = labels.names().get(index);
            String address = labels.addresses().get(index).equals(name)
                    ? ""
                    : labels.addresses().get(index);
            buildings.add(new StoredBuilding(index, name, address, plain(name + " " + address), figures, own));
        }
        if (!facets.isEmpty()) {
            throw edited(run);
        }
        return new StoredRoofs(buildings, spec.regions() == null ? List.of() : districts(run));
    }

    /** Those whose name or address holds every word, whatever the case and accents. A number must start a word. */
    public List<StoredBuilding> matching(String search) {
        List<String> words = SEPARATORS
                .splitAsStream(plain(search))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.isDigit(word.charAt(0)) ? " " + word : word)
                .toList();
        return buildings.stream()
                .filter(building -> words.stream().allMatch(building.searchText()::contains))
                .toList();
    }

    /** In lower case, without accents, and with one space before each word. */
    private static String plain(String text) {
        String letters = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return SEPARATORS.matcher(" " + letters.toLowerCase(Locale.ROOT)).replaceAll(" ");
    }

    private static List<District> districts(StoredRun run) {
        Table table = table(run, "regions", OF_DISTRICTS);
        List<String> names = RowNames.of(before(RoofTables.FIRST_OF_DISTRICTS, table), null, new Notices());
        List<StoredFigures> figures = figures(table);
        return IntStream.range(0, names.size())
                .mapToObj(index -> new District(index, names.get(index), figures.get(index)))
                .toList();
    }

    private static Table table(StoredRun run, String stem, List<String> columns) {
        Path file = run.folder().resolve(stem + ".gpkg");
        Table table = Tables.read(file, TableOptions.DEFAULT, new Notices());
        if (!table.names().containsAll(columns)) {
            throw new BadInputException(again(file + " no longer holds the run's results."));
        }
        return table;
    }

    /** The user's own columns, which come before the first result. */
    private static Table before(String firstResult, Table table) {
        int own = table.names().lastIndexOf(firstResult);
        return new Table(
                table.source(),
                table.columns().subList(0, own),
                table.rows().stream()
                        .map(row -> new Row(row.number(), row.cells().subList(0, own), null))
                        .toList());
    }

    private static List<StoredFigures> figures(Table table) {
        List<String> columns = table.names();
        return table.rows().stream().map(row -> new StoredFigures(columns, row)).toList();
    }

    private static BadInputException edited(StoredRun run) {
        return new BadInputException(again(
                "The facets in " + run.folder() + " no longer match its buildings, since a table has been edited."));
    }

    private static Message again(String problem) {
        return Message.of(problem).remedy("Assess the roofs again with ", Setting.ROOFS, ".");
    }
}
