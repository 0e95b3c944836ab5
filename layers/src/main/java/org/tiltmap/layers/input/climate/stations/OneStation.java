package org.tiltmap.layers.input.climate.stations;

import java.util.Optional;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.input.climate.weather.WeatherFile;

/** One station's hourly weather, used for every place within the maximum distance. */
record OneStation(String name, WeatherFile file, ClimateAssumptions assumptions) implements StationSource {
    /** Only the sun's path changes from place to place. */
    private static final double DETAIL_M = 100_000;

    Place station() {
        return file.series().station();
    }

    @Override
    public Optional<Climate> at(Place place) {
        if (place.distanceM(station()) > StationDistances.MAX_DISTANCE_M) {
            return Optional.empty();
        }
        return Optional.of(
                new HourlyClimate(file.series(), Station.temperatureShiftC(station(), place.altitudeM(), assumptions)));
    }

    @Override
    public double resolutionM() {
        return DETAIL_M;
    }

    @Override
    public boolean includesHorizon() {
        return file.includesHorizon();
    }
}
