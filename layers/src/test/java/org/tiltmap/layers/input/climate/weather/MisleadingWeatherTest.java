package org.tiltmap.layers.input.climate.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.DelimitedText;

/** Logs whose plainest reading gives a believable but wrong yield. */
class MisleadingWeatherTest extends WeatherCase {
    private static Place station(String text) {
        return new Preamble("a.csv", DelimitedText.lines("a.csv", text, text.contains(";") ? ';' : ',')).station();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Latitude: 36.1\nLongitude: -79.95\nAltitude: 1,096 m",
                "Latitude: 36.1\nLongitude: 79.95 West\nAltitude: 1 096 m",
                "Latitud;36,1\nLongitud;79,95 Oeste\nElevación;1.096 m",
                "Latitude: 36,1\nLongitude: -79,95\nÉlévation : 1096",
                "Latitude: 36 06 N\nLongitude: 79°57.0'W\nElevation: 3,596 ft"
            })
    void aStationsPlaceIsReadWhole(String text) {
        assertThat(station(text).distanceM(new Place(36.1, -79.95))).isLessThan(0.01);
        assertThat(station(text).altitudeM().orElseThrow()).isCloseTo(1096, within(0.1));
    }

    @Test
    void anAltitudeThatCanBeTwoNumbersIsRefused() {
        assertThatThrownBy(() -> station("Latitude: 36.1\nLongitude: 3.2\nAltitude: 1.096"))
                .hasMessageContainingAll("a.csv", "1.096", "whole number");
    }

    @Test
    void swappedGlobalAndDiffuseAreRefused() {
        assertRefused(made.log().replace("ghi,dhi", "dhi,ghi"), "diffuse", "swapped");
    }

    @Test
    void temperatureAndWindInTenthsAreDiscarded() {
        List<String> headers = List.of("time,ghi,temp,wind", "time,ghi,other,more");
        String rows = made.hours((middle, sky) -> middle + MadeWeather.cells(sky.ghi(), 10 * sky.celsius() - 60, 35));
        assertThat(read(headers.get(0) + rows).records())
                .isEqualTo(read(headers.get(1) + rows).records());
        assertThat(noticeText()).contains("temperature cannot be in degrees", "wind cannot be in m/s");
    }
}
