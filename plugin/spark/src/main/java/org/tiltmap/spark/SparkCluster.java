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

/**
 * Schedules a map's tiles on Apache Spark. Only their positions are sent: each executor reads the inputs and writes its
 * tiles itself.
 */
public final class SparkCluster implements Cluster {
    /** About half a minute of work for one core. Neighbours in one task share the terrain that they read. */
    private static final int MAX_TILES_PER_TASK = 256;

    private static final int TASKS_PER_CORE = 4;
    private static final long POLL_MILLIS = 200;

    @Override
    public void compute(TileJobSpec job, List<Window> tiles, int threads, Progress progress, Notices notices) {
        try (JavaSparkContext spark = start(threads)) {
            notices.add("The tiles are computed by Spark " + spark.version() + " on " + spark.master() + ".");
            int tasks = Math.max(
                    Math.min(tiles.size(), TASKS_PER_CORE * spark.defaultParallelism()),
                    (tiles.size() - 1) / MAX_TILES_PER_TASK + 1);
            LongAccumulator cells = spark.sc().longAccumulator("cells");
            TileTask task = new TileTask(spark.broadcast(ExecutorJob.of(job)), cells);
            long total = tiles.stream().mapToLong(Window::cells).sum();
            progress.update(0, total);
            JavaFutureAction<Void> action = spark.parallelize(
                            tiles.stream().map(TileTask::position).toList(), tasks)
                    .foreachPartitionAsync(task);
            while (!isDone(action)) {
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

    private static boolean isDone(JavaFutureAction<Void> action) {
        try {
            action.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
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

    /** An executor's input error unchanged; otherwise Spark's message, without its stack trace. */
    private static RuntimeException failure(ExecutionException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException refusal) {
                return refusal;
            }
        }
        return new Cluster.Failure(
                "Spark gave up: " + firstLine(Objects.requireNonNullElse(e.getCause(), e))
                        + "\nThe same command resumes from the finished tiles.",
                e);
    }

    private static String firstLine(Throwable error) {
        return String.valueOf(error.getMessage()).lines().findFirst().orElse("");
    }
}
