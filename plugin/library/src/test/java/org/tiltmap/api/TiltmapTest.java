package org.tiltmap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.WebMock;

class TiltmapTest {
    private static final Path HILLS = Outside.project("sample-data/jacksboro.tif");

    private final List<String> received = new CopyOnWriteArrayList<>();
    private final Tiltmap tiltmap = Tiltmap.defaults().withNotices(received::add);

    @TempDir
    Path folder;

    @Test
    void moneyAndCarbonFollowTheirClosedFormsAndTheOriginalIsUnchanged() {
        SiteResult site = tiltmap.with("finance.price", 0.1)
                .with("finance.degradation", 0)
                .with("carbon.grid", "0.4")
                .site(36.75, 3.06);
        double annuity = (1 - Math.pow(1.06, -25)) / 0.06;
        assertThat(site.value("npv").orElseThrow())
                .isCloseTo(-700 + (0.1 * site.yieldKwhPerKwp() - 13) * annuity, within(0.05));
        assertThat(site.value("co2").orElseThrow()).isCloseTo(0.4 * site.yieldKwhPerKwp(), within(0.01));
        assertThat(tiltmap.site(36.75, 3.06).value("co2").orElseThrow())
                .isCloseTo(0.53 * site.yieldKwhPerKwp(), within(0.01));
        assertThat(site.notices())
                .anyMatch(notice -> notice.contains("built-in"))
                .isSubsetOf(received);
    }

    @Test
    void sitesKeepTheirOrderAndFaceTheEquator() {
        List<SiteResult> sites = tiltmap.sites(List.of(Location.of(-33.9, 18.4, 20), Location.of(48.1, 11.6)));
        assertThat(sites).extracting(SiteResult::azimuthDeg).containsExactly(0.0, 180.0);
        assertThat(sites.get(0).location().altitudeM()).hasValue(20);
        assertThat(tiltmap.sites(List.of())).isEmpty();
    }

    @Test
    void anUndefinedValueIsEmptyAndAnUnaskedOneIsRefused() {
        SiteResult site =
                tiltmap.withLayers("payback").with("finance.price", 0.001).site(60, 10);
        assertThat(site.value("payback")).isEmpty();
        assertThatThrownBy(() -> site.value("npv"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("withLayers");
    }

    @Test
    void badInputIsRefusedWithTheApisOwnException() {
        Map<String, Runnable> errors = Map.of(
                "finance.price", () -> tiltmap.with("finance.prise", 1),
                "NaN", () -> tiltmap.with("finance.price", Double.NaN),
                "yield", () -> tiltmap.withLayers("yeild"),
                "latitude 91", () -> tiltmap.site(91, 0),
                "none.json", () -> tiltmap.withScenario(folder.resolve("none.json")),
                "none.epw", () -> tiltmap.withClimate("none.epw").site(0, 0),
                "nothing to map", () -> tiltmap.map(MapRequest.into(folder)));
        errors.forEach((named, error) -> assertThatThrownBy(error::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(named));
    }

    @Test
    void remediesNameMethodsAndNoFlags() throws IOException {
        Files.writeString(folder.resolve("yield.tif"), "mine");
        assertThatThrownBy(() -> tiltmap.withDem(HILLS).map(MapRequest.into(folder)))
                .hasMessageEndingWith(
                        "Choose another place with MapRequest.into. Or use MapRequest.withOverwrite to replace it.");
        assertThat(tiltmap.site(36, 3).notices())
                .anyMatch(notice -> notice.endsWith("Give it with Tiltmap.withClimate."))
                .noneMatch(notice -> notice.contains("--"));
    }

    @Test
    void aMapsFiguresAreWhatGdalReadsInItsFile() throws IOException {
        List<Double> shares = new ArrayList<>();
        MapLayer yields = tiltmap.withDem(HILLS)
                .with("terrain.directions", 8)
                .withLayers("yield")
                .map(MapRequest.into(folder.resolve("map"))
                        .withBox(-84.3, 36.25, -84.25, 36.3)
                        .withProgress(shares::add))
                .layer("yield");
        float[] cells = Gdal.values(yields.file(), 1, folder);
        DoubleSummaryStatistics read =
                IntStream.range(0, cells.length).mapToDouble(i -> cells[i]).summaryStatistics();
        assertThat(cells.length).isBetween(60 * 60, 62 * 62);
        assertThat(new double[] {yields.min(), yields.mean(), yields.max()})
                .containsExactly(new double[] {read.getMin(), read.getAverage(), read.getMax()}, within(1e-6));
        assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0);
    }

    @Test
    void anExclusionOfAllTheLandLeavesNoneSuitable() {
        Path provinces = Outside.project("sample-data/algeria-provinces.gpkg");
        MapRequest request = MapRequest.into(folder).withRegions(provinces).withCellSize("100km");
        Tiltmap coarse = tiltmap.withClimate("clear-sky").withLayers("yield").with("candidates.count", 0);
        assertThat(coarse.map(request).layer("suitable").max()).isEqualTo(1);
        assertThat(coarse.map(request.withExclusion(provinces, 200_000))
                        .layer("suitable")
                        .max())
                .isZero();
        assertThat(folder.resolve("report.html")).exists();
    }

    @Test
    void noInternalTypeIsInAPublicSignature() {
        Stream.of(
                        Tiltmap.class,
                        Location.class,
                        SiteResult.class,
                        MapRequest.class,
                        MapResult.class,
                        MapLayer.class,
                        InvalidInputException.class)
                .flatMap(type -> Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors())))
                .forEach(member ->
                        assertThat(member.toGenericString()).doesNotContainPattern("org\\.(?!tiltmap\\.api\\.)"));
    }

    @Test
    void aPlanStartsFromThePresetAndKeepsWhatWasSet(@TempDir Path out) {
        PlanResult plan = Tiltmap.defaults()
                .with("plan.target", "1GW")
                .with("array.ground", "level")
                .with("system.snow", "none")
                .withClimate("clear-sky")
                .with("plant.mounting", "fixed")
                .withLayers("yield")
                .plan(MapRequest.into(out)
                        .withRegions(Outside.project("sample-data/algeria-provinces.gpkg"))
                        .withCellSize("200km"));
        // 200 ha at the preset's 0.714 MWp a hectare are 142.8 MWp, and seven of them fall just short.
        assertThat(plan.meetsTarget()).isTrue();
        assertThat(plan.chosen())
                .hasSize(8)
                .allSatisfy(plant -> assertThat(plant.mwp()).isCloseTo(142.8, within(1e-6)));
    }

    @Test
    void aNamedAreaSurvivesTheOtherSettings() {
        MapRequest request = MapRequest.into(folder)
                .withArea("Algeria/Adrar")
                .withRegions(Outside.project("sample-data/algeria-provinces.gpkg"))
                .withCellSize("100km");
        tiltmap.withClimate("clear-sky")
                .withLayers("yield")
                .with("candidates.count", 0)
                .map(request);
        assertThat(folder.resolve("regions.csv")).content().hasLineCount(2).contains("Adrar");
    }

    @Test
    void terrainAndLandCoverAreDownloadedOnRequest() throws IOException {
        try (WebMock mock = new WebMock()) {
            mock.standIn(folder.resolve("cache"));
            mock.copernicus(folder, 90, 49, 6, 120, (lon, lat) -> 1000 * (lat - 49));
            mock.serve(
                    "/v200/2021/map/ESA_WorldCover_10m_2021_v200_N48E006_Map.tif",
                    WebMock.cog(
                            folder.resolve("cover.tif"),
                            6,
                            51,
                            3,
                            30,
                            30,
                            "-ot Byte",
                            (lon, lat) -> lon < 6.5 ? 40 : 30));
            Tiltmap online = tiltmap.withOnlineDem("copernicus-90").withLayers("yield");
            assertThat(online.site(49.5, 6.5).value("alt").orElseThrow()).isCloseTo(500, within(0.01));
            Path out = folder.resolve("map");
            online.map(MapRequest.into(out)
                    .withBox(6.45, 49.45, 6.55, 49.55)
                    .withCellSize("1km")
                    .withWorldCover(0, "cropland"));
            assertThat(out.resolve("exclusions.csv")).content().contains("worldcover (cropland)");
            assertThatThrownBy(() -> tiltmap.withOnlineDem("copernicus")).isInstanceOf(InvalidInputException.class);
        }
    }
}
