package org.tiltmap.layers.spi;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.compute.siting.SitingWork;

/**
 * Some work for one core of a cluster. It holds no cells: they are read from files and written to files.
 *
 * @param items for a tile or a block its first column and row; for a step of a comparison, what that step takes
 * @param cells how many it covers, for the progress
 */
public record ClusterTask(Work work, List<int[]> items, long cells) implements Serializable {
    /** What is done with each item. */
    public sealed interface Work extends Serializable {}

    /**
     * Computes a map's layers, or a comparison's and their sums, and writes them to a store.
     *
     * @param blockCells the side of the blocks; 0 to write tiles
     * @param comparing null for the map's layers
     */
    public record WriteLayers(
            String store, int blockCells, @Nullable Comparing comparing) implements Work {}

    /** A step of a comparison that writes nothing. */
    public record Examine(SitingWork.Step step, Comparing comparing) implements Work {}

    /**
     * @param rasters where each of the map's layers is
     * @param score its terms; null where none is used
     */
    public record Comparing(List<String> rasters, double @Nullable [] score) implements Serializable {}

    /**
     * @param numbers the result of each item that was examined, or the sums of each tile that was compared
     * @param notices those that the executor has raised so far
     */
    public record Result(List<double[]> numbers, List<String> notices) implements Serializable {}
}
