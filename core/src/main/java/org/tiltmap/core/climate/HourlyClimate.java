package org.tiltmap.core.climate;

/**
 * A station's weather, used at or near the station.
 *
 * @param warmingC added to every temperature, for a place lower (positive) or higher than the station
 */
public record HourlyClimate(WeatherSeries series, double warmingC) implements Climate {
    @Override
    public MonthlyClimate means() {
        return series.means().warmer(warmingC);
    }
}
