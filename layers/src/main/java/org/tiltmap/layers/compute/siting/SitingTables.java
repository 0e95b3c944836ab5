package org.tiltmap.layers.compute.siting;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.siting.SitingResult.Candidate;
import org.tiltmap.layers.compute.siting.SitingResult.Region;
import org.tiltmap.layers.compute.siting.SitingResult.Removal;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.regions.Regions;

/** A comparison's results as tables. No column name exceeds 10 characters. */
public final class SitingTables {
    private SitingTables() {}

    /** The columns that are added to each region's row. */
    public static NumberColumns<Region> regionColumns(SitingResult result) {
        NumberColumns<Region> columns = new NumberColumns<>(result.regions())
                .integer("rank", region -> region.standing().rank())
                .integer(
                        "rank_from",
                        region ->
                                region.standing().hasRange() ? region.standing().from() : Double.NaN)
                .integer(
                        "rank_to",
                        region ->
                                region.standing().hasRange() ? region.standing().to() : Double.NaN)
                .real("area_km2", Region::areaKm2)
                .real("cover_pct", region -> Math.rint(10 * region.coverPercent()) / 10)
                .real(
                        "suit_km2",
                        region -> Math.min(region.areaKm2(), region.statistics().suitableKm2()))
                .real(
                        "suitable",
                        region -> region.statistics().suitableKm2()
                                / region.statistics().mappedKm2());
        addPlant(columns, Region::statistics, Region::uncertainty);
        LayerStatistics[] layers = result.regions().get(0).statistics().layers;
        for (int i = 0; i < layers.length; i++) {
            int index = i;
            Layer layer = layers[i].layer();
            if (layer.classes().isEmpty()) {
                columns.real(
                                layer.name(),
                                region -> region.statistics().layers[index].mean())
                        .real(
                                deviationName(layer.name()),
                                region -> region.statistics().layers[index].deviation());
            } else {
                columns.integer(
                        layer.name(),
                        region -> region.statistics().layers[index].mean());
            }
        }
        return columns;
    }

    /** The regions' own columns and rows, with the figures after them, and with what any plan chose. */
    public static Table regions(Regions regions, SitingResult result, @Nullable Plan plan, Notices notices) {
        NumberColumns<Region> columns = regionColumns(result);
        if (plan != null) {
            PlanTables.addChosen(columns, result.regions(), plan);
        }
        return columns.addedTo(regions, notices);
    }

    public static Table candidates(SitingResult result) {
        Grid grid = result.grid();
        List<Candidate> found = result.candidates();
        NumberColumns<Integer> columns = new NumberColumns<>(
                        IntStream.range(0, found.size()).boxed().toList())
                .integer("rank", i -> i + 1)
                .real("lat", i -> interiorPoint(found.get(i), grid).latitudeDeg())
                .real("lon", i -> interiorPoint(found.get(i), grid).longitudeDeg())
                .real("area_km2", i -> found.get(i).statistics().suitableKm2())
                .real("mwp_full", i -> found.get(i).statistics().fleet().mwp());
        addPlant(
                columns,
                i -> found.get(i).statistics(),
                i -> result.uncertaintyAt().apply(interiorPoint(found.get(i), grid)));
        return columns.integer("is_zone", i -> found.get(i).site().searchZone() ? 1 : 0)
                .table("candidates", i -> found.get(i).site().outline());
    }

    public static Table removals(SitingResult result) {
        return new NumberColumns<>(result.removals())
                .text("rule", Removal::rule)
                .real("alone_km2", Removal::aloneKm2)
                .real("added_km2", Removal::addedKm2)
                .real(
                        "added_pct",
                        removal -> 100 * removal.addedKm2() / result.total().mappedKm2())
                .table("exclusions");
    }

    /** A position within a candidate area. */
    public static Place interiorPoint(Candidate candidate, Grid grid) {
        Coordinate at = candidate.cells().getInteriorPoint().getCoordinate();
        return grid.place(Math.floor(at.x) + 0.5, Math.floor(at.y) + 0.5).orElseThrow();
    }

    public static String deviationName(String layer) {
        String stem = layer.length() <= 7 ? layer : layer.replace("yield", "yld");
        stem = stem.length() <= 7 ? stem : stem.replace("_", "");
        return stem.substring(0, Math.min(7, stem.length())) + "_sd";
    }

    private static <T> void addPlant(
            NumberColumns<T> columns, Function<T, ZonalStatistics> statistics, Function<T, Uncertainty> uncertainty) {
        // Land outside the map gets empty values, while land with no suitable area gets zero totals.
        Function<ToDoubleFunction<Fleet>, ToDoubleFunction<T>> of =
                value -> subject -> statistics.apply(subject).mappedKm2() > 0
                        ? value.applyAsDouble(statistics.apply(subject).fleet())
                        : Double.NaN;
        Function<ToDoubleBiFunction<Uncertainty, Fleet>, ToDoubleFunction<T>> likely =
                value -> subject -> of.apply(fleet -> value.applyAsDouble(uncertainty.apply(subject), fleet))
                        .applyAsDouble(subject);
        columns.real("mwp", of.apply(Fleet::mwp))
                .real("gwh_yr", of.apply(Fleet::gwhPerYear))
                .real("co2_kt_yr", of.apply(Fleet::co2KtPerYear))
                .real("npv_total", of.apply(Fleet::npv))
                .real("npv_kwp", of.apply(Fleet::npvPerKwp))
                .real("even_price", of.apply(Fleet::breakEvenPrice))
                .real("p50", of.apply(Fleet::yieldKwh))
                .real("p90", likely.apply((error, fleet) -> error.p90(fleet.yieldKwh())))
                .real("p90_life", likely.apply((error, fleet) -> error.p90OverLife(fleet.yieldKwh())))
                .real(
                        "npv_chance",
                        likely.apply((error, fleet) -> Math.rint(10 * error.positiveNpvPercent(fleet)) / 10))
                .real("score", subject -> statistics.apply(subject).score());
    }
}
