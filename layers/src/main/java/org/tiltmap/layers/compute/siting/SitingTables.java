package org.tiltmap.layers.compute.siting;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.LandUse;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.regions.Regions;

/** A comparison's findings as tables. No name exceeds 10 characters. */
public final class SitingTables {
    private SitingTables() {}

    /** What is added to each region's row. */
    public static FigureColumns<SitingResult.Region> figures(SitingResult outcome) {
        FigureColumns<SitingResult.Region> figures = new FigureColumns<>(outcome.regions())
                .whole("rank", region -> region.standing().rank())
                .whole(
                        "rank_from",
                        region ->
                                region.standing().hasRange() ? region.standing().from() : Double.NaN)
                .whole(
                        "rank_to",
                        region ->
                                region.standing().hasRange() ? region.standing().to() : Double.NaN)
                .real("area_km2", SitingResult.Region::areaKm2)
                .real("cover_pct", region -> Math.rint(10 * region.coverPercent()) / 10)
                .real(
                        "suit_km2",
                        region -> Math.min(region.areaKm2(), region.tally().suitableKm2()))
                .real(
                        "suitable",
                        region -> region.tally().suitableKm2() / region.tally().mappedKm2());
        addPlant(figures, SitingResult.Region::tally, outcome.uncertainty());
        LayerStatistics[] spreads = outcome.regions().get(0).tally().spreads;
        for (int i = 0; i < spreads.length; i++) {
            int index = i;
            Layer layer = spreads[i].layer();
            if (layer.classes().isEmpty()) {
                figures.real(
                                layer.name(),
                                region -> region.tally().spreads[index].mean())
                        .real(
                                spreadName(layer.name()),
                                region -> region.tally().spreads[index].deviation());
            } else {
                figures.whole(
                        layer.name(), region -> region.tally().spreads[index].mean());
            }
        }
        return figures;
    }

    /** The regions' own columns and rows, with the figures after them. */
    public static Table regions(Regions regions, SitingResult outcome, Notices notices) {
        Table given = regions.table();
        FigureColumns<SitingResult.Region> figures = figures(outcome);
        List<String> names = figures.beside(given, notices);
        List<List<Cell>> added = figures.rows();
        return new Table(
                given.source(),
                Stream.concat(
                                IntStream.range(0, names.size())
                                        .mapToObj(i -> new Column(
                                                names.get(i),
                                                given.columns().get(i).type())),
                                figures.columns().stream())
                        .toList(),
                IntStream.range(0, added.size())
                        .mapToObj(i -> new Row(
                                given.rows().get(i).number(),
                                Stream.concat(given.rows().get(i).cells().stream(), added.get(i).stream())
                                        .toList(),
                                regions.shapes().get(i).isEmpty()
                                        ? null
                                        : regions.shapes().get(i)))
                        .toList());
    }

    public static Table candidates(SitingResult outcome, LandUse plan) {
        Grid grid = outcome.grid();
        List<SitingResult.Candidate> found = outcome.candidates();
        FigureColumns<Integer> figures = new FigureColumns<>(
                        IntStream.range(0, found.size()).boxed().toList())
                .whole("rank", i -> i + 1)
                .real("lat", i -> inside(found.get(i), grid).latitudeDeg())
                .real("lon", i -> inside(found.get(i), grid).longitudeDeg())
                .real("area_km2", i -> found.get(i).tally().suitableKm2())
                .real("mwp_full", i -> found.get(i).tally().fleet().mwp() * 100 / plan.usablePercent());
        addPlant(figures, i -> found.get(i).tally(), outcome.uncertainty());
        List<List<Cell>> rows = figures.rows();
        return new Table(
                "candidates",
                figures.columns(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Row(i + 1, rows.get(i), lonLat(found.get(i), grid)))
                        .toList());
    }

    public static Table removals(SitingResult outcome) {
        FigureColumns<SitingResult.Removal> figures = new FigureColumns<>(outcome.removals())
                .real("alone_km2", SitingResult.Removal::aloneKm2)
                .real("added_km2", SitingResult.Removal::addedKm2)
                .real(
                        "added_pct",
                        removal -> 100 * removal.addedKm2() / outcome.whole().mappedKm2());
        List<List<Cell>> rows = figures.rows();
        return new Table(
                "exclusions",
                Stream.concat(Stream.of(new Column("rule", Column.Type.TEXT)), figures.columns().stream())
                        .toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Row(
                                i + 1,
                                Stream.concat(
                                                Stream.of(Cell.of(outcome.removals()
                                                        .get(i)
                                                        .rule())),
                                                rows.get(i).stream())
                                        .toList(),
                                null))
                        .toList());
    }

    /** A position within a candidate area. */
    public static Place inside(SitingResult.Candidate candidate, Grid grid) {
        Coordinate at = candidate.cells().getInteriorPoint().getCoordinate();
        return grid.place(Math.floor(at.x) + 0.5, Math.floor(at.y) + 0.5).orElseThrow();
    }

    static String spreadName(String layer) {
        String stem = layer.length() <= 7 ? layer : layer.replace("yield", "yld");
        stem = stem.length() <= 7 ? stem : stem.replace("_", "");
        return stem.substring(0, Math.min(7, stem.length())) + "_sd";
    }

    private static <T> void addPlant(
            FigureColumns<T> figures, Function<T, ZonalStatistics> tally, Uncertainty uncertainty) {
        // Land that the map misses has no figures, which is not the same as none to build on.
        Function<ToDoubleFunction<Fleet>, ToDoubleFunction<T>> of =
                value -> subject -> tally.apply(subject).mappedKm2() > 0
                        ? value.applyAsDouble(tally.apply(subject).fleet())
                        : Double.NaN;
        figures.real("mwp", of.apply(Fleet::mwp))
                .real("gwh_yr", of.apply(Fleet::gwhPerYear))
                .real("co2_kt_yr", of.apply(Fleet::co2KtPerYear))
                .real("npv_total", of.apply(Fleet::npv))
                .real("npv_kwp", of.apply(Fleet::npvPerKwp))
                .real("even_price", of.apply(Fleet::breakEvenPrice))
                .real("p50", of.apply(Fleet::yieldKwh))
                .real("p90", of.apply(fleet -> uncertainty.p90(fleet.yieldKwh())))
                .real("p90_life", of.apply(fleet -> uncertainty.p90OverLife(fleet.yieldKwh())))
                .real("npv_chance", of.apply(fleet -> Math.rint(10 * uncertainty.positiveNpvPercent(fleet)) / 10))
                .real("score", subject -> tally.apply(subject).score());
    }

    private static Geometry lonLat(SitingResult.Candidate candidate, Grid grid) {
        Place middle = inside(candidate, grid);
        Geometry shape = candidate.cells().copy();
        shape.apply((CoordinateFilter) corner -> {
            Place place = grid.place(corner.x, corner.y).orElse(middle);
            corner.setX(middle.longitudeDeg() + Math.IEEEremainder(place.longitudeDeg() - middle.longitudeDeg(), 360));
            corner.setY(place.latitudeDeg());
        });
        shape.geometryChanged();
        return Regions.mended(shape);
    }
}
