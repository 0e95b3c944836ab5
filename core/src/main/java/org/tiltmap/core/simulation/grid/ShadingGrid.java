package org.tiltmap.core.simulation.grid;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.pv.shading.HorizonLevels;
import org.tiltmap.core.pv.shading.LossTable;
import org.tiltmap.core.pv.shading.LossTables;
import org.tiltmap.core.simulation.point.SimulationModel;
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

    /** Such as a town's roofs. */
    private static final double ONE_NODE_M = 8000;

    private final SimulationModel model;
    private final NodeLayout layout;
    private final SkyNodes<Node> nodes;
    private final int directions;
    private final float levelStepM;

    /** Whether the nodes are so close, and the climate so smooth, that their tables hardly differ. */
    private final boolean closeNodes;

    ShadingGrid(SimulationModel model, ClimateSource source, NodeLayout layout, MapArea map, int directions) {
        this.model = model;
        this.layout = layout;

        // Snow takes more of the winter higher up, and so changes what the low sun is worth.
        boolean byAltitude =
                source.irradiationVariesWithAltitude() || model.planeOfArray().snow() != SnowModel.NONE;
        // The surface's hundreds of tables at every level of a high range would not fit a heap of 1 GB.
        int coarseness = layout.surface.spokes() > 0 && model.planeOfArray().snow() != SnowModel.NONE ? 2 : 1;
        double spacingM = Math.min(MAX_SPACING_M, 4 * source.resolutionM());
        this.levelStepM = coarseness * LEVEL_STEP_M;
        SkyNodes.Spacing spacing = new SkyNodes.Spacing(
                coarseness * coarseness * spacingM,
                coarseness * coarseness * MIN_SPACING_CELLS,
                Math.min(ONE_NODE_M, spacingM));
        SkyNodes.Levels altitudes = (position, level) ->
                source.at(position.atAltitude(Math.min(Place.MAX_ALTITUDE_M, level * (double) levelStepM)));
        this.nodes = new SkyNodes<>(
                model.sampler(), source, map, spacing, byAltitude ? altitudes : null, Node::new, Node::bytes);
        this.directions = directions;
        this.closeNodes = Math.max(spacing.distanceM(), spacing.minCells() * map.cellSizeM())
                <= Math.min(MAX_SPACING_M, source.resolutionM());
    }

    /** Tables hold two columns each. An odd last column is paired with itself. */
    private int pairs() {
        return (layout.count() - NodeLayout.TRAITS + 1) / 2;
    }

    /** The column that shares a table with one. */
    static int partner(int column) {
        return NodeLayout.TRAITS + ((column - NodeLayout.TRAITS) ^ 1);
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
            return builder.of(total.mount(), total.period(), total.quantity(), layout.isSurface(column));
        }
    }

    /**
     * Scans one tile, row by row, on one thread. A cell's value is that of the nearest node, and a correction toward the two
     * others. Where nodes are close, the correction is small and much the same for neighbouring planes, so the caller finds it
     * once for a result and not for each plane that it interpolates.
     */
    final class Scan {
        private final Window tile;
        private final float[][] tangents;
        private final SkyNodes<Node>.Scan cursor;

        /** The table indices for the current row, by cell and then direction. */
        private final int[] entries;

        /** The levels of altitude that are summed for each plane. With one node, the other level is its correction. */
        private final int layers;

        private final float[] levels;
        private final float[] nearest = new float[2 * pairs()];
        private final float[] corrections = new float[2 * pairs()];

        /** The cell for which each pair was summed, and that for which it was corrected. */
        private final int[] pairCells = new int[pairs()];

        private final int[] correctedCells = new int[pairs()];
        private int cell;
        private int first;

        /** The corners of the triangle around the cell, and the weights of those that are not the nearest. */
        private int own;

        private int second;
        private int third;
        private float secondWeight;
        private float thirdWeight;

        Scan(Window tile, float[][] tangents) {
            this.tile = tile;
            this.tangents = tangents;
            this.entries = new int[tile.width() * directions];
            this.levels = new float[tile.width()];
            this.cursor = nodes.new Scan(tile);
            this.layers = cursor.hasOneNode ? 1 : cursor.layers;
        }

        void startRow(int row) {
            cursor.startRow(row);
            for (int k = 0; k < directions; k++) {
                System.arraycopy(tangents[k], row * tile.width(), levels, 0, levels.length);
                HorizonLevels.indices(k, levels, entries, directions);
            }
        }

        /** Moves to a cell of the row; false if it has no climate. */
        boolean moveTo(int x, float altitudeM) {
            if (!cursor.moveTo(x, altitudeM / levelStepM)) {
                return false;
            }
            cell++;
            first = x * directions;
            if (cursor.hasOneNode) {
                int level = cursor.up < 0.5f ? 0 : 4;
                choose(level, 4 - level, Math.min(cursor.up, 1 - cursor.up), level, 0);
                return true;
            }
            int side = cursor.right > cursor.down ? 1 : 2;
            float last = side == 1 ? cursor.down : cursor.right;
            float start = 1 - (side == 1 ? cursor.right : cursor.down);
            float middle = 1 - start - last;
            if (start >= middle && start >= last) {
                choose(0, side, middle, 3, last);
            } else if (middle >= last) {
                choose(side, 0, start, 3, last);
            } else {
                choose(3, 0, start, side, middle);
            }
            return true;
        }

        /** Whether {@link #remaining} leaves a correction to the caller. */
        boolean needsCorrection() {
            return cursor.hasOneNode ? cursor.layers == 2 : closeNodes;
        }

        float remaining(int column) {
            int at = column - NodeLayout.TRAITS;
            if (pairCells[at >> 1] != cell) {
                sum(at >> 1);
            }
            float remaining = closeNodes || cursor.hasOneNode ? nearest[at] : nearest[at] + correction(column);
            return remaining > 0 ? remaining : 0;
        }

        /** What interpolation between the nodes adds to the nearest one's fraction. */
        float correction(int column) {
            int at = column - NodeLayout.TRAITS;
            if (correctedCells[at >> 1] != cell) {
                correct(at >> 1);
            }
            return corrections[at];
        }

        private void choose(int nearestCorner, int secondCorner, float ofSecond, int thirdCorner, float ofThird) {
            own = nearestCorner;
            second = secondCorner;
            third = thirdCorner;
            secondWeight = ofSecond;
            thirdWeight = ofThird;
        }

        private float weight(int layer) {
            return layers == 1 ? 1 : layer == 0 ? 1 - cursor.up : cursor.up;
        }

        private void sum(int pair) {
            pairCells[pair] = cell;
            float ofFirst = 0;
            float ofSecond = 0;
            for (int layer = 0; layer < layers; layer++) {
                float weight = weight(layer);
                LossTable table = cursor.corner(4 * layer + own).table(pair);
                long sum = table.sum(entries, first, directions);
                ofFirst += weight * table.firstRemaining(sum);
                ofSecond += weight * table.secondRemaining(sum);
            }
            nearest[2 * pair] = ofFirst;
            nearest[2 * pair + 1] = ofSecond;
        }

        private void correct(int pair) {
            if (pairCells[pair] != cell) {
                sum(pair);
            }
            correctedCells[pair] = cell;
            float ofFirst = -(secondWeight + thirdWeight) * nearest[2 * pair];
            float ofSecond = -(secondWeight + thirdWeight) * nearest[2 * pair + 1];
            for (int other = 0; other < (cursor.hasOneNode ? 1 : 2 * layers); other++) {
                float weight = weight(other >> 1) * ((other & 1) == 0 ? secondWeight : thirdWeight);
                LossTable table = cursor.corner(4 * (other >> 1) + ((other & 1) == 0 ? second : third))
                        .table(pair);
                long sum = table.sum(entries, first, directions);
                ofFirst += weight * table.firstRemaining(sum);
                ofSecond += weight * table.secondRemaining(sum);
            }
            corrections[2 * pair] = ofFirst;
            corrections[2 * pair + 1] = ofSecond;
        }
    }
}
