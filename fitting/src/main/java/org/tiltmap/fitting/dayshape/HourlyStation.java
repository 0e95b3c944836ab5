package org.tiltmap.fitting.dayshape;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.irradiance.DayShape;
import org.tiltmap.core.irradiance.SkySampler;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.input.climate.weather.WeatherFiles;

/** One station's monthly sums from hourly data. The same sums from its monthly means should match them. */
final class HourlyStation {
    private static final SkySampler DEFAULT = Scenario.DEFAULT.sampler();

    final String name;
    final double latitudeDeg;
    private final MonthlyClimate means;
    private final Map<Measure, Monthly> sums = new EnumMap<>(Measure.class);

    HourlyStation(Path file, Notices notices) {
        WeatherSeries series = WeatherFiles.read(file, null, ClimateAssumptions.DEFAULT, notices)
                .series();
        name = TextFile.nameOf(file);
        latitudeDeg = series.station().latitudeDeg();
        means = series.means();
        if (means.dhiKwhM2Day() == null) {
            throw new BadInputException(name + " has only GHI. Leave it out.");
        }
        SkyYear year = DEFAULT.year(latitudeDeg, new HourlyClimate(series, 0));
        for (Measure measure : Measure.values()) {
            sums.put(measure, sums(year, measure));
        }
    }

    private Monthly sums(SkyYear year, Measure measure) {
        return Monthly.each(month -> measure.sum(year.month(month), latitudeDeg));
    }

    /** Twelve errors for each measure in turn, in per cent of its mean month, so that a dark month counts little. */
    double[] errorsPercent(DayShape shape, boolean diffuseGiven, List<Measure> measures) {
        SkySampler sampler = new SkySampler(
                DEFAULT.model(), DEFAULT.diffuseFraction(), DEFAULT.hottelType(), shape, DEFAULT.meanDay());
        MonthlyClimate ghiOnly = new MonthlyClimate(means.ghiKwhM2Day(), null, means.temperatureC(), means.windMs());
        SkyYear year = sampler.year(latitudeDeg, diffuseGiven ? means : ghiOnly);
        return measures.stream()
                .flatMapToDouble(measure -> {
                    Monthly got = sums(year, measure);
                    Monthly wanted = Objects.requireNonNull(sums.get(measure));
                    return IntStream.range(0, Almanac.MONTHS)
                            .mapToDouble(month -> 100 * (got.get(month) - wanted.get(month)) / wanted.mean());
                })
                .toArray();
    }
}
