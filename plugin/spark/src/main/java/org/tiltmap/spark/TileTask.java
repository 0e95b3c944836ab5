package org.tiltmap.spark;

import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.run.TaskRunner;
import org.tiltmap.layers.spi.ClusterTask;

/** Runs one task on an executor. */
record TileTask(Broadcast<ExecutorJob> job, LongAccumulator cells)
        implements Function<ClusterTask, ClusterTask.Result> {
    /** The map that this JVM works on. */
    private static @Nullable OpenMap current;

    private record OpenMap(ExecutorJob job, TaskRunner runner) {}

    @Override
    public ClusterTask.Result call(ClusterTask task) {
        ClusterTask.Result result = open(job.value()).run(task, () -> {
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException("the job was cancelled");
            }
        });
        cells.add(task.cells());
        return result;
    }

    private static synchronized TaskRunner open(ExecutorJob job) {
        if (current == null || !current.job().equals(job)) {
            TaskRunner runner = new TaskRunner(job.checked());
            if (current != null) {
                current.runner().close();
            }
            current = new OpenMap(job, runner);
        }
        return current.runner();
    }
}
