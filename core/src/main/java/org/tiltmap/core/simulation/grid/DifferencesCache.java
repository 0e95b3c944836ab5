package org.tiltmap.core.simulation.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.pv.shading.LossDifferences;
import org.tiltmap.core.support.BoundedCache;

/** The differences between the loss tables of each triangle of nodes, which neighbouring tiles share. */
final class DifferencesCache {
    private static final long MAX_TILE_BYTES = 24L << 20;

    /** @param corners the identities of a triangle's nodes */
    private record Key(List<Object> corners, int column) {}

    private final int columns;
    private final BoundedCache<Key, LossDifferences> shared =
            new BoundedCache<>(Runtime.getRuntime().maxMemory() / 32, LossDifferences::bytes);

    DifferencesCache(int columns) {
        this.columns = columns;
    }

    private LossDifferences between(List<ShadingNode> corners, int column) {
        int next = Math.min(columns - 1, column + 1);
        return shared.get(
                new Key(corners.stream().map(node -> node.identity).toList(), column),
                key -> new LossDifferences(profiles(corners, column), profiles(corners, next)));
    }

    private static List<LossDifferences.Profile> profiles(List<ShadingNode> corners, int column) {
        return corners.stream().map(node -> node.profile(column)).toList();
    }

    /** Holds those of one tile, so that its thread takes no lock and other threads cannot evict them. */
    final class OfTile {
        private final SkyNodes<ShadingNode>.Scan cursor;
        private final NodeTriangle triangle;
        private final Map<List<ShadingNode>, @Nullable LossDifferences[]> byCorners = new HashMap<>();
        private long bytes;

        /** By column, with a number for the triangle to which they belong. */
        private @Nullable LossDifferences[] current = {};

        private long currentTriangle = -1;

        /** The caller moves both to each cell. */
        OfTile(SkyNodes<ShadingNode>.Scan cursor, NodeTriangle triangle) {
            this.cursor = cursor;
            this.triangle = triangle;
        }

        /** Those of a column and the next, on the level of altitude that is nearest to the cell. */
        LossDifferences of(int column) {
            int level = cursor.up < 0.5f ? 0 : 4;
            long own = 8 * cursor.square + level + triangle.corners[1];
            if (own != currentTriangle) {
                currentTriangle = own;
                current = byCorners.computeIfAbsent(nodes(level), nodes -> new LossDifferences[columns]);
            }
            LossDifferences known = current[column];
            return known != null ? known : fetch(level, column);
        }

        private LossDifferences fetch(int level, int column) {
            LossDifferences found = between(nodes(level), column);
            current[column] = found;
            bytes += found.bytes();
            if (bytes > MAX_TILE_BYTES) {
                bytes = 0;
                byCorners.clear();
            }
            return found;
        }

        private List<ShadingNode> nodes(int level) {
            int[] corners = triangle.corners;
            return List.of(
                    cursor.corner(level + corners[0]),
                    cursor.corner(level + corners[1]),
                    cursor.corner(level + corners[2]));
        }
    }
}
