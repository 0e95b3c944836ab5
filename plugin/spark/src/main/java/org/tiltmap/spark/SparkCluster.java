package org.tiltmap.spark;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.support.Progress;

/** Schedules a map's tiles on Apache Spark. Only their positions travel: each executor reads and writes its own. */
public final class SparkCluster implements Cluster {
    /** About half a minute of a core. Neighbours in one task share the terrain that they read. */
    private static final int MOST_TILES_IN_A_TASK = 256;

    private static final int TASKS_FOR_A_CORE = 4;
    private static final long POLL_MILLIS = 200;

    @Override
    public void compute(TileJobSpec ticket, List<Window> tiles, int threads, Progress progress, Notices notices) {
        try (JavaSparkContext spark = start(threads)) {
            notices.add("The tiles are computed by Spark " + spark.version() + " on " + spark.master() + ".");
            int tasks = Math.max(
                    Math.min(tiles.size(), TASKS_FOR_A_CORE * spark.defaultParallelism()),
                    (tiles.size() - 1) / MOST_TILES_IN_A_TASK + 1);
            LongAccumulator cells = spark.sc().longAccumulator("cells");
            TileTask task = new TileTask(spark.broadcast(ExecutorJob.of(ticket)), cells);
            long total = tiles.stream().mapToLong(Window::cells).sum();
            progress.update(0, total);
            JavaFutureAction<Void> job = spark.parallelize(
                            tiles.stream().map(TileTask::position).toList(), tasks)
                    .foreachPartitionAsync(task);
            while (!isDone(job)) {
                progress.update(cells.value(), total);
            }
            progress.update(total, total);
        }
    }

    /** What spark-submit or the system properties set, or else this machine alone, closed to the network. */
    private static JavaSparkContext start(int threads) {
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "Tiltmap");
        if (!settings.contains("spark.master")) {
            settings.setMaster("local[" + threads + "]")
                    .setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false");
        }
        try {
            return new JavaSparkContext(settings.setIfMissing("spark.ui.showConsoleProgress", "false"));
        } catch (Exception e) {
            // Scala throws checked exceptions that it does not declare.
            throw new Cluster.Failure("Spark did not start: " + firstLine(e), e);
        }
    }

    private static boolean isDone(JavaFutureAction<Void> job) {
        try {
            job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException running) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            throw failure(e);
        }
    }

    /** An executor's refusal in its own words; otherwise what Spark says, without its stack trace. */
    private static RuntimeException failure(ExecutionException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException refusal) {
                return refusal;
            }
        }
        return new Cluster.Failure(
                "Spark gave up: " + firstLine(Objects.requireNonNullElse(e.getCause(), e))
                        + "\nThe same command goes on from the finished tiles.",
                e);
    }

    private static String firstLine(Throwable fault) {
        return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    }
}
