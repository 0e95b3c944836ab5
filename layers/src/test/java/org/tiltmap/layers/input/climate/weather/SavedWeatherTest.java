package org.tiltmap.layers.input.climate.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.support.Text;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Zips;

/** A station's log in another language, code page or container is the same weather. */
class SavedWeatherTest extends WeatherCase {
    private String log(String header, DateTimeFormatter stamps) {
        StringBuilder text = new StringBuilder(header + "\n");
        for (int hour = 0; hour < 8760; hour++) {
            Instant middle = Instant.parse("2023-01-01T00:30:00Z").plusSeconds(3600L * hour);
            text.append(Text.format(
                    "%s;%.1f;11\n",
                    stamps.format(MadeWeather.localTime(middle, -0.5)),
                    made.mean(middle, 60).ghi()));
        }
        return text.toString();
    }

    private String plainLog() {
        return log("time;ghi;temp", DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT));
    }

    private void assertIsTheMadeWeather(Path file) {
        WeatherSeries series = WeatherFiles.read(file, made.place(), scenario.climate(), notices)
                .series();
        assertOnTime(series);
        assertThat(series.means().temperatureC().mean()).isCloseTo(11, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "IBM850, fr, Date et heure;Éclairement global (W/m²);Température de l'air (°C)",
        "x-MacRoman, es, Fecha y hora;Radiación global (W/m2);Temperatura",
        "X-UTF-32LE-BOM, en, time;ghi;temp"
    })
    void inAnyLanguageAndEncoding(String encoding, String language, String header) throws IOException {
        String text = log(header, DateTimeFormatter.ofPattern("d MMMM yyyy HH:mm", Locale.forLanguageTag(language)));
        assertIsTheMadeWeather(Files.write(folder.resolve("log.csv"), text.getBytes(Charset.forName(encoding))));
    }

    @Test
    void inAnArchive() throws IOException {
        assertIsTheMadeWeather(Zips.write(
                folder.resolve("log.zip"),
                Map.of("log.csv", plainLog().getBytes(StandardCharsets.UTF_8), "notes.txt", new byte[1])));
    }

    @Test
    void inAWorkbook() {
        Path book = folder.resolve("log.xlsx");
        Outside.run("ogr2ogr", "-oo", "AUTODETECT_TYPE=YES", book, MadeWeather.write(folder, "log.csv", plainLog()));
        assertIsTheMadeWeather(book);
    }
}
