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
 * The solar position for one weather record. A step that contains sunrise or sunset is cut to its daylight part, and
 * the position is taken at the middle of that part.
 *
 * @param cosZenith of the apparent (refracted) sun; negative at night
 * @param daylightFraction the fraction of the step to which its irradiation is assigned
 * @param extraterrestrialWM2 normal to the sun
 */
public record StepSun(
        double declinationRad,
        double fromHourAngleRad,
        double toHourAngleRad,
        double cosZenith,
        double daylightFraction,
        double extraterrestrialWM2) {
    /** Beyond this zenith angle (87 degrees), dividing by cos z only magnifies the measurement error. */
    public static final double MIN_COS_ZENITH = 0.052;

    /** Twilight contributes too, so a step's irradiation is never assigned to only a few minutes. */
    private static final double MIN_DAYLIGHT_FRACTION = 0.25;

    private static final double STANDARD_AIR_MASS = 1.5;

    public static StepSun of(Place station, Instant middle, Duration step, WeatherSeries.Sampling sampling) {
        SunPosition position = SunPosition.at(middle, station.longitudeDeg());
        double latitudeRad = Math.toRadians(station.latitudeDeg());
        double declination = position.declinationRad();
        double sunset = SolarDay.of(latitudeRad, declination).sunsetRad();
        double halfStep = Math.PI * (double) step.toSeconds() / 86_400;
        double from = position.hourAngleRad() - halfStep;
        double to = position.hourAngleRad() + halfStep;
        double daylightFraction = 1;
        if (sampling == WeatherSeries.Sampling.MEAN_OF_STEP
                && sunset < Math.PI
                && Math.min(to, sunset) > Math.max(from, -sunset)) {
            from = Math.max(from, -sunset);
            to = Math.min(to, sunset);
            daylightFraction = Math.max(MIN_DAYLIGHT_FRACTION, (to - from) / (2 * halfStep));
        }
        Direction sun = AirMass.apparent(new SunPosition(declination, (from + to) / 2).seenFrom(latitudeRad));
        int day = middle.atOffset(ZoneOffset.UTC).getDayOfYear() - 1;
        return new StepSun(declination, from, to, sun.up(), daylightFraction, Almanac.extraterrestrialWM2(day));
    }

    public double hourAngleRad() {
        return (fromHourAngleRad + toHourAngleRad) / 2;
    }

    /** The step's mean extraterrestrial horizontal irradiance. */
    public double extraterrestrialHorizontalWM2() {
        return extraterrestrialWM2 * daylightFraction * Math.max(0, cosZenith);
    }

    /**
     * The divisor of the zenith-independent clearness index (Perez, Ineichen, Seals and Zelenka 1990), scaled to equal
     * the ordinary one at the standard air mass. The ordinary index would mistake a clear sky at low sun for cloud.
     */
    public double clearnessDivisorWM2() {
        return extraterrestrialHorizontalWM2()
                * clearSkyFactor(AirMass.relative(cosZenith))
                / clearSkyFactor(STANDARD_AIR_MASS);
    }

    private static double clearSkyFactor(double airMass) {
        return 1.031 * Math.exp(-1.4 / (0.9 + 9.4 / airMass)) + 0.1;
    }

    /** Splits GHI into DNI and DHI by a decomposition model. */
    public WeatherRecord.Split split(double ghiWM2, DiffuseFraction model) {
        return cosZenith < MIN_COS_ZENITH
                ? new WeatherRecord.Split(0, ghiWM2)
                : split(ghiWM2, ghiWM2 * model.ofHour(ghiWM2 / clearnessDivisorWM2()));
    }

    /** Derives DNI from GHI and DHI. DNI above the physical limit is reassigned to DHI. */
    public WeatherRecord.Split split(double ghiWM2, double dhiWM2) {
        if (cosZenith < MIN_COS_ZENITH) {
            return new WeatherRecord.Split(0, ghiWM2);
        }
        double maxDni = extraterrestrialWM2
                * daylightFraction
                * MonthlySky.maxBeamTransmittance(AirMass.beamPath(AirMass.relative(cosZenith)));
        double dni = Math.min(Math.max(0, ghiWM2 - dhiWM2) / cosZenith, maxDni);
        return new WeatherRecord.Split(dni, Math.max(0, ghiWM2 - dni * cosZenith));
    }
}
