package org.tiltmap.core.climate.builtin;

import java.util.Arrays;
import org.tiltmap.core.support.ArcTangent;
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

    /** The kernels in equal sectors of longitude, each from south to north. */
    private final int[][] sectors;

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
        sectors = sectors(nodes, (int) Math.ceil(Math.PI / radius));
    }

    private static int[][] sectors(int[] nodes, int count) {
        int[] sectorOf = new int[nodes.length];
        int[] sizes = new int[count];
        for (int i = 0; i < nodes.length; i++) {
            sectorOf[i] = (int) ((long) (nodes[i] * GOLDEN_ANGLE_RAD / (2 * Math.PI) * count) % count);
            sizes[sectorOf[i]]++;
        }
        int[][] sectors = new int[count][];
        Arrays.setAll(sectors, sector -> new int[sizes[sector]]);
        for (int i = nodes.length - 1; i >= 0; i--) {
            sectors[sectorOf[i]][--sizes[sectorOf[i]]] = i;
        }
        return sectors;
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
        double ring = Math.sqrt(Math.max(0, 1 - at[2] * at[2]));
        int first = 0;
        int count = sectors.length;
        if (ring > 1.5 * radius) {
            // The tangent of the widest difference in longitude within the radius is more than that angle.
            double reachRad = radius / Math.sqrt(ring * ring - radius * radius);
            double longitudeRad = ArcTangent.of(at[1], at[0]) + 2 * Math.PI;
            double perRad = sectors.length / (2 * Math.PI);
            first = (int) ((longitudeRad - reachRad) * perRad);
            count = Math.min(count, (int) ((longitudeRad + reachRad) * perRad) - first + 1);
        }
        for (int sector = first; sector < first + count; sector++) {
            kernelsAmong(sectors[sector % sectors.length], at, radius * (ring + radius / 2), sink);
        }
    }

    /** @param span how far the z of a node within the radius can be from the vector's */
    private void kernelsAmong(int[] sector, double[] at, double span, KernelSink sink) {
        int from = 0;
        int to = sector.length;
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (z[sector[middle]] < at[2] - span) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        double minCosine = 1 - radius * radius / 2;
        double scale = 2 / (radius * radius);
        for (int nth = from; nth < sector.length && z[sector[nth]] <= at[2] + span; nth++) {
            int i = sector[nth];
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
