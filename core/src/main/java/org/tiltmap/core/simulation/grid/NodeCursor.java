package org.tiltmap.core.simulation.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.Window;

/**
 * Holds the grid nodes around the current cell while a tile is scanned row by row, so that each is fetched once. A node
 * has a value for each level of altitude.
 */
final class NodeCursor<V> {
    /** Makes a node's value, or nothing where the climate is unknown. */
    @FunctionalInterface
    interface NodeFactory<V> {
        Optional<V> make(int across, int down, int level);
    }

    private final NodeGrid nodes;
    private final Window tile;
    private final int levels;
    private final NodeFactory<V> factory;
    private final int firstAcross;
    private final int[] acrossOf;
    private final float[] acrossShares;
    private List<@Nullable Optional<V>> upper;
    private List<@Nullable Optional<V>> lower;
    private int down = -2;
    private float downShare;

    NodeCursor(NodeGrid nodes, Window tile, int levels, NodeFactory<V> factory) {
        this.nodes = nodes;
        this.tile = tile;
        this.levels = levels;
        this.factory = factory;
        this.firstAcross = nodes.across(tile.column());
        this.acrossOf = IntStream.range(0, tile.width())
                .map(x -> nodes.across(tile.column() + x) - firstAcross)
                .toArray();
        this.acrossShares = new float[tile.width()];
        for (int x = 0; x < tile.width(); x++) {
            acrossShares[x] = nodes.acrossShare(tile.column() + x);
        }
        this.upper = blankRow();
        this.lower = blankRow();
    }

    /** Moves to a row of the tile. */
    void startRow(int y) {
        int next = nodes.down(tile.row() + y);
        if (next != down) {
            upper = next == down + 1 ? lower : blankRow();
            lower = blankRow();
            down = next;
        }
        downShare = nodes.downShare(tile.row() + y);
    }

    /** A number that changes whenever a cell of the tile needs other nodes. */
    long square(int x, int level) {
        return ((long) down << 32) + (long) acrossOf[x] * levels + level;
    }

    float acrossShare(int x) {
        return acrossShares[x];
    }

    float downShare() {
        return downShare;
    }

    /** @param corner 0 and 1 are the square's upper left and right, 2 and 3 its lower */
    @SuppressWarnings({"OptionalAssignedToNull", "NullOptional", "NullableOptional"})
    Optional<V> get(int x, int corner, int level) {
        List<@Nullable Optional<V>> row = corner < 2 ? upper : lower;
        int across = acrossOf[x] + (corner & 1);
        Optional<V> value = row.get(across * levels + level);
        if (value == null) {
            value = factory.make(firstAcross + across, down + (corner >> 1), level);
            row.set(across * levels + level, value);
        }
        return value;
    }

    void put(int x, int corner, int level, V value) {
        (corner < 2 ? upper : lower).set((acrossOf[x] + (corner & 1)) * levels + level, Optional.of(value));
    }

    private List<@Nullable Optional<V>> blankRow() {
        return new ArrayList<>(Collections.nCopies((acrossOf[acrossOf.length - 1] + 2) * levels, null));
    }
}
