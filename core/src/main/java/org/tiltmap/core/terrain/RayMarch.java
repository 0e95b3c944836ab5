package org.tiltmap.core.terrain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Marches the same ray from every observer of a window at once, on one level of the terrain. The inner loop runs over
 * observers with no branch, which the JIT turns into vector instructions.
 */
final class RayMarch {
    /** So low that nodata, or a height interpolated with it, hides nothing. */
    private static final float NODATA_M = -1e7f;
    /** Observers marched together: few enough for their arrays to stay in the first-level cache. */
    private static final int BATCH = 1280;

    /** As at one site, and at the coarse levels around a roof. */
    private static final int FEW = 36;

    /** One observer alone costs as much as this many in a batch. */
    private static final int SPARSE = 3;

    private final Window ground;
    private final float[] groundM;
    private final Window observers;
    private final int batchRows;

    /** The observers to march one by one; null to march all together. */
    private int @Nullable [] few;

    /** The ground under the two cells of a crossing, and where in the ground each copy starts. */
    private final float[][] shifted;

    private final int[] held = new int[2];
    private final float[][] observerM;
    private final float[][] steepest;

    /** @param heights the number of heights at which each observer is evaluated */
    RayMarch(Window ground, float[] groundM, Window observers, int heights) {
        this.ground = ground;
        float[] filled = groundM;
        for (int i = 0; i < groundM.length; i++) {
            if (Float.isNaN(groundM[i])) {
                filled = filled == groundM ? groundM.clone() : filled;
                filled[i] = NODATA_M;
            }
        }
        this.groundM = filled;
        this.observers = observers;
        this.few =
                observers.cells() <= FEW ? IntStream.range(0, observers.cells()).toArray() : null;
        this.batchRows = Math.max(1, Math.min(observers.height(), BATCH / observers.width()));
        int batch = batchRows * observers.width();
        this.shifted = new float[2][batch];
        this.observerM = new float[heights][batch];
        this.steepest = new float[heights][batch];
    }

    /** Leaves out all other observers, if that is faster. */
    void limitTo(int[] wanted) {
        few = wanted.length < observers.cells() / SPARSE ? wanted : few;
    }

    /** Raises each observer's tangent, for each of its heights, to that of the steepest crossing. */
    void raise(List<Crossing> ray, float[][] heightsM, float[][] tangents) {
        if (few != null) {
            raiseEach(ray, few, heightsM, tangents);
            return;
        }
        int width = observers.width();
        for (int row = 0; row < observers.height(); row += batchRows) {
            int rows = Math.min(batchRows, observers.height() - row);
            int count = rows * width;
            for (int height = 0; height < observerM.length; height++) {
                System.arraycopy(heightsM[height], row * width, observerM[height], 0, count);
                System.arraycopy(tangents[height], row * width, steepest[height], 0, count);
            }
            Arrays.fill(held, -1);
            for (Crossing crossing : ray) {
                int firstAt = ground.index(
                        observers.column() + crossing.firstColumn(), observers.row() + row + crossing.firstRow());
                int secondAt = ground.index(
                        observers.column() + crossing.secondColumn(), observers.row() + row + crossing.secondRow());
                int first = held[1] == firstAt || held[0] == secondAt ? 1 : 0;
                gather(firstAt, rows, first);
                if (crossing.secondWeight() != 0) {
                    gather(secondAt, rows, 1 - first);
                }
                for (int height = 0; height < observerM.length; height++) {
                    raise(crossing, shifted[first], shifted[1 - first], observerM[height], steepest[height], count);
                }
            }
            for (int height = 0; height < observerM.length; height++) {
                System.arraycopy(steepest[height], 0, tangents[height], row * width, count);
            }
        }
    }

    /** The same sums for one observer after another, where copying the ground for all would cost more. */
    private void raiseEach(List<Crossing> ray, int[] some, float[][] heightsM, float[][] tangents) {
        int[] steps = new int[2 * ray.size()];
        float[] factors = new float[4 * ray.size()];
        for (int i = 0; i < ray.size(); i++) {
            Crossing crossing = ray.get(i);
            steps[2 * i] = crossing.firstRow() * ground.width() + crossing.firstColumn();
            steps[2 * i + 1] = crossing.secondRow() * ground.width() + crossing.secondColumn();
            factors[4 * i] = crossing.firstWeight();
            factors[4 * i + 1] = crossing.secondWeight();
            factors[4 * i + 2] = crossing.perMetre();
            factors[4 * i + 3] = crossing.drop();
        }
        for (int observer : some) {
            int at = ground.index(
                    observers.column() + observer % observers.width(), observers.row() + observer / observers.width());
            for (int height = 0; height < heightsM.length; height++) {
                tangents[height][observer] =
                        steepest(at, heightsM[height][observer], tangents[height][observer], steps, factors);
            }
        }
    }

    private float steepest(int at, float heightM, float known, int[] steps, float[] factors) {
        float highest = known;
        for (int i = 0, f = 0; i < steps.length; i += 2, f += 4) {
            float tangent = groundM[at + steps[i]] * factors[f]
                    + groundM[at + steps[i + 1]] * factors[f + 1]
                    - heightM * factors[f + 2]
                    - factors[f + 3];
            if (tangent > highest) {
                highest = tangent;
            }
        }
        return highest;
    }

    /** Java 17 vectorises only loops whose arrays share one index, so the shifted ground is copied first. */
    private void gather(int from, int rows, int slot) {
        for (int row = 0; held[slot] != from && row < rows; row++) {
            System.arraycopy(
                    groundM, from + row * ground.width(), shifted[slot], row * observers.width(), observers.width());
        }
        held[slot] = from;
    }

    private static void raise(
            Crossing crossing, float[] first, float[] second, float[] observerM, float[] steepest, int count) {
        float firstWeight = crossing.firstWeight();
        float secondWeight = crossing.secondWeight();
        float perMetre = crossing.perMetre();
        float drop = crossing.drop();
        for (int i = 0; i < count; i++) {
            steepest[i] = Math.max(
                    steepest[i], first[i] * firstWeight + second[i] * secondWeight - observerM[i] * perMetre - drop);
        }
    }
}
