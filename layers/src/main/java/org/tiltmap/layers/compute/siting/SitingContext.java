package org.tiltmap.layers.compute.siting;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.siting.Criterion;
import org.tiltmap.core.economics.siting.LandUse;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.economics.siting.Potential;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.input.exclusion.ExclusionRule;
import org.tiltmap.layers.input.exclusion.MapTerrain;
import org.tiltmap.layers.input.geometry.Segments;
import org.tiltmap.layers.input.geometry.TileCells;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.Outline;

/** What every tile of a comparison shares. */
final class SitingContext {
    /** A cell's rules are the bits of an int. */
    private static final int MOST_RULES = 32;

    /** What is slow to work out for a tile, and is needed in both passes. */
    static final class Facts {
        final float[] areasKm2;
        final int[] brokenRules;
        final float[] slopesDeg;
        final float[] distancesM;
        final float[][] prices;

        private Facts(SitingContext basis, TileCells cells) {
            int count = cells.tile().cells();
            areasKm2 = cells.areasKm2();
            brokenRules = new int[count];
            for (int rule = 0; rule < basis.rules.size(); rule++) {
                boolean[] removed = basis.rules.get(rule).removes(cells);
                for (int cell = 0; cell < count; cell++) {
                    brokenRules[cell] |= removed[cell] ? 1 << rule : 0;
                }
            }
            slopesDeg = new float[count];
            MapTerrain relief = basis.survey.relief();
            if (relief != null && basis.weights.containsKey(Criterion.SLOPE)) {
                Ground[] ground = relief.ground(cells.tile());
                for (int cell = 0; cell < count; cell++) {
                    slopesDeg[cell] = (float) ground[cell].slopeDeg();
                }
            }
            Segments lines = basis.question.lines();
            distancesM = lines != null && basis.weights.containsKey(Criterion.DISTANCE)
                    ? lines.distancesM(cells, Double.POSITIVE_INFINITY)
                    : new float[count];
            prices = basis.prices.sample(cells);
        }

        private long bytes() {
            return 4L
                    * areasKm2.length
                    * (4 + Arrays.stream(prices).filter(Objects::nonNull).count());
        }
    }

    final YieldRasters survey;
    final SitingCriteria question;
    final LocalPrices prices;
    final LandUse plan;
    final List<Mounting> mountings;
    final List<ExclusionRule> rules;
    final Map<Criterion, Double> weights;

    /** Null if the whole map is one region. */
    final @Nullable List<Outline> outlines;

    /** Layers that are read, and those that are worked out from the yields. */
    final List<Layer> stored;

    final List<Layer> money;

    private final Economics economics;
    private final BoundedCache<Window, Facts> facts =
            new BoundedCache<>(Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8), Facts::bytes);

    SitingContext(YieldRasters survey, SitingCriteria question, LocalPrices prices, Notices notices) {
        Scenario scenario = question.scenario();
        MapTerrain relief = survey.relief();
        this.survey = survey;
        this.question = question;
        this.prices = prices;
        this.economics = MoneyKeys.economics(scenario);
        this.plan = SitingKeys.plan(scenario);
        this.mountings = survey.mountings();
        if (!plan.layout().equals(MountingChoice.FIXED) && mountings.size() == 1) {
            throw new BadInputException(
                    "land.mounting needs the trackers' yield layers, which the run lacks. Map them, or leave it at fixed.");
        }
        if (relief == null && SitingKeys.limitsTerrain(scenario)) {
            throw new BadInputException(Message.of(
                            "Limits on slope and altitude need the map's DEM. Without it, set the limit keys to none.")
                    .remedy("Or give it with ", Setting.DEM, "."));
        }
        this.rules = Stream.concat(
                        question.exclusions().stream(),
                        relief == null ? Stream.empty() : relief.limits(scenario).stream())
                .toList();
        if (rules.size() > MOST_RULES) {
            throw new BadInputException(rules.size() + " exclusions and limits are more than " + MOST_RULES
                    + ". Merge the files that share a buffer.");
        }
        Set<Criterion> measured = EnumSet.allOf(Criterion.class);
        measured.removeIf(criterion -> (criterion == Criterion.SLOPE && relief == null)
                || (criterion == Criterion.DISTANCE && question.lines() == null));
        this.weights = SitingKeys.weights(scenario, measured, notices);
        this.outlines = question.regions() == null
                ? null
                : Outline.of(question.regions().shapes(), survey.grid());
        this.stored = survey.layers().stream()
                .filter(layer -> !layer.isSiting()
                        && layer.fromYields().isEmpty()
                        && !(layer.formula() instanceof Formula.OfHorizon))
                .toList();
        this.money = Catalogue.withBreakEven(Stream.concat(
                        question.wanted().stream(), Stream.of(Catalogue.CO2, Catalogue.NPV))
                .filter(layer -> layer.fromYields().isPresent()
                        && (mountings.size() > 1 || !layer.needs().contains(LayerRequirement.TRACKERS)))
                .toList());
    }

    int regionCount() {
        return outlines == null ? 1 : outlines.size();
    }

    /** The cells of a window that a region may touch. */
    Window cellsOf(int region, Window window) {
        return outlines == null ? window : outlines.get(region).cells().intersection(window);
    }

    float[] coverage(int region, Window window) {
        if (outlines != null) {
            return outlines.get(region).coverage(window);
        }
        float[] all = new float[window.cells()];
        Arrays.fill(all, 1);
        return all;
    }

    Facts facts(Window tile) {
        return facts.get(tile, key -> new Facts(this, new TileCells(survey.grid(), key)));
    }

    ZonalStatistics regionTally() {
        return new ZonalStatistics(
                new Potential(plan, economics, mountings),
                Stream.concat(stored.stream(), money.stream()).toList(),
                economics);
    }

    ZonalStatistics wholeTally() {
        return new ZonalStatistics(new Potential(plan, economics, mountings), List.of(), economics);
    }

    ZonalStatistics patchTally() {
        return new ZonalStatistics(new Potential(plan, economics, List.of()), List.of(), economics);
    }
}
