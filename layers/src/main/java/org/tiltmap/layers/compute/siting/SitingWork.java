package org.tiltmap.layers.compute.siting;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.PlantSize;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.compute.plants.FreeLand;
import org.tiltmap.layers.compute.plants.PlantCells;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/** All that a comparison does with cells. Each step is a pure function from numbers to numbers, so any thread or machine may do it. */
public final class SitingWork {
    /** About how many cells set the score's ranges. */
    private static final int SAMPLES = 60_000;

    private static final int MIN_SAMPLES_PER_TILE = 64;
    /** Bounds the memory of a map of many thousand million cells. */
    private static final int MAX_SAMPLES = 4_000_000;

    private static final float WHOLE_CELL = 0.999f;

    public enum Step {
        /** From a tile's first column and row, a sample of the score's criteria. */
        SAMPLE,
        /** From a tile's first column and row, its free land as runs of cells: each a region and a length. */
        FREE_LAND,
        /** From some plants, as {@link PlantCells#pack} gave them, the sums over their cells. */
        PLANT_SUMS
    }

    /** A tile's layers, and what it adds to the sums of the regions. */
    public record ComparedTile(TileValues values, double[] sums) {}

    private final SitingContext context;
    private final LayerReader reader;
    private final Window dataWindow;
    private final Supplier<PlantSize> size;
    private final int samplesPerTile;
    /** A map of a few million cells stays here for all passes, and of a larger one the rows that plants span. */
    private final BoundedCache<Window, Optional<TileInputs>> tiles = new BoundedCache<>(
            Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 4),
            inputs -> inputs.map(TileInputs::bytes).orElse(64L));

    SitingWork(SitingContext context, LayerReader reader, Window dataWindow, Supplier<PlantSize> size) {
        this.context = context;
        this.reader = reader;
        this.dataWindow = dataWindow;
        this.size = size;
        int count = dataWindow.squares(GeoTiffOutput.TILE).size();
        this.samplesPerTile =
                Math.min(Math.max(MIN_SAMPLES_PER_TILE, SAMPLES / count), Math.max(1, MAX_SAMPLES / count));
    }

    /** @param score null if it is not yet known, or if plants are to have their angles in its place */
    public double[] apply(Step step, @Nullable Score score, int[] item) {
        return switch (step) {
            case SAMPLE ->
                inputs(item[0], item[1])
                        .map(inputs -> inputs.sample(samplesPerTile))
                        .orElse(new double[0]);
            case FREE_LAND -> inputs(item[0], item[1]).map(this::freeLand).orElse(new double[0]);
            case PLANT_SUMS -> plantSums(item, score);
        };
    }

    public ComparedTile compare(Window tile, Score score) {
        TileStatistics statistics = new TileStatistics(context, inputs(tile.column(), tile.row()), tile, score);
        float[][][] bands = Arrays.stream(statistics.bands)
                .map(band -> new float[][] {band})
                .toArray(float[][][]::new);
        return new ComparedTile(new TileValues(tile, bands, 0, 0), statistics.sums(dataWindow));
    }

    static int[] item(Window tile) {
        return new int[] {tile.column(), tile.row()};
    }

    private Optional<TileInputs> inputs(int column, int row) {
        return tiles.get(context.tileAt(column, row), tile -> TileInputs.of(context, reader, tile));
    }

    /** No run goes beyond the end of a row. */
    private double[] freeLand(TileInputs inputs) {
        PlantSize plant = size.get();
        // The share of a cell that must lie in a region. One that is wide enough to be a plant must lie wholly in it.
        float minShare = context.rasters.grid().cellSizeM() <= Math.max(100, plant.minWidthM()) ? 0.5f : WHOLE_CELL;
        DoubleStream.Builder runs = DoubleStream.builder();
        int[] regions = new int[inputs.tile.width()];
        for (int first = 0; first < inputs.tile.cells(); first += regions.length) {
            for (int x = 0; x < regions.length; x++) {
                int cell = first + x;
                boolean inside = inputs.ownerShares[cell] >= minShare
                        || plant.isTooLarge(100.0 * inputs.attributes.areasKm2[cell]);
                regions[x] = inputs.suitable(cell) && inside ? inputs.owners[cell] + 1 : FreeLand.NONE;
            }
            int start = 0;
            for (int x = 1; x <= regions.length; x++) {
                if (x == regions.length || regions[x] != regions[start]) {
                    runs.add(regions[start]).add(x - start);
                    start = x;
                }
            }
        }
        return runs.build().toArray();
    }

    private double[] plantSums(int[] packed, @Nullable Score score) {
        DoubleStream.Builder out = DoubleStream.builder();
        TileInputs inputs = null;
        for (PlantCells plant : PlantCells.unpacked(packed)) {
            PlantSums sums = new PlantSums(context, plant, score != null);
            int[] runs = plant.runs();
            for (int i = 0; i < runs.length; i += 3) {
                int row = runs[i];
                int column = runs[i + 1];
                while (column < runs[i + 2]) {
                    if (inputs == null || !holds(inputs.tile, column, row)) {
                        inputs = inputs(column, row).orElseThrow();
                    }
                    int end = Math.min(runs[i + 2], inputs.tile.endColumn());
                    sums.add(inputs, inputs.tile.index(column, row), end - column, score);
                    column = end;
                }
            }
            sums.write(out);
        }
        return out.build().toArray();
    }

    private static boolean holds(Window tile, int column, int row) {
        return column >= tile.column() && column < tile.endColumn() && row >= tile.row() && row < tile.endRow();
    }
}
