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
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.input.exclusion.ExclusionRule;
import org.tiltmap.layers.input.exclusion.MapTerrain;
import org.tiltmap.layers.input.geometry.Segments;
import org.tiltmap.layers.input.geometry.TileCells;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.Outline;

/** What every tile of a comparison shares. */
final class SitingContext {
    /** The rules that exclude a cell are stored as the bits of an int. */
    private static final int MAX_RULES = 32;

    /** The values of a tile's cells that do not depend on the yields. */
    static final class CellAttributes {
        final float[] areasKm2;
        final int[] violatedRules;
        final float[] slopesDeg;
        /** Null if the score has no such criterion. */
        final float @Nullable [] distancesM;

        /** From each cell's nearest edge; null without a grid. */
        final float @Nullable [] gridKm;

        final float[][] prices;
        final boolean hasPrices;

        private CellAttributes(SitingContext context, TileCells cells) {
            int count = cells.tile().cells();
            areasKm2 = cells.areasKm2();
            violatedRules = new int[count];
            for (int rule = 0; rule < context.rules.size(); rule++) {
                boolean[] removed = context.rules.get(rule).removes(cells);
                for (int cell = 0; cell < count; cell++) {
                    violatedRules[cell] |= removed[cell] ? 1 << rule : 0;
                }
            }
            slopesDeg = new float[count];
            MapTerrain terrain = context.rasters.terrain();
            if (terrain != null) {
                double[] exactDeg = cells.slopesDeg(terrain::ground);
                for (int cell = 0; cell < count; cell++) {
                    slopesDeg[cell] = (float) exactDeg[cell];
                }
            }
            Segments lines = context.criteria.lines();
            distancesM = lines != null && context.weights.containsKey(Criterion.DISTANCE)
                    ? lines.distancesM(cells, Double.POSITIVE_INFINITY)
                    : null;
            Segments grid = context.criteria.grid();
            gridKm = grid == null ? null : grid.edgeDistancesKm(context.rasters.grid(), cells.tile());
            prices = context.prices.sample(cells);
            hasPrices = Arrays.stream(prices).anyMatch(Objects::nonNull);
        }

        long bytes() {
            return 4L
                    * areasKm2.length
                    * (3
                            + Stream.concat(Stream.of(distancesM, gridKm), Arrays.stream(prices))
                                    .filter(Objects::nonNull)
                                    .count());
        }
    }

    final YieldRasters rasters;
    final SitingCriteria criteria;
    final LocalPrices prices;
    final LandUse landUse;
    final List<Mounting> mountings;
    final boolean hasAngles;
    final List<ExclusionRule> rules;
    final Map<Criterion, Double> weights;

    /** Null if the whole map is one region. */
    final @Nullable List<Outline> outlines;

    /** Layers that are read, and those that are computed from the yields. */
    final List<Layer> storedLayers;

    final List<Layer> moneyLayers;

    private final Economics economics;

    SitingContext(YieldRasters rasters, SitingCriteria criteria, LocalPrices prices, Notices notices) {
        Scenario scenario = criteria.scenario();
        MapTerrain terrain = rasters.terrain();
        this.rasters = rasters;
        this.criteria = criteria;
        this.prices = prices;
        this.economics = MoneyKeys.economics(scenario);
        this.landUse = SitingKeys.landUse(scenario);
        this.mountings = rasters.mountings();
        this.hasAngles = rasters.layers().containsAll(List.of(Catalogue.TILT, Catalogue.AZIMUTH));
        SitingKeys.reviewDensity(scenario, notices);
        if (!landUse.mounting().equals(MountingChoice.FIXED) && mountings.size() == 1) {
            throw new BadInputException(
                    "land.mounting needs the trackers' yield layers, which the run lacks. Map them, or leave it at fixed.");
        }
        if (terrain == null
                && (scenario.get(SitingKeys.MIN_ALTITUDE).isPresent()
                        || scenario.get(SitingKeys.MAX_ALTITUDE).isPresent())) {
            throw new BadInputException(
                    Message.of("Limits on altitude need the map's DEM. Without it, set them to none.")
                            .remedy("Or give it with ", Setting.DEM, "."));
        }
        if (terrain == null && SitingKeys.needsTerrain(scenario)) {
            notices.add("There is no DEM, so the limits on slope remove no land.");
        }
        this.rules = Stream.concat(
                        criteria.exclusions().stream(),
                        terrain == null ? Stream.empty() : terrain.limits(scenario).stream())
                .toList();
        if (rules.size() > MAX_RULES) {
            throw new BadInputException(rules.size() + " exclusions and limits are more than " + MAX_RULES
                    + ". Merge the files that share a buffer.");
        }
        Set<Criterion> measured = EnumSet.allOf(Criterion.class);
        measured.removeIf(criterion -> (criterion == Criterion.SLOPE && terrain == null)
                || (criterion == Criterion.DISTANCE && criteria.lines() == null));
        this.weights = SitingKeys.weights(scenario, measured, notices);
        this.outlines = criteria.regions() == null
                ? null
                : Outline.of(criteria.regions().shapes(), rasters.grid());
        this.storedLayers = rasters.layers().stream()
                .filter(layer -> !layer.isSiting()
                        && layer.fromYields().isEmpty()
                        && !(layer.formula() instanceof Formula.OfHorizon))
                .toList();
        this.moneyLayers = Catalogue.withBreakEven(Stream.concat(
                        criteria.wanted().stream(), Stream.of(Catalogue.CO2, Catalogue.NPV))
                .filter(layer -> layer.fromYields().isPresent()
                        && (mountings.size() > 1 || !layer.needs().contains(LayerRequirement.TRACKERS)))
                .toList());
    }

    /** Row by row. */
    List<Window> tiles() {
        Window extent = rasters.grid().extent();
        return extent.squares(GeoTiffOutput.TILE).stream()
                .map(extent::intersection)
                .toList();
    }

    /** The tile that holds a cell. */
    Window tileAt(int column, int row) {
        int side = GeoTiffOutput.TILE;
        return new Window(column / side * side, row / side * side, side, side)
                .intersection(rasters.grid().extent());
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

    CellAttributes attributes(Window tile) {
        return new CellAttributes(this, new TileCells(rasters.grid(), tile));
    }

    ZonalStatistics newRegionStatistics() {
        List<Layer> layers =
                Stream.concat(storedLayers.stream(), moneyLayers.stream()).toList();
        return new ZonalStatistics(new Potential(landUse, economics, mountings), layers, economics);
    }

    ZonalStatistics newTotalStatistics() {
        return new ZonalStatistics(new Potential(landUse, economics, mountings), List.of(), economics);
    }

    ZonalStatistics newPlantStatistics() {
        return new ZonalStatistics(new Potential(landUse.whollyCovered(), economics, List.of()), List.of(), economics);
    }
}
