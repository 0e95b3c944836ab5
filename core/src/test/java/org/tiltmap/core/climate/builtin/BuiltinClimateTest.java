package org.tiltmap.core.climate.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.builtin.BuiltinModel.Check;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.TopOfAtmosphere;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.testing.Outside;

class BuiltinClimateTest {
    private final BuiltinClimate climate = new BuiltinClimate(ClimateAssumptions.DEFAULT);

    @Test
    void annualGhiIsNearTheGlobalSolarAtlasAndTheNoticeStatesTheError() throws IOException {
        List<Map<String, Double>> points = rows("reference/atlas_points.csv");
        double rmsPercent = rms(points.stream()
                .mapToDouble(row ->
                        100 * (climate.monthly(place(row)).ghiKwhM2Day().mean() * 365 / row.get("atlas_ghi") - 1)));
        assertThat(rmsPercent)
                .isLessThan(7.5)
                .isCloseTo(BuiltinClimate.model().error(Check.ATLAS_ANNUAL_GHI_PERCENT), within(0.01));
        assertThat(BuiltinClimate.notice().toString())
                .contains(Text.format("%.1f %%", rmsPercent), "[climate]", "docs/guide/climate.md");
    }

    @Test
    void monthsAreNearThoseOfWeatherStations() throws IOException {
        DoubleStream.Builder lightPercent = DoubleStream.builder();
        DoubleStream.Builder airTemperatureC = DoubleStream.builder();
        for (Map<String, Double> row : rows("reference/stations.csv")) {
            MonthlyClimate model = climate.monthly(place(row));
            Monthly ghi = Monthly.each(month -> row.get(Text.format("ghi_%02d", month + 1)));
            for (int month = 0; month < 12; month++) {
                lightPercent.add(100 * (model.ghiKwhM2Day().get(month) - ghi.get(month)) / ghi.mean());
                airTemperatureC.add(model.temperatureC().get(month) - row.get(Text.format("temp_%02d", month + 1)));
            }
        }
        assertThat(rms(lightPercent.build()))
                .isLessThan(13)
                .isCloseTo(BuiltinClimate.model().error(Check.STATIONS_MONTHLY_GHI_PERCENT), within(0.01));
        assertThat(rms(airTemperatureC.build()))
                .isLessThan(2.5)
                .isCloseTo(BuiltinClimate.model().error(Check.STATIONS_TEMPERATURE_C), within(0.01));
    }

    @Test
    void airTemperatureIsNearAnIndependentHalfDegreeGrid() {
        Path grid = Outside.data("climate/biome4_tavg_monthly_0p5deg.tif");
        // Lowlands, where no height is needed: Paris, Delhi, Manaus, Chicago, Omsk, Niamey, Bourke.
        double[][] places = {
            {48.8, 2.3}, {28.6, 77.2}, {-3.1, -60.1}, {41.8, -87.8}, {54.9, 73.3}, {13.6, 2.1}, {-30.1, 145.9}
        };
        double rmsC = rms(Arrays.stream(places).flatMapToDouble(at -> {
            String[] months = Outside.run("gdallocationinfo", "-valonly", "-wgs84", grid, at[1], at[0])
                    .split("\\s+");
            Monthly model = climate.monthly(new Place(at[0], at[1])).temperatureC();
            return IntStream.range(0, 12).mapToDouble(month -> model.get(month) - Double.parseDouble(months[month]));
        }));
        assertThat(rmsC).isLessThan(2);
    }

    @Property(seed = "1", tries = 1000)
    void everyPlaceHasAPossibleClimate(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude) {
        Place place = new Place(latitude, longitude);
        MonthlyClimate model = climate.monthly(place);
        for (int month = 0; month < 12; month++) {
            double top = Almanac.extraterrestrialKwhM2Day(latitude, month);
            assertThat(model.ghiKwhM2Day().get(month)).isBetween(0.09 * top, 0.83 * top);
            assertThat(model.temperatureC().get(month)).isBetween(-75.0, 42.0);
        }
        assertThat(BuiltinClimate.groundAltitudeM(place)).isBetween(0.0, 6500.0);
    }

    @Property(seed = "1", tries = 1000)
    void aKilometreChangesLittle(
            @ForAll @DoubleRange(min = -90, max = 89.99) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude) {
        assertAlike(new Place(latitude, longitude), new Place(latitude + 0.007, longitude + 0.007), 0.03);
    }

    @Test
    void theDateLineAndThePolesHaveNoSeam() {
        assertAlike(new Place(66, 180), new Place(66, -180), 1e-9);
        assertAlike(new Place(90, 0), new Place(90, 133), 1e-9);
        assertAlike(new Place(-90, 0), new Place(-90, -77), 1e-9);
    }

    @Test
    void altitudeAppliesTheLapseRateAndLeavesIrradiationUnchanged() {
        ClimateAssumptions steep =
                new ClimateAssumptions(5, 10, Optional.empty(), OptionalDouble.empty(), Optional.empty());
        Place lhasa = new Place(29.65, 91.1);
        MonthlyClimate low = new BuiltinClimate(steep).monthly(lhasa.atAltitude(3000));
        MonthlyClimate high = new BuiltinClimate(steep).monthly(lhasa.atAltitude(4000));
        assertThat(low.temperatureC().mean() - high.temperatureC().mean()).isCloseTo(10, within(1e-9));
        assertThat(low.ghiKwhM2Day()).isEqualTo(high.ghiKwhM2Day());
        assertThat(low.windMs()).isEqualTo(Monthly.constant(5));
        assertThat(new BuiltinClimate(steep).monthly(lhasa).temperatureC())
                .isEqualTo(climate.monthly(lhasa).temperatureC());
    }

    @Test
    void tibetIsHighAndTheOceanIsLow() {
        assertThat(BuiltinClimate.groundAltitudeM(new Place(33, 88))).isBetween(4000.0, 6500.0);
        assertThat(BuiltinClimate.groundAltitudeM(new Place(0, -150))).isBetween(0.0, 100.0);
    }

    @Test
    void theCoefficientsAreFewAndSurviveWriting() {
        BuiltinModel model = BuiltinClimate.model();
        assertThat(model.coefficients()).isLessThanOrEqualTo(4000);
        Place place = new Place(36.7, 3.2);
        String text = BuiltinModelText.write(model);
        assertThat(BuiltinModelText.read(text).ghiKwhM2Day(place)).isEqualTo(model.ghiKwhM2Day(place));
        assertThatThrownBy(() -> BuiltinModelText.read(text.replace("format 1", "format 2")))
                .hasMessageContaining("format 1");
    }

    @Property(seed = "1")
    void theSearchAlongTheAxisMissesNoKernel(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @IntRange(min = 30, max = 900) int size) {
        double[] at = KernelLattice.vector(new Place(latitude, 40));
        Set<Integer> found = new HashSet<>();
        new KernelLattice(size, 3, IntStream.range(0, size).toArray())
                .kernelsAt(at, (kernel, value) -> found.add(kernel));
        for (int node = 0; node < size; node++) {
            double[] centre = KernelLattice.vector(new Place(
                    Math.toDegrees(Math.asin((2.0 * node + 1) / size - 1)), node * 180 * (3 - Math.sqrt(5)) % 360));
            double chord = Math.hypot(Math.hypot(centre[0] - at[0], centre[1] - at[1]), centre[2] - at[2]);
            assertThat(found.contains(node)).isEqualTo(chord < 3 * Math.sqrt(4 * Math.PI / size));
        }
    }

    @Property(seed = "1", tries = 1000)
    void theExtraterrestrialTableMatchesTheAlmanac(@ForAll @DoubleRange(min = -90, max = 90) double latitude) {
        double[] table = TopOfAtmosphere.kwhM2Day(latitude);
        for (int month = 0; month < 12; month++) {
            assertThat(table[month]).isCloseTo(Almanac.extraterrestrialKwhM2Day(latitude, month), within(1e-4));
        }
    }

    private void assertAlike(Place one, Place other, double tolerance) {
        MonthlyClimate a = climate.monthly(one);
        MonthlyClimate b = climate.monthly(other);
        for (int month = 0; month < 12; month++) {
            assertThat(a.ghiKwhM2Day().get(month)).isCloseTo(b.ghiKwhM2Day().get(month), within(tolerance));
            assertThat(a.temperatureC().get(month)).isCloseTo(b.temperatureC().get(month), within(3 * tolerance));
        }
    }

    private static double rms(DoubleStream errors) {
        return Math.sqrt(errors.map(error -> error * error).average().orElseThrow());
    }

    private static Place place(Map<String, Double> row) {
        return new Place(row.get("lat"), row.get("lon"), row.get("alt"));
    }

    private static List<Map<String, Double>> rows(String table) throws IOException {
        List<String> lines = Files.readAllLines(Outside.data(table));
        List<String> names = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(cells -> IntStream.range(0, cells.length)
                        .filter(i -> cells[i].matches("-?[\\d.]+"))
                        .boxed()
                        .collect(Collectors.toMap(names::get, i -> Double.valueOf(cells[i]))))
                .toList();
    }
}
