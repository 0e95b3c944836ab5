package org.tiltmap.core.terrain;

import java.util.Arrays;
import java.util.List;

/**
 * Marches the same ray from every observer of a window at once, on one level of the terrain. The inner loop runs over
 * observers with no branch, which the JIT turns into vector instructions.
 */
final class RayMarch {
    /** So low that nodata, or a height interpolated with it, hides nothing. */
    private static final float NODATA_M = -1e7f;
    /** Observers marched together: few enough for their arrays to stay in the first-level cache. */
    private static final int BATCH = 1536;

    /** As at one site, and at the coarse levels around a roof. */
    private static final int FEW = 36;

    private final Window ground;
    private final float[] groundM;
    private final Window observers;
    private final int batchRows;

    /** The ground under the two cells of a crossing, and where in the ground each copy starts. */
    private final float[][] shifted;

    private final int[] held = new int[2];
    private final float[][] observerM;
    private final float[][] steepest;

    /** @param heights the number of heights at which each observer is evaluated */
    RayMarch(Window ground, float[] groundM, Window observers, int heights) {
        this.ground = ground;
        this.groundM = groundM.clone();
        for (int i = 0; i < groundM.length; i++) {
            if (Float.isNaN(groundM[i])) {
                this.groundM[i] = NODATA_M;
            }
        }
        this.observers = observers;
        this.batchRows = Math.max(1, Math.min(observers.height(), BATCH / observers.width()));
        int batch = batchRows * observers.width();
        this.shifted = new float[2][batch];
        this.observerM = new float[heights][batch];
        this.steepest = new float[heights][batch];
    }

    /** Raises each observer's tangent, for each of its heights, to that of the steepest crossing. */
    void raise(List<Crossing> ray, float[][] heightsM, float[][] tangents) {
        if (observers.cells() <= FEW) {
            raiseEach(ray, heightsM, tangents);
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

    /** The same sums, for so few observers that copying the ground would cost more. */
    private void raiseEach(List<Crossing> ray, float[][] heightsM, float[][] tangents) {
        int last = heightsM.length - 1;
        for (Crossing crossing : ray) {
            int first =
                    ground.index(observers.column() + crossing.firstColumn(), observers.row() + crossing.firstRow());
            int toSecond =
                    ground.index(observers.column() + crossing.secondColumn(), observers.row() + crossing.secondRow())
                            - first;
            for (int y = 0, i = 0; y < observers.height(); y++) {
                for (int at = first + y * ground.width(), end = at + observers.width(); at < end; at++, i++) {
                    float crossed =
                            groundM[at] * crossing.firstWeight() + groundM[at + toSecond] * crossing.secondWeight();
                    raise(tangents[0], i, crossed - heightsM[0][i] * crossing.perMetre() - crossing.drop());
                    raise(tangents[last], i, crossed - heightsM[last][i] * crossing.perMetre() - crossing.drop());
                }
            }
        }
    }

    private static void raise(float[] tangents, int observer, float tangent) {
        if (tangent > tangents[observer]) {
            tangents[observer] = tangent;
        }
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
