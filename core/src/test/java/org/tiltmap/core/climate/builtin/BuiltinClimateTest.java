package org.tiltmap.core.climate.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.builtin.BuiltinModel.Field;
import org.tiltmap.core.climate.builtin.BuiltinModel.Figure;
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
        double statedPercent = BuiltinClimate.model().figure(Figure.ATLAS_GHI_PERCENT);
        assertThat(rmsPercent).isLessThan(1.5).isCloseTo(statedPercent, within(0.5));
        assertThat(BuiltinClimate.notice().toString())
                .contains(
                        Text.format("%.1f %%", statedPercent), "ground stations", "[climate]", "docs/guide/climate.md");
    }

    /** Means of the Global Solar Atlas's quarter-degree cells (World Bank and Solargis, CC BY 4.0), in kWh/m2. */
    @ParameterizedTest
    @CsvSource({"7,80.5,1689", "7,81.75,1979", "9,80,2029"})
    void sriLankasHillsAreCloudierThanItsCoasts(double latitude, double longitude, double atlasKwhM2) {
        assertThat(365
                        * climate.monthly(new Place(latitude, longitude))
                                .ghiKwhM2Day()
                                .mean())
                .isCloseTo(atlasKwhM2, withinPercentage(3));
    }

    @Test
    void theStatedErrorIsLargerOnCoastsInMountainsAndInTheFarNorth() {
        double kansas = climate.errorAt(new Place(38, -99)).meanPercent();
        assertThat(kansas).isBetween(2.0, 6.0);
        for (Place harder : List.of(new Place(13.5, 144.8), new Place(28, 86), new Place(62, 100))) {
            assertThat(climate.errorAt(harder).meanPercent()).as("%s", harder).isGreaterThan(1.15 * kansas);
        }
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
        assertThat(rms(lightPercent.build())).isLessThan(13);
        assertThat(rms(airTemperatureC.build())).isLessThan(1.8);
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
            assertThat(model.dhiKwhM2Day().get(month))
                    .isBetween(
                            0.08 * model.ghiKwhM2Day().get(month),
                            model.ghiKwhM2Day().get(month));
            assertThat(model.temperatureC().get(month)).isBetween(-75.0, 42.0);
        }
        assertThat(BuiltinClimate.groundAltitudeM(place)).isBetween(0.0, 6500.0);
        assertThat(climate.errorAt(place).meanPercent()).isBetween(2.0, 20.0);
    }

    @Property(seed = "1", tries = 1000)
    void aKilometreChangesLittle(
            @ForAll @DoubleRange(min = -90, max = 89.99) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude) {
        assertAlike(new Place(latitude, longitude, 500), new Place(latitude + 0.007, longitude + 0.007, 500), 0.03);
    }

    @Test
    void theDateLineAndThePolesHaveNoSeam() {
        assertAlike(new Place(66, 180), new Place(66, -180), 1e-9);
        assertAlike(new Place(90, 0), new Place(90, 133), 1e-9);
        assertAlike(new Place(-90, 0), new Place(-90, -77), 1e-9);
    }

    @Test
    void altitudeAppliesTheLapseRate() {
        ClimateAssumptions steep =
                new ClimateAssumptions(5, 10, Optional.empty(), OptionalDouble.empty(), Optional.empty());
        Place lhasa = new Place(29.65, 91.1);
        MonthlyClimate low = new BuiltinClimate(steep).monthly(lhasa.atAltitude(3000));
        MonthlyClimate high = new BuiltinClimate(steep).monthly(lhasa.atAltitude(4000));
        assertThat(low.temperatureC().mean() - high.temperatureC().mean()).isCloseTo(10, within(1e-9));

        assertThat(low.windMs()).isEqualTo(Monthly.constant(5));
        assertThat(new BuiltinClimate(steep).monthly(lhasa).temperatureC())
                .isEqualTo(climate.monthly(lhasa).temperatureC());
    }

    @Test
    void tibetIsHighAndTheOceanIsLow() {
        assertThat(BuiltinClimate.groundAltitudeM(new Place(33, 88))).isBetween(4000.0, 6500.0);
        assertThat(BuiltinClimate.groundAltitudeM(new Place(0, -150))).isBetween(0.0, 100.0);
    }

    @Property(seed = "1", tries = 300)
    void aPlaceWithNoAltitudeIsOnTheModelledGroundAndAltitudeHasABoundedEffect(
            @ForAll @DoubleRange(min = -60, max = 70) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude) {
        Place place = new Place(latitude, longitude);
        double ghi = climate.monthly(place).ghiKwhM2Day().mean();
        assertThat(climate.monthly(place.atAltitude(BuiltinClimate.groundAltitudeM(place))))
                .isEqualTo(climate.monthly(place));
        assertThat(climate.monthly(place.atAltitude(9000)).ghiKwhM2Day().mean()).isCloseTo(ghi, withinPercentage(25));
    }

    @Test
    void theCoefficientsAreFewAndSurviveWriting() {
        BuiltinModel model = BuiltinClimate.model();
        byte[] bytes = BuiltinModelFile.write(model);
        assertThat(model.coefficients()).isLessThanOrEqualTo(50_000);
        assertThat(bytes.length).isLessThan(300_000);
        Place place = new Place(36.7, 3.2, 900);
        assertThat(BuiltinModelFile.read(bytes).ghiKwhM2Day(place).mean())
                .isCloseTo(model.ghiKwhM2Day(place).mean(), within(1e-9));
        bytes[3]++;
        assertThatThrownBy(() -> BuiltinModelFile.read(bytes)).hasMessageContaining("format 2");
    }

    @Test
    void nodesFarApartSurviveWriting() {
        KernelLattice lattice = new KernelLattice(400_000, 3, new int[] {0, 65_535, 399_999});
        SeasonalField sparse =
                SeasonalField.annual(List.of(new SeasonalField.Level(lattice, 1, new double[] {1, 2, 3})));
        byte[] bytes = BuiltinModelFile.write(BuiltinClimate.model().with(Field.GROUND_M, sparse));
        KernelLattice read = BuiltinModelFile.read(bytes)
                .field(Field.GROUND_M)
                .levels()
                .get(0)
                .lattice();
        assertThat(IntStream.range(0, read.kernels()).map(read::node)).containsExactly(0, 65_535, 399_999);
    }

    @Property(seed = "1")
    void theIndexMissesNoKernel(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude,
            @ForAll @IntRange(min = 30, max = 900) int size) {
        double[] at = KernelLattice.vector(new Place(latitude, longitude));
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
