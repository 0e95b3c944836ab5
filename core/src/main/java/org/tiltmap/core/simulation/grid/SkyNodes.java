package org.tiltmap.core.simulation.grid;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.irradiance.SkySampler;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;

/** A coarse grid of nodes, by position and level, each with tables that are made from its own year of sky samples. */
final class SkyNodes<V> {

    private static final int LEVELS = 15;
    private static final long MAX_BYTES = 512L << 20;

    /** @param oneNodeM over a map no larger than this, one node in the middle serves every cell */
    record Spacing(double distanceM, int minCells, double oneNodeM) {}

    /** The climate at each level of a position, such as its altitudes. */
    @FunctionalInterface
    interface Levels {
        Optional<Climate> at(Place position, int level);
    }

    private record Key(int across, int down, int level) {}

    private final SkySampler sampler;
    private final ClimateSource source;
    private final NodeGrid nodes;
    private final boolean oneNode;
    private final @Nullable Levels levels;

    private final Function<SkyYear, V> tables;
    private final BoundedCache<Key, Optional<V>> shared;

    /** @param levels null if each position has only its source's own climate */
    SkyNodes(
            SkySampler sampler,
            ClimateSource source,
            MapArea map,
            Spacing spacing,
            @Nullable Levels levels,
            Function<SkyYear, V> tables,
            ToLongFunction<V> bytes) {
        this.sampler = sampler;
        this.source = source;
        this.tables = tables;
        this.levels = levels;
        this.nodes = new NodeGrid(map.grid(), map.window(), Math.max(spacing.minCells, map.cells(spacing.distanceM)));
        this.oneNode = Math.max(map.window().width(), map.window().height()) <= map.cells(spacing.oneNodeM);
        this.shared = new BoundedCache<>(
                Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 3),
                node -> node.map(bytes::applyAsLong).orElse(100L));
    }

    private Optional<V> node(Key key) {
        return (oneNode ? nodes.middle() : nodes.place(key.across(), key.down()))
                .flatMap(place -> node(place, key.level()));
    }

    private Optional<V> node(Place position, int level) {
        return (levels == null ? source.at(position) : levels.at(position, level))
                .map(climate -> tables.apply(sampler.year(position.latitudeDeg(), climate)));
    }

    /** The nodes around the current cell of one tile, on one thread. */
    final class Scan {
        /** 2 if the nodes have levels. */
        final int layers = levels != null ? 2 : 1;

        final boolean hasOneNode = oneNode;

        /** How far the cell lies from corner 0 toward corners 1, 2 and 4. */
        float right;

        float down;
        float up;

        /** Changes whenever the corners do. */
        long square = -1;

        private final Window tile;
        private final NodeCursor<V> cursor;
        private final Object[] corners = new Object[8];

        private int y;

        Scan(Window tile) {
            this.tile = tile;
            this.cursor = new NodeCursor<>(
                    nodes,
                    tile,
                    LEVELS,
                    (across, below, level) -> shared.get(
                            oneNode ? new Key(0, 0, level) : new Key(across, below, level), SkyNodes.this::node));
        }

        void startRow(int row) {
            y = row;
            cursor.startRow(row);
        }

        /** Moves to a cell of the row, which may lie between levels; false if it has no climate. */
        boolean moveTo(int x, float ownLevel) {
            float height = layers == 1 ? 0 : Math.max(0, Math.min(LEVELS - 1, ownLevel));
            int level = Math.min(LEVELS - 2, (int) height);
            right = oneNode ? 0 : cursor.acrossShare(x);
            down = oneNode ? 0 : cursor.downShare();
            up = height - level;
            return cursor.square(x, level) == square || fetch(x, level);
        }

        @SuppressWarnings("unchecked")
        V corner(int corner) {
            return (V) corners[corner];
        }

        /** A corner outside the climate's coverage is replaced by the first cell that needs it. */
        private boolean fetch(int x, int level) {
            square = -1;
            for (int corner = 0; corner < 4 * layers; corner++) {
                int cornerLevel = level + (corner >> 2);
                Optional<V> node = cursor.get(x, corner & 3, cornerLevel);
                if (node.isEmpty()) {
                    node = nodes.grid()
                            .place(tile.column() + x + 0.5, tile.row() + y + 0.5)
                            .flatMap(place -> node(place, cornerLevel));
                    if (node.isEmpty()) {
                        return false;
                    }
                    cursor.put(x, corner & 3, cornerLevel, node.get());
                }
                corners[corner] = node.get();
            }
            square = cursor.square(x, level);
            return true;
        }
    }
}
