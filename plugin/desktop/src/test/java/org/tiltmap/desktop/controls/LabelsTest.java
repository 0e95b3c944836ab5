package org.tiltmap.desktop.controls;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "If it is sea, add --set terrain.sea=0. | If it is sea, set terrain.sea to 0.",
                "Name its CRS, as in --set terrain.crs=EPSG:4326. | Name its CRS, in terrain.crs, such as EPSG:4326.",
                "Name it with --crs, as in --crs EPSG:32631. | Name it with \u201cCoordinate system\u201d, as in EPSG:32631.",
                "Mend it, or add --skip-bad-rows. | Mend it, or tick \u201cBad rows\u201d.",
                "Name that one, or run `tiltmap map` again. | Name that one, or run the map again."
            })
    void aMessageNamesFieldsForFlags(String message, String worded) {
        assertThat(Labels.message(message)).isEqualTo(worded);
    }
}
