package org.tiltmap.layers.input.climate.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tiltmap.layers.input.climate.grid.Grids.assertMonths;
import static org.tiltmap.layers.input.climate.grid.Grids.at;
import static org.tiltmap.layers.input.climate.grid.Grids.top;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.input.climate.grid.PowerMock.Scripted;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.WebSettings;
import org.tiltmap.testing.Outside;

class NasaPowerTest {
    private static final Place ALGIERS = new Place(36.75, 3.06, 1400);

    @TempDir
    Path cache;

    private PowerMock mock;
    private boolean allowed = true;
    private Duration timeout = Duration.ofSeconds(30);
    private final Notices notices = new Notices();

    @BeforeEach
    void start() throws IOException {
        mock = new PowerMock();
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    private ClimateSource open(ClimateExtent extent) {
        return NasaPower.open(
                extent,
                ClimateAssumptions.DEFAULT,
                new Downloads(
                        allowed,
                        new WebSettings(
                                Map.of("TILTMAP_POWER_URL", mock.url() + "/", "TILTMAP_CACHE", cache.toString()),
                                uri -> java.net.Proxy.NO_PROXY,
                                timeout,
                                3,
                                Duration.ofMillis(1)),
                        () -> Progress.SILENT,
                        notices));
    }

    private ClimateSource open(Place... sites) {
        return open(ClimateExtent.ofSites(List.of(sites), Heights.UNKNOWN));
    }

    private static void assertAsServed(ClimateSource source, Place place) {
        MonthlyClimate climate = at(source, place);
        IntToDoubleFunction ghi = month -> PowerMock.clearness(place.longitudeDeg()) * top(place.latitudeDeg(), month);
        assertMonths(climate.ghiKwhM2Day(), ghi, 1e-3);
        assertMonths(climate.dhiKwhM2Day(), month -> 0.4 * ghi.applyAsDouble(month), 1e-3);
        double coolingC = 0.0065 * (place.altitudeM().orElse(PowerMock.HEIGHT_M) - PowerMock.HEIGHT_M);
        assertMonths(
                climate.temperatureC(),
                month -> 25 - Math.abs(place.latitudeDeg()) / 2 + month / 10.0 - coolingC,
                1e-3);
        assertMonths(climate.windMs(), month -> 4, 1e-6);
    }

    @Test
    void aFewSitesAreAskedForOnceEach() {
        Place[] sites = {ALGIERS, new Place(78.2, 15.6), new Place(-17, 180), new Place(90, 0), new Place(-75, 0)};
        open(sites);
        ClimateSource source = open(sites);
        Arrays.stream(sites).limit(4).forEach(site -> assertAsServed(source, site));
        assertThat(source.at(sites[4])).isEmpty();
        assertThat(mock.requests).hasSize(5).allMatch(request -> request.contains("/point?"));
        assertThatThrownBy(() -> open(sites[4]))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nasa-power");
    }

    @Test
    void manySitesShareBoxes() {
        Place[] sites = IntStream.range(0, 50)
                .mapToObj(i -> new Place(33 + i * 0.07, 3 + i * 0.05))
                .toArray(Place[]::new);
        ClimateSource source = open(sites);
        Arrays.stream(sites).forEach(site -> assertAsServed(source, site));
        assertThat(mock.requests).hasSize(4).allMatch(request -> request.contains("/regional?"));
    }

    @Test
    void aMapCrossesTheDateLine() {
        ClimateSource source = open(ClimateExtent.ofMap(new Envelope(177, 182, -18, -16), Heights.UNKNOWN));
        Stream.of(177.0, 179.9, 180.0, -179.9, -178.0)
                .forEach(longitude -> assertAsServed(source, new Place(-17.2, longitude, 30)));
        assertThat(mock.requests).hasSize(8);
    }

    @Test
    void busyAndBrokenRepliesAreTriedAgainButNotForEver() {
        mock.script.addAll(List.of(
                new Scripted(429, "slow down"),
                new Scripted(200, "<html>"),
                new Scripted(503, "busy"),
                new Scripted(500, "oops")));
        assertThatThrownBy(() -> open(ALGIERS))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("3 times", "HTTP 503");
        assertThat(cache).isEmptyDirectory();
        assertAsServed(open(ALGIERS), ALGIERS);
        assertThat(mock.requests).hasSize(5);
    }

    @Test
    void redirectsAreFollowed() {
        mock.script.add(new Scripted(301, "moved"));
        assertAsServed(open(ALGIERS), ALGIERS);
        assertThat(mock.requests).hasSize(2).last().asString().endsWith("&moved=1");
    }

    @Test
    void aDetailThatIsPlainTextIsShown() {
        mock.script.add(new Scripted(404, "{\"detail\":\"Not Found\"}"));
        assertThatThrownBy(() -> open(ALGIERS)).hasMessageContaining("(HTTP 404: Not Found)");
    }

    @Test
    void aStalledReplyTimesOut() {
        timeout = Duration.ofMillis(100);
        mock.script.addAll(Collections.nCopies(3, new Scripted(0, "")));
        assertThatThrownBy(() -> open(ALGIERS)).hasMessageContaining("no reply in 0.1 s");
    }

    @ParameterizedTest
    @CsvSource({
        "error_422_bad_parameter, NOT_A_PARAM",
        "error_422_missing_field, community",
        "error_regional_span, 10 degree range"
    })
    void aRefusalIsPassedOnAndNotRepeated(String file, String reason) throws IOException {
        mock.script.add(new Scripted(422, Files.readString(Outside.data("services/nasa-power/" + file + ".json"))));
        assertThatThrownBy(() -> open(ALGIERS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("HTTP 422", reason);
        assertThat(mock.requests).hasSize(1);
    }

    @Test
    void aDamagedCacheIsFilledAgain() throws IOException {
        open(ALGIERS);
        try (Stream<Path> files = Files.list(cache.resolve("nasa-power-1"))) {
            List<Path> kept = files.toList();
            assertThat(kept).hasSize(1);
            Files.writeString(kept.get(0), "{\"geometry\":");
        }
        assertAsServed(open(ALGIERS), ALGIERS);
        assertThat(mock.requests).hasSize(2);
    }

    @Test
    void aRealPointReplyIsRead() throws IOException {
        PowerGrids grids = new PowerGrids();
        grids.add(
                "reply",
                new ObjectMapper()
                        .readTree(Outside.data("services/nasa-power/climatology_point_ghi_diff.json")
                                .toFile()));
        Place place = new Place(48.06615, 7.9226);
        GridReadContext context = new GridReadContext(
                ClimateExtent.ofSites(List.of(place), Heights.UNKNOWN), ClimateAssumptions.DEFAULT, notices);
        MonthlyClimate climate = at(new GridClimate("reply", grids.bands(), new AnnualToMonthly(), context), place);
        assertThat(climate.ghiKwhM2Day().get(5)).isCloseTo(5.87, within(1e-3));
        assertThat(climate.dhiKwhM2Day().get(11)).isCloseTo(0.48, within(1e-3));
    }

    @Test
    void aStoredMapServesItsSitesFromTheCacheAndFetchesNothing() {
        open(ClimateExtent.ofMap(new Envelope(3, 4, 36, 37), Heights.UNKNOWN));
        allowed = false;
        assertAsServed(open(ALGIERS), ALGIERS);
        assertThatThrownBy(() -> open(new Place(10, 100)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lacks nasa-power");
        assertThat(mock.requests).hasSize(4);
    }

    @Test
    void theCacheIsNamedAsInTheFirstRelease() {
        open(ALGIERS);
        byte[] address = (mock.url() + mock.requests.get(0)).getBytes(StandardCharsets.UTF_8);
        assertThat(cache.resolve("nasa-power-1").resolve(UUID.nameUUIDFromBytes(address) + ".json"))
                .content()
                .contains("ALLSKY_SFC_SW_DWN");
    }
}
