package org.tiltmap.layers.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.siting.SitingWork;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.spi.ClusterTask;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.BlockSize;
import org.tiltmap.layers.store.BlockStore;
import org.tiltmap.layers.store.LayerSet;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.TileStore;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/** An executor's side of a run on a cluster. Its tasks share one of these, and so the terrain and tables in its caches. */
public final class TaskRunner implements AutoCloseable {
    private record OpenComparison(SitingPipeline pipeline, StoredLayers yields, SitingWork work) {}

    private final Notices notices = new Notices();
    private final MapInputs map;
    /** The driver has opened the same files, and has already reported their notices. */
    private volatile Supplier<List<String>> newNotices;

    private @Nullable OpenComparison comparison;

    public TaskRunner(TileJobSpec job) {
        this.map = MapInputs.open(job.spec(), job.scenario(), notices);
        this.newNotices = notices.fromNowOn();
    }

    /** @param beforeTile may throw, to stop the task */
    public ClusterTask.Result run(ClusterTask task, Runnable beforeTile) {
        List<double[]> numbers = new ArrayList<>();
        for (int[] item : task.items()) {
            beforeTile.run();
            if (task.work() instanceof ClusterTask.Examine examine) {
                double[] terms = examine.comparing().score();
                numbers.add(open(examine.comparing())
                        .work
                        .apply(examine.step(), terms == null ? null : new Score(terms), item));
            } else if (task.work() instanceof ClusterTask.WriteLayers write) {
                int side = write.blockCells() == 0 ? GeoTiffOutput.TILE : write.blockCells();
                Window part = new Window(item[0], item[1], side, side)
                        .intersection(map.tiles().grid().extent());
                if (write.comparing() == null) {
                    compute(write, part, beforeTile);
                } else {
                    compare(write, write.comparing(), part, beforeTile, numbers::add);
                }
            }
        }
        return new ClusterTask.Result(numbers, newNotices.get());
    }

    @Override
    public synchronized void close() {
        if (comparison != null) {
            comparison.yields.close();
            comparison.pipeline.close();
        }
        map.close();
    }

    /** A second attempt skips what the first had finished. */
    private void compute(ClusterTask.WriteLayers write, Window part, Runnable beforeTile) {
        if (write.blockCells() == 0) {
            TileStore store = new TileStore(Path.of(write.store()));
            if (!store.holds(part)) {
                store.compute(map.tiles(), part, newNotices);
            }
            return;
        }
        BlockStore store = blocks(write, map.layerSet());
        if (!store.isIntact(part)) {
            store.write(
                    part,
                    new Workers(1),
                    map.tiles()::compute,
                    Function.identity(),
                    tile -> beforeTile.run(),
                    newNotices);
        }
    }

    private void compare(
            ClusterTask.WriteLayers write,
            ClusterTask.Comparing comparing,
            Window part,
            Runnable beforeTile,
            Consumer<double[]> sums) {
        OpenComparison open = open(comparing);
        Score score = new Score(Objects.requireNonNull(comparing.score()));
        if (write.blockCells() == 0) {
            SitingWork.ComparedTile tile = open.work.compare(part, score);
            new TileStore(Path.of(write.store())).write(tile.values());
            sums.accept(tile.sums());
            return;
        }
        blocks(write, open.pipeline.layerSet(map.geoKeys()))
                .write(
                        part,
                        new Workers(1),
                        tile -> open.work.compare(tile, score),
                        SitingWork.ComparedTile::values,
                        tile -> {
                            beforeTile.run();
                            sums.accept(tile.sums());
                        },
                        List::of);
    }

    private static BlockStore blocks(ClusterTask.WriteLayers write, LayerSet set) {
        return new BlockStore(Path.of(write.store()), set, new BlockSize(write.blockCells()));
    }

    private synchronized OpenComparison open(ClusterTask.Comparing comparing) {
        if (comparison == null) {
            List<Layer> layers = map.tiles().layers();
            SitingPipeline pipeline =
                    Objects.requireNonNull(SitingPipeline.after(map, RunContext.of(Progress.SILENT, notices)));
            StoredLayers yields = new StoredLayers(
                    layers, layer -> Path.of(comparing.rasters().get(layers.indexOf(layer))));
            comparison = new OpenComparison(pipeline, yields, pipeline.work(yields));
            newNotices = notices.fromNowOn();
        }
        return comparison;
    }
}
