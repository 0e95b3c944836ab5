package org.tiltmap.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.host.Host;

/** What a request may not do, and how it is stopped. */
class GuardsTest {
    private static final ReferencedEnvelope BOX =
            new ReferencedEnvelope(-84.4, -84.2, 36.1, 36.3, DefaultGeographicCRS.WGS84);
    private static final List<String> PROCESSES = List.of("TiltMap", "TiltSites", "CompareRegions");

    @TempDir
    Path folder;

    @AfterEach
    void forgetSettings() {
        Stream.of("model.dir", "climate.dir", "climate.nasa-power", "max.cells", "max.features")
                .forEach(name -> System.clearProperty("tiltmap." + name));
    }

    /** 600 by 600 cells of one value, which report when they are read. */
    private static GridCoverage2D watched(float value, Runnable onRead) {
        float[][] cells = new float[600][600];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, value));
        RenderedImage plain = new GridCoverageFactory().create("", cells, BOX).getRenderedImage();
        return new GridCoverage2D("ghi", new GridCoverageFactory().create("", plain, BOX)) {
            @Override
            public RenderedImage getRenderedImage() {
                return new BufferedImage(plain.getColorModel(), plain.copyData(null), false, null) {
                    @Override
                    public Raster getData(Rectangle area) {
                        onRead.run();
                        return super.getData(area);
                    }
                };
            }
        };
    }

    private static Map<String, Object> inputs(String process, GridCoverage2D dem, Object... more) throws Exception {
        Map<String, Object> inputs = new HashMap<>(Map.of("dem", dem, "layers", "yield"));
        if (!process.equals("TiltMap")) {
            inputs.put(
                    process.equals("TiltSites") ? "features" : "regions",
                    Host.feature(JTS.toGeometry(BOX), DefaultGeographicCRS.WGS84, Map.of()));
        }
        for (int i = 0; i < more.length; i += 2) {
            inputs.put((String) more[i], more[i + 1]);
        }
        return inputs;
    }

    private static void assertRefused(String process, Map<String, Object> inputs, String... words) {
        assertThatThrownBy(() -> Host.execute(process, inputs, null))
                .isInstanceOf(ProcessException.class)
                .hasMessageContainingAll(words);
    }

    private static GridCoverage2D unread() {
        return watched(100, () -> {
            throw new AssertionError("a cell was read");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "module.file",
                "regression.model",
                "local.price",
                "local.capex",
                "local.opex",
                "local.carbon",
                "score.lines"
            })
    void aScenarioCannotNameAFile(String key) throws Exception {
        Path file = Files.writeString(folder.resolve("mine.json"), "{}");
        for (String process : PROCESSES) {
            assertRefused(process, inputs(process, unread(), "scenario", key + "=" + file), key, "request");
        }
        assertThatThrownBy(() -> Host.cql("solarYield(POINT(3 36), 0, '" + key + "=" + file + "')", null))
                .hasMessageContainingAll(key, "request");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scenario|terrain.crs=FITTED_CS[]|cannot be WKT",
                "climate|NASA-power|tiltmap.climate.nasa-power=true",
                "climate|pvgis|tiltmap.climate.pvgis=true",
                "finance.discount|101|-10 to 100",
                "finance.years|2.5|whole number",
                "finance.price|cheap|cannot be \"cheap\"",
                "finance.prise|0.1|finance.price",
                "layers|yeild|yield"
            })
    void badInputIsRefusedWithItsRemedy(String name, String value, String remedy) throws Exception {
        assertRefused("TiltMap", inputs("TiltMap", unread(), name, value), remedy);
    }

    @Test
    void inputsThatContradictEachOtherAreRefused() throws Exception {
        assertRefused(
                "TiltMap",
                inputs("TiltMap", unread(), "scenario", "sky.albedo=0.5", "sky.albedo", 0.3),
                "Leave one out");
        assertRefused(
                "TiltMap",
                inputs("TiltMap", unread(), "climate", "clear-sky", "climateCoverage", unread()),
                "Leave one out");
        assertRefused(
                "TiltMap",
                inputs(
                        "TiltMap",
                        unread(),
                        "bbox",
                        new ReferencedEnvelope(36, 37, -85, -84, DefaultGeographicCRS.WGS84)),
                "order of its axes");
        assertRefused("TiltMap", Map.of(), "dem is missing");
    }

    @Test
    void modelsComeFromTheHostsFolderButNoOtherPath() throws Exception {
        Path open = Files.createDirectory(folder.resolve("open"));
        Path library = Files.writeString(open.resolve("cec.csv"), """
        Name,N_s,I_sc_ref,V_oc_ref,I_mp_ref,V_mp_ref,alpha_sc,beta_oc,a_ref,I_L_ref,I_o_ref,R_s,R_sh_ref,Adjust,gamma_r
        Panel,60,9.3,38.6,8.8,30.7,0.005,-0.13,1.6,9.31,3e-10,0.37,1400,12,-0.45
        """);
        Files.writeString(open.resolve("tilt.json"), """
        {"format": "tiltmap-regression", "format_version": 1, "target": "tilt", "intercept": 2,
         "terms": [{"term": "lat", "coefficient": 0.5}],
                 "ranges": [{"predictor": "lat", "least": 20, "most": 50, "nearest_zero": 20}]}""");
        Path closed = Files.copy(library, folder.resolve("closed.csv"));
        System.setProperty("tiltmap.model.dir", open.toString());
        SimpleFeatureCollection town =
                Host.feature(Host.point(-84.3, 36.2), DefaultGeographicCRS.WGS84, Map.of("alt", 450));
        SimpleFeature got = Host.first(
                "TiltSites",
                Map.of(
                        "features",
                        town,
                        "layers",
                        "yield,tilt_reg",
                        "scenario",
                        "module.file=cec.csv;module.name=Panel;regression.model=tilt.json"));
        assertThat(got.getAttribute("yield"))
                .isEqualTo(Expected.site(
                                folder,
                                "lat,lon,alt\n36.2,-84.3,450",
                                false,
                                "yield",
                                "builtin",
                                "module.file=" + library,
                                "module.name=Panel")
                        .get("yield"));
        assertThat((Double) got.getAttribute("tilt_reg")).isCloseTo(2 + 0.5 * 36.2, within(1e-6));
        for (String name : List.of("../closed.csv", closed.toString(), "none.json")) {
            assertRefused(
                    "TiltSites",
                    Map.of("features", town, "scenario", "module.file=" + name),
                    "module.file",
                    "model folder");
        }
        assertRefused("TiltSites", Map.of("features", town, "scenario", "local.price=cec.csv"), "cannot name a file");
        assertThatThrownBy(
                        () -> Host.first("TiltSites", Map.of("features", town, "scenario", "regression.model=cec.csv")))
                .hasMessageContaining("cec.csv")
                .hasMessageNotContaining(open.toString());
    }

    @Test
    void theHostMayOfferNasaPower() {
        System.setProperty("tiltmap.climate.nasa-power", "true");
        assertThat(Processors.getParameterInfo(new NameImpl("solar", "TiltMap"))
                        .get("climate")
                        .metadata
                        .get(Parameter.OPTIONS))
                .isEqualTo(List.of("builtin", "clear-sky", "nasa-power"));
    }

    @Test
    void climateComesFromTheHostsFolderButNoOtherPath() throws Exception {
        Path open = Files.createDirectory(folder.resolve("open"));
        Files.writeString(open.resolve("station.csv"), Expected.STATION);
        Path closed = Files.writeString(folder.resolve("closed.csv"), Expected.STATION);
        SimpleFeatureCollection town =
                Host.feature(Host.point(-84.3, 36.2), DefaultGeographicCRS.WGS84, Map.of("alt", 450));
        assertRefused("TiltSites", Map.of("features", town, "climate", closed.toString()), "climate folder");
        System.setProperty("tiltmap.climate.dir", open.toString());
        assertThat((Double) Host.first("TiltSites", Map.of("features", town, "climate", "station.csv"))
                        .getAttribute("ghi"))
                .isCloseTo(3 * 365, within(1.0));
        for (String source : List.of("../closed.csv", closed.toString())) {
            Path mosaic = Files.createDirectories(open.resolve("mosaic")).resolve("ghi.vrt");
            Files.writeString(
                    mosaic,
                    "<VRTDataset><VRTRasterBand><SimpleSource><SourceFilename relativeToVRT='1'>"
                            + source.replace("..", "../..")
                            + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>");
            for (String name : List.of("mosaic", "mosaic/ghi.vrt")) {
                assertRefused(
                        "TiltSites", Map.of("features", town, "climate", name), "outside the host's climate folder");
            }
        }
        Files.writeString(open.resolve("ghi.tif"), "no raster");
        assertThatThrownBy(() -> Host.first("TiltSites", Map.of("features", town, "climate", "ghi.tif")))
                .hasMessageStartingWith("ghi.tif ");
        for (String path :
                List.of(closed.toString(), "../closed.csv", closed.toUri().toString(), "a\0b")) {
            assertRefused("TiltSites", Map.of("features", town, "climate", path), "climate folder");
        }
        assertRefused(
                "TiltSites",
                Map.of(
                        "features",
                        Host.feature(
                                Host.point(-84.3, 36.2),
                                DefaultGeographicCRS.WGS84,
                                Map.of("weather", closed.toString()))),
                "weather");
    }

    @Test
    void aRequestPastALimitIsRefusedBeforeAnyCellIsRead() throws Exception {
        assertRefused(
                "TiltMap",
                inputs("TiltMap", unread(), "layers", "horizon", "scenario", "terrain.directions=360"),
                "limit of 100000000 cells");
        System.setProperty("tiltmap.max.cells", "359999");
        for (String process : PROCESSES) {
            assertRefused(process, inputs(process, unread()), "limit of 359999 cells", "tiltmap.max.cells");
        }
        // The box is small, but all of the DEM is within the horizon distance.
        assertRefused(
                "TiltMap",
                inputs("TiltMap", unread(), "bbox", new ReferencedEnvelope(-84.3, -84.29, 36.2, 36.21, null)),
                "limit of 359999");
        System.setProperty("tiltmap.max.features", "0");
        assertRefused("TiltSites", inputs("TiltSites", unread()), "limit of 0 features");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TiltMap", "TiltSites", "CompareRegions"})
    void progressRisesToTheEndOnTheCallersThread(String process) throws Exception {
        List<Float> received = new ArrayList<>();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                threads.add(Thread.currentThread());
                received.add(percent);
            }
        };
        Host.execute(process, inputs(process, watched(100, () -> {}), "terrain.distance", 0), listener);
        assertThat(received).isSorted().startsWith(0f).endsWith(100f);
        assertThat(threads).containsExactly(Thread.currentThread());
        assertThat(listener.isCompleted()).isTrue();
        assertThat(listener.getWarnings())
                .anyMatch(warning -> warning.getWarning().contains("built-in climate"));
    }

    /** The read never ends by itself, so only a call that checks the listener in that phase returns. */
    @ParameterizedTest
    @CsvSource({
        "TiltMap,dem",
        "TiltSites,dem",
        "CompareRegions,dem",
        "TiltMap,climateCoverage",
        "TiltSites,climateCoverage"
    })
    void cancellingEndsTheCallAndItsWork(String process, String slow) throws Exception {
        AtomicBoolean cancelled = new AtomicBoolean();
        CountDownLatch interrupted = new CountDownLatch(1);
        GridCoverage2D endless = watched(1600, () -> {
            cancelled.set(true);
            try {
                new CountDownLatch(1).await(2, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted.countDown();
                Thread.currentThread().interrupt();
            }
        });
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public boolean isCanceled() {
                return cancelled.get();
            }
        };
        Map<String, Object> inputs = inputs(process, watched(100, () -> {}), slow, endless);
        assertThatThrownBy(() -> Host.execute(process, inputs, listener)).hasMessage("The request was cancelled.");
        assertThat(interrupted.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(listener.isCompleted()).isFalse();
    }

    @Test
    void whatAListenerThrowsToDismissAJobReachesTheHost() throws Exception {
        RuntimeException dismissed = new IllegalStateException("dismissed");
        Map<String, Object> inputs = inputs("TiltMap", watched(100, () -> {}));
        assertThatThrownBy(() -> Host.execute("TiltMap", inputs, new DefaultProgressListener() {
                    @Override
                    public void progress(float percent) {
                        throw dismissed;
                    }
                }))
                .isSameAs(dismissed);
    }
}
