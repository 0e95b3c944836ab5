package org.tiltmap.layers.input.climate.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.climate.WeatherRecord;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;

/** Reads synthetic files and compares them with the weather that they were made from. */
abstract class WeatherCase {
    @TempDir
    Path folder;

    final Notices notices = new Notices();
    MadeWeather made = MadeWeather.ALGIERS;
    Scenario scenario = Scenario.DEFAULT;

    WeatherFile file(String text) {
        return WeatherFiles.read(
                MadeWeather.write(folder, "station.csv", text), made.place(), scenario.climate(), notices);
    }

    WeatherSeries read(String text) {
        return file(text).series();
    }

    String noticeText() {
        return String.join("\n", notices.all());
    }

    void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("station.csv")
                .hasMessageContainingAll(words);
    }

    /** Each record has the irradiance of its own instant. A shift of ten minutes gives an error of 5 %. */
    void assertOnTime(WeatherSeries series) {
        assertThat(relativeError(series, WeatherRecord::ghiWM2, MadeWeather.Moment::ghi))
                .isLessThan(0.01);
    }

    double relativeError(
            WeatherSeries series, ToDoubleFunction<WeatherRecord> got, ToDoubleFunction<MadeWeather.Moment> wanted) {
        double off = 0;
        double sum = 0;
        for (WeatherRecord record : series.records()) {
            double truth = wanted.applyAsDouble(
                    made.mean(record.middle(), (int) series.step().toMinutes()));
            off += Math.abs(got.applyAsDouble(record) - truth);
            sum += truth;
        }
        return off / sum;
    }
}
