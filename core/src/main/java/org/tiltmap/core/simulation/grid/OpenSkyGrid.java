package org.tiltmap.core.simulation.grid;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.SnowModel;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;

/**
 * Open-sky yield and irradiation over a map. They change slowly with position and altitude, so they are computed at
 * grid nodes, spaced more finely than the climate's resolution, and interpolated to each cell.
 */
final class OpenSkyGrid {
    private static final double MAX_SPACING_M = 20_000;
    private static final double NODES_PER_CLIMATE_CELL = 4;
    /** Hottel's model is constant above 2500 m, so that altitude must be a level. */
    private static final float LEVEL_STEP_M = 500;

    /** Estimated snow sets in within a few hundred metres. */
    private static final float SNOW_LEVEL_STEP_M = 250;
    /** Nodes this many cells apart are shared between tiles; closer ones are cheaper to recompute. */
    private static final int SHARED_SPACING = 32;

    private record Node(int across, int down, int level) {}

    private final SimulationModel model;
    private final ClimateSource source;
    private final NodeLayout layout;
    private final NodeGrid nodes;
    private final boolean altitudeKnown;
    private final float levelStepM;
    private final int levels;
    private final MonthlyTotalsTable months;
    private final BoundedCache<Node, Optional<float[]>> shared;

    OpenSkyGrid(SimulationModel model, ClimateSource source, NodeLayout layout, MapArea map) {
        this.model = model;
        this.source = source;
        this.layout = layout;
        this.nodes = new NodeGrid(
                map.grid(),
                map.window(),
                map.cells(Math.min(MAX_SPACING_M, source.resolutionM() / NODES_PER_CLIMATE_CELL)));
        this.altitudeKnown = map.altitudeKnown();
        this.levelStepM = model.planeOfArray().snow() == SnowModel.NONE ? LEVEL_STEP_M : SNOW_LEVEL_STEP_M;
        this.levels = (int) ((Place.MAX_ALTITUDE_M - Place.MIN_ALTITUDE_M) / levelStepM) + 1;
        this.months = new MonthlyTotalsTable(model, layout);
        this.shared = new BoundedCache<>(16L << 20, node -> 150 + 4L * layout.count());
    }

    private Optional<float[]> node(Node node) {
        return nodes.place(node.across(), node.down())
                .flatMap(place -> at(place, Place.MIN_ALTITUDE_M + node.level() * (double) levelStepM));
    }

    private Optional<float[]> at(Place position, double altitudeM) {
        Place place = altitudeKnown ? position.atAltitude(altitudeM) : position;
        return source.at(place).map(climate -> layout.node(place, climate, months(place.latitudeDeg(), climate)));
    }

    private float[][] months(double latitudeDeg, Climate climate) {
        if (climate instanceof MonthlyClimate monthly) {
            return months.months(latitudeDeg, monthly);
        }
        SkyYear sky = model.sampler().year(latitudeDeg, climate);
        return IntStream.range(0, Almanac.MONTHS)
                .mapToObj(month -> layout.month(sky.month(month)))
                .toArray(float[][]::new);
    }

    /** Scans one tile, row by row, on one thread. */
    final class Scan {
        private final Window tile;
        private final NodeCursor<float[]> cursor;
        private final float[][] corners = new float[8][];

        /** By column, on the current row: the lower left node's value, and its changes across, up and both. */
        private final float[] lines = new float[4 * layout.count()];

        /** By column, the stretch for which its lines were found. A stretch's cells share a row and all corners. */
        private final int[] lineStretches = new int[layout.count()];

        private int stretch;
        private float right;
        private float up;
        private long square = -1;
        private boolean hasAllCorners;
        private int y;

        Scan(Window tile) {
            this.tile = tile;
            this.cursor = new NodeCursor<>(nodes, tile, levels, (across, down, level) -> {
                Node node = new Node(across, down, level);
                return nodes.spacing() >= SHARED_SPACING ? shared.get(node, OpenSkyGrid.this::node) : node(node);
            });
        }

        void startRow(int row) {
            y = row;
            cursor.startRow(row);
            stretch++;
        }

        /** Moves to a cell of the row; false if it has no climate. */
        boolean moveTo(int x, float altitudeM) {
            float height = altitudeKnown ? (altitudeM - (float) Place.MIN_ALTITUDE_M) / levelStepM : 0;
            int level = Math.min(levels - 2, (int) height);
            if (cursor.square(x, level) != square) {
                square = cursor.square(x, level);
                stretch++;
                hasAllCorners = nodes.spacing() > 1 && fetch(x, level);
            }
            if (!hasAllCorners) {
                return useOwnNode(x, altitudeM);
            }
            right = cursor.acrossShare(x);
            up = height - level;
            return true;
        }

        float value(int column) {
            if (lineStretches[column] != stretch) {
                findLines(column);
            }
            int at = 4 * column;
            return lines[at] + right * lines[at + 1] + up * (lines[at + 2] + right * lines[at + 3]);
        }

        private void findLines(int column) {
            lineStretches[column] = stretch;
            float lowLeft = onRow(0, column);
            float lowRight = onRow(1, column);
            float highLeft = onRow(4, column);
            lines[4 * column] = lowLeft;
            lines[4 * column + 1] = lowRight - lowLeft;
            lines[4 * column + 2] = highLeft - lowLeft;
            lines[4 * column + 3] = onRow(5, column) - highLeft - (lowRight - lowLeft);
        }

        private float onRow(int upperCorner, int column) {
            float upper = corners[upperCorner][column];
            return upper + cursor.downShare() * (corners[upperCorner + 2][column] - upper);
        }

        private boolean fetch(int x, int level) {
            for (int corner = 0; corner < 8; corner++) {
                Optional<float[]> node = cursor.get(x, corner & 3, altitudeKnown ? level + (corner >> 2) : level);
                if (node.isEmpty()) {
                    return false;
                }
                corners[corner] = node.get();
            }
            return true;
        }

        /** At the edge of the climate's coverage, and where it is as fine as the map, a cell is its own node. */
        private boolean useOwnNode(int x, float altitudeM) {
            Optional<float[]> own = nodes.grid()
                    .place(tile.column() + x + 0.5, tile.row() + y + 0.5)
                    .flatMap(place -> at(place, altitudeM));
            if (own.isPresent()) {
                Arrays.fill(corners, own.get());
                stretch++;
            }
            return own.isPresent();
        }
    }
}
