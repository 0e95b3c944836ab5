package org.tiltmap.core.simulation.grid;

/** The half of a square of nodes that holds a cell. Corners are numbered as in {@link NodeCursor}. */
final class NodeTriangle {
    final int[] corners = {0, 1, 3};
    /** Of linear interpolation between the corners. */
    final float[] weights = new float[3];
    /** Which of the three weighs most. */
    int nearest;

    /** Takes the cell's place in the square, from 0 to 1. */
    void moveTo(float right, float down) {
        boolean upper = right > down;
        float last = upper ? down : right;
        float first = 1 - (upper ? right : down);
        float middle = 1 - first - last;
        corners[1] = upper ? 1 : 2;
        weights[0] = first;
        weights[1] = middle;
        weights[2] = last;
        nearest = first >= middle && first >= last ? 0 : middle >= last ? 1 : 2;
    }

    /** How much more a corner weighs by interpolation than if the nearest were taken alone. */
    float weightBeyondNearest(int nth) {
        return nth == nearest ? weights[nth] - 1 : weights[nth];
    }
}
