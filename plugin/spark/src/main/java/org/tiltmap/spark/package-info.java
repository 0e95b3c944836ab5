/**
 * Computes a map's tiles on Apache Spark. {@link org.tiltmap.spark.SparkCluster} runs on the driver, and
 * {@code TileTask} on the executors.
 */
package org.tiltmap.spark;
