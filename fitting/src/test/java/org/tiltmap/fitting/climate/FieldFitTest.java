package org.tiltmap.fitting.climate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.builtin.KernelLattice;
import org.tiltmap.core.climate.builtin.SeasonalField;
import org.tiltmap.core.support.Place;

class FieldFitTest {
    private static double truth(Place place, int month) {
        double[] at = KernelLattice.vector(place);
        return 10 + 4 * at[0] * at[1] + 3 * at[2] * Math.cos(2 * Math.PI * month / 12);
    }

    @Test
    void aKnownFieldIsFoundAgainWhereItWasNotSampledAndUnknownMonthsAreIgnored() {
        List<Sample> samples = new ArrayList<>();
        for (int latitude = -85; latitude < 90; latitude += 10) {
            for (int longitude = -175; longitude < 180; longitude += 10) {
                Place place = new Place(latitude, longitude);
                double[] values = IntStream.range(0, 12)
                        .mapToDouble(month -> truth(place, month))
                        .toArray();
                double[] emphasis = DoubleStream.generate(() -> 1).limit(12).toArray();
                if (latitude > 70) {
                    values[0] = 999;
                    emphasis[0] = 0;
                }
                samples.add(new Sample(place, 1, 100 * Math.cos(Math.toRadians(latitude)), false, values, emphasis));
            }
        }
        // The third pattern makes up for a January mean that lacks the Arctic.
        SeasonalField field =
                FieldFit.fit(samples, sample -> true, new FieldDesign(FieldDesign.scales(80, 3, 200, 1), 3, 1e-5));
        for (Place place : List.of(new Place(90, 0), new Place(12, 180), new Place(-41, 52))) {
            double[] fitted = field.at(KernelLattice.vector(place));
            for (int month = 0; month < 12; month++) {
                assertThat(fitted[month]).isCloseTo(truth(place, month), within(0.05));
            }
        }
    }
}
