package org.tiltmap.layers.study.tilt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.Site;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/** Runs a calculation whose result is more than a number on each site, with the climate and terrain of `sites`. */
public record SiteResults(
        Scenario scenario, ClimateChoice climate, @Nullable Dem dem, Workers workers) {
    /** A site that has a climate, with its result. */
    public record Entry<T>(String name, Site site, T result) {}

    /** In the order of the rows. */
    public <T> List<Entry<T>> of(
            Table table, SiteTable sites, Function<Assessment, T> work, Progress progress, Notices notices) {
        Map<Integer, T> results = new ConcurrentHashMap<>();
        // A run finds horizons only for layers with a panel, and this is the cheapest of those.
        new SiteCalculator(List.of(Catalogue.named("yield_flat")), scenario, climate, dem, workers)
                .run(
                        sites,
                        progress,
                        notices,
                        (row, study, place, own, appraisal) -> results.put(row, work.apply(appraisal.site())));
        List<Entry<T>> entries = new ArrayList<>();
        new TreeMap<>(results).forEach((row, result) -> {
            Site site = sites.sites().get(row);
            entries.add(new Entry<>(name(table, site.row()), site, result));
        });
        return entries;
    }

    /** A row's name, or its number if it has none. */
    public static String name(Table table, Row row) {
        return SiteHeading.NAME.in(table.names()).stream()
                .map(column -> row.cells().get(column).text())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("Row " + row.number());
    }
}
