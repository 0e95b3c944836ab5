package org.tiltmap.core.irradiance;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.tiltmap.core.climate.WeatherRecord;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.sun.AirMass;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.sun.SunPosition;
import org.tiltmap.core.support.Place;

/**
 * The sun of one weather record. The light of a step that holds sunrise or sunset came while the sun was up, so
 * such a step is cut to its daylight, and its sun stands in the middle of what is left.
 *
 * @param cosZenith of the sun as refraction shows it; negative at night
 * @param litShare the share of the step into which its light is packed
 * @param extraterrestrialWM2 normal to the sun
 */
public record StepSun(
        double declinationRad,
        double fromHourAngleRad,
        double toHourAngleRad,
        double cosZenith,
        double litShare,
        double extraterrestrialWM2) {
    /** Below this sun (87 degrees from the zenith) dividing by cos z only magnifies the instrument's error. */
    public static final double LEAST_COS_ZENITH = 0.052;

    /** Twilight lights a step too, so a last minute of sun does not get all of it. */
    private static final double LEAST_LIT_SHARE = 0.25;

    private static final double STANDARD_AIR_MASS = 1.5;

    public static StepSun of(Place station, Instant middle, Duration step, WeatherSeries.Sampling sampling) {
        SunPosition position = SunPosition.at(middle, station.longitudeDeg());
        double latitudeRad = Math.toRadians(station.latitudeDeg());
        double declination = position.declinationRad();
        double sunset = SolarDay.of(latitudeRad, declination).sunsetRad();
        double halfStep = Math.PI * (double) step.toSeconds() / 86_400;
        double from = position.hourAngleRad() - halfStep;
        double to = position.hourAngleRad() + halfStep;
        double litShare = 1;
        if (sampling == WeatherSeries.Sampling.MEAN_OF_STEP
                && sunset < Math.PI
                && Math.min(to, sunset) > Math.max(from, -sunset)) {
            from = Math.max(from, -sunset);
            to = Math.min(to, sunset);
            litShare = Math.max(LEAST_LIT_SHARE, (to - from) / (2 * halfStep));
        }
        Direction sun = AirMass.apparent(new SunPosition(declination, (from + to) / 2).seenFrom(latitudeRad));
        return new StepSun(
                declination,
                from,
                to,
                sun.up(),
                litShare,
                Almanac.extraterrestrialWM2(middle.atOffset(ZoneOffset.UTC).getDayOfYear() - 1));
    }

    public double hourAngleRad() {
        return (fromHourAngleRad + toHourAngleRad) / 2;
    }

    /** The step's mean irradiance on a level plane above the atmosphere. */
    public double topWM2() {
        return extraterrestrialWM2 * litShare * Math.max(0, cosZenith);
    }

    /**
     * The divisor of a clearness that does not fall with the sun (Perez, Ineichen, Seals and Zelenka 1990), scaled to be the plain one at
     * the standard air mass. With the plain one, a clear low sun would pass for cloud.
     */
    public double comparableTopWM2() {
        return topWM2() * clearSkyShare(AirMass.relative(cosZenith)) / clearSkyShare(STANDARD_AIR_MASS);
    }

    private static double clearSkyShare(double airMass) {
        return 1.031 * Math.exp(-1.4 / (0.9 + 9.4 / airMass)) + 0.1;
    }

    /** Splits global light by a model of its diffuse share. */
    public WeatherRecord.Split split(double ghiWM2, DiffuseShare model) {
        return cosZenith < LEAST_COS_ZENITH
                ? new WeatherRecord.Split(0, ghiWM2)
                : split(ghiWM2, ghiWM2 * model.ofHour(ghiWM2 / comparableTopWM2()));
    }

    /** Splits global light whose diffuse part is known. What no air would let through as beam counts as diffuse. */
    public WeatherRecord.Split split(double ghiWM2, double dhiWM2) {
        if (cosZenith < LEAST_COS_ZENITH) {
            return new WeatherRecord.Split(0, ghiWM2);
        }
        double clearest = extraterrestrialWM2
                * litShare
                * MonthlySky.clearestBeamShare(AirMass.beamPath(AirMass.relative(cosZenith)));
        double dni = Math.min(Math.max(0, ghiWM2 - dhiWM2) / cosZenith, clearest);
        return new WeatherRecord.Split(dni, Math.max(0, ghiWM2 - dni * cosZenith));
    }
}
