package org.tiltmap.desktop.model.whatif;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.ErrorMap;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.PricedYields;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.run.RunInputs;
import org.tiltmap.desktop.model.run.StoredRegions;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.siting.RegionError;
import org.tiltmap.layers.compute.siting.SitingCriteria;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.YieldRasters;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitingInputs;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.support.Progress;

/**
 * A run's regions ranked under other prices, as `tiltmap compare` ranks them.
 *
 * <p>NPV is linear in yield, so a region's stored capacity and mean yield usually give the answer at once. It takes a
 * pass over the cells if a raster sets prices, if a region spans countries that set its grid carbon,
 * if the mounting differs by cell, or if regions are ranked by score.
 */
public record WhatIfRanking(WhatIfPricing pricing) {

    public boolean needsEveryCell(Scenario scenario) {
        return pricing.differs(scenario)
                && (scenario.get(SitingKeys.MOUNTING).equals(MountingChoice.BEST)
                        || (!scenario.get(SitingKeys.MOUNTING).equals(MountingChoice.FIXED)
                                && scenario.get(SitingKeys.TRACKER_MAX_SLOPE).isPresent())
                        || scenario.get(SitingKeys.RANK_BY) == RankBy.SCORE
                        || !LocalPrices.files(scenario).isEmpty()
                        || (MoneyKeys.carbonByCountry(scenario)
                                && pricing.cellPrices(scenario).byCell()));
    }

    /** In the order of the regions' rows; empty if the run has none. */
    public List<RankedRegion> under(Scenario scenario, Progress progress) {
        StoredRegions regions = pricing.data().regions().orElse(null);
        if (regions == null) {
            return List.of();
        }
        if (!pricing.differs(scenario)) {
            return each(regions, region -> stored(regions, region));
        }
        return needsEveryCell(scenario)
                ? fromEveryCell(regions, scenario, progress)
                : fromStoredSums(regions, scenario);
    }

    private RankedRegion stored(StoredRegions regions, int region) {
        ToDoubleFunction<String> figure = name -> regions.figure(region, name);
        ToIntFunction<String> rank = name -> (int) regions.figure(region, name);
        return new RankedRegion(
                region,
                regions.names().get(region),
                new Standing(rank.applyAsInt("rank"), rank.applyAsInt("rank_from"), rank.applyAsInt("rank_to")),
                figure.applyAsDouble("cover_pct"),
                figure.applyAsDouble("suit_km2"),
                figure.applyAsDouble("mwp"),
                figure.applyAsDouble("p50"),
                figure.applyAsDouble("npv_kwp"),
                figure.applyAsDouble("even_price"),
                figure.applyAsDouble("co2_kt_yr"),
                figure.applyAsDouble("score"));
    }

    private List<RankedRegion> fromStoredSums(StoredRegions regions, Scenario scenario) {
        CellPrices cellPrices = pricing.cellPrices(scenario);
        Economics shared = MoneyKeys.economics(scenario);
        List<Fleet> fleets = each(regions, region -> {
            Fleet fleet = new Fleet(shared);
            double kwh = regions.figure(region, "p50");
            if (!Double.isNaN(kwh)) {
                PricedYields mean = PricedYields.of(any -> kwh, 0, cellPrices.ofRegion(region));
                Mounting mounting = scenario.get(SitingKeys.MOUNTING).at(mean);
                fleet.add(1000 * regions.figure(region, "mwp"), mean, mounting);
            }
            return fleet;
        });
        RankBy by = scenario.get(SitingKeys.RANK_BY);
        List<RegionError> errors = RegionError.of(regions.given(), climateErrors(), scenario);
        List<Standing> standings = Standing.of(
                each(regions, region -> errors.get(region).entry(by, fleets.get(region), Double.NaN, Double.NaN)),
                climateErrors().correlation());
        return each(
                regions,
                region -> stored(regions, region).repriced(standings.get(region), fleets.get(region), Double.NaN));
    }

    private List<RankedRegion> fromEveryCell(StoredRegions regions, Scenario scenario, Progress progress) {
        SitingInputs inputs = pricing.sitingInputs(scenario.with(SitingKeys.MAX_CANDIDATES.name(), "0"));
        RunData data = pricing.data();
        RunInputs.Found<Dem> dem = data.inputs().dem();
        if (SitingKeys.needsTerrain(scenario) || scenario.get(SitingKeys.RANK_BY) == RankBy.SCORE) {
            dem.rejectIfFailed("The regions cannot be ranked again without it.");
        }
        List<Layer> layers = YieldRasters.simulatedLayers(List.of()).stream()
                .filter(data.layers()::contains)
                .toList();
        YieldRasters rasters = new YieldRasters(data.grid(), layers, data.run().terrain(dem.value()), climateErrors());
        RunContext context = RunContext.of(progress, new Notices());
        SitingCriteria criteria = inputs.open(data.grid(), List.of(), context.notices());
        SitingResult result = SitingPipeline.inMemory(
                rasters, (layer, tile) -> data.values(layer).read(1, tile), criteria, context);
        return each(regions, region -> {
            SitingResult.Region ranked = result.regions().get(region);
            double score =
                    dem.error() != null ? Double.NaN : ranked.statistics().score();
            return stored(regions, region)
                    .repriced(ranked.standing(), ranked.statistics().fleet(), score);
        });
    }

    private ErrorMap climateErrors() {
        return Objects.requireNonNull(pricing.data().run().origin().climate()).errors();
    }

    private static <T> List<T> each(StoredRegions regions, IntFunction<T> value) {
        return IntStream.range(0, regions.names().size()).mapToObj(value).toList();
    }
}
