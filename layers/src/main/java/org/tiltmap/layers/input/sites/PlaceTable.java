package org.tiltmap.layers.input.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;

/** Sites for places that come from a program rather than from a file. */
public final class PlaceTable {
    private PlaceTable() {}

    /** @param source what messages call the places */
    public static SiteTable of(String source, List<Place> places, Notices notices) {
        List<Row> rows = new ArrayList<>();
        for (Place at : places) {
            List<Cell> cells = DoubleStream.of(
                            at.latitudeDeg(), at.longitudeDeg(), at.altitudeM().orElse(Double.NaN))
                    .mapToObj(Cell::of)
                    .toList();
            rows.add(new Row(rows.size() + 1, cells, null));
        }
        List<Column> columns = Stream.of("lat", "lon", "alt")
                .map(name -> new Column(name, Column.Type.REAL))
                .toList();
        return SiteTable.of(new Table(source, columns, rows), null, TableOptions.DEFAULT, notices);
    }
}
