package org.tiltmap.layers.input.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.input.exclusion.Exclusion;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.WebMock;

class WorldCoverTest {
    private static final String TILE = "ESA_WorldCover_10m_2021_v200_N00E006_Map.tif";

    @TempDir
    Path folder;

    @Test
    void classesHaveNamesAndADefault() {
        assertThat(Exclusion.parse("worldcover").text()).isEqualTo("worldcover=10,50,70,80,90,95:0");
        assertThat(Exclusion.parse("worldcover=Cropland, 95,built-up:0.1km").text())
                .isEqualTo("worldcover=40,50,95:100");
        assertThat(WorldCover.inWords(
                        Exclusion.parse("worldcover=default,cropland").classes()))
                .isEqualTo("forest, cropland, built-up, snow, water, wetland");
        assertThatThrownBy(() -> Exclusion.parse("worldcover=11")).hasMessageContainingAll("\"11\"", "shrubland");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "https://a.example:8443/c.tif=1,2:5 | https://a.example:8443/c.tif=1,2:5",
                "https://a.example/c.tif?v=3 | https://a.example/c.tif?v=3:0",
                "https://a.example/c.tif?v=3=4 | https://a.example/c.tif?v=3=4:0"
            })
    void anAddressKeepsItsPortAndQuery(String typed, String stored) {
        assertThat(Exclusion.parse(typed).text()).isEqualTo(stored);
        assertThat(Exclusion.parse(stored)).isEqualTo(Exclusion.parse(typed));
    }

    /** The real tile holds Sao Tome. The box reaches into a square of sea that has no tile. */
    @Test
    void theClassesAreThoseOfGdalsOverviewAndTheSeaIsWater() throws IOException {
        Path tile = Outside.data("services/worldcover/" + TILE);
        try (WebMock mock = new WebMock()) {
            Downloads downloads = mock.downloads(folder, Duration.ofSeconds(30), new Notices());
            Envelope box = new Envelope(6.4, 6.8, -0.1, 0.4);
            assertThatThrownBy(() -> WorldCover.open(box, 200, downloads))
                    .hasMessageContaining("TILTMAP_WORLDCOVER_URL");
            mock.serve("/v200/2021/map/" + TILE, tile);
            WorldCover.open(box, 200, downloads);
            assertThat(mock.servedBytes.get()).isLessThan(Files.size(tile) / 10);
            RasterFile cover = WorldCover.open(
                    box, 200, new Downloads(false, downloads.settings(), downloads.progress(), new Notices()));

            float[] expected = Gdal.values(
                    Gdal.translate(tile, folder.resolve("part.tif"), "-oo OVERVIEW_LEVEL=3 -srcwin 330 1980 240 240"),
                    1,
                    folder);
            IntStream.range(0, expected.length).filter(i -> expected[i] == 0).forEach(i -> expected[i] = 80);
            Window corner = cover.grid().cellAt(6.4401, 0.3599).orElseThrow();
            assertThat(cover.read(0, new Window(corner.column(), corner.row(), 240, 240)))
                    .contains(10, 50, 80)
                    .isEqualTo(expected);
            assertThat(cover.read(0, cover.grid().cellAt(6.5, -0.05).orElseThrow()))
                    .containsExactly(80);
        }
    }
}
