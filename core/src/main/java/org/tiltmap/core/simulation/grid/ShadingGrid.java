package org.tiltmap.core.simulation.grid;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.shading.LossTable;
import org.tiltmap.core.pv.shading.LossTables;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;

/**
 * The fraction of each open-sky total that remains under a cell's horizon. Its loss tables vary far more slowly with
 * position than the totals, so they are built on a coarse grid, and a cell interpolates the three nodes around it.
 */
final class ShadingGrid {
    private static final double MAX_SPACING_M = 15_000;
    private static final int MIN_SPACING_CELLS = 64;
    private static final float LEVEL_STEP_M = 625;
    private static final int LEVELS = 15;

    private static final long MAX_BYTES = 512L << 20;
    /** Over a map this small, such as a town's roofs, one node in the middle serves every cell. */
    private static final double ONE_NODE_M = 8000;

    private record Key(int across, int down, int level) {}

    private final SimulationModel model;
    private final ClimateSource source;
    private final NodeLayout layout;
    private final NodeGrid nodes;
    private final boolean oneNode;
    private final int directions;
    private final BoundedCache<Key, Optional<Node>> shared = new BoundedCache<>(
            Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 3),
            node -> node.map(Node::bytes).orElse(100L));

    ShadingGrid(SimulationModel model, ClimateSource source, NodeLayout layout, MapArea map, int directions) {
        this.model = model;
        this.source = source;
        this.layout = layout;
        double spacingM = Math.min(MAX_SPACING_M, 4 * source.resolutionM());
        this.nodes = new NodeGrid(map.grid(), map.window(), Math.max(MIN_SPACING_CELLS, map.cells(spacingM)));
        this.oneNode =
                Math.max(map.window().width(), map.window().height()) <= map.cells(Math.min(ONE_NODE_M, spacingM));
        this.directions = directions;
    }

    /** Tables hold two columns each. An odd last column is paired with itself. */
    private int pairs() {
        return (layout.count() - NodeLayout.TRAITS + 1) / 2;
    }

    private Optional<Node> node(Key key) {
        return (oneNode ? nodes.middle() : nodes.place(key.across(), key.down()))
                .flatMap(place -> node(place, key.level()));
    }

    private Optional<Node> node(Place position, int level) {
        Place place =
                source.irradiationVariesWithAltitude() ? position.atAltitude(level * (double) LEVEL_STEP_M) : position;
        return source.at(place).map(climate -> new Node(model.sampler().year(place.latitudeDeg(), climate)));
    }

    /** One sky's tables, each built when a cell first needs it. */
    private final class Node {
        private final LossTables builder;
        private final @Nullable LossTable[] tables = new LossTable[pairs()];
        private final AtomicLong bytes;

        Node(SkyYear sky) {
            this.builder = new LossTables(sky, model.planeOfArray(), directions);
            this.bytes = new AtomicLong(200_000 + 400L * sky.steps().size());
        }

        long bytes() {
            return bytes.get();
        }

        LossTable table(int pair) {
            // Two threads may both build a table. They build the same one, and its fields are final.
            LossTable table = tables[pair];
            return table != null ? table : build(pair);
        }

        private LossTable build(int pair) {
            LossTable table = losses(NodeLayout.TRAITS + 2 * pair)
                    .pairedWith(losses(Math.min(layout.count() - 1, NodeLayout.TRAITS + 2 * pair + 1)));
            bytes.addAndGet(8L * table.entries().length);
            tables[pair] = table;
            return table;
        }

        private LossTables.Losses losses(int column) {
            NodeLayout.Total total = layout.total(column);
            return builder.of(
                    total.mount(),
                    total.period(),
                    total.quantity(),
                    column >= layout.surface.firstColumn() && column < layout.trackers);
        }
    }

    /** Scans one tile, row by row, on one thread. */
    final class Scan {
        private final Window tile;
        private final float[][] tangents;
        private final NodeCursor<Node> cursor;
        /** The table indices for the current row, by cell and then direction. */
        private final int[] entries;

        private final int layers = source.irradiationVariesWithAltitude() ? 2 : 1;
        private final Node[] corners = new Node[8];
        private final float[] remaining = new float[2 * pairs()];
        /** The cell for which each pair was summed. */
        private final int[] pairCells = new int[pairs()];

        private int cell;
        private long square = -1;
        private int y;
        private int first;
        private int side;
        private float firstWeight;
        private float sideWeight;
        private float up;

        Scan(Window tile, float[][] tangents) {
            this.tile = tile;
            this.tangents = tangents;
            this.entries = new int[tile.width() * directions];
            this.cursor = new NodeCursor<>(
                    nodes,
                    tile,
                    LEVELS,
                    (across, down, level) -> shared.get(
                            oneNode ? new Key(0, 0, level) : new Key(across, down, level), ShadingGrid.this::node));
        }

        void startRow(int row) {
            y = row;
            cursor.startRow(row);
            int width = tile.width();
            for (int k = 0; k < directions; k++) {
                float[] toward = tangents[k];
                for (int x = 0; x < width; x++) {
                    entries[x * directions + k] = LossTable.index(k, toward[row * width + x]);
                }
            }
        }

        /** Moves to a cell of the row; false if it has no climate. */
        boolean moveTo(int x, float altitudeM) {
            float height = layers == 1 ? 0 : Math.max(0, Math.min(LEVELS - 1, altitudeM / LEVEL_STEP_M));
            int level = Math.min(LEVELS - 2, (int) height);
            if (cursor.square(x, level) != square && !fetch(x, level)) {
                return false;
            }
            float right = cursor.acrossShare(x);
            float down = cursor.downShare();
            cell++;
            first = x * directions;
            side = right > down ? 1 : 2;
            firstWeight = 1 - Math.max(right, down);
            sideWeight = Math.abs(right - down);
            up = height - level;
            return true;
        }

        float remaining(int column) {
            int pair = (column - NodeLayout.TRAITS) >> 1;
            if (pairCells[pair] != cell) {
                pairCells[pair] = cell;
                remaining[2 * pair] = 0;
                remaining[2 * pair + 1] = 0;
                for (int layer = 0; layer < layers; layer++) {
                    float weight = layer == 0 ? 1 - up : up;
                    if (oneNode) {
                        addOne(4 * layer, pair, weight);
                    } else {
                        addThree(4 * layer, pair, weight);
                    }
                }
            }
            return Math.max(0, remaining[column - NodeLayout.TRAITS]);
        }

        private void addThree(int corner, int pair, float weight) {
            LossTable a = corners[corner].table(pair);
            LossTable b = corners[corner + side].table(pair);
            LossTable c = corners[corner + 3].table(pair);
            long[] inA = a.entries();
            long[] inB = b.entries();
            long[] inC = c.entries();
            int shift = a.shift();
            long sumA = 0;
            long sumB = 0;
            long sumC = 0;
            for (int k = first, end = first + directions; k < end; k++) {
                int entry = entries[k] >> shift;
                sumA += inA[entry];
                sumB += inB[entry];
                sumC += inC[entry];
            }
            add(pair, a, sumA, weight * firstWeight);
            add(pair, b, sumB, weight * sideWeight);
            add(pair, c, sumC, weight * (1 - firstWeight - sideWeight));
        }

        private void addOne(int corner, int pair, float weight) {
            LossTable table = corners[corner].table(pair);
            long[] losses = table.entries();
            int shift = table.shift();
            long sum = 0;
            for (int k = first, end = first + directions; k < end; k++) {
                sum += losses[entries[k] >> shift];
            }
            add(pair, table, sum, weight);
        }

        private void add(int pair, LossTable table, long sum, float weight) {
            remaining[2 * pair] += weight * table.firstRemaining(sum);
            remaining[2 * pair + 1] += weight * table.secondRemaining(sum);
        }

        /** A corner outside the climate's coverage is replaced by the first cell that needs it. */
        private boolean fetch(int x, int level) {
            square = -1;
            for (int corner = 0; corner < 4 * layers; corner++) {
                int cornerLevel = level + (corner >> 2);
                Optional<Node> node = cursor.get(x, corner & 3, cornerLevel);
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
