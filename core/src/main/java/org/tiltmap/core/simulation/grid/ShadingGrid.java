package org.tiltmap.core.simulation.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.pv.shading.HorizonEntries;
import org.tiltmap.core.pv.shading.LossDifferences;
import org.tiltmap.core.pv.shading.LossTable;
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

    private final NodeLayout layout;
    private final SkyNodes<ShadingNode> nodes;
    /** By column, the first column of its table. */
    private final int[] firstColumns;

    private final DifferencesCache differencesCache;

    private final int directions;
    private final float levelStepM;

    /** Whether the nodes are so close, and the climate so smooth, that their tables hardly differ. */
    private final boolean closeNodes;

    ShadingGrid(SimulationModel model, ClimateSource source, NodeLayout layout, MapArea map, int directions) {
        this.layout = layout;
        this.differencesCache = new DifferencesCache(layout.count());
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
                model.sampler(),
                source,
                map,
                spacing,
                byAltitude ? altitudes : null,
                sky -> new ShadingNode(model, layout, sky, directions),
                ShadingNode::bytes);
        this.firstColumns = IntStream.range(0, layout.count())
                .map(column -> column < NodeLayout.TRAITS ? column : ShadingNode.firstColumn(layout, column))
                .toArray();
        this.directions = directions;
        this.closeNodes = Math.max(spacing.distanceM(), spacing.minCells() * map.cellSizeM())
                <= Math.min(MAX_SPACING_M, source.resolutionM());
    }

    /**
     * Scans one tile, row by row, on one thread. Where nodes are close, a cell's value is that of the nearest, plus a
     * correction toward the two others. That is small and much the same for neighbouring planes, so the caller adds it
     * once to a result and not to each plane that it interpolates.
     */
    final class Scan {
        /** Whether {@link #remaining} leaves a correction to the caller. */
        final boolean needsCorrection;

        private final Window tile;
        private final float[][] tangents;
        private final SkyNodes<ShadingNode>.Scan cursor;
        private final NodeTriangle triangle = new NodeTriangle();
        private final DifferencesCache.OfTile differences;
        private final HorizonEntries horizon;
        private final boolean nearestOnly;
        private int cell;

        /** The nodes whose tables are summed for the cell, and their weights. */
        private final ShadingNode[] summedNodes = new ShadingNode[6];

        private final float[] summedWeights = new float[6];
        private int summed;

        /** By a table's first column: its mounts' losses, and the cell for which they were summed. */
        private final float[] losses = new float[LossTable.MAX_MOUNTS * layout.count()];

        private final int[] summedCells = new int[layout.count()];

        /** By column: the corrections of it and of the next, and the cell for which they were summed. */
        private final float[] corrections = new float[2 * layout.count()];

        private final int[] correctedCells = new int[layout.count()];

        Scan(Window tile, float[][] tangents) {
            this.tile = tile;
            this.tangents = tangents;
            this.horizon = HorizonEntries.level(directions, tile.width());
            this.cursor = nodes.new Scan(tile);
            this.differences = differencesCache.new OfTile(cursor, triangle);
            this.needsCorrection = closeNodes && !cursor.hasOneNode;
            this.nearestOnly = closeNodes || cursor.hasOneNode;
        }

        void startRow(int row) {
            cursor.startRow(row);
            for (int k = 0; k < directions; k++) {
                horizon.set(k, tangents[k], row * tile.width());
            }
        }

        /** Moves to a cell of the row; false if it has no climate. */
        boolean moveTo(int x, float altitudeM) {
            if (!cursor.moveTo(x, altitudeM / levelStepM)) {
                return false;
            }
            horizon.moveTo(x);
            cell++;
            triangle.moveTo(cursor.right, cursor.down);
            summed = 0;
            if (nearestOnly) {
                include(triangle.corners[triangle.nearest], 1);
            } else {
                for (int i = 0; i < triangle.corners.length; i++) {
                    include(triangle.corners[i], triangle.weights[i]);
                }
            }
            return true;
        }

        float remaining(int column) {
            int first = firstColumns[column];
            if (summedCells[first] != cell) {
                sum(first);
            }
            float remaining = 1 - losses[LossTable.MAX_MOUNTS * first + column - first];
            return remaining > 0 ? remaining : 0;
        }

        /**
         * What interpolation between the nodes adds to the nearest one's fraction.
         *
         * @param next 0 for the column itself, or 1 for the one after it, which costs nothing more
         */
        float correction(int column, int next) {
            if (correctedCells[column] != cell) {
                correct(column);
            }
            return corrections[2 * column + next];
        }

        private void correct(int column) {
            correctedCells[column] = cell;
            long sum = differences.of(column).sum(horizon);
            float ofSecond = triangle.weightBeyondNearest(1);
            float ofThird = triangle.weightBeyondNearest(2);
            corrections[2 * column] = -LossDifferences.loss(sum, 0, ofSecond, ofThird);
            corrections[2 * column + 1] = -LossDifferences.loss(sum, 1, ofSecond, ofThird);
        }

        private void sum(int first) {
            summedCells[first] = cell;
            int at = LossTable.MAX_MOUNTS * first;
            Arrays.fill(losses, at, at + LossTable.MAX_MOUNTS, 0);
            for (int i = 0; i < summed; i++) {
                summedNodes[i].table(first).addLosses(horizon, summedWeights[i], losses, at);
            }
        }

        private void include(int corner, float weight) {
            for (int layer = 0; layer < cursor.layers; layer++) {
                summedNodes[summed] = cursor.corner(4 * layer + corner);
                summedWeights[summed++] = weight * (layer == 0 ? 1 - cursor.up : cursor.up);
            }
        }
    }
}
