package org.tiltmap.core.simulation.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.pv.shading.HorizonLevels;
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
    private final int[] places;
    private final int directions;
    private final float levelStepM;

    /** Whether the nodes are so close, and the climate so smooth, that their tables hardly differ. */
    private final boolean closeNodes;

    ShadingGrid(SimulationModel model, ClimateSource source, NodeLayout layout, MapArea map, int directions) {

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
                model.sampler(),
                source,
                map,
                spacing,
                byAltitude ? altitudes : null,
                sky -> new ShadingNode(model, layout, sky, directions),
                ShadingNode::bytes);
        this.places = ShadingNode.places(layout);
        this.directions = directions;
        this.closeNodes = Math.max(spacing.distanceM(), spacing.minCells() * map.cellSizeM())
                <= Math.min(MAX_SPACING_M, source.resolutionM());
    }

    /**
     * Scans one tile, row by row, on one thread. Where nodes are close, a cell's value is that of the nearest, and a correction
     * toward the two others. That is small and much the same for neighbouring planes, so the caller adds it
     * once to a result and not to each plane that it interpolates.
     */
    final class Scan {

        private static final long MAX_DIFFERENCES_BYTES = 24L << 20;

        /** Whether {@link #remaining} leaves a correction to the caller. */
        final boolean needsCorrection;

        private final Window tile;
        private final float[][] tangents;
        private final SkyNodes<ShadingNode>.Scan cursor;

        /** The row's levels, by cell and then direction. */
        private final char[] levels;

        private final float[] exactLevels;

        /** The corners of the triangle around the cell, nearest first, and their weights. */
        private final int[] corners = new int[3];

        private final float[] cornerWeights = new float[3];

        /** How many corners are summed on each level of altitude. */
        private final int summedCorners;

        /** By place in the tables, with the cell for which each table was summed. */
        private final float[] losses = new float[ShadingNode.tableCount(layout) * LossTable.MAX_MOUNTS];

        private final int[] summedCells = new int[ShadingNode.tableCount(layout)];
        private int cell;

        private final Map<List<ShadingNode>, @Nullable LossDifferences[]> differencesByCorners = new HashMap<>();
        private @Nullable LossDifferences[] differences = {};
        private long triangle = -1;
        private long differencesBytes;
        private long difference;
        private int corrected;
        private int first;

        Scan(Window tile, float[][] tangents) {
            this.tile = tile;
            this.tangents = tangents;
            this.levels = new char[tile.width() * directions];
            this.exactLevels = new float[tile.width()];
            this.cursor = nodes.new Scan(tile);
            this.needsCorrection = closeNodes && !cursor.hasOneNode;
            this.summedCorners = closeNodes || cursor.hasOneNode ? 1 : corners.length;
        }

        void startRow(int row) {
            cursor.startRow(row);
            for (int k = 0; k < directions; k++) {
                System.arraycopy(tangents[k], row * tile.width(), exactLevels, 0, exactLevels.length);
                HorizonLevels.levels(k, exactLevels, levels, directions);
            }
        }

        /** Moves to a cell of the row; false if it has no climate. */
        boolean moveTo(int x, float altitudeM) {
            if (!cursor.moveTo(x, altitudeM / levelStepM)) {
                return false;
            }
            first = x * directions;
            cell++;
            corrected = 0;
            findCorners();
            return true;
        }

        float remaining(int column) {
            int place = places[column];
            int table = place / LossTable.MAX_MOUNTS;
            if (summedCells[table] != cell) {
                sum(table);
            }
            float remaining = 1 - losses[place];
            return remaining > 0 ? remaining : 0;
        }

        /**
         * What interpolation between the nodes adds to the nearest one's fraction.
         *
         * @param next 0 for the column itself, or 1 for the one after it, which costs nothing more
         */
        float correction(int column, int next) {
            if (corrected != column) {
                corrected = column;
                difference = differences(column).sum(levels, first, directions);
            }
            return -LossDifferences.loss(difference, next, cornerWeights[1], cornerWeights[2]);
        }

        private void findCorners() {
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
        }

        private void choose(int nearest, int second, float ofSecond, int third, float ofThird) {
            corners[0] = nearest;
            corners[1] = second;
            corners[2] = third;
            cornerWeights[0] = 1 - ofSecond - ofThird;
            cornerWeights[1] = ofSecond;
            cornerWeights[2] = ofThird;
        }

        private void sum(int table) {
            summedCells[table] = cell;
            int at = table * LossTable.MAX_MOUNTS;
            Arrays.fill(losses, at, at + LossTable.MAX_MOUNTS, 0);
            for (int corner = 0; corner < summedCorners; corner++) {
                float weight = summedCorners == 1 ? 1 : cornerWeights[corner];
                cursor.corner(corners[corner])
                        .table(table)
                        .addLosses(levels, first, weight * (1 - cursor.up), losses, at);
                if (cursor.layers == 2) {
                    cursor.corner(4 + corners[corner])
                            .table(table)
                            .addLosses(levels, first, weight * cursor.up, losses, at);
                }
            }
        }

        /** Those of the nearest level of altitude. */
        private LossDifferences differences(int column) {
            int level = cursor.up < 0.5f ? 0 : 4;
            long own = 128 * cursor.square + 16L * (level + corners[0]) + 4L * corners[1] + corners[2];
            if (own != triangle) {
                triangle = own;
                differences = differencesByCorners.computeIfAbsent(
                        cornerNodes(level), nodes -> new LossDifferences[layout.count()]);
            }
            LossDifferences known = differences[column];
            if (known == null) {
                known = new LossDifferences(
                        profiles(level, column), profiles(level, Math.min(layout.count() - 1, column + 1)));
                differences[column] = known;
                differencesBytes += known.bytes();
                if (differencesBytes > MAX_DIFFERENCES_BYTES) {
                    differencesBytes = 0;
                    differencesByCorners.clear();
                }
            }
            return known;
        }

        private List<ShadingNode> cornerNodes(int level) {
            return List.of(
                    cursor.corner(level + corners[0]),
                    cursor.corner(level + corners[1]),
                    cursor.corner(level + corners[2]));
        }

        private List<LossDifferences.Profile> profiles(int level, int column) {
            return cornerNodes(level).stream()
                    .map(node -> node.profile(column, places[column]))
                    .toList();
        }
    }
}
