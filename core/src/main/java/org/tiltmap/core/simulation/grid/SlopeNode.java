package org.tiltmap.core.simulation.grid;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.ArrayState;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.YieldAccumulator;
import org.tiltmap.core.pv.module.Inverter;
import org.tiltmap.core.pv.shading.HorizonLevels;
import org.tiltmap.core.pv.shading.LossTable;
import org.tiltmap.core.pv.shading.LossTables;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Ground;

/**
 * What one sky's rows lose on each of a grid of ground gradients: first to the slope itself, against level rows, and
 * then to terrain that rises above the slope. All is computed when a cell first needs it. Two threads may both compute
 * a value, and get the same.
 */
final class SlopeNode {
    /** From level to the steepest slope that rows follow. More are needed where a slope cuts off the winter sun. */
    static final int EAST_STEPS = 8;

    static final int NORTH_STEPS = 14;

    /** Gradients are numbered row by row. */
    static final int ROW_LENGTH = 2 * EAST_STEPS + 3;

    private static final int GRADIENTS = ROW_LENGTH * (2 * NORTH_STEPS + 3);

    /** The effect of more clipping is found with an inverter this much smaller. */
    private static final double SMALLER_INVERTER = 0.97;

    private static final float MIN_MORE_CLIPPED = 1e-3f;

    final float[] shares;

    /** How much more of the yield the smaller inverter clips. */
    final float moreClipped;

    private final PlaneOfArrayModel planeOfArray;
    private final PlaneOfArrayModel clippingMore;
    private final NodeLayout layout;
    private final SkyYear sky;
    private final Function<Direction, HorizonLevels> levels;
    private final LossTables onLevel;
    private final Map<Integer, List<Parts>> levelParts = new ConcurrentHashMap<>();
    private final @Nullable Slope[] slopes = new Slope[GRADIENTS];
    private final AtomicLong bytes;

    /** A total's parts from the beam and from the diffuse sky, and its change with the smaller inverter. */
    record Parts(float sun, float sky, float clipping) {
        /** What another total lacks, as fractions of this one. */
        Parts lossTo(Parts other) {
            float whole = Math.max(Float.MIN_NORMAL, sun + sky);
            float remaining = (other.sun + other.sky) / whole;
            return new Parts(
                    (sun - other.sun) / whole,
                    (sky - other.sky) / whole,
                    (remaining * clipping - other.clipping) / whole);
        }
    }

    /** @param levels the tables' levels above a plane of rows, which all nodes share */
    SlopeNode(
            SimulationModel model,
            NodeLayout layout,
            SkyYear sky,
            int directions,
            Function<Direction, HorizonLevels> levels) {
        this.planeOfArray = model.planeOfArray();
        this.layout = layout;
        this.sky = sky;
        this.levels = levels;
        Inverter inverter = planeOfArray.system().inverter();
        this.clippingMore = planeOfArray.with(new Inverter(SMALLER_INVERTER * inverter.ratedW(), inverter.clips()));
        this.shares = SkyShares.of(SkyShares.sums(planeOfArray, layout.design, sky.steps()));
        int clipped = SkyShares.first(PlaneQuantity.ENERGY) + SkyShares.CLIPPED;
        this.moreClipped = Math.max(
                MIN_MORE_CLIPPED,
                SkyShares.of(SkyShares.sums(clippingMore, layout.design, sky.steps()))[clipped] - shares[clipped]);
        this.onLevel = new LossTables(sky, planeOfArray, directions);
        this.bytes = new AtomicLong(200_000 + 400L * sky.steps().size());
    }

    /** A rise's position along an axis of the gradients. */
    static float position(double rise, int steps) {
        return (float) (steps + rise * (steps / ArrayDesign.MAX_FOLLOWED_RISE));
    }

    long bytes() {
        return bytes.get();
    }

    Slope slope(int gradient) {
        Slope slope = slopes[gradient];
        if (slope == null) {
            int row = gradient / ROW_LENGTH;
            slope = new Slope(new Ground(rise(gradient % ROW_LENGTH, EAST_STEPS), rise(row, NORTH_STEPS)));
            slopes[gradient] = slope;
            bytes.addAndGet(8L * layout.count());
        }
        return slope;
    }

    private static double rise(int position, int steps) {
        return (position - steps) * ArrayDesign.MAX_FOLLOWED_RISE / steps;
    }

    /** By quantity, since one pass over the sky gives both. */
    private List<Parts> parts(NodeLayout.Total total, MountGeometry mount) {
        Function<SunStep, ArrayState> states = planeOfArray.states(mount);
        YieldAccumulator lit = new YieldAccumulator();
        YieldAccumulator shaded = new YieldAccumulator();
        YieldAccumulator clipped = new YieldAccumulator();
        for (int nth = 0; nth < total.period().length(); nth++) {
            for (SunStep step : sky.month(total.period().month(nth))) {
                ArrayState array = states.apply(step);
                planeOfArray.accumulate(array, 1, 1, 1, lit);
                planeOfArray.accumulate(array, 0, 1, 1, shaded);
                clippingMore.accumulate(array, 1, 1, 1, clipped);
            }
        }
        return Stream.of(PlaneQuantity.values())
                .map(each -> new Parts((float) (lit.get(each) - shaded.get(each)), (float) shaded.get(each), (float)
                        (clipped.get(each) - lit.get(each))))
                .toList();
    }

    /** The rows on one gradient. */
    final class Slope {
        private final Ground ground;

        /** Both by column. */
        private final @Nullable Parts[] losses = new Parts[layout.count()];

        private final @Nullable LossTable[] tables = new LossTable[layout.count()];

        private Slope(Ground ground) {
            this.ground = ground;
        }

        /** Under an open sky, as fractions of the level rows' total. A gain is negative. */
        Parts loss(int column) {
            Parts loss = losses[column];
            return loss != null ? loss : computeLoss(column);
        }

        /** The table of two columns whose mounts both stand in rows, or neither. A column has only one partner. */
        LossTable table(int column, int partner) {
            LossTable table = tables[column];
            return table != null ? table : buildTable(column, partner);
        }

        private Parts computeLoss(int column) {
            NodeLayout.Total total = layout.total(column);
            List<Parts> level = levelParts.computeIfAbsent(column, unused -> parts(total, total.mount()));
            List<Parts> sloping = parts(total, total.mount().on(ground));
            int own = total.quantity().ordinal();
            if (column < layout.trackers) {
                int other = 1 - own;
                losses[column + (other - own) * layout.array.spokes() * OrientationGrid.TILTS] =
                        level.get(other).lossTo(sloping.get(other));
            }
            Parts loss = level.get(own).lossTo(sloping.get(own));
            losses[column] = loss;
            bytes.addAndGet(48);
            return loss;
        }

        private LossTable buildTable(int column, int partner) {
            LossTables builder = onLevel.at(levels.apply(
                    layout.total(column).mount().on(ground).layout().ground()));
            LossTable table = new LossTable(
                    IntStream.of(column, partner)
                            .distinct()
                            .mapToObj(each -> horizonLosses(builder, each))
                            .toList(),
                    false);
            tables[column] = table;
            bytes.addAndGet(table.bytes());
            return table;
        }

        private LossTables.Losses horizonLosses(LossTables builder, int column) {
            NodeLayout.Total total = layout.total(column);
            return builder.of(total.mount().on(ground), total.period(), total.quantity(), false);
        }
    }
}
