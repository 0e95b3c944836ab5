package org.tiltmap.layers.input.exclusion;

import org.tiltmap.layers.input.geometry.TileCells;

/** One reason not to build. */
public interface ExclusionRule extends AutoCloseable {
    /** What the table of removed land calls it. */
    String label();

    /** For each cell of a tile, whether the rule removes it. Several threads ask at once. */
    boolean[] removes(TileCells cells);

    @Override
    default void close() {}
}
