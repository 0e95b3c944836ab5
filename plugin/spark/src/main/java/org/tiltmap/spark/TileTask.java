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
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.TileStore;

/** Computes some tiles on an executor. A second attempt passes over those that the first had finished. */
record TileTask(Broadcast<ExecutorJob> errand, LongAccumulator cells) implements VoidFunction<Iterator<int[]>> {
    /** The map that this JVM works on. Its tasks share it, and so the terrain and tables that it has cached. */
    private static @Nullable OpenMap current;

    private record OpenMap(ExecutorJob errand, MapInputs job, TileStore store, Supplier<List<String>> told) {}

    static int[] position(Window tile) {
        return new int[] {tile.column(), tile.row(), tile.width(), tile.height()};
    }

    @Override
    public void call(Iterator<int[]> positions) {
        OpenMap map = open(errand.value());
        while (positions.hasNext()) {
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException("the job was cancelled");
            }
            int[] at = positions.next();
            Window tile = new Window(at[0], at[1], at[2], at[3]);
            if (!map.store().holds(tile)) {
                map.store().compute(map.job().tiles(), tile, map.told());
            }
            cells.add(tile.cells());
        }
    }

    private static synchronized OpenMap open(ExecutorJob errand) {
        if (current == null || !current.errand().equals(errand)) {
            TileJobSpec ticket = errand.checked();
            Notices notices = new Notices();
            MapInputs job = MapPipeline.open(ticket.order(), ticket.scenario(), notices);
            if (current != null) {
                current.job().close();
            }
            // The driver has opened the same files, and told what they gave rise to.
            current = new OpenMap(errand, job, ticket.store(), notices.fromNowOn());
        }
        return current;
    }
}
