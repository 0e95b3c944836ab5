package org.tiltmap.core.simulation.grid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.pv.shading.HorizonEntries;
import org.tiltmap.core.pv.shading.HorizonLevels;
import org.tiltmap.core.pv.shading.LossTable;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Window;

/**
 * The fraction of each total of level rows under an open sky that remains for rows on a cell's slope, under its horizon.
 * A node holds tables for many gradients, so nodes are far apart, and {@link SkyShares} scales their losses to the cell.
 */
final class SlopeGrid {
    private static final SkyNodes.Spacing SPACING = new SkyNodes.Spacing(200_000, 512, 100_000);

    /**
     * Snow changes the seasons' weights more than the shares can follow. So where the coldest month is below this, nodes
     * have levels of that temperature.
     */
    private static final float SNOWY_C = 6;

    private static final float LEVEL_STEP_C = 3.5f;

    /** The horizon's loss is nearly linear in the tilt. One pair of tilts serves those up to 45 degrees, one the rest. */
    private static final int LAST_LOW_TILT = 6;

    private static final int[] LOW_TILTS = {1, 5};
    private static final int[] HIGH_TILTS = {7, 11};

    private final NodeLayout layout;
    private final int directions;
    private final SkyNodes<SlopeNode> nodes;

    SlopeGrid(SimulationModel model, ClimateSource source, NodeLayout layout, MapArea map, int directions) {
        this.layout = layout;
        this.directions = directions;
        Map<Direction, HorizonLevels> known = new ConcurrentHashMap<>();
        Function<Direction, HorizonLevels> levels =
                ground -> known.computeIfAbsent(ground, normal -> HorizonLevels.above(normal, directions));
        SkyNodes.Levels temperatures = (position, level) -> source.at(position).map(climate -> {
            double warmingC = SNOWY_C
                    - level * LEVEL_STEP_C
                    - ClimateZone.Traits.of(climate.means(), position.latitudeDeg())
                            .coldestMonthC();
            return climate.warmer(level == 0 ? Math.max(0, warmingC) : warmingC);
        });
        this.nodes = new SkyNodes<>(
                model.sampler(),
                source,
                map,
                SPACING,
                model.planeOfArray().snow() == SnowModel.NONE ? null : temperatures,
                sky -> new SlopeNode(model, layout, sky, directions, levels),
                SlopeNode::bytes);
    }

    /** Scans one tile, row by row, on one thread. */
    final class Scan {
        private final int width;
        private final float @Nullable [][] tangents;
        private final OpenSkyGrid.Scan sky;
        private final SkyNodes<SlopeNode>.Scan cursor;
        private final SlopeSimplex simplex = new SlopeSimplex(1);

        /** Coarser, so that the fixed planes' many tables stay in the processor's cache. */
        private final SlopeSimplex horizon = new SlopeSimplex(2);

        private final SlopeSimplex trackerHorizon = new SlopeSimplex(1);
        private final SkyNodes<SlopeNode>.Scan horizonCursor;

        private final float[] east = new float[directions];
        private final float[] north = new float[directions];
        private final boolean[] inRows = new boolean[layout.count()];
        private final PlaneQuantity[] quantities = new PlaneQuantity[layout.count()];

        private final int[] tilts = new int[layout.count()];

        /** For rows, and for mounts whose slope hides nothing. */
        private final HorizonEntries aboveSlope;

        private final HorizonEntries aboveLevel;
        private final Ground[] ground;
        private final Ground[] followed;
        private final float[] riseEast;
        private final float[] riseNorth;
        private final float[] excess;
        private final boolean anyFreeStanding =
                Mounting.ALL.stream().anyMatch(each -> layout.design.groundCoverRatio(each) == 0);

        /** The horizon's losses by column, and the cell for which each was summed. */
        private final float[] shaded = new float[layout.count()];

        private final int[] shadedCells = new int[layout.count()];
        private @Nullable PlaneQuantity weighed;
        private int cell;
        private int trackerCell;
        private Ground current = Ground.LEVEL;

        /** @param sky the scan that the caller moves to each cell before this one */
        Scan(Window tile, float @Nullable [][] tangents, Ground[] ground, OpenSkyGrid.Scan sky) {
            this.width = tile.width();
            this.tangents = tangents;
            this.sky = sky;
            this.ground = ground;
            this.followed = new Ground[width];
            this.riseEast = new float[width];
            this.riseNorth = new float[width];
            this.excess = new float[width];
            this.aboveSlope = HorizonEntries.sloping(directions, width);
            this.aboveLevel = HorizonEntries.sloping(directions, width);
            this.cursor = nodes.new Scan(tile);
            this.horizonCursor = nodes.new Scan(tile);
            for (int k = 0; k < directions; k++) {
                Direction toward = Direction.of(90, 360.0 * k / directions);
                east[k] = (float) toward.east();
                north[k] = (float) toward.north();
            }
            for (int column = NodeLayout.TRAITS; column < inRows.length; column++) {
                inRows[column] = layout.total(column).mount().layout().groundCoverRatio() > 0;
                quantities[column] = layout.total(column).quantity();
                tilts[column] = (column - layout.array.firstColumn()) % OrientationGrid.TILTS;
            }
        }

        void startRow(int row) {
            cursor.startRow(row);
            horizonCursor.startRow(row);
            for (int x = 0; x < width; x++) {
                followed[x] = layout.design.followed(ground[row * width + x]);
                riseEast[x] = (float) followed[x].riseEast();
                riseNorth[x] = (float) followed[x].riseNorth();
            }
            for (int k = 0; tangents != null && k < directions; k++) {
                lessSlope(tangents[k], row, east[k], north[k]);
                aboveSlope.set(k, excess, 0);
                if (anyFreeStanding) {
                    aboveLevel.set(k, tangents[k], row * width);
                }
            }
        }

        /** Moves to a cell of the row; false if it has no climate. */
        boolean moveTo(int x) {
            float level = (SNOWY_C - sky.value(NodeLayout.COLDEST_MONTH)) / LEVEL_STEP_C;
            // The little snow of the first level hardly changes the horizon's loss.
            if (!cursor.moveTo(x, level) || !horizonCursor.moveTo(x, level < 2 ? 2 * (level - 1) : level)) {
                return false;
            }
            simplex.moveTo(cursor, followed[x]);
            if (tangents != null) {
                horizon.moveTo(horizonCursor, followed[x]);
                aboveSlope.moveTo(x);
                if (anyFreeStanding) {
                    aboveLevel.moveTo(x);
                }
            }
            current = followed[x];
            weighed = null;
            cell++;
            return true;
        }

        /** @param underHorizon false to count the slope alone */
        float remaining(int column, boolean underHorizon) {
            if (weighed != quantities[column]) {
                weighed = quantities[column];
                simplex.weigh(sky, weighed);
                horizon.weigh(sky, weighed);
            }
            float onSlope = 1;
            for (int i = 0; i < simplex.count; i++) {
                SlopeNode.Parts loss = simplex.slopes[i].loss(column);
                onSlope -= simplex.sunWeights[i] * loss.sun()
                        + simplex.skyWeights[i] * loss.sky()
                        + simplex.clippingWeights[i] * loss.clipping();
            }
            float remaining = underHorizon && tangents != null ? onSlope * (1 - horizonLoss(column)) : onSlope;
            return remaining > 0 ? remaining : 0;
        }

        private float horizonLoss(int column) {
            if (column >= layout.trackers) {
                if (trackerCell != cell) {
                    trackerCell = cell;
                    trackerHorizon.moveTo(horizonCursor, current);
                    trackerHorizon.weigh(sky, PlaneQuantity.ENERGY);
                }
                int last = layout.count() - 1;
                return inRows[layout.trackers] == inRows[last]
                        ? sum(layout.trackers, last, column)
                        : sum(column, column, column);
            }
            int tilt = tilts[column];
            int[] pair = tilt <= LAST_LOW_TILT ? LOW_TILTS : HIGH_TILTS;
            int first = column - tilt + pair[0];
            int second = column - tilt + pair[1];
            float flatter = sum(first, second, first);
            return flatter + (shaded[second] - flatter) * (tilt - pair[0]) / (pair[1] - pair[0]);
        }

        /** Sums the losses of a pair of columns, once for each cell, and returns those of one. */
        private float sum(int first, int second, int wanted) {
            if (shadedCells[first] != cell) {
                shadedCells[first] = cell;
                HorizonEntries entries = inRows[first] ? aboveSlope : aboveLevel;
                SlopeSimplex corners = first >= layout.trackers ? trackerHorizon : horizon;
                float ofFirst = 0;
                float ofSecond = 0;
                for (int i = 0; i < corners.count; i++) {
                    LossTable table = corners.slopes[i].table(first, second);
                    long sum = table.sum(entries);
                    ofFirst += table.weightedLoss(sum, 0, corners.sunWeights[i], corners.skyWeights[i]);
                    ofSecond += table.weightedLoss(sum, 1, corners.sunWeights[i], corners.skyWeights[i]);
                }
                shaded[second] = ofSecond;
                shaded[first] = ofFirst;
            }
            return shaded[wanted];
        }

        /** One direction along the whole row. The loop has no branch, so it is vectorised. */
        private void lessSlope(float[] horizons, int row, float towardEast, float towardNorth) {
            System.arraycopy(horizons, row * width, excess, 0, width);
            for (int x = 0; x < width; x++) {
                float rise = riseEast[x] * towardEast + riseNorth[x] * towardNorth;
                float above = excess[x] - 0.5f * (rise + Math.abs(rise));
                excess[x] = 0.5f * (above + Math.abs(above));
            }
        }
    }
}
