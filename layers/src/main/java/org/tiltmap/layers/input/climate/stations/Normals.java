package org.tiltmap.layers.input.climate.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.MonthMeans;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.TopOfAtmosphere;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/**
 * A station's monthly means, as quantities that vary smoothly between stations.
 *
 * @param diffuseShare null if no station has one; likewise the temperature
 */
record Normals(
        Place place,
        Monthly clearness,
        @Nullable Monthly diffuseShare,
        @Nullable Monthly temperatureC,
        Monthly windMs) {
    /** Near polar night the clearness index would be 0 / 0, so it is blended with a typical value. */
    private static final double DIM_KWH_M2_DAY = 0.05;

    private static final double TYPICAL_CLEARNESS = 0.4;

    /** Stations closer than this are merged. */
    private static final double SAME_PLACE_M = 100;

    static Monthly clearness(Monthly ghiKwhM2Day, double latitudeDeg) {
        double[] extraterrestrial = TopOfAtmosphere.kwhM2Day(latitudeDeg);
        return Monthly.each(month -> (ghiKwhM2Day.get(month) + DIM_KWH_M2_DAY * TYPICAL_CLEARNESS)
                / (extraterrestrial[month] + DIM_KWH_M2_DAY));
    }

    static Monthly ghiKwhM2Day(Monthly clearness, double latitudeDeg) {
        double[] extraterrestrial = TopOfAtmosphere.kwhM2Day(latitudeDeg);
        return Monthly.each(month -> {
            double ghi = clearness.get(month) * (extraterrestrial[month] + DIM_KWH_M2_DAY)
                    - DIM_KWH_M2_DAY * TYPICAL_CLEARNESS;
            return ghi < 1e-9 ? 0 : ghi;
        });
    }

    /** Fills in what some stations lack, and merges those at the same place. */
    static List<Normals> of(String name, List<Station> stations, ClimateAssumptions assumptions, Notices notices) {
        Omissions omissions = new Omissions(name, stations, notices);
        omissions.report(each -> each.dhiKwhM2Day() == null, "diffuse irradiation, so it is modelled");
        omissions.report(each -> each.temperatureC() == null, "temperature, so the built-in climate's is used");
        omissions.report(
                each -> each.windMs() == null,
                "wind, so " + Text.number(assumptions.windMs()) + " m/s (climate.wind) is used");
        omissions.report(
                each -> each.temperatureC() != null && each.place().altitudeM().isEmpty(),
                "altitude, so temperature is not corrected for height");
        boolean diffuse = stations.stream().anyMatch(each -> each.dhiKwhM2Day() != null);
        boolean temperature = stations.stream().anyMatch(each -> each.temperatureC() != null);
        List<List<Normals>> groups = new ArrayList<>();
        for (Station station : stations.stream()
                .sorted(Comparator.comparingDouble(each -> each.place().latitudeDeg()))
                .toList()) {
            group(groups, station.place()).add(of(station, diffuse, temperature, assumptions));
        }
        if (groups.size() < stations.size()) {
            notices.add(name + ": " + (stations.size() - groups.size())
                    + " stations lie within 100 m of another, and are averaged with it.");
        }
        return groups.stream().map(Normals::mean).toList();
    }

    private record Omissions(String name, List<Station> stations, Notices notices) {
        void report(Predicate<Station> lacks, String what) {
            List<Station> affected = stations.stream().filter(lacks).toList();
            if (affected.size() == stations.size()) {
                notices.add(name + " gives no " + what + ".");
            } else if (!affected.isEmpty()) {
                notices.add(name + ": " + affected.size() + " of " + stations.size() + " stations, first "
                        + affected.get(0).label() + ", give no " + what + " there.");
            }
        }
    }

    /** The groups run from south to north, so only the last few can be near. */
    private static List<Normals> group(List<List<Normals>> groups, Place place) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            Place other = groups.get(i).get(0).place();
            if (other.distanceM(place) < SAME_PLACE_M) {
                return groups.get(i);
            }
            if (Math.toRadians(place.latitudeDeg() - other.latitudeDeg()) * Place.EARTH_RADIUS_M > SAME_PLACE_M) {
                break;
            }
        }
        groups.add(new ArrayList<>());
        return groups.get(groups.size() - 1);
    }

    private static Normals of(Station station, boolean diffuse, boolean temperature, ClimateAssumptions assumptions) {
        Place place = station.place();
        Monthly temperatureC = station.temperatureC();
        if (temperatureC == null && temperature) {
            place = place.atAltitude(place.altitudeM().orElse(BuiltinClimate.groundAltitudeM(place)));
            temperatureC = new BuiltinClimate(assumptions).temperatureC(place);
        }
        Monthly diffuseShare = diffuse ? Monthly.each(month -> diffuseShare(station, month)) : null;
        Monthly windMs = Objects.requireNonNullElse(station.windMs(), Monthly.constant(assumptions.windMs()));
        Monthly clearness = clearness(station.ghiKwhM2Day(), place.latitudeDeg());
        return new Normals(place, clearness, diffuseShare, temperatureC, windMs);
    }

    private static double diffuseShare(Station station, int month) {
        double ghi = station.ghiKwhM2Day().get(month);
        Monthly dhi = station.dhiKwhM2Day();
        if (ghi <= 0 || dhi != null) {
            return ghi <= 0 || dhi == null ? 1 : Math.min(1, dhi.get(month) / ghi);
        }
        MonthMeans means = new MonthMeans(month, ghi, OptionalDouble.empty(), 0, 0);
        double diffuseWh = Scenario.DEFAULT.sampler().month(station.place().latitudeDeg(), means).stream()
                .flatMap(step -> Arrays.stream(step.samples()))
                .mapToDouble(sample -> sample.hours() * sample.dhiWM2())
                .sum();
        return diffuseWh / (1000 * ghi * Almanac.daysIn(month));
    }

    private static Normals mean(List<Normals> group) {
        Normals first = group.get(0);
        return new Normals(
                first.place(),
                mean(group, Normals::clearness),
                first.diffuseShare() == null ? null : mean(group, each -> Objects.requireNonNull(each.diffuseShare())),
                first.temperatureC() == null ? null : mean(group, each -> Objects.requireNonNull(each.temperatureC())),
                mean(group, Normals::windMs));
    }

    private static Monthly mean(List<Normals> group, Function<Normals, Monthly> part) {
        return Monthly.each(month -> group.stream()
                .mapToDouble(each -> part.apply(each).get(month))
                .average()
                .orElseThrow());
    }
}
