package org.tiltmap.layers.input.climate.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tiltmap.layers.input.climate.weather.MadeWeather.cells;
import static org.tiltmap.layers.input.climate.weather.MadeWeather.localTime;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;

class TimeConventionTest extends WeatherCase {
    private static boolean asksForTheConvention(Message message) {
        return message.refersTo(YieldKeys.UTC_OFFSET.term()) && message.refersTo(YieldKeys.TIMESTAMP.term());
    }

    private String bare(double aheadH) {
        return "time,ghi" + made.hours((middle, sky) -> localTime(middle, aheadH) + cells(sky.ghi()));
    }

    @ParameterizedTest
    @CsvSource({
        "36.7,3.2,1.5",
        "21.2,72.8,5",
        "27.7,85.3,6.25",
        "-31.5,-68.5,-3",
        "-41,174,0.5",
        "21,-158,-10.5",
        "-13.8,-172,13.5",
        "78,15,0.5",
        "1,104,8.5"
    })
    void anUnstatedUtcOffsetIsInferredFromIrradiance(double latitudeDeg, double longitudeDeg, double aheadH) {
        made = new MadeWeather(latitudeDeg, longitudeDeg);
        WeatherSeries series = read(bare(aheadH));
        // Across the date line the times are right except for a whole day.
        if (aheadH < 13) {
            assertOnTime(series);
        }
        assertThat(series.records().get(0).middle().getEpochSecond() % 3600).isEqualTo(1800);
        assertThat(noticeText())
                .contains("from its irradiance, its timestamps are read as UTC")
                .doesNotContain("daylight saving");
        assertThat(notices.messages()).anyMatch(TimeConventionTest::asksForTheConvention);
    }

    @ParameterizedTest
    @CsvSource({"40.4,-3.7,Europe/Madrid", "-33.9,151.2,Australia/Sydney"})
    void daylightSavingIsUndone(double latitudeDeg, double longitudeDeg, String zone) {
        made = new MadeWeather(latitudeDeg, longitudeDeg);
        assertOnTime(read("time,ghi"
                + made.hours((middle, sky) ->
                        LocalDateTime.ofInstant(middle.plusSeconds(1800), ZoneId.of(zone)) + cells(sky.ghi()))));
        assertThat(noticeText()).contains("daylight saving");
    }

    @Test
    void stampsWithChangingOffsetsNeedNoCorrection() {
        assertOnTime(read("time,ghi"
                + made.hours((middle, sky) -> middle.minusSeconds(1800)
                                .atZone(ZoneId.of("Europe/Paris"))
                                .toOffsetDateTime()
                        + cells(sky.ghi()))));
        assertThat(noticeText()).contains("UTC+1 at the start").doesNotContain("daylight saving");
    }

    @Test
    void theScenarioOverridesTheIrradianceWithANotice() {
        scenario = scenario.with("climate.utc_offset=1").with("climate.timestamp=end");
        assertOnTime(read(bare(1.5)));
        assertThat(noticeText()).doesNotContain("the sun");
        assertThat(read(bare(0.5)).records().get(0).middle()).isEqualTo("2020-12-31T23:30:00Z");
        assertThat(noticeText()).contains("ahead of the sun", "as the scenario sets them");
        assertRefused(bare(4.5), "3.0 hours behind the sun", "UTC+4");
    }

    @Test
    void aZoneThatIsOneHourOffIsCorrected() {
        assertOnTime(read(made.epw(36.7, 3.2, 2)));
        assertThat(noticeText()).contains("moved by 60 minutes");
    }

    @Test
    void wrongSignsAreRefused() {
        made = new MadeWeather(40, -100);
        assertRefused(made.epw(40, 100, 1), "other sign");
        assertRefused(made.epw(-40, -100, 1), "sign of the latitude");
        assertRefused("Latitude: 40\nLongitude: 100\n" + bare(0.5), "neither UTC nor local time");
    }

    @Test
    void aClockThatWasResetIsRefused() {
        assertRefused(
                "time,ghi"
                        + made.hours((middle, sky) ->
                                localTime(middle, localTime(middle, 0).getMonthValue() == 12 ? 4.5 : 1.5)
                                        + cells(sky.ghi())),
                "2021-12");
    }

    @Test
    void atThePoleTheTimeConventionMustBeGiven() {
        made = new MadeWeather(-90, 0);
        assertRefused(bare(0.5), "climate.utc_offset");
        assertThatThrownBy(() -> read(bare(0.5)))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.message()).matches(TimeConventionTest::asksForTheConvention));
        scenario = scenario.with("climate.utc_offset=0").with("climate.timestamp=end");
        assertOnTime(read(bare(0.5)));
    }
}
