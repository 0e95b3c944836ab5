package org.tiltmap.layers.compute.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.simulation.grid.MapArea;
import org.tiltmap.core.simulation.grid.MapAssessor;
import org.tiltmap.core.simulation.point.PlantNotices;
import org.tiltmap.core.simulation.point.PricedAssessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.climate.grid.ClimateExtent;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.geometry.TileCells;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.input.prices.CountryCarbon;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/** A map as a pure function of its tiles. The values do not depend on where or in what order the tiles are computed. */
public final class MapTiles {
    /** Tiles are taken in strips this wide, so that the terrain around them is still cached however wide the DEM. */
    private static final int STRIP_CELLS = 4096;

    private final MappedLand land;
    private final Window dataWindow;
    private final List<Layer> layers;
    private final Set<LayerRequirement> needs;
    private final int directions;
    private final boolean needsSlope;
    private final SimulationModel model;
    private final Economics economics;
    private final boolean carbonByCountry;
    private final Notices notices;
    private final @Nullable Terrain terrain;
    private final @Nullable OpenClimate climate;
    private final @Nullable MapAssessor assessor;
    /** Reused, since a tile's horizons take 8 MB. */
    private final Queue<float[][]> spareTangents = new ConcurrentLinkedQueue<>();

    private volatile boolean slopeReported;

    public MapTiles(MappedLand land, List<Layer> layers, Scenario scenario, ClimateChoice choice, Notices notices) {
        Catalogue.refuseSiting(layers);
        this.land = land;
        this.dataWindow = land.dataWindow();
        this.layers = layers;
        this.needs = Catalogue.needs(layers);
        this.needsSlope = LayerRequirement.needsSlope(needs, scenario);
        this.notices = notices;
        this.directions = scenario.get(YieldKeys.DIRECTIONS);
        Dem dem = land.dem();
        this.terrain = dem == null ? null : dem.terrain(scenario);
        Grid grid = land.grid().part(dataWindow);
        MapArea area = new MapArea(land.grid(), dataWindow, grid.cellSizeM(), dem != null);
        this.model = SimulationModels.load(scenario, notices);
        this.economics = MoneyKeys.economics(scenario);
        this.carbonByCountry = MoneyKeys.carbonByCountry(scenario)
                && layers.stream()
                        .anyMatch(layer -> layer.formula() instanceof Formula.OfYields formula
                                && formula.inputs().contains(MoneyKeys.GRID_CARBON));
        if (carbonByCountry) {
            CountryCarbon.report(CountryCarbon.in(grid.lonLatBox()), notices);
        }
        if (needs.contains(LayerRequirement.CLIMATE)) {
            this.climate = choice.openForMap(
                    ClimateExtent.ofMap(grid.lonLatBox(), dem == null ? Heights.UNKNOWN : dem), scenario, notices);
            this.assessor = new MapAssessor(model, climate.source(), area, needs, directions);
            if (climate.includesHorizon() && shaded()) {
                notices.add(OpenClimate.doubleShadingNotice(climate.source().name()));
            }
        } else {
            this.climate = null;
            this.assessor = null;
        }
    }

    public Grid grid() {
        return land.grid().part(land.window());
    }

    public MappedLand land() {
        return land;
    }

    public List<Layer> layers() {
        return layers;
    }

    public SimulationModel model() {
        return model;
    }

    public int directions() {
        return directions;
    }

    /** Empty if no layer needs one. */
    public Optional<OpenClimate> climate() {
        return Optional.ofNullable(climate);
    }

    /** Computes every tile, and reports or refuses a lack of land or climate. The receiver gets the tiles in order. */
    public void run(Workers workers, Progress progress, Notices notices, Consumer<TileValues> receiver) {
        runFrom(workers, progress, notices, this::compute, Function.identity(), receiver);
    }

    /** Every tile, in the output's cells and in the order of work. */
    public List<Window> tiles() {
        return tiles(grid().extent());
    }

    /** The tiles of an output, in the order of work. */
    public static List<Window> tiles(Window output) {
        return output.squares(GeoTiffOutput.TILE).stream()
                .map(output::intersection)
                .sorted(Comparator.comparingInt(tile -> tile.column() / STRIP_CELLS))
                .toList();
    }

    /** As {@link #run}, for a caller that may have some tiles already. */
    public <R> void runFrom(
            Workers workers,
            Progress progress,
            Notices notices,
            Function<Window, R> source,
            Function<R, TileValues> valuesOf,
            Consumer<R> receiver) {
        LongAdder landCells = new LongAdder();
        LongAdder withoutClimate = new LongAdder();
        AtomicLong done = new AtomicLong();
        long total = (long) dataWindow.width() * dataWindow.height();
        progress.update(0, total);
        workers.run(
                tiles(),
                tile -> {
                    R result = source.apply(tile);
                    landCells.add(valuesOf.apply(result).landCells());
                    withoutClimate.add(valuesOf.apply(result).cellsWithoutClimate());
                    done.addAndGet(onGrid(tile).intersection(dataWindow).cells());
                    return result;
                },
                result -> {
                    receiver.accept(result);
                    progress.update(done.get(), total);
                });
        spareTangents.clear();
        reportGaps(landCells.sum(), withoutClimate.sum(), notices);
    }

    /** Refuses or reports a lack of land or climate, from the sums over all tiles. */
    public void reportGaps(long landCells, long withoutClimate, Notices notices) {
        if (landCells == 0) {
            throw new BadInputException(
                    land.name()
                            + " has no heights in the mapped area: every cell is nodata. Check the area, and the file's nodata value.");
        }
        if (climate != null) {
            climate.reportGaps(withoutClimate, landCells, "cells", notices);
        }
    }

    /** The values of a tile, given in the output's cells. */
    public TileValues compute(Window tile) {
        Window part = onGrid(tile).intersection(dataWindow);
        float[] heights = part.isEmpty() ? new float[0] : land.heightsM(part);
        int landCells = 0;
        for (float height : heights) {
            landCells += Float.isNaN(height) ? 0 : 1;
        }
        float[][][] bands = new float[layers.size()][][];
        Arrays.setAll(
                bands,
                layer -> layers.get(layer).bandNames(directions).stream()
                        .map(name -> part.nodataArray())
                        .toArray(float[][]::new));
        int withoutClimate = landCells == 0 ? 0 : fill(part, heights, bands);
        for (float[][] layer : bands) {
            for (int band = 0; band < layer.length; band++) {
                reducePrecision(layer[band]);
                if (part.cells() != tile.cells()) {
                    float[] padded = tile.nodataArray();
                    part.copy(layer[band], onGrid(tile), padded);
                    layer[band] = padded;
                }
            }
        }
        return new TileValues(tile, bands, landCells, withoutClimate);
    }

    private int fill(Window part, float[] heights, float[][][] bands) {
        if (terrain == null || !(shaded() || needs.contains(LayerRequirement.HORIZON))) {
            return fill(part, heights, null, bands);
        }
        float[][] spare = spareTangents.poll();
        float[][] tangents =
                spare != null && spare[0].length >= part.cells() ? spare : new float[directions][part.cells()];
        terrain.horizonsInto(part, tangents);
        int withoutClimate = fill(part, heights, tangents, bands);
        spareTangents.add(tangents);
        return withoutClimate;
    }

    private int fill(Window part, float[] heights, float @Nullable [][] tangents, float[][][] bands) {
        Ground[] ground = terrain != null && needsSlope ? terrain.ground(part) : null;
        review(part, heights, ground);
        List<Formula.OfClimate> formulas = new ArrayList<>();
        List<float[]> targets = new ArrayList<>();
        for (int layer = 0; layer < bands.length; layer++) {
            Formula formula = layers.get(layer).formula();
            if (formula instanceof Formula.OfClimate ofClimate) {
                formulas.add(ofClimate);
                targets.add(bands[layer][0]);
            } else if (formula instanceof Formula.OfGround ofGround) {
                onLand(
                        heights,
                        bands[layer][0],
                        cell -> ofGround.value().applyAsDouble(ground == null ? Ground.LEVEL : ground[cell]));
            } else {
                for (int k = 0; k < directions; k++) {
                    float[] toward = tangents == null ? new float[heights.length] : tangents[k];
                    onLand(heights, bands[layer][k], cell -> Horizon.elevationDeg(toward[cell]));
                }
            }
        }
        Formula.OfClimate[] climateFormulas = formulas.toArray(Formula.OfClimate[]::new);
        float[][] values = targets.toArray(float[][]::new);
        float[] gridCarbon = carbonByCountry ? CountryCarbon.at(new TileCells(land.grid(), part)) : null;
        return assessor == null
                ? 0
                : assessor.assess(part, heights, shaded() ? tangents : null, ground, (cell, assessment) -> {
                    PricedAssessment priced = new PricedAssessment(
                            assessment, gridCarbon == null ? economics : economics.withGridCarbon(gridCarbon[cell]));
                    for (int layer = 0; layer < climateFormulas.length; layer++) {
                        values[layer][cell] = (float) climateFormulas[layer].at(priced);
                    }
                });
    }

    /** Looks for snow at the tile's highest cell, and for level rows on a slope. */
    private void review(Window part, float[] heights, Ground @Nullable [] known) {
        if (climate == null || !LayerRequirement.needsPlaneOfArray(needs)) {
            return;
        }
        int highest = -1;
        for (int cell = 0; cell < heights.length; cell++) {
            highest = heights[cell] > (highest < 0 ? Float.NEGATIVE_INFINITY : heights[highest]) ? cell : highest;
        }
        float heightM = heights[highest];
        land.grid()
                .place(part.column() + highest % part.width() + 0.5, part.row() + highest / part.width() + 0.5)
                .map(place -> terrain == null ? place : place.atAltitude(heightM))
                .flatMap(climate.source()::at)
                .ifPresent(coldest -> PlantNotices.reviewSnow(model, coldest, notices));
        if (terrain != null
                && !slopeReported
                && PlantNotices.hasLevelRows(model)
                && Arrays.stream(known == null ? terrain.ground(part) : known).anyMatch(PlantNotices::slopes)) {
            PlantNotices.reportSlope(notices);
            slopeReported = true;
        }
    }

    private boolean shaded() {
        return terrain != null && terrain.castsShadows() && LayerRequirement.needsPlaneOfArray(needs);
    }

    private Window onGrid(Window tile) {
        return tile.shifted(land.window().column(), land.window().row());
    }

    private static void onLand(float[] heights, float[] target, IntToDoubleFunction value) {
        for (int cell = 0; cell < heights.length; cell++) {
            if (!Float.isNaN(heights[cell])) {
                target[cell] = (float) value.applyAsDouble(cell);
            }
        }
    }

    /**
     * Rounds to 16 bits, about five digits. The lower bits are noise, and would double the size of the files and the
     * time to write them.
     */
    public static void reducePrecision(float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat((Float.floatToRawIntBits(values[i]) + 0x80) & ~0xFF);
        }
    }
}
