package org.tiltmap.spark;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.run.MapInputs;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.TileStore;

/** Computes some tiles on an executor. A second attempt skips those that the first had finished. */
record TileTask(Broadcast<ExecutorJob> job, LongAccumulator cells) implements VoidFunction<Iterator<int[]>> {
    /** The map that this JVM works on. Its tasks share it, and so the terrain and tables that it has cached. */
    private static @Nullable OpenMap current;

    private record OpenMap(ExecutorJob job, MapInputs inputs, TileStore store, Supplier<List<String>> newNotices) {}

    static int[] position(Window tile) {
        return new int[] {tile.column(), tile.row(), tile.width(), tile.height()};
    }

    @Override
    public void call(Iterator<int[]> positions) {
        OpenMap map = open(job.value());
        while (positions.hasNext()) {
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException("the job was cancelled");
            }
            int[] at = positions.next();
            Window tile = new Window(at[0], at[1], at[2], at[3]);
            if (!map.store().holds(tile)) {
                map.store().compute(map.inputs().tiles(), tile, map.newNotices());
            }
            cells.add(tile.cells());
        }
    }

    private static synchronized OpenMap open(ExecutorJob job) {
        if (current == null || !current.job().equals(job)) {
            TileJobSpec parsed = job.checked();
            Notices notices = new Notices();
            MapInputs inputs = MapInputs.open(parsed.spec(), parsed.scenario(), notices);
            if (current != null) {
                current.inputs().close();
            }
            // The driver has opened the same files, and has already reported their notices.
            current = new OpenMap(job, inputs, parsed.store(), notices.fromNowOn());
        }
        return current;
    }
}
