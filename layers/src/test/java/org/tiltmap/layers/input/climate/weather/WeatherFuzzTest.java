package org.tiltmap.layers.input.climate.weather;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.testing.Fuzz;

/** Whatever the bytes, reading ends in a usable series or a {@link BadInputException}. */
class WeatherFuzzTest {
    private static final List<String> SAMPLES = List.of(
            MadeWeather.ALGIERS.epw(),
            "Latitude: 36.7\nLongitude: 3.2\nTime zone: UTC\n" + MadeWeather.ALGIERS.log(),
            "Latitude,Longitude,Time Zone\n1,2,3\nYear,Month,Day,Hour,Minute,GHI\n2020,1,1,12,30,500\n2020,1,1,13,30,400\n",
            "{\"inputs\":{\"location\":{\"latitude\":1,\"longitude\":2}},\"outputs\":{\"tmy_hourly\":[{\"time\":\"20200101:1200\",\"G(h)\":500},{\"time\":\"20200101:1300\",\"G(h)\":400}]}}");
    private static final List<String> SHORT_SAMPLES = List.of(
            ProvidersTest.power(
                    "LST",
                    3.2,
                    "MJ/hr",
                    "YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,WS2M\n2021,1,1,11,1.2,3\n2021,1,1,12,1.3,3\n"),
            ProvidersTest.power("UTC", 3.2, "W/m^2", "YEAR,DOY,ALLSKY_SFC_SW_DWN\n2021,1,120\n2021,2,130\n"),
            ProvidersTest.power(
                    "UTC",
                    3.2,
                    "W/m^2",
                    "PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC\nALLSKY_SFC_SW_DWN,2020"
                            + ",120".repeat(12)),
            "{\"geometry\":{\"coordinates\":[3,36,9]},\"properties\":{\"parameter\":{\"ALLSKY_SFC_SW_DWN\":{\"2021010112\":5,\"2021010113\":4,\"JAN\":2}}},\"parameters\":{\"ALLSKY_SFC_SW_DWN\":{\"units\":\"W/m^2\"}}}",
            ProvidersTest.cams(
                    "(TST)",
                    "\n2020-06-01T12:00:00.0/2020-06-01T12:01:00.0;1;2;13;2;1\n2020-06-01T12:01:00.0/2020-06-01T12:02:00.0;1;2;13;2;1"),
            "STATIONS_ID;MESS_DATUM;DS_10;GS_10\n 87;202301011200;1.0;9.0\n 87;202301011210;1.0;9.0\n",
            "STATIONS_ID;MESS_DATUM;FD_STRAHL;FG_STRAHL\n 87;20230101;100;900\n",
            "Lage: 50°48'N <- B.   6°03'O <- L.   186 Meter\n MM DD HH t WG B D\n***\n 1 1 12 3.0 2.0 100 50\n 1 1 13 3.0 2.0 90 50\n",
            "iy id it imin kdown\n1977 1 12 0 100\n1977 1 13 0 90\n",
            " 12345 TOWN  DZ   1 N 36 42 E   3 12   100\n 62010112" + "01".repeat(66) + "\n 62010113"
                    + "01".repeat(66));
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

    @Property(seed = "1", tries = 50)
    void damagedFiles(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(SAMPLES.get(random.nextInt(SAMPLES.size())));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(random.nextInt(4) == 0 ? text.length() : Math.min(200, text.length()));
            text.replace(at, at + random.nextInt(4), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        assertReadOrRefused(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Property(seed = "1", tries = 600, shrinking = ShrinkingMode.OFF)
    void damagedDownloads(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = Fuzz.damaged(SHORT_SAMPLES.get(random.nextInt(SHORT_SAMPLES.size())), random);
        Path file = Files.createTempFile("fuzz", ".txt");
        try {
            Files.writeString(file, text);
            if (random.nextInt(8) == 0) {
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (OutputStream out = new GZIPOutputStream(packed)) {
                    Files.copy(file, out);
                }
                Files.write(file, Fuzz.damaged(packed.toByteArray(), random));
            }
            Fuzz.assertParsesOrRefuses(() ->
                    WeatherFiles.open(file, MadeWeather.ALGIERS.place(), ClimateAssumptions.DEFAULT, new Notices()));
        } finally {
            Files.delete(file);
        }
    }
}
