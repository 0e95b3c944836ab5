package org.tiltmap.desktop.model.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.store.SitingFiles;

/**
 * A run's regions, from its own regions.gpkg, so that they show wherever the folder has been copied.
 *
 * @param table the user's columns, then the results
 * @param given the user's columns alone
 */
public record StoredRegions(Table table, Regions given, List<String> names) {
    public static final String FILE = "regions.gpkg";

    static Optional<StoredRegions> read(RunData data) {
        SitingFiles siting = data.siting();
        if (!siting.hasRegions()) {
            return Optional.empty();
        }
        Path file = data.run().folder().resolve(FILE);
        Notices notices = new Notices();
        Table table = Tables.read(file, TableOptions.DEFAULT, notices);
        int own = table.names().indexOf("rank");
        if (own < 0 || !table.names().containsAll(List.of("mwp", "p50", "npv_kwp"))) {
            throw new BadInputException(file + " no longer holds the run's results. Run the map again.");
        }
        List<Row> rows = table.rows().stream()
                .map(row -> new Row(row.number(), row.cells().subList(0, own), row.geometry()))
                .toList();
        Table given = new Table(table.source(), table.columns().subList(0, own), rows);
        String field = siting.nameField();
        boolean named = given.names().stream().anyMatch(name -> name.equalsIgnoreCase(field));
        return Optional.of(new StoredRegions(
                table, Regions.of(given, notices), RowNames.of(given, named ? field : null, notices)));
    }

    /** A region's value in a result column; NaN where it is empty. */
    public double figure(int region, String name) {
        int column = table.names().lastIndexOf(name);
        List<Cell> cells = table.rows().get(region).cells();
        return column < 0 ? Double.NaN : cells.get(column).number();
    }
}
