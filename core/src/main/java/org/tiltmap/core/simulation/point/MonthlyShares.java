package org.tiltmap.core.simulation.point;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;

/** The share of a year's energy that falls in each month, for each mounting under an open sky. */
public record MonthlyShares(Map<Mounting, List<Double>> shares) {
    public static MonthlyShares of(SimulationModel study, Place place, Climate climate) {
        Orientation best =
                study.assess(place, climate, Horizon.OPEN, Ground.LEVEL).best();
        SkyYear sky = study.sampler().year(place.latitudeDeg(), climate);
        return new MonthlyShares(Mounting.each(
                Mounting.ALL,
                mounting -> shares(
                        study,
                        sky,
                        mounting.isTracker()
                                ? study.tracker(mounting)
                                : new MountGeometry.Fixed(best.tiltDeg(), best.azimuthDeg(), study.rows()))));
    }

    public double share(Mounting mounting, int month) {
        return Objects.requireNonNull(shares.get(mounting)).get(month);
    }

    private static List<Double> shares(SimulationModel study, SkyYear sky, MountGeometry mount) {
        double[] kwh = IntStream.range(0, Almanac.MONTHS)
                .mapToDouble(month -> study.collector()
                        .open(sky.steps().subList(sky.firstStep(month), sky.firstStep(month + 1)), mount)
                        .get(PlaneQuantity.ENERGY))
                .toArray();
        double year = Arrays.stream(kwh).sum();
        return Arrays.stream(kwh).mapToObj(month -> year > 0 ? month / year : 0).toList();
    }
}
