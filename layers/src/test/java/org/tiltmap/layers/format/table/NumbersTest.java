package org.tiltmap.layers.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "36.75|36.75",
                "36,75|36.75",
                "−0,6|-0.6",
                "1 096,5|1096.5",
                "1,096.5|1096.5",
                "1.096,5|1096.5",
                "4,068,000|4068000",
                "٣٦٫٧٥|36.75",
                "1.2E-3|0.0012",
                ".5|0.5",
                "0,125|0.125"
            })
    void readsNumbersAsTyped(String typed, double value) {
        assertThat(Numbers.parse(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,096", "1,2,3", "5d", "0x10", "NaN", "Infinity", "1e999", "1e", "-", "36 45"})
    void refusesAmbiguousNumbersAndJavaLiterals(String typed) {
        assertThat(Numbers.parse(typed)).isNaN();
    }

    @Property(seed = "1", tries = 2000)
    void aRealIsWrittenAsItsShortestDecimal(@ForAll int digits, @ForAll @IntRange(min = -3, max = 12) int scale) {
        BigDecimal exact = BigDecimal.valueOf(digits, scale);
        assertThat(Cell.of(exact.doubleValue()).text())
                .isEqualTo(exact.stripTrailingZeros().toPlainString());
    }

    @ParameterizedTest
    @CsvSource({
        "Élévation (ft),elevation,ft",
        "ELEVATION_FT,elevation,ft",
        "altitude en m,altitude,m",
        "Latitude [°N],latitude,n",
        "GHI_01 (kWh/m²),ghi01,kwh m2",
        "E,e,''"
    })
    void aHeaderSplitsIntoKeyAndUnit(String name, String key, String unit) {
        assertThat(Header.of(name)).isEqualTo(new Header(key, unit));
    }
}
