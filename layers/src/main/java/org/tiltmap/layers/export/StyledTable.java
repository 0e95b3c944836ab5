package org.tiltmap.layers.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.simulation.roof.RoofClass;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.roofs.RoofTables;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.vector.ShapeKind;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.render.map.FieldNote;
import org.tiltmap.layers.render.map.VectorStyle;
import org.tiltmap.layers.support.files.Staging;

/** A table of regions, plants or sites, with how it is drawn and what its columns mean. */
public record StyledTable(Table table, VectorStyle style, List<FieldNote> fields) {
    private static final int INK = 0x222222;
    /** No layer's ramp holds these, so they show on all of them. */
    private static final int CYAN = 0x00e5ff;

    private static final int WHITE = 0xffffff;

    /** @param nameField the column that names the regions; null to guess it */
    public static StyledTable regions(Table table, @Nullable String nameField, String currency) {
        // A column of the user's with the name of a result has been renamed.
        return regions(table, table.names().indexOf("rank"), nameField, name -> FieldGlossary.ofArea(name, currency));
    }

    /** The regions of a town's roofs. */
    public static StyledTable districts(Table table, String currency) {
        return regions(
                table,
                table.names().indexOf(RoofTables.FIRST_OF_DISTRICTS),
                null,
                name -> FieldGlossary.ofRoof(name, currency));
    }

    public static StyledTable buildings(Table table, String currency) {
        List<VectorStyle.Rule> rules = Arrays.stream(RoofClass.values())
                .map(each -> new VectorStyle.Rule(each.code(), each.code() + 1, each.rgb, each.title))
                .toList();
        return new StyledTable(
                table,
                VectorStyle.byValue(
                        "Buildings", VectorStyle.Symbol.FILL, table.names().indexOf("class"), rules, -1),
                notes(
                        table,
                        table.names().indexOf(RoofTables.FIRST_OF_BUILDINGS),
                        name -> FieldGlossary.ofRoof(name, currency)));
    }

    /** In classes between the ticks of a scale of irradiation. */
    public static StyledTable facets(Table table, ColourScale scale, String currency) {
        List<VectorStyle.Rule> rules = new ArrayList<>();
        double from = Double.NEGATIVE_INFINITY;
        for (BigDecimal tick : scale.ticks()) {
            double below = tick.doubleValue();
            rules.add(new VectorStyle.Rule(
                    from,
                    below,
                    scale.rgb((Math.max(from, scale.low()) + below) / 2),
                    (rules.isEmpty() ? "under " : Text.number(from) + " to ") + Text.number(below)));
            from = below;
        }
        rules.add(new VectorStyle.Rule(
                from,
                Double.POSITIVE_INFINITY,
                scale.rgb(scale.high()),
                rules.isEmpty() ? "all" : Text.number(from) + " or more"));
        return new StyledTable(
                table,
                VectorStyle.byValue(
                        "Facets", VectorStyle.Symbol.FILL, table.names().indexOf("poa"), rules, -1),
                notes(table, 0, name -> FieldGlossary.ofRoof(name, currency)));
    }

    private static StyledTable regions(
            Table table, int own, @Nullable String nameField, Function<String, Optional<FieldNote>> glossary) {
        Table given = new Table(
                table.source(),
                table.columns().subList(0, own),
                table.rows().stream()
                        .map(row -> new Row(row.number(), row.cells().subList(0, own), null))
                        .toList());
        boolean named = given.names().stream().anyMatch(name -> name.equalsIgnoreCase(nameField));
        int label = RowNames.column(given, named ? nameField : null, new Notices());
        return new StyledTable(
                table,
                VectorStyle.plain("Regions", VectorStyle.Symbol.OUTLINE, INK, label),
                notes(table, own, glossary));
    }

    public static StyledTable candidates(Table table, String currency) {
        return new StyledTable(
                table,
                VectorStyle.plain(
                        "Candidate areas",
                        VectorStyle.Symbol.EDGED_FILL,
                        CYAN,
                        table.names().indexOf("rank")),
                notes(table, 0, name -> FieldGlossary.ofArea(name, currency)));
    }

    public static StyledTable plants(Table table, String currency) {
        List<VectorStyle.Rule> rules = List.of(
                new VectorStyle.Rule(1, Double.POSITIVE_INFINITY, CYAN, "chosen"),
                new VectorStyle.Rule(Double.NEGATIVE_INFINITY, 1, WHITE, "not chosen"));
        VectorStyle style = VectorStyle.byValue(
                "Plants", VectorStyle.Symbol.EDGED_FILL, table.names().indexOf("chosen"), rules, -1);
        return new StyledTable(table, style, notes(table, 0, name -> FieldGlossary.ofPlant(name, currency)));
    }

    /** @param own how many of the first columns are the user's */
    public static StyledTable sites(Table table, int own, String currency) {
        int directions = (int) table.names().stream()
                .skip(own)
                .filter(name -> name.matches("horizon_?\\d+"))
                .count();
        VectorStyle.Symbol symbol =
                switch (ShapeKind.of(table)) {
                    case POINT, MULTIPOINT, GEOMETRY -> VectorStyle.Symbol.POINT;
                    case LINESTRING, MULTILINESTRING -> VectorStyle.Symbol.LINE;
                    case POLYGON, MULTIPOLYGON -> VectorStyle.Symbol.EDGED_FILL;
                };
        int label = SiteHeading.NAME.in(table.names()).stream().findFirst().orElse(-1);
        return new StyledTable(
                table,
                VectorStyle.plain("Sites", symbol, CYAN, label),
                notes(table, own, name -> FieldGlossary.ofSite(name, directions, currency)));
    }

    /**
     * Writes one file, and with a vector file its sidecar files.
     *
     * @param mayWrite whether a style or the table of fields may be written under a name
     * @return the names of indexes and journals that an earlier file may have left, to delete on commit
     */
    public List<String> write(
            OutputCrs crs, Staging staging, String name, Predicate<String> mayWrite, Notices notices) {
        List<String> stale = Tables.write(table, crs, staging, name, notices);
        if (Tables.isVector(name)) {
            VectorSidecars.write(name, style, fields, staging, mayWrite, notices);
        }
        return stale;
    }

    /** Writes a run's table in several formats. They share the shapefile's sidecar files. */
    public void writeAll(OutputCrs crs, Staging staging, String stem, List<String> endings, Notices notices) {
        endings.forEach(ending -> Tables.write(table, crs, staging, stem + ending, notices));
        VectorSidecars.write(stem + ".shp", style, fields, staging, name -> true, notices);
    }

    /** The user's columns have their own names as their meaning, which a shapefile may have cut. */
    private static List<FieldNote> notes(Table table, int own, Function<String, Optional<FieldNote>> glossary) {
        List<String> names = table.names();
        return IntStream.range(0, names.size())
                .mapToObj(column -> {
                    String name = names.get(column);
                    return (column < own ? Optional.<FieldNote>empty() : glossary.apply(name))
                            .orElse(new FieldNote(name, name, ""));
                })
                .toList();
    }
}
