package org.tiltmap.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.map.MapView;
import org.tiltmap.desktop.map.Viewport;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.whatif.RankedRegion;
import org.tiltmap.desktop.start.RecentRuns;
import org.tiltmap.layers.catalogue.Ramp;
import org.tiltmap.layers.compute.plants.Plant;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.testing.Outside;

/** The real window, as a planner uses it. */
class WindowTest {
    /** A cell in Adrar, far from any town. */
    private static final double LAT = 24.04;

    private static final double LON = -0.04;

    @TempDir
    static Path shared;

    private static Path algeria;

    @TempDir
    Path folder;

    private User user;

    @BeforeEach
    void openWindow() throws TimeoutException {
        user = new User(folder);
    }

    @AfterEach
    void closeWindow() {
        if (user != null) {
            user.close();
        }
    }

    private static Path algeria() {
        if (algeria == null) {
            RunRequest sample = RunRequest.sample(Outside.project(""), shared.resolve("algeria"));
            Scenario unshaded = sample.scenario().with("terrain.distance=0").with("candidates.count=0");
            new RunRequest(sample.spec(), unshaded, null, sample.folder()).run(stage -> Progress.SILENT, new Notices());
            algeria = sample.folder();
        }
        return algeria;
    }

    private static double stored(Path file, Window cell) {
        try (RasterFile raster = RasterFile.open(file)) {
            return raster.read(0, cell)[0];
        }
    }

    private static Window cellAt(double latitudeDeg, double longitudeDeg) {
        try (RasterFile raster = RasterFile.open(Outside.project("sample-data/algeria-heights.tif"))) {
            return raster.grid().cellAt(longitudeDeg, latitudeDeg).orElseThrow();
        }
    }

    /** The formula of the manual, at the default costs. */
    private static double npv(double yieldKwh, double price) {
        return -700
                + IntStream.rangeClosed(1, 25)
                        .mapToDouble(
                                year -> (yieldKwh * Math.pow(0.995, year - 1.0) * price - 13) / Math.pow(1.06, year))
                        .sum();
    }

    private List<RankedRegion> rows() {
        return user.ask(
                () -> List.copyOf(user.<TableView<RankedRegion>>find("#regions").getItems()));
    }

    private String chosenRegion() {
        return user.ask(() -> user.<TableView<RankedRegion>>find("#regions")
                .getSelectionModel()
                .getSelectedItem()
                .name());
    }

    private Path export(String... choices) {
        user.click("#export");
        Arrays.stream(choices).forEach(user::click);
        Path file = Path.of(user.text("#export-folder"), user.text("#export-name"));
        user.click("#export-save");
        user.awaitText("#status", file.toString());
        return file;
    }

    @Test
    void runTheSampleClickACellMoveASliderAndExport() throws IOException {
        user.click("#sample");
        user.awaitText("#leader", "No region is clearly the best");
        user.settle();
        assertThat(user.text("#open-report")).contains("report");
        assertThat(user.text("#caveat-row-shading")).contains("ignore row shading");
        Path run = user.folders.runs().resolve("algeria-sample");
        Window cell = cellAt(LAT, LON);
        double kwh = stored(run.resolve("yield.tif"), cell);

        user.click(user.cell(cell.column(), cell.row()));
        user.awaitText("#place-name", "Adrar");
        user.settle();
        assertThat(user.text("#place-where"))
                .isEqualTo(
                        "24.0417\u00b0 N, 0.0417\u00b0 W, %.0f m high",
                        stored(Outside.project("sample-data/algeria-heights.tif"), cell));
        assertThat(user.figure("#place-yield")).isCloseTo(kwh, within(0.5));
        assertThat(user.figure("#place-tilt")).isCloseTo(stored(run.resolve("tilt.tif"), cell), within(0.05));
        assertThat(user.figure("#place-npv-2")).isCloseTo(stored(run.resolve("npv_1ax.tif"), cell), within(0.55));
        assertThat(chosenRegion()).isEqualTo("Adrar");
        assertThat(user.text("#pointer-position")).contains("Adrar");
        assertThat(user.figure("#pointer-value")).isCloseTo(kwh, within(0.5));

        user.drag("#slider-price .thumb").dropBy(40, 0);
        user.await(() -> user.figure("#lever-price") > 0.08);
        user.click(user.cell(cell.column(), cell.row()));
        user.settle();
        double price = user.figure("#lever-price");
        assertThat(user.text("#legend-title")).startsWith("Net present value");
        assertThat(user.text("#legend-caption")).startsWith("What if:\nelectricity price " + price);
        assertThat(user.figure("#place-npv")).isCloseTo(npv(kwh, price), within(0.5));
        assertThat(user.figure("#pointer-value")).isCloseTo(npv(kwh, price), within(0.55));
        assertThat(rows())
                .hasSize(48)
                .allSatisfy(row -> assertThat(row.npvPerKwp()).isCloseTo(npv(row.yieldKwh(), price), within(0.01)));

        Path tiff = export("#export-layer-item");
        assertThat(tiff).hasFileName("algeria-sample-npv-what-if.tif");
        assertThat(user.text("#status")).endsWith("the sliders' values.");
        assertThat(stored(tiff, cell)).isCloseTo(npv(kwh, price), within(0.05));
        assertThat(export("#export-layer-item", "#export-stored")).hasSameBinaryContentAs(run.resolve("npv.tif"));
        Path classes = export("#export-shapes-item", "#export-as-classes", "#format-fgb");
        assertThat(Tables.read(classes, TableOptions.DEFAULT, new Notices()).names())
                .startsWith("from", "to");
        Table sites = Tables.read(export("#export-sites-item", "#format-shp"), TableOptions.DEFAULT, new Notices());
        List<Cell> town = sites.rows().get(0).cells();
        assertThat(sites.rows()).hasSize(247);
        assertThat(town.get(sites.names().indexOf("npv")).number())
                .isCloseTo(npv(town.get(sites.names().indexOf("yield")).number(), price), within(0.05));
        assertThat(new RecentRuns(user.folders.settings()).list()).containsExactly(run);
    }

    @Test
    void thePictureHasTheLegendsColourAndNothingIsReplacedUnasked() throws IOException {
        user.open(algeria());
        user.click("#show-relief");
        user.click("#layer-best");
        user.awaitText("#legend-title", "Mounting");
        Window cell = cellAt(LAT, LON);
        Viewport view = user.viewport();
        Path png = export("#export-picture-item");
        BufferedImage image = ImageIO.read(png.toFile());
        int colour = Ramp.CLASSES.classRgb((int) stored(algeria().resolve("best.tif"), cell));
        assertThat(image.getRGB((int) (2 * view.x(cell.column() + 0.5)), (int) (2 * view.y(cell.row() + 0.5)))
                        & 0xffffff)
                .isEqualTo(colour);
        int keyWidth = image.getWidth() - (int) (2 * view.width());
        assertThat(image.getRGB(image.getWidth() - keyWidth, 0, keyWidth, image.getHeight(), null, 0, keyWidth))
                .contains(0xff000000 | colour);

        Files.writeString(png, "mine");
        user.click("#export");
        user.click("#export-picture-item");
        user.click("#export-save");
        user.awaitText("#dialog-text", "already holds");
        user.keys(KeyCode.ESCAPE);
        user.settle();
        assertThat(png).hasContent("mine");
        user.click("#export-save");
        user.click("#dialog-yes");
        user.await(() -> user.find("#export-save") == null);
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(image.getWidth());
    }

    @Test
    void theKeyboardMovesTheMapPicksPinsAndSorts() {
        user.open(algeria());
        Viewport whole = user.viewport();
        user.keys(KeyCode.ENTER);
        user.awaitText("#place-name", "A place in");
        String first = user.text("#place-where");
        user.keys(KeyCode.SHORTCUT, KeyCode.P);
        user.keys(KeyCode.PAGE_UP);
        user.keys(KeyCode.DOWN);
        assertThat(user.viewport().zoom()).isEqualTo(2 * whole.zoom());
        assertThat(user.viewport().y(whole.row())).isCloseTo(whole.height() / 2 - 80, within(1e-6));
        user.keys(KeyCode.ENTER);
        user.await(() -> user.find("#pinned-where") != null && user.find("#place-where") != null);
        assertThat(user.text("#pinned-where")).isEqualTo(first + " (pinned)");
        assertThat(user.figure("#place-where")).isLessThan(user.figure("#pinned-where") - 1);

        user.keys(KeyCode.TAB);
        user.keys(KeyCode.TAB);
        user.keys(KeyCode.DIGIT4);
        assertThat(rows()).map(RankedRegion::yieldKwh).isSorted();
        user.keys(KeyCode.HOME);
        user.keys(KeyCode.ENTER);
        assertThat(chosenRegion()).isEqualTo(rows().get(0).name());
        user.keys(KeyCode.SHORTCUT, KeyCode.M);
        user.keys(KeyCode.SPACE);
        user.awaitText("#place-name", rows().get(0).name());

        user.interact(() -> user.find("#slider-carbon").requestFocus());
        user.keys(KeyCode.RIGHT);
        user.awaitText("#legend-caption", "0.54");
        assertThat(rows()).map(RankedRegion::yieldKwh).isSorted();
        RankedRegion row = rows().get(0);
        user.settle();
        assertThat(rows().get(0).co2KtPerYear()).isCloseTo(0.54 * row.gwhPerYear(), withinPercentage(0.01));
    }

    @Test
    void aBadFileIsReportedAndTheRunStaysOpen() throws IOException {
        user.open(algeria());
        Path broken = Files.createDirectory(folder.resolve("broken"));
        Files.copy(algeria().resolve("run.json"), broken.resolve("run.json"));
        Files.writeString(broken.resolve("yield.tif"), "not a map");
        Path sites = Files.writeString(folder.resolve("towns.csv"), "name,lat,lon\nNowhere,95,200\n");
        Map.of(broken, "yield.tif is damaged", sites, "towns.csv").forEach((file, message) -> {
            user.interact(() -> user.window.dropped(List.of(file)));
            user.awaitText("#dialog-text", message);
            assertThat(user.text("#dialog-text")).doesNotContain("Exception");
            user.keys(KeyCode.ENTER);
            user.await(() -> user.find("#dialog-text") == null);
            assertThat(user.text("#run-name")).isEqualTo("algeria");
        });
        user.fill("#lever-price", "cheap");
        user.keys(KeyCode.ENTER);
        user.settle();
        assertThat(user.text("#legend-title")).startsWith("Yield");

        user.interact(() -> {
            user.stage.setWidth(900);
            user.stage.setHeight(560);
        });
        user.await(() -> user.<MapView>find("#map").getHeight() < 450);
        user.settle();
        Window cell = cellAt(LAT, LON);
        user.click(user.cell(cell.column(), cell.row()));
        user.awaitText("#place-name", "Adrar");

        double narrow = user.viewport().width();
        user.interact(() -> user.stage.setWidth(1200));
        user.await(() -> user.<MapView>find("#map").getWidth() > narrow + 50);
        user.settle();
        assertThat(user.viewport().width()).isCloseTo(narrow + 300, within(2.0));
    }

    @Test
    void theFormShowsErrorsAtTheirFieldsAndARunCanBeCancelled() throws IOException {
        Path small = Outside.project("sample-data/jacksboro.tif");
        user.interact(() -> user.window.dropped(List.of(small)));
        user.awaitText("#terrain-hint", "403 by 344 cells");
        user.fill("#terrain-z_unit", "ft");
        user.interact(() -> user.<Button>find("#defaults").fire());
        assertThat(user.text("#terrain-z_unit")).isEqualTo("ft");
        user.fill("#terrain-z_unit", "");
        user.fill("#regions-file", small.toString());
        user.fill("#finance-price", "0,08");
        user.awaitText("#regions-file-fault", "not in a format");
        user.click("#run");
        assertThat(user.text("#finance-price-fault")).contains("with a decimal point");
        assertThat(user.text("#form-status")).startsWith("2 fields");

        user.fill("#regions-file", "");
        user.fill("#finance-price", "0.08");
        // Minutes of work, so that it cannot end before Cancel however fast the machine.
        user.fill("#terrain", "");
        user.fill(
                "#regions-file",
                Outside.project("sample-data/algeria-provinces.gpkg").toString());
        user.interact(() -> user.<TitledPane>find("#more-files").setExpanded(true));
        user.settle();
        user.fill("#cell-size", "100m");
        user.click("#run");
        user.await(() -> user.find("#progress") != null
                && user.<ProgressBar>find("#progress").getProgress() > 0);
        user.interact(() -> user.stage.fireEvent(new WindowEvent(user.stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        user.click("#dialog-no");
        user.click("#cancel");
        user.settle();
        Path run = user.folders.runs().resolve("run");
        assertThat(user.text("#form-status")).startsWith("Cancelled");
        assertThat(run.resolve("run.json")).doesNotExist();

        user.fill("#regions-file", "");
        user.fill("#terrain", small.toString());
        user.keys(KeyCode.SHORTCUT, KeyCode.ENTER);
        user.awaitText("#legend-title", "Yield");
        assertThat(StoredRun.read(run).scenario().get(MoneyKeys.PRICE)).isEqualTo(0.08);
        assertThat(user.text("#lever-price")).isEqualTo("0.08");
    }

    @Test
    void aPlanIsStartedFromTheFormAndFollowsTheTargetSlider() throws IOException {
        Path ward = Files.writeString(
                folder.resolve("ward.geojson"),
                "{\"type\":\"Feature\",\"properties\":{\"name\":\"Ward\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[3,30],[3.03,30],[3.03,30.03],[3,30.03],[3,30]]]}}");
        user.click("#new-run");
        user.interact(() -> {
            user.<ComboBox<String>>find("#kind").getSelectionModel().select(1);
            user.<TitledPane>find("#more-files").setExpanded(true);
        });
        user.settle();
        user.fill("#regions-file", ward.toString());
        user.fill("#cell-size", "0.001deg");
        user.fill("#plan-target", "200MW");
        user.click("#run");
        user.awaitText("#leader", "The target of 200 MWp fits");
        assertThat(StoredRun.read(user.folders.runs().resolve("run"))
                        .scenario()
                        .design()
                        .hasRows())
                .isTrue();
        assertThat(user.text("#caveat-no-grid")).contains("not counted");
        user.interact(() -> user.<Slider>find("#slider-target").setValue(400));
        user.awaitText("#leader", "400 MWp");
        List<Plant> plants = user.ask(
                () -> List.copyOf(user.<TableView<Plant>>find("#plants").getItems()));
        assertThat(plants.stream().filter(Plant::chosen).mapToDouble(Plant::mwp).sum())
                .isBetween(400.0, 520.0);
    }

    @Test
    void aPlaceNameIsEnoughForTheForm() {
        user.click("#new-run");
        user.fill("#area", "Rwandda");
        user.click("#run");
        assertThat(user.text("#area-fault")).contains("Did you mean Rwanda");

        user.fill("#area", "Rwanda");
        user.interact(() -> user.<TitledPane>find("#more-files").setExpanded(true));
        user.settle();
        user.fill("#cell-size", "10km");
        user.click("#run");
        user.awaitText("#legend-title", "Yield");
        assertThat(user.folders.runs().resolve("run/regions.csv")).content().contains("Kigali");
    }
}
