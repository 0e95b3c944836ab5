package org.tiltmap.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.ClusterTask;
import org.tiltmap.layers.support.Progress;

/** Submits tasks as a series of Spark jobs. The jobs overlap, so that no core waits, and each returns a result of bounded size. */
record SparkJobs(JavaSparkContext spark, Broadcast<ExecutorJob> job) implements Cluster.Session {
    private static final int TASKS_PER_JOB = 64;
    private static final long POLL_MILLIS = 200;

    @Override
    public int cores() {
        return spark.defaultParallelism();
    }

    @Override
    public void run(List<ClusterTask> tasks, Progress progress, Consumer<ClusterTask.Result> receiver) {
        LongAccumulator cells = spark.sc().longAccumulator("cells");
        long total = tasks.stream().mapToLong(ClusterTask::cells).sum();
        progress.update(0, total);
        Deque<JavaFutureAction<List<ClusterTask.Result>>> running = new ArrayDeque<>();
        int next = 0;
        while (next < tasks.size() || !running.isEmpty()) {
            if (next < tasks.size() && running.size() < 2 + 2 * cores() / TASKS_PER_JOB) {
                List<ClusterTask> some = tasks.subList(next, Math.min(tasks.size(), next + TASKS_PER_JOB));
                running.add(spark.parallelize(some, some.size())
                        .map(new TileTask(job, cells))
                        .collectAsync());
                next += some.size();
            } else {
                List<ClusterTask.Result> results = poll(running.element());
                if (results != null) {
                    running.remove();
                    results.forEach(receiver);
                }
                progress.update(Math.min(total, cells.value()), total);
            }
        }
    }

    @Override
    public void close() {
        spark.close();
    }

    /** Null while the job is running. */
    private static <T> @Nullable T poll(JavaFutureAction<T> action) {
        try {
            return action.get(POLL_MILLIS, TimeUnit.MILLISECONDS);

        } catch (TimeoutException running) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            throw failure(e);
        }
    }

    /** An executor's input error unchanged; otherwise Spark's message, without its stack trace. */
    private static RuntimeException failure(ExecutionException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException refusal) {
                return refusal;
            }
        }
        return new Cluster.Failure(
                "Spark gave up: " + SparkCluster.firstLine(Objects.requireNonNullElse(e.getCause(), e))
                        + "\nThe same command resumes from the finished tiles.",
                e);
    }
}
