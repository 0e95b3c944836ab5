package org.tiltmap.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.Name;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.host.Host;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.testing.Maps;
import org.tiltmap.testing.Outside;

/** The processes, found as a host finds them. */
class ProcessesTest {
    @TempDir
    Path folder;

    @Test
    void tiltMapGivesTheBandsOfAMapFromTheFile() throws IOException {
        Map<String, float[]> expected = Maps.of(Expected.DEM, "npv,tilt", "finance.price=0.1");
        GridCoverage2D dem = Expected.coverage(Expected.DEM);
        GridCoverage2D result =
                Host.map(Map.of("dem", dem, "layers", "npv,tilt", "scenario", "{\"finance.price\": 0.1}"));
        assertThat(result.getEnvelope2D().boundsEquals2D(dem.getEnvelope2D(), 1e-9))
                .isTrue();
        assertThat(result.getProperty("tiltmap.notices").toString()).contains("built-in climate");
        for (int band = 0; band < 2; band++) {
            String name = List.of("npv", "tilt").get(band);
            assertThat(result.getSampleDimension(band).getDescription().toString())
                    .isEqualTo(name);
            assertThat(result.getSampleDimension(band).getNoDataValues()).containsExactly(-9999);
            assertThat(Arrays.equals(Host.band(result, band), expected.get(name)))
                    .isTrue();
        }
    }

    @Test
    void remediesNameInputsAndNoFlags() throws IOException {
        GridCoverage2D coast = new GridCoverageFactory()
                .create(
                        "coast",
                        new float[][] {{-30, 7}, {7, 7}},
                        new ReferencedEnvelope(3, 3.01, 36, 36.01, DefaultGeographicCRS.WGS84));
        assertThat(Host.map(Map.of("dem", coast, "layers", "yield"))
                        .getProperty("tiltmap.notices")
                        .toString())
                .contains("Give it with the input climate.", "use terrain.sea=0 in the input scenario.")
                .doesNotContain("--");
        assertThatThrownBy(() -> Host.map(Map.of("dem", coast, "layers", "yeild")))
                .hasMessageEndingWith("see the description of the input layers.");
    }

    @Test
    void aHostsNodataStaysNodata() throws IOException {
        Raster slope = Host.map(Map.of(
                        "dem",
                        Expected.coverage(Outside.project("sample-data/algeria-heights.tif")),
                        "layers",
                        "slope"))
                .getRenderedImage()
                .getData();
        assertThat(slope.getSampleFloat(0, 0, 0)).isEqualTo(-9999);
        assertThat(slope.getSampleFloat(120, 120, 0)).isBetween(0f, 5f);
    }

    @Test
    void nodataThatOnlyAPropertyStatesIsNoHeight() {
        ReferencedEnvelope box = new ReferencedEnvelope(3, 3.01, 36, 36.01, DefaultGeographicCRS.WGS84);
        GridCoverageFactory factory = new GridCoverageFactory();
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, 255.0);
        RenderedImage image = factory.create("", new float[][] {{255, 7, 7}, {7, 7, 7}, {7, 7, 7}}, box)
                .getRenderedImage();
        assertThat(Host.band(
                        Host.map(Map.of(
                                "dem", factory.create("dem", image, box, null, null, properties), "layers", "slope")),
                        0))
                .containsExactly(-9999, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {4326, 32616})
    void tiltSitesGivesTheNumbersOfATable(int code) throws Exception {
        Map<String, Double> expected =
                Expected.site(folder, "lat,lon\n36.2001,-84.3001\n", true, "default", "clear-sky", "sky.albedo=0.5");
        SimpleFeatureCollection given =
                Host.feature(Host.point(-84.3001, 36.2001), Host.crs(code, false), Map.of("yield", "old"));
        SimpleFeature result = Host.first(
                "TiltSites",
                Map.of(
                        "features",
                        given,
                        "dem",
                        Expected.coverage(Expected.DEM),
                        "climate",
                        "clear-sky",
                        "scenario",
                        "sky.albedo=0.5;"));
        assertThat(result.getID()).isEqualTo("town.7");
        assertThat(result.getDefaultGeometry())
                .isEqualTo(DataUtilities.first(given).getDefaultGeometry());
        expected.forEach((name, value) -> assertThat(((Number) result.getAttribute(name)).doubleValue())
                .as(name)
                .isCloseTo(value, within(0.011)));
    }

    @Test
    void aFormGetsTitlesUnitsDefaultsAndRanges() {
        ProcessFactory factory = Processors.createProcessFactory(new NameImpl("solar", "TiltMap"));
        assertThat(factory.getNames()).hasSize(5);
        for (Name name : factory.getNames()) {
            assertThat(factory.supportsProgress(name)).isTrue();
            Map<String, Parameter<?>> inputs = factory.getParameterInfo(name);
            assertThat(inputs.values()).allSatisfy(input -> {
                assertThat(input.title.toString()).matches("[A-Z].*");
                // GeoServer has a codec for each of these.
                assertThat(input.type)
                        .isIn(
                                String.class,
                                Double.class,
                                GridCoverage2D.class,
                                SimpleFeatureCollection.class,
                                ReferencedEnvelope.class);
            });
            Parameter<?> discount = inputs.get("finance.discount");
            assertThat(discount.title.toString()).isEqualTo("Discount rate (% a year)");
            assertThat(discount.sample).isEqualTo(6.0);
            assertThat(discount.metadata).isEqualTo(Map.of(Parameter.MIN, -10.0, Parameter.MAX, 100.0));
            assertThat(inputs.get("finance.price").title.toString()).isEqualTo("First-year price of energy (per kWh)");
            assertThat(inputs.get("climate").metadata.get(Parameter.OPTIONS))
                    .isEqualTo(List.of("builtin", "clear-sky"));
            assertThat(inputs.get("layers").description.toString()).contains("yield (kWh/kWp/yr)");
        }
    }

    @Test
    void aFormsDefaultsChangeNothing() throws Exception {
        Map<String, Object> typed = Map.of(
                "features",
                Host.feature(Host.point(3, 36), DefaultGeographicCRS.WGS84, Map.of()),
                "scenario",
                "carbon.grid=0.25");
        Map<String, Object> sent = new HashMap<>(typed);
        Processors.getParameterInfo(new NameImpl("solar", "TiltSites"))
                .forEach((name, input) -> sent.putIfAbsent(name, Objects.toString(input.sample, "")));
        SimpleFeature result = Host.first("TiltSites", sent);
        assertThat(result.getAttributes())
                .isEqualTo(Host.first("TiltSites", typed).getAttributes());
        assertThat((Double) result.getAttribute("co2"))
                .isCloseTo(0.25 * (Double) result.getAttribute("yield"), within(0.01));
    }

    @Test
    void oneProcessServesSeveralThreadsAtOnce() throws Exception {
        Process process = Processors.createProcess(new NameImpl("solar", "TiltMap"));
        GridCoverage2D dem = Expected.coverage(Expected.DEM);
        IntFunction<float[]> ask = i -> Host.band(
                (GridCoverage2D) process.execute(
                                Map.of(
                                        "dem",
                                        dem,
                                        "layers",
                                        "npv",
                                        "finance.price",
                                        0.05 + 0.01 * i,
                                        "bbox",
                                        new ReferencedEnvelope(
                                                -84.3 + 0.02 * i,
                                                -84.27 + 0.02 * i,
                                                36.19,
                                                36.22,
                                                DefaultGeographicCRS.WGS84)),
                                null)
                        .get("result"),
                0);
        List<Future<float[]>> together = IntStream.range(0, 6)
                .mapToObj(i -> Workers.inBackground(() -> ask.apply(i)))
                .toList();
        List<float[]> results = together.stream().map(Workers::result).toList();
        for (int i = 0; i < results.size(); i++) {
            assertThat(results.get(i)).isEqualTo(ask.apply(i));
        }
    }

    @Test
    void everyProcessDescribesTheSharedInputsAlike() {
        for (String process : List.of("TiltMap", "TiltSites", "CompareRegions")) {
            Map<String, Parameter<?>> offered = Processors.getParameterInfo(new NameImpl("solar", process));
            for (Input<?> shared : Request.inputs(Scenario.DEFAULT)) {
                assertThat(offered.get(shared.name())).isEqualTo(shared.parameter());
            }
            assertThat(offered.get("dem").description.toString()).startsWith(Request.DEM.description());
            assertThat(offered.get("dem").required).isEqualTo(!process.equals("TiltSites"));
        }
    }
}
