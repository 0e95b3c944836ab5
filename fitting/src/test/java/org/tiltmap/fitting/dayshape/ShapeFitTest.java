package org.tiltmap.fitting.dayshape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.irradiance.DayShape;
import org.tiltmap.core.support.Notices;
import org.tiltmap.testing.Outside;

class ShapeFitTest {
    @Test
    void theShippedShapeIsWhatTheFitGives() {
        List<HourlyStation> stations = Stream.of(
                        "weather/703165TY.csv",
                        "weather/723170TYA.CSV",
                        "weather/ETH_Addis.Ababa-Bole.634500_SWERA.epw",
                        "weather/USA_CO_Leadville-Lake.County.AP.724673_TMY3.epw",
                        "weather/phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv",
                        "weather/tmy_45.000_8.000_2005_2023.json",
                        "reference/pvwatts_8760_rackmount.csv")
                .map(file -> new HourlyStation(Outside.data(file), new Notices()))
                .toList();
        assertThat(ShapeFit.fit(stations))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 0.02, Double.class)
                .isEqualTo(DayShape.FITTED);
    }
}
