package org.tiltmap.core.climate.builtin;

import java.util.Arrays;
import org.tiltmap.core.support.Place;

/**
 * Wendland's C2 kernel, centred on some of the nodes of a Fibonacci lattice on the unit sphere. Distances are chords,
 * so the date line and the poles need no special handling.
 */
public final class KernelLattice {
    private static final double GOLDEN_ANGLE_RAD = Math.PI * (3 - Math.sqrt(5));

    private final int size;
    private final double reachSpacings;
    private final int[] nodes;
    private final double radius;
    private final double[] x;
    private final double[] y;
    private final double[] z;

    /** Takes the value of one kernel, numbered by its position among the kept nodes. */
    @FunctionalInterface
    public interface KernelSink {
        void accept(int kernel, double value);
    }

    /**
     * @param size nodes on the whole sphere, numbered from south to north
     * @param reachSpacings a kernel's radius, in mean distances between nodes
     * @param nodes the nodes that carry a kernel, ascending
     */
    public KernelLattice(int size, double reachSpacings, int[] nodes) {
        this.size = size;
        this.reachSpacings = reachSpacings;
        this.nodes = nodes.clone();
        radius = reachSpacings * Math.sqrt(4 * Math.PI / size);
        x = new double[nodes.length];
        y = new double[nodes.length];
        z = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            z[i] = (2.0 * nodes[i] + 1) / size - 1;
            double ring = Math.sqrt(1 - z[i] * z[i]);
            x[i] = ring * Math.cos(nodes[i] * GOLDEN_ANGLE_RAD);
            y[i] = ring * Math.sin(nodes[i] * GOLDEN_ANGLE_RAD);
        }
    }

    /** The unit vector from the centre of the Earth to a place. */
    public static double[] vector(Place place) {
        double latitude = Math.toRadians(place.latitudeDeg());
        double longitude = Math.toRadians(place.longitudeDeg());
        double ring = Math.cos(latitude);
        return new double[] {ring * Math.cos(longitude), ring * Math.sin(longitude), Math.sin(latitude)};
    }

    /** Gives the sink every kernel that is not zero at a unit vector. */
    public void kernelsAt(double[] at, KernelSink sink) {
        // Nodes are sorted by z, so those within the radius form one range and no spatial index is needed.
        double span = radius * (Math.sqrt(Math.max(0, 1 - at[2] * at[2])) + radius / 2);
        int found = Arrays.binarySearch(z, at[2] - span);
        double minCosine = 1 - radius * radius / 2;
        double scale = 2 / (radius * radius);
        for (int i = found < 0 ? -found - 1 : found; i < z.length && z[i] <= at[2] + span; i++) {
            double cosine = x[i] * at[0] + y[i] * at[1] + z[i] * at[2];
            if (cosine > minCosine) {
                double r = Math.sqrt(Math.abs(1 - cosine) * scale);
                double square = (1 - r) * (1 - r);
                sink.accept(i, square * square * (4 * r + 1));
            }
        }
    }

    public int kernels() {
        return nodes.length;
    }

    int node(int kernel) {
        return nodes[kernel];
    }

    int size() {
        return size;
    }

    double reachSpacings() {
        return reachSpacings;
    }
}
