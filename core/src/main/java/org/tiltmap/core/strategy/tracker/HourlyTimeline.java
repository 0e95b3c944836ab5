package org.tiltmap.core.strategy.tracker;

import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.irradiance.StepSun;
import org.tiltmap.core.sun.AirMass;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.sun.SunPosition;
import org.tiltmap.core.support.Place;

/** The 8760 instants for which a site's schedules give angles, with the solar position for the hour around each. */
public final class HourlyTimeline {
    public static final int HOURS = 24 * Almanac.DAYS;

    /** Any year of 365 days would do. */
    private static final int YEAR = 2025;

    private static final Duration HOUR = Duration.ofHours(1);

    private final Place place;
    private final OffsetDateTime first;
    private final @Nullable ControllerInput[] inputs = new ControllerInput[HOURS];
    private final boolean[] morning = new boolean[HOURS];

    /** The instants fall on the half hour, or are aligned with hourly weather that is centred on another minute. */
    HourlyTimeline(Place place, ZoneOffset zone, Climate climate) {
        this.place = place;
        int minute = 30;
        if (climate instanceof HourlyClimate hourly && hourly.series().step().equals(HOUR)) {
            Instant sample = atSite(
                    hourly.series().records().get(0).middle(), hourly.series().station());
            minute = (int) (10
                            * Math.round(Math.floorMod(sample.getEpochSecond() + zone.getTotalSeconds(), 3600) / 600.0))
                    % 60;
        }
        this.first = OffsetDateTime.of(YEAR, 1, 1, 0, minute, 0, 0, zone);
        double latitudeRad = Math.toRadians(place.latitudeDeg());
        for (int hour = 0; hour < HOURS; hour++) {
            StepSun sun = StepSun.of(place, time(hour).toInstant(), HOUR, WeatherSeries.Sampling.MEAN_OF_STEP);
            double sunset = SolarDay.of(latitudeRad, sun.declinationRad()).sunsetRad();
            double angle = sun.hourAngleRad();
            morning[hour] = angle < 0;
            if (Math.abs(angle) < sunset) {
                // The day of the nearest noon, so that a plan never changes while the sun is up.
                int day = Math.floorMod(
                        (int) Math.floor((hour + minute / 60.0 - angle * 12 / Math.PI) / 24), Almanac.DAYS);
                inputs[hour] = new ControllerInput(
                        day,
                        angle / sunset,
                        AirMass.apparent(new SunPosition(sun.declinationRad(), angle).seenFrom(latitudeRad)));
            }
        }
    }

    public OffsetDateTime time(int hour) {
        return first.plusHours(hour);
    }

    public boolean isDaylight(int hour) {
        return inputs[hour] != null;
    }

    /** Null at night. */
    @Nullable
    ControllerInput input(int hour) {
        return inputs[hour];
    }

    /** Between solar midnight and noon. */
    boolean isMorning(int hour) {
        return morning[hour];
    }

    /**
     * Where a station's instant of any year falls among the hours, keeping its solar time. 29 February repeats the
     * 28th.
     */
    double position(Instant time, Place station) {
        OffsetDateTime local = atSite(time, station).atOffset(first.getOffset());
        int day = MonthDay.from(local).atYear(YEAR).getDayOfYear() - 1;
        return (24 * day + (local.toLocalTime().toSecondOfDay() - 60 * first.getMinute()) / 3600.0 + HOURS) % HOURS;
    }

    private Instant atSite(Instant time, Place station) {
        return time.plusSeconds(
                Math.round(240 * Math.IEEEremainder(station.longitudeDeg() - place.longitudeDeg(), 360)));
    }
}
