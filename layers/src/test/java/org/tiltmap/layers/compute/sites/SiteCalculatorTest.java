package org.tiltmap.layers.compute.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.Outside;

class SiteCalculatorTest {
    @TempDir
    Path folder;

    private final Notices notices = new Notices();

    private List<List<Cell>> run(String csv, Dem dem, String layers, ClimateChoice climate) throws IOException {
        SiteTable table =
                SiteTable.read(Files.writeString(folder.resolve("sites.csv"), csv), TableOptions.DEFAULT, notices);
        return new SiteCalculator(Catalogue.select(layers), Scenario.DEFAULT, climate, dem, new Workers(2))
                .run(table, Progress.SILENT, notices, null)
                .rows();
    }

    private static String months(String prefix) {
        return IntStream.rangeClosed(1, 12)
                .mapToObj(month -> Text.format(",%s_%02d", prefix, month))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "bigtujunga_utm11n.tif, builtin",
        "baltoro_srtm_wgs84.tif, builtin",
        "peru_mongon_utm17s.tif, clear-sky",
        "bigtujunga_utm11n.tif, weather/phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv"
    })
    void sitesAgreeWithTheirCellsOnRealTerrain(String file, String climateName) throws IOException {
        ClimateChoice climate =
                ClimateChoices.keyword(climateName).orElseGet(() -> ClimateChoices.at(Outside.data(climateName)));
        List<String> layers = List.of("tilt", "yield", "yield_1ax", "yield_2ax", "poa_surf");
        try (Dem dem = Dem.open(Outside.data("terrain/" + file), Scenario.DEFAULT, notices)) {
            Window tile = new Window(0, 0, 256, 256).intersection(dem.grid().extent());
            float[][][] map = new MapTiles(
                            MappedLand.of(dem),
                            Catalogue.select(String.join(",", layers)),
                            Scenario.DEFAULT,
                            climate,
                            notices)
                    .compute(tile)
                    .bands();
            int[] cells = new Random(1)
                    .ints(climateName.contains("/") ? 20 : 150, 0, tile.cells())
                    .filter(cell -> !Float.isNaN(map[0][0][cell]))
                    .toArray();
            String csv = Arrays.stream(cells)
                    .mapToObj(cell -> dem.grid()
                            .place(cell % tile.width() + 0.5, cell / tile.width() + 0.5)
                            .orElseThrow())
                    .map(place -> place.latitudeDeg() + "," + place.longitudeDeg())
                    .collect(Collectors.joining("\n", "lat,lon\n", "\n"));
            List<List<Cell>> sites = run(csv, dem, String.join(",", layers), climate);
            float[] heights = dem.read(tile);
            for (int i = 0; i < cells.length; i++) {
                assertThat(sites.get(i).get(0).number()).as("alt").isCloseTo(heights[cells[i]], within(0.01));
                assertThat((double) map[0][0][cells[i]])
                        .as("tilt")
                        .isCloseTo(sites.get(i).get(1).number(), within(0.5));
                for (int layer = 1; layer < layers.size(); layer++) {
                    assertThat((double) map[layer][0][cells[i]])
                            .as(layers.get(layer))
                            .isCloseTo(sites.get(i).get(layer + 1).number(), withinPercentage(0.4));
                }
            }
        }
    }

    @Test
    void aSitesOwnColumnsWinAndTheSourceFillsTheRest() throws IOException {
        List<List<Cell>> sites = run(
                "lat,lon,alt" + months("ghi") + months("temp") + "\n10,0,0" + ",5".repeat(12) + ",20".repeat(12)
                        + "\n10,0,0" + ",5".repeat(12) + ",30".repeat(12) + "\n10,0,0" + ",4".repeat(12)
                        + ",".repeat(12) + "\n",
                null,
                "ghi,poa,yield",
                ClimateChoices.named("clear-sky"));
        assertThat(sites.stream().map(site -> site.get(0).number())).containsExactly(1825.0, 1825.0, 1460.0);
        // Ten degrees cost 3.5 % of the irradiation after the incidence angle modifier, some 97 %, less the system's 14
        // %.
        assertThat(sites.get(0).get(2).number() - sites.get(1).get(2).number())
                .isCloseTo(0.035 * 0.97 * 0.86 * sites.get(0).get(1).number(), withinPercentage(1.5));
        assertThat(notices.all())
                .anyMatch(notice -> notice.contains("climate.wind"))
                .anyMatch(notice -> notice.contains("no temperature"));
    }

    @Test
    void aSiteOffTheDemIsUnshadedAndHasNoSlope() throws IOException {
        try (Dem dem = Dem.open(Outside.project("sample-data/jacksboro.tif"), Scenario.DEFAULT, notices)) {
            List<List<Cell>> sites = run(
                    "name,lat,lon,alt\nin,36.2,-84.3,600\nout,40,-80,300\n",
                    dem,
                    "yield,slope,shade",
                    ClimateChoice.BUILTIN);
            assertThat(sites.get(0).stream().map(Cell::number)).allMatch(value -> value > 0);
            assertThat(sites.get(1))
                    .containsExactly(
                            run("lat,lon,alt\n40,-80,300\n", null, "yield", ClimateChoice.BUILTIN)
                                    .get(0)
                                    .get(0),
                            Cell.EMPTY,
                            Cell.EMPTY);
            assertThat(notices.all())
                    .anyMatch(notice -> notice.contains("no terrain shading") && notice.contains("(out)"));
            assertThatThrownBy(() -> run("lat,lon\n40,-80\n", dem, "yield", ClimateChoice.BUILTIN))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("jacksboro.tif");
        }
    }

    @Test
    void shadingAPvgisYearAgainGivesANotice() throws IOException {
        try (Dem dem = Dem.open(
                Gdal.dem(folder.resolve("dem.tif"), "EPSG:4326", 7.99, 45.01, 0.001, 20, (x, y) -> 250),
                Scenario.DEFAULT,
                notices)) {
            run(
                    "lat,lon,weather\n45,8," + Outside.data("weather/tmy_45.000_8.000_2005_2023.csv") + "\n",
                    dem,
                    "yield",
                    ClimateChoice.BUILTIN);
        }
        assertThat(notices.all())
                .anyMatch(notice -> notice.contains("counts twice"))
                .noneMatch(notice -> notice.contains("coarse model"));
    }
}
