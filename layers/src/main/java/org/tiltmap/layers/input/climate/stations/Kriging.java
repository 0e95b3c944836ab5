package org.tiltmap.layers.input.climate.stations;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.tiltmap.core.support.Place;

/**
 * Ordinary kriging on the sphere with a linear variogram, which has no parameter to fit. It is exact at a station,
 * nearly linear between two, and levels off outside them. Only the nearest stations are used. The farthest of those get
 * an error variance that grows without bound, so a station's weight reaches zero before it is dropped and the result is
 * continuous. No two stations may have the same position.
 */
final class Kriging {
    private static final int NEIGHBOURS = 24;
    static final int NONE = -1;

    /** Weights that sum to 1. Some may be slightly negative. */
    record Weights(int[] stations, double[] shares, double nearestM) {
        double mean(IntToDoubleFunction ofStation) {
            double sum = 0;
            for (int i = 0; i < stations.length; i++) {
                sum += shares[i] * ofStation.applyAsDouble(stations[i]);
            }
            return sum;
        }
    }

    /** Nearest first, with their chords on the unit sphere. */
    private record Neighbours(int[] stations, double[] chords, int count) {}

    private final double[][] vectors;
    private final int[] southToNorth;
    private final double[] sortedZ;

    Kriging(List<Place> stations) {
        vectors = stations.stream().map(Kriging::vector).toArray(double[][]::new);
        southToNorth = IntStream.range(0, vectors.length)
                .boxed()
                .sorted(Comparator.comparingDouble(station -> vectors[station][2]))
                .mapToInt(Integer::intValue)
                .toArray();
        sortedZ = Arrays.stream(southToNorth)
                .mapToDouble(station -> vectors[station][2])
                .toArray();
    }

    static double[] vector(Place place) {
        double latitude = Math.toRadians(place.latitudeDeg());
        double longitude = Math.toRadians(place.longitudeDeg());
        return new double[] {
            Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)
        };
    }

    private static double chord(double[] a, double[] b) {
        return Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]));
    }

    private static double metres(double chord) {
        return 2 * Place.EARTH_RADIUS_M * Math.asin(Math.min(1, chord / 2));
    }

    double nearestM(Place place) {
        return metres(nearest(vector(place), 1, NONE).chords()[0]);
    }

    /** Searches north and south of the place, until the difference in latitude alone excludes the other stations. */
    private Neighbours nearest(double[] place, int maxCount, int leftOut) {
        int[] stations = new int[maxCount];
        double[] chords = new double[maxCount];
        int count = 0;
        int found = Arrays.binarySearch(sortedZ, place[2]);
        int north = found < 0 ? -found - 1 : found;
        int south = north - 1;
        while (south >= 0 || north < sortedZ.length) {
            int next = south < 0 || (north < sortedZ.length && sortedZ[north] - place[2] < place[2] - sortedZ[south])
                    ? north++
                    : south--;
            if (count == maxCount && Math.abs(sortedZ[next] - place[2]) >= chords[maxCount - 1]) {
                break;
            }
            double chord = chord(place, vectors[southToNorth[next]]);
            if (southToNorth[next] != leftOut && (count < maxCount || chord < chords[maxCount - 1])) {
                int at = count < maxCount ? count++ : maxCount - 1;
                for (; at > 0 && chords[at - 1] > chord; at--) {
                    chords[at] = chords[at - 1];
                    stations[at] = stations[at - 1];
                }
                chords[at] = chord;
                stations[at] = southToNorth[next];
            }
        }
        return new Neighbours(stations, chords, count);
    }

    /** @param leftOut a station to exclude, or {@link #NONE} */
    Weights at(Place place, int leftOut) {
        Neighbours near = nearest(vector(place), NEIGHBOURS + 1, leftOut);
        double[] chords = near.chords();
        double span = near.count() > NEIGHBOURS ? chords[NEIGHBOURS] - chords[0] : Double.POSITIVE_INFINITY;
        int count = 1;
        while (count < near.count() && chords[count] - chords[0] < (1 - 1e-6) * span) {
            count++;
        }
        double[][] system = new double[count + 1][count + 1];
        double[] right = Arrays.copyOf(chords, count + 1);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                system[i][j] = chord(vectors[near.stations()[i]], vectors[near.stations()[j]]);
                system[j][i] = system[i][j];
            }
            double out = i == 0 ? 0 : (chords[i] - chords[0]) / span;
            system[i][i] = -chords[i] * out * out * out * out / (1 - out);
            system[i][count] = 1;
            system[count][i] = 1;
        }
        right[count] = 1;
        double[] shares = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        return new Weights(Arrays.copyOf(near.stations(), count), shares, metres(chords[0]));
    }
}
