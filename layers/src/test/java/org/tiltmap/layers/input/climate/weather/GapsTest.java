package org.tiltmap.layers.input.climate.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tiltmap.layers.input.climate.weather.MadeWeather.cells;
import static org.tiltmap.layers.input.climate.weather.MadeWeather.localTime;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.testing.Models;

class GapsTest extends WeatherCase {
    private static final String HEADER = "time,ghi,dni,dhi,temp";

    private static String row(Instant middle, MadeWeather.Moment sky) {
        return middle + cells(sky.ghi(), sky.dni(), sky.dhi(), sky.celsius());
    }

    private String without(Predicate<LocalDateTime> gap, String code) {
        return HEADER
                + made.hours((middle, sky) -> !gap.test(localTime(middle, 0))
                        ? row(middle, sky)
                        : code == null ? null : middle + ("," + code).repeat(4));
    }

    private Assessment assess(WeatherSeries series) {
        return Models.of(scenario).assess(made.place(), new HourlyClimate(series, 0), Horizon.OPEN, Ground.LEVEL);
    }

    private void assertLikeCompleteFile(String text, double percent) {
        Assessment whole = assess(read(without(time -> false, null)));
        Assessment got = assess(read(text));
        assertThat(got.fixedYield()).isCloseTo(whole.fixedYield(), withinPercentage(percent));
        assertThat(got.yieldKwh(Mounting.TWO_AXES))
                .isCloseTo(whole.yieldKwh(Mounting.TWO_AXES), withinPercentage(percent));
        assertThat(got.best().tiltDeg()).isCloseTo(whole.best().tiltDeg(), within(0.3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-999", "9999", "NaN", ""})
    void missingHoursAreFilled(String code) {
        assertLikeCompleteFile(without(time -> time.getDayOfYear() % 9 == 0 && time.getHour() / 2 == 5, code), 0.2);
        assertThat(noticeText()).contains("first on 2021-01-09", "80 hours of daylight");
    }

    @Test
    void aMissingWeekKeepsTheTrendOfItsMonth() {
        String text = without(time -> time.getMonthValue() == 3 && time.getDayOfMonth() <= 8, null);
        assertLikeCompleteFile(text, 0.5);
        assertThat(read(text).means().ghiKwhM2Day().get(2))
                .isCloseTo(
                        read(without(time -> false, null)).means().ghiKwhM2Day().get(2), withinPercentage(1.5));
        assertThat(noticeText()).contains("8 days from others");
    }

    @Test
    void aMissingMonthIsRefused() {
        assertRefused(without(time -> time.getMonthValue() == 7, null), "July (0 % measured)");
        assertRefused(without(time -> time.getMonthValue() == 7, "0"), "July (0 % measured)");
        assertRefused(
                without(time -> time.getMonthValue() == 2 && time.getDayOfMonth() > 7, "-9999"),
                "February (25 % measured)");
    }

    @Test
    void anotherYearMayStandInForAMonth() {
        WeatherSeries series = read(HEADER
                + made.rows(
                        2020,
                        731,
                        60,
                        (middle, sky) -> middle.toString().startsWith("2021-07") ? null : row(middle, sky)));
        assertOnTime(series);
        assertThat(series.hoursPerRecord(6)).isEqualTo(1);
        assertThat(series.hoursPerRecord(1)).isEqualTo(28.0 / 57);
    }

    @Test
    void nightsMayBeLeftOutOrNegative() {
        assertLikeCompleteFile(HEADER + made.hours((middle, sky) -> sky.ghi() > 0 ? row(middle, sky) : null), 0.02);
        assertLikeCompleteFile(
                HEADER
                        + made.hours((middle, sky) ->
                                sky.ghi() > 0 ? row(middle, sky) : middle + cells(-4, -1, -3, sky.celsius())),
                0.02);
        assertThat(noticeText()).doesNotContain("gaps");
    }

    @Test
    void polarNightMayBeLeftOut() {
        made = new MadeWeather(78, 15);
        assertLikeCompleteFile(HEADER + made.hours((middle, sky) -> sky.ghi() > 0 ? row(middle, sky) : null), 0.05);
    }

    @Test
    void anyTwoComponentsGiveTheThird() {
        assertLikeCompleteFile(
                "time,ghi,dhi,temp" + made.hours((middle, sky) -> middle + cells(sky.ghi(), sky.dhi(), sky.celsius())),
                1.2);
        assertLikeCompleteFile(
                "time,ghi,dni,temp" + made.hours((middle, sky) -> middle + cells(sky.ghi(), sky.dni(), sky.celsius())),
                0.3);
        assertLikeCompleteFile(
                "time,dni,dhi,temp" + made.hours((middle, sky) -> middle + cells(sky.dni(), sky.dhi(), sky.celsius())),
                0.001);
    }

    @Test
    void aStuckDniSensorLosesNoIrradiation() {
        WeatherSeries series = read(HEADER
                + made.hours((middle, sky) -> middle
                        + cells(
                                sky.ghi(),
                                localTime(middle, 0).getMonthValue() == 6 ? 0 : sky.dni(),
                                sky.dhi(),
                                sky.celsius())));
        assertThat(assess(series).ghiKwhM2())
                .isCloseTo(365 * series.means().ghiKwhM2Day().mean(), withinPercentage(0.5));
        assertThat(noticeText()).contains("do not add up");
    }

    @Test
    void minutesAreAveraged() {
        WeatherSeries series =
                read("time,ghi" + made.rows(2021, 365, 5, (middle, sky) -> middle.plusSeconds(150) + cells(sky.ghi())));
        assertOnTime(series);
        assertThat(series.step()).hasMinutes(10);
    }

    @Test
    void hoursRepeatedAsMinutesKeepTheirTimes() {
        read(HEADER
                + made.rows(
                        2021,
                        365,
                        10,
                        (middle, sky) -> row(
                                middle,
                                made.mean(Instant.ofEpochSecond(middle.getEpochSecond() / 3600 * 3600 + 1800), 60))));
        assertThat(noticeText()).contains("UTC at the middle of each step.");
    }

    @Test
    void missingTemperatureAndWindComeFromTheBuiltinClimateAndTheScenario() {
        scenario = scenario.with("climate.wind=5");
        WeatherSeries series = read("time,ghi" + made.hours((middle, sky) -> middle + cells(sky.ghi())));
        assertThat(series.means().temperatureC().get(6))
                .isCloseTo(
                        new BuiltinClimate(scenario.climate())
                                .temperatureC(made.place())
                                .get(6),
                        within(0.1));
        assertThat(series.records().get(14).temperatureC())
                .isGreaterThan(series.records().get(2).temperatureC() + 3);
        assertThat(series.means().windMs()).isEqualTo(Monthly.constant(5));
        assertThat(noticeText()).contains("no temperature", "no wind");
    }

    @ParameterizedTest
    @CsvSource({"1,273.15,kelvin", "1.8,32,fahrenheit"})
    void anUnnamedTemperatureScaleIsRecognised(double factor, double offset, String name) {
        assertThat(read("time,ghi,temp"
                                + made.hours(
                                        (middle, sky) -> middle + cells(sky.ghi(), factor * sky.celsius() + offset)))
                        .means()
                        .temperatureC()
                        .mean())
                .isCloseTo(17, within(0.05));
        assertThat(noticeText()).contains("read as " + name);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.0036, 0.1, 1.8, 3.6})
    void irradianceInAnotherUnitIsRefused(double factor) {
        assertRefused("time,ghi" + made.hours((middle, sky) -> middle + cells(factor * sky.ghi())), "W/m2");
    }
}
