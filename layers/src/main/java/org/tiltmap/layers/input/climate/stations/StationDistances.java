package org.tiltmap.layers.input.climate.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/** How far a run's area or sites lie from the stations. The box is not used if there are points. */
record StationDistances(Envelope lonLatBox, List<Place> points) {
    /** Using a station a few hundred kilometres away is common. Beyond this distance it is not representative. */
    static final double MAX_DISTANCE_M = 1_000_000;

    private static final double NEAR_M = 100_000;
    private static final int SAMPLES_PER_SIDE = 21;

    static StationDistances of(List<Place> points) {
        return new StationDistances(new Envelope(), points);
    }

    Place middle() {
        if (points.isEmpty()) {
            return place(lonLatBox.centre().y, lonLatBox.centre().x);
        }
        double[] sum = new double[3];
        for (Place point : points) {
            double[] vector = Kriging.vector(point);
            Arrays.setAll(sum, axis -> sum[axis] + vector[axis]);
        }
        OptionalDouble altitudeM = points.stream()
                .flatMapToDouble(point -> point.altitudeM().stream())
                .average();
        double latitudeDeg = Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1])));
        double longitudeDeg = Math.toDegrees(Math.atan2(sum[1], sum[0]));
        return points.size() == 1 ? points.get(0) : new Place(latitudeDeg, longitudeDeg, altitudeM);
    }

    private static Place place(double latitudeDeg, double longitudeDeg) {
        return new Place(Math.max(-90, Math.min(90, latitudeDeg)), Math.IEEEremainder(longitudeDeg, 360));
    }

    /** Rejects stations that are all too far away, and reports places that are far from them or out of range. */
    void check(String name, List<Place> stations, Notices notices) {
        Kriging index = new Kriging(stations);
        double[] distancesM =
                samples().stream().mapToDouble(index::nearestM).sorted().toArray();
        double nearestM = points.isEmpty()
                ? stations.stream().mapToDouble(this::fromBoxM).reduce(distancesM[0], Math::min)
                : distancesM[0];
        String target = points.isEmpty() ? "the area" : points.size() == 1 ? "the site" : "the sites";
        if (nearestM > MAX_DISTANCE_M) {
            throw new BadInputException(Text.format(
                    "%s misses %s: its nearest station is %.0f km away, and none is used beyond %.0f km."
                            + " Check the signs of the coordinates, or give the climate of a nearer place.",
                    name, target, nearestM / 1000, MAX_DISTANCE_M / 1000));
        }
        long beyond = Arrays.stream(distancesM)
                .filter(distance -> distance > MAX_DISTANCE_M)
                .count();
        double[] far = Arrays.stream(distancesM)
                .filter(distance -> distance > NEAR_M && distance <= MAX_DISTANCE_M)
                .toArray();
        if (far.length > 0) {
            notices.add(Text.format(
                    "%s: no station is within %.0f km of %s; the nearest is up to %.0f km away. The climate there may differ.",
                    name, NEAR_M / 1000, share(far.length, distancesM.length), far[far.length - 1] / 1000));
        }
        if (beyond > 0) {
            notices.add(Text.format(
                    "%s: no station is within %.0f km of %s, so there is no result there.",
                    name, MAX_DISTANCE_M / 1000, share(beyond, distancesM.length)));
        }
    }

    private String share(long count, int all) {
        if (points.isEmpty()) {
            return Text.format("about %.0f %% of the area", Math.ceil(100.0 * count / all));
        }
        return all == 1 ? "the site" : count + " of the " + all + " sites";
    }

    private List<Place> samples() {
        if (!points.isEmpty()) {
            return points;
        }
        List<Place> samples = new ArrayList<>();
        for (int row = 0; row < SAMPLES_PER_SIDE; row++) {
            for (int column = 0; column < SAMPLES_PER_SIDE; column++) {
                samples.add(place(
                        lonLatBox.getMinY() + lonLatBox.getHeight() * row / (SAMPLES_PER_SIDE - 1),
                        lonLatBox.getMinX() + lonLatBox.getWidth() * column / (SAMPLES_PER_SIDE - 1)));
            }
        }
        return samples;
    }

    private double fromBoxM(Place station) {
        double middleDeg = lonLatBox.centre().x;
        double eastDeg = Math.max(
                -lonLatBox.getWidth() / 2,
                Math.min(lonLatBox.getWidth() / 2, Math.IEEEremainder(station.longitudeDeg() - middleDeg, 360)));
        return station.distanceM(place(
                Math.max(lonLatBox.getMinY(), Math.min(lonLatBox.getMaxY(), station.latitudeDeg())),
                middleDeg + eastDeg));
    }
}
