package org.tiltmap.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.TileJobSpec;

/**
 * Runs a map's tasks on Apache Spark. No cells are sent: each executor reads the inputs and writes its tiles or blocks itself.
 */
public final class SparkCluster implements Cluster {
    @Override
    public Session start(TileJobSpec job, int threads, Notices notices) {
        ExecutorJob sent = ExecutorJob.of(job);
        JavaSparkContext spark = start(threads);
        notices.add("The tiles are computed by Spark " + spark.version() + " on " + spark.master() + ".");
        return new SparkJobs(spark, spark.broadcast(sent));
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

    static String firstLine(Throwable error) {
        return String.valueOf(error.getMessage()).lines().findFirst().orElse("");
    }
}
