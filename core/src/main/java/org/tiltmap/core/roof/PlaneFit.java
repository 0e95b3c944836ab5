package org.tiltmap.core.roof;

import org.tiltmap.core.terrain.Ground;

/** The least-squares plane through a growing set of cells. */
final class PlaneFit {
    private final HeightPatch patch;
    private int count;
    private double sumX;
    private double sumY;
    private double sumZ;
    private double sumXx;
    private double sumXy;
    private double sumYy;
    private double sumXz;
    private double sumYz;
    private double sumZz;

    PlaneFit(HeightPatch patch) {
        this.patch = patch;
    }

    int count() {
        return count;
    }

    void add(int cell) {
        double x = patch.x(cell);
        double y = patch.y(cell);
        double z = patch.heightsM()[cell];
        count++;
        sumX += x;
        sumY += y;
        sumZ += z;
        sumXx += x * x;
        sumXy += x * y;
        sumYy += y * y;
        sumXz += x * z;
        sumYz += y * z;
        sumZz += z * z;
    }

    void add(PlaneFit other) {
        count += other.count;
        sumX += other.sumX;
        sumY += other.sumY;
        sumZ += other.sumZ;
        sumXx += other.sumXx;
        sumXy += other.sumXy;
        sumYy += other.sumYy;
        sumXz += other.sumXz;
        sumYz += other.sumYz;
        sumZz += other.sumZz;
    }

    /** Its values are not finite if the cells lie on one line, or if one is nodata. */
    RoofPlane plane() {
        double xx = sumXx - sumX * sumX / count;
        double xy = sumXy - sumX * sumY / count;
        double yy = sumYy - sumY * sumY / count;
        double xz = sumXz - sumX * sumZ / count;
        double yz = sumYz - sumY * sumZ / count;
        double determinant = xx * yy - xy * xy;
        double perColumn = (xz * yy - yz * xy) / determinant;
        double perRow = (yz * xx - xz * xy) / determinant;
        Ground gradient = Ground.of(perColumn, perRow, patch.frame());
        double cosSlope = gradient.normal().up();
        double squares = Math.max(0, sumZz - sumZ * sumZ / count - perColumn * xz - perRow * yz);
        return new RoofPlane(
                (sumZ - perColumn * sumX - perRow * sumY) / count,
                perColumn,
                perRow,
                gradient,
                cosSlope,
                Math.sqrt(squares / Math.max(1, count - 3)) * cosSlope);
    }
}
