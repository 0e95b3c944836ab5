package org.tiltmap.layers.input.climate.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;

/** Whatever the bytes, reading ends in a usable series or a {@link BadInputException}. */
class WeatherFuzzTest {
    private static final List<String> SAMPLES = List.of(
            MadeWeather.ALGIERS.epw(),
            "Latitude: 36.7\nLongitude: 3.2\nTime zone: UTC\n" + MadeWeather.ALGIERS.log(),
            "Latitude,Longitude,Time Zone\n1,2,3\nYear,Month,Day,Hour,Minute,GHI\n2020,1,1,12,30,500\n2020,1,1,13,30,400\n",
            "{\"inputs\":{\"location\":{\"latitude\":1,\"longitude\":2}},\"outputs\":{\"tmy_hourly\":[{\"time\":\"20200101:1200\",\"G(h)\":500},{\"time\":\"20200101:1300\",\"G(h)\":400}]}}");
    private static final List<String> SCRAPS = List.of(
            "",
            ",",
            "\n",
            "\"",
            "-",
            "9",
            "1e308",
            "99999999999",
            "NaN",
            ":",
            ";",
            "\0",
            "{",
            "]",
            " ",
            "+99:99",
            "\u0663");

    private static void assertReadOrRefused(byte[] bytes) throws IOException {
        Path file = Files.createTempFile("fuzz", ".csv");
        try {
            Files.write(file, bytes);
            boolean recognised = WeatherFiles.recognises(file);
            try {
                WeatherSeries series = WeatherFiles.read(
                                file, MadeWeather.ALGIERS.place(), ClimateAssumptions.DEFAULT, new Notices())
                        .series();
                assertThat(recognised).isTrue();
                assertThat(series.means().ghiKwhM2Day().mean()).isBetween(3.0, 6.0);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining(file.getFileName().toString());
            }
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "1")
    void anyBytes(@ForAll byte[] bytes) throws IOException {
        assertReadOrRefused(bytes);
    }

    @Property(seed = "1")
    void damagedFiles(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(SAMPLES.get(random.nextInt(SAMPLES.size())));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(random.nextInt(4) == 0 ? text.length() : Math.min(200, text.length()));
            text.replace(at, at + random.nextInt(4), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        assertReadOrRefused(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
