package org.tiltmap.layers.compute.siting;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.PlantSize;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.plants.FreeLand;
import org.tiltmap.layers.compute.plants.PlantCells;
import org.tiltmap.layers.compute.plants.PlantCutter;
import org.tiltmap.layers.compute.plants.PlantLand;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.support.Progress;

/** Passes over a map from top to bottom, cuts its suitable land into plants and averages their cells. It holds only the rows that a plant can span. Each plant's shape depends on those before it, so cutting is done here. The scheduler finds the free land and sums the plants. */
final class PlantFinder {
    private static final int TILE = GeoTiffOutput.TILE;

    private record TileRuns(Window tile, double[] runs) {}

    private final SitingContext context;
    private final SitingScheduler scheduler;
    private final PlantSize size;
    private final Window extent;
    /** How many rows go to the scheduler together. */
    private final int batchRows;

    private final Deque<TileRuns> fetched = new ArrayDeque<>();

    PlantFinder(SitingContext context, SitingScheduler scheduler, PlantSize size) {
        this.context = context;
        this.scheduler = scheduler;
        this.size = size;
        this.extent = context.rasters.grid().extent();
        this.batchRows = TILE
                * Math.max(
                        1, scheduler.tilesAtOnce() / Thinning.of(extent, TILE).width());
    }

    /**
     * @param score null if the plants need none
     * @param work further work on each plant, which any thread may do
     * @param receiver gets the results in a fixed order, on the calling thread
     */
    <R> void run(@Nullable Score score, Progress progress, Function<PlantLand, R> work, Consumer<R> receiver) {
        PlantCutter cutter = new PlantCutter(new FreeLand(extent, this::regionRows), context.rasters.grid(), size);
        long total = (long) extent.width() * extent.height();
        progress.update(0, total);
        List<int[]> batch = new ArrayList<>();
        for (int top = 0; top < extent.height(); top += TILE) {
            // Packed by the tile in which they start.
            Map<Integer, IntStream.Builder> packed = new TreeMap<>();
            int end = Math.min(extent.height(), top + TILE);
            for (int row = top; row < end; row++) {
                cutter.cutRow(
                        row,
                        plant ->
                                plant.pack(packed.computeIfAbsent(plant.runs()[1] / TILE, key -> IntStream.builder())));
            }
            packed.values().forEach(numbers -> batch.add(numbers.build().toArray()));
            if (end % batchRows == 0 || end == extent.height()) {
                scheduler.run(
                        SitingWork.Step.PLANT_SUMS,
                        score,
                        batch,
                        (plants, sums) -> averaged(plants, DoubleBuffer.wrap(sums), score != null, work),
                        results -> results.forEach(receiver));
                batch.clear();
                progress.update((long) extent.width() * end, total);
            }
        }
    }

    private <R> List<R> averaged(int[] plants, DoubleBuffer sums, boolean scored, Function<PlantLand, R> work) {
        List<R> results = new ArrayList<>();
        for (PlantCells plant : PlantCells.unpacked(plants)) {
            PlantLand land = new PlantSums(context, plant, scored, sums).land(size);
            if (!size.isTooSmall(land.areaHa())) {
                results.add(work.apply(land));
            }
        }
        return results;
    }

    private int[][] regionRows(int top) {
        if (fetched.isEmpty()) {
            List<Window> squares = new Window(0, top, extent.width(), batchRows)
                    .intersection(extent)
                    .squares(TILE);
            scheduler.run(
                    SitingWork.Step.FREE_LAND,
                    null,
                    squares.stream().map(SitingWork::item).toList(),
                    (item, runs) -> new TileRuns(context.tileAt(item[0], item[1]), runs),
                    fetched::add);
        }
        int[][] rows = new int[Math.min(TILE, extent.height() - top)][extent.width()];
        while (!fetched.isEmpty() && fetched.element().tile.row() == top) {
            TileRuns found = fetched.remove();
            int cell = 0;
            for (int i = 0; i < found.runs.length; i += 2) {
                int column = found.tile.column() + cell % found.tile.width();
                int length = (int) found.runs[i + 1];
                Arrays.fill(rows[cell / found.tile.width()], column, column + length, (int) found.runs[i]);
                cell += length;
            }
        }
        return rows;
    }
}
