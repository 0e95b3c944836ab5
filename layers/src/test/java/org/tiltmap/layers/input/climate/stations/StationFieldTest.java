package org.tiltmap.layers.input.climate.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;

class StationFieldTest {
    private final Notices notices = new Notices();

    private static Station station(Place place, double clearness, double celsius) {
        Monthly ghi = Monthly.each(month -> clearness * Almanac.extraterrestrialKwhM2Day(place.latitudeDeg(), month));
        return new Station(
                "made", place, ghi, ghi.times(1 - clearness), Monthly.constant(celsius), Monthly.constant(2), false);
    }

    private StationField field(List<Station> stations) {
        return new StationField("stations.csv", stations, ClimateAssumptions.DEFAULT, notices);
    }

    private static double clearness(StationField field, Place place) {
        return field.at(place).orElseThrow().means().ghiKwhM2Day().get(5)
                / Almanac.extraterrestrialKwhM2Day(place.latitudeDeg(), 5);
    }

    /** Ten degrees square, across the date line. */
    private static List<Station> scattered(long seed, int count, double clearnessPerKm) {
        Random random = new Random(seed);
        return Stream.generate(() -> new Place(
                        30 + 10 * random.nextDouble(), 175 + 10 * random.nextDouble(), 2000 * random.nextDouble()))
                .limit(count)
                .map(place -> station(
                        place,
                        0.4
                                + 0.05 * random.nextDouble()
                                + clearnessPerKm * place.altitudeM().orElseThrow() / 1000,
                        20 * random.nextDouble()))
                .toList();
    }

    @Property(seed = "1", tries = 20)
    void isExactAtEachStation(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
        List<Station> stations = scattered(seed, count, 0.05);
        StationField field = field(stations);
        for (Station station : stations) {
            MonthlyClimate got = field.at(station.place()).orElseThrow().means();
            assertThat(got.ghiKwhM2Day().get(0)).isCloseTo(station.ghiKwhM2Day().get(0), within(1e-8));
            assertThat(got.dhiKwhM2Day().get(6)).isCloseTo(station.dhiKwhM2Day().get(6), within(1e-8));
            assertThat(got.temperatureC().get(3))
                    .isCloseTo(station.temperatureC().get(3), within(1e-8));
        }
    }

    /** A discontinuity would keep its size however often the steepest interval is halved. */
    @Property(seed = "1", tries = 10)
    void isContinuousAndStaysWithinTheStationsRange(@ForAll long seed) {
        StationField field = field(scattered(seed, 200, 0));
        DoubleUnaryOperator along = east -> clearness(field, new Place(35, east));
        for (double start = 171; start < 189; start += 0.5) {
            double west = start;
            double east = start + 0.5;
            for (int halving = 0; halving < 20; halving++) {
                double middle = along.applyAsDouble((west + east) / 2);
                assertThat(middle).isBetween(0.399, 0.451);
                if (Math.abs(middle - along.applyAsDouble(west)) > Math.abs(middle - along.applyAsDouble(east))) {
                    east = (west + east) / 2;
                } else {
                    west = (west + east) / 2;
                }
            }
            assertThat(along.applyAsDouble(west)).isCloseTo(along.applyAsDouble(east), within(1e-6));
        }
    }

    @Test
    void isLinearBetweenTwoStationsAndLevelsOffBeyond() {
        StationField field =
                field(List.of(station(new Place(0, 0, 0), 0.4, 20), station(new Place(0, 4, 1000), 0.6, 13.5)));
        assertThat(clearness(field, new Place(0, 1))).isCloseTo(0.45, within(1e-3));
        assertThat(clearness(field, new Place(0, 10))).isCloseTo(0.6, within(1e-3));
        assertThat(field.at(new Place(0, 1, 2000))
                        .orElseThrow()
                        .means()
                        .temperatureC()
                        .mean())
                .isCloseTo(7, within(1e-9));
        assertThat(field.at(new Place(0, 13.1))).isEmpty();
        // Each is estimated as the other: +50 % and -33 %.
        assertThat(notices.all()).anyMatch(notice -> notice.contains("42.5 % RMS") && notice.contains("0.0 C"));
    }

    @Test
    void findsAnAltitudeTrendOnlyWhereThereIsOne() {
        StationField field = field(scattered(1, 3000, 0.05));
        assertThat(field.irradiationVariesWithAltitude()).isTrue();
        assertThat(clearness(field, new Place(35, 180, 1500)) - clearness(field, new Place(35, 180, 500)))
                .isCloseTo(0.05, within(0.004));
        assertThat(clearness(field, new Place(35, 180, 8000))).isEqualTo(clearness(field, new Place(35, 180, 2000)));
        assertThat(IntStream.range(0, 20).mapToObj(seed -> field(scattered(seed, 30, 0))))
                .noneMatch(StationField::irradiationVariesWithAltitude);
    }

    @Test
    void polarNightAtOneStationDoesNotDarkenItsNeighbours() {
        StationField field =
                field(List.of(station(new Place(70, 20, 0), 0.4, 0), station(new Place(60, 20, 0), 0.4, 0)));
        assertThat(field.at(new Place(63, 20))
                        .orElseThrow()
                        .means()
                        .ghiKwhM2Day()
                        .get(11))
                .isCloseTo(0.4 * Almanac.extraterrestrialKwhM2Day(63, 11), withinPercentage(1));
        assertThat(field.at(new Place(72, 20))
                        .orElseThrow()
                        .means()
                        .ghiKwhM2Day()
                        .get(11))
                .isZero();
    }

    @Test
    void stationsInOnePlaceAreAveragedAndWhatOneLacksIsFilled() {
        Station bare = new Station("bare", new Place(10, 11), Monthly.constant(5), null, null, null, false);
        StationField field =
                field(List.of(station(new Place(10, 10, 0), 0.4, 20), station(new Place(10, 10, 0), 0.6, 20), bare));
        assertThat(clearness(field, new Place(10, 10))).isCloseTo(0.5, within(1e-4));
        assertThat(field.at(bare.place()).orElseThrow().means().dhiKwhM2Day().mean())
                .isBetween(1.8, 2.8);
        assertThat(String.join("\n", notices.all()))
                .contains("averaged", "first bare, give no diffuse", "no temperature", "no wind");
    }
}
