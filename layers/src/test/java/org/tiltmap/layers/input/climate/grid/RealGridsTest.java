package org.tiltmap.layers.input.climate.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tiltmap.layers.input.climate.grid.Grids.assertMonths;
import static org.tiltmap.layers.input.climate.grid.Grids.at;
import static org.tiltmap.layers.input.climate.grid.Grids.gdal;
import static org.tiltmap.layers.input.climate.grid.Grids.map;
import static org.tiltmap.layers.input.climate.grid.Grids.site;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.testing.Outside;

/** Providers' own files, against GDAL and the figures in the files. */
class RealGridsTest {
    @TempDir
    Path folder;

    private final Notices notices = new Notices();

    @Test
    void theAtlasKeepsItsAnnualFiguresInBothPacks() {
        Path atlas = Outside.data("climate/atlas-sri-lanka");
        Place place = new Place(7.29625, 80.6375 + 0.00125);
        MonthlyClimate climate = site(atlas, place, notices);
        assertThat(climate.ghiKwhM2Day().mean() * 365)
                .isCloseTo(gdal(atlas.resolve("GHI.tif"), place)[0], within(0.01));
        assertThat(climate.dhiKwhM2Day().mean() * 365)
                .isCloseTo(gdal(atlas.resolve("DIF.tif"), place)[0], within(0.01));
        assertThat(climate.temperatureC().mean()).isCloseTo(gdal(atlas.resolve("TEMP.tif"), place)[0], within(0.2));
        assertThat(String.join("\n", notices.all())).contains("kWh/m2/year", "GTI.tif", "seasons");
        Path daily = atlas.resolve("GHI_avg_daily.tif");
        assertThat(site(daily, place, notices).ghiKwhM2Day().mean()).isCloseTo(gdal(daily, place)[0], within(1e-5));
    }

    @Test
    void aMapAndItsSitesAgreeAlongACoast() {
        Path atlas = Outside.data("climate/atlas-sri-lanka");
        List<Place> line = IntStream.range(0, 200)
                .mapToObj(i -> new Place(6.9 + i * 1e-4, 79.7 + i * 1e-3, 10))
                .toList();
        ClimateSource sites = ClimateGrids.open(
                atlas, ClimateExtent.ofSites(line, Heights.UNKNOWN), ClimateAssumptions.DEFAULT, notices);
        ClimateSource area = map(atlas, new Envelope(79.7, 79.9, 6.9, 6.92), notices);
        assertThat(line).anyMatch(place -> sites.at(place).isPresent());
        for (Place place : line) {
            assertThat(area.at(place).isPresent()).isEqualTo(sites.at(place).isPresent());
            if (area.at(place).isPresent()) {
                assertMonths(at(area, place).ghiKwhM2Day(), at(sites, place).ghiKwhM2Day()::get, 1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GTiff", "NC", "NC4C"})
    void worldIrradiationIsReadAsGdalReadsIt(String format) {
        Path sse = Outside.data("climate/sse6_ghi_monthly_1deg.tif");
        Path file = sse;
        if (!format.equals("GTiff")) {
            file = folder.resolve("sse.nc");
            Outside.run(
                    "gdal_translate",
                    "-q",
                    "-of",
                    "netCDF",
                    "-co",
                    "FORMAT=" + format,
                    "-co",
                    "COMPRESS=" + (format.equals("NC") ? "NONE" : "DEFLATE"),
                    "-mo",
                    "NETCDF_DIM_EXTRA={time}",
                    "-mo",
                    "NETCDF_DIM_time_DEF={12,6}",
                    "-mo",
                    "NETCDF_DIM_time_VALUES={0,31,59,90,120,151,181,212,243,273,304,334}",
                    "-mo",
                    "time#units=days since 2001-01-01",
                    sse,
                    file);
        }
        for (Place place : List.of(new Place(36.5, 3.5), new Place(-23.5, 133.5), new Place(64.5, -179.5))) {
            double[] expected = gdal(sse, place);
            assertMonths(site(file, place, notices).ghiKwhM2Day(), month -> expected[month], 0.03);
        }
    }

    @Test
    void cruIsUnpackedAndCorrectedFromTheBuiltInGround() {
        Path cru = Outside.data("climate/cru_absolute_1961-1990_5deg.nc");
        Place tibet = new Place(32.5, 87.5);
        double[] stored = Arrays.stream(Outside.run("gdallocationinfo", "-valonly", "-geoloc", cru, 87.5, 32.5)
                        .split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertMonths(site(cru, tibet, notices).temperatureC(), month -> stored[month] / 100, 1e-4);
        // The cell lies about 5 km high.
        assertMonths(site(cru, tibet.atAltitude(4000), notices).temperatureC(), month -> stored[month] / 100 + 6.5, 5);
        assertThat(String.join("\n", notices.all())).contains("built-in model of the ground", "as its metadata says");
    }

    @Test
    void powerYearsAreAveragedAndTheirGapsSkipped() throws IOException {
        Path uae = Outside.data("climate/power-uae");
        assertThat(ClimateGrids.recognises(uae)).isTrue();
        MonthlyClimate climate = site(uae, new Place(23.5, 52.5), notices);
        Map<String, Monthly> read = Map.of(
                "ALLSKY_SFC_SW_DWN",
                climate.ghiKwhM2Day(),
                "ALLSKY_SFC_SW_DIFF",
                climate.dhiKwhM2Day(),
                "T2M",
                climate.temperatureC());
        for (Map.Entry<String, Monthly> entry : read.entrySet()) {
            List<String[]> years =
                    Files.readAllLines(uae.resolve("POWER_Regional_Monthly_2020_2025_" + entry.getKey() + ".csv"))
                            .stream()
                            .filter(line -> line.matches("\\w+,\\d+,23.5,52.5,.*"))
                            .map(line -> line.split(",", -1))
                            .toList();
            assertMonths(
                    entry.getValue(),
                    month -> years.stream()
                            .map(year -> year[4 + month])
                            .filter(cell -> !cell.isEmpty() && !cell.startsWith("-999"))
                            .mapToDouble(Double::parseDouble)
                            .average()
                            .orElseThrow(),
                    1e-4);
        }
        assertThatThrownBy(() -> site(
                        uae.resolve("POWER_Regional_Monthly_2020_2025_ALLSKY_SFC_SW_DNI.csv"),
                        new Place(23.5, 52.5),
                        notices))
                .hasMessageContainingAll("DNI.csv", "no global horizontal");
    }

    @Test
    void powerJsonGivesItsOwnUnitsHeightsAndWind() throws IOException {
        Path file = Outside.data(
                "services/nasa-power/POWER_Regional_Monthly_20220101_20221231_037d00N_039d00N_023d00E_025d00E_UTC.json");
        assertThat(ClimateGrids.recognises(file)).isTrue();
        JsonNode first = new ObjectMapper().readTree(file.toFile()).at("/features/0/properties/parameter");
        MonthlyClimate climate = site(file, new Place(37.25, 23.25, 1132.73), notices);
        assertMonths(
                climate.ghiKwhM2Day(),
                month -> first.path("ALLSKY_SFC_SW_DWN")
                                .path("" + (202_201 + month))
                                .asDouble()
                        / 3.6,
                1e-4);
        assertThat(climate.temperatureC().get(0)).isCloseTo(10.43 - 6.5, within(1e-3));
        assertThat(climate.windMs().get(0)).isCloseTo(4.93 / 0.748, within(1e-3));
    }

    @Test
    void otherFilesAreLeftToOtherReaders() {
        for (String name : List.of(
                "weather",
                "reference/stations.csv",
                "weather/tmy_45.000_8.000_2005_2023.json",
                "services/nasa-power/climatology_point_T2M.csv")) {
            assertThat(ClimateGrids.recognises(Outside.data(name))).as(name).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cru_absolute_1961-1990_5deg.nc", "sse6_ghi_monthly_1deg.tif"})
    void aFileCutShortIsRefusedByName(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Outside.data("climate/" + name));
        for (int length : new int[] {0, 100, bytes.length / 2}) {
            Path file = Files.write(folder.resolve(name), Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> site(file, new Place(-40, -70), notices))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(name);
        }
    }
}
