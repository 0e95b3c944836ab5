package org.tiltmap.core.terrain;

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

    private final Window ground;
    private final float[] groundM;
    private final Window observers;
    private final int batchRows;
    private final float[] first;
    private final float[] second;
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
        this.first = new float[batch];
        this.second = new float[batch];
        this.observerM = new float[heights][batch];
        this.steepest = new float[heights][batch];
    }

    /** Raises each observer's tangent, for each of its heights, to that of the steepest crossing. */
    void raise(List<Crossing> ray, float[][] heightsM, float[][] tangents) {
        int width = observers.width();
        for (int row = 0; row < observers.height(); row += batchRows) {
            int rows = Math.min(batchRows, observers.height() - row);
            int count = rows * width;
            for (int height = 0; height < observerM.length; height++) {
                System.arraycopy(heightsM[height], row * width, observerM[height], 0, count);
                System.arraycopy(tangents[height], row * width, steepest[height], 0, count);
            }
            for (Crossing crossing : ray) {
                gather(crossing.firstColumn(), row + crossing.firstRow(), rows, first);
                if (crossing.secondWeight() != 0) {
                    gather(crossing.secondColumn(), row + crossing.secondRow(), rows, second);
                }
                for (int height = 0; height < observerM.length; height++) {
                    raise(crossing, first, second, observerM[height], steepest[height], count);
                }
            }
            for (int height = 0; height < observerM.length; height++) {
                System.arraycopy(steepest[height], 0, tangents[height], row * width, count);
            }
        }
    }

    /** Java 17 vectorises only loops whose arrays share one index, so the shifted ground is copied first. */
    private void gather(int columns, int firstRow, int rows, float[] target) {
        int from = ground.index(observers.column() + columns, observers.row() + firstRow);
        for (int row = 0; row < rows; row++) {
            System.arraycopy(groundM, from + row * ground.width(), target, row * observers.width(), observers.width());
        }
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
