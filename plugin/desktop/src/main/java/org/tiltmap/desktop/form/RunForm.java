package org.tiltmap.desktop.form;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.KeyGroup;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Folders;
import org.tiltmap.desktop.model.request.InputKind;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.input.places.BuiltinRegions;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.web.OnlinePaths;

/** The page on which the user sets up a run. */
public final class RunForm extends BorderPane {
    private static final List<String> CLIMATES = List.of("builtin", "nasa-power", "clear-sky");
    private static final List<String> LAYER_SETS = List.of("default", "default,shade,slope,aspect,yield_surf", "all");

    private final Dialogs dialogs;
    private final BackgroundQueue scenarioReading;
    private final Consumer<RunRequest> start;
    private final TableFields table = new TableFields("");
    private final FormRow nameField = FormRow.plain(
            "name-field", Setting.NAME_FIELD, "The column that names the regions, if the guess is wrong.");
    private final ScenarioFields assumptions = new ScenarioFields();
    private final KindFields runKind = new KindFields(assumptions);
    private final FormRow place = FormRow.plain(
            "area", Setting.AREA, "Such as Kenya, KE or Spain/Andaluc\u00eda. Its provinces become the regions.");
    private final FileRow terrain;
    private final FileRow regions;
    private final SitesRow sites;
    private final FileRow climateFile;
    private final ComboBox<String> climate = new ComboBox<>(FXCollections.observableArrayList(
            "Built in: coarse, for a first look",
            "NASA POWER: downloaded for the area",
            "Clear sky: an upper bound",
            "My own data"));
    private final ComboBox<String> layerSet = new ComboBox<>(FXCollections.observableArrayList(
            "Standard: tilt, yield, CO\u2082 and finance", "Standard, with shading and slope", "Every layer (slower)"));
    private final TextField folder = new TextField();
    private final FormRow folderRow;
    private final AreaFields area;
    private final Label status = Controls.named("form-status", Controls.text("", "soft"));
    private final ScrollPane page;
    private List<Layer> ownLayers = List.of();

    public RunForm(
            Dialogs dialogs, BackgroundWork background, Path firstFolder, Consumer<RunRequest> start, Runnable back) {
        this.dialogs = dialogs;
        this.start = start;
        this.scenarioReading = background.newQueue(error -> dialogs.showError("This file cannot be used", error));
        FileRow.Context files = new FileRow.Context(dialogs, background, assumptions::scenario, table);
        String terrainHint =
                "Heights (a DEM) as a GeoTIFF, ASCII grid or SRTM tiles. Without it the ground is level. Download gives copernicus-90; type copernicus-30 for finer cells.";
        terrain = new FileRow("terrain", FieldWording.label(Setting.DEM), terrainHint, InputKind.TERRAIN, files);
        terrain.addBeside(Controls.button("terrain-download", "Download", () -> terrain.set(Path.of("copernicus-90"))));
        String regionsHint = "Districts to rank: a shapefile, GeoPackage or GeoJSON.";
        regions =
                new FileRow("regions-file", FieldWording.label(Setting.REGIONS), regionsHint, InputKind.REGIONS, files);
        sites = new SitesRow(dialogs, background);
        String climateHint = "A weather file, a table of stations, a raster, or a folder of them.";
        climateFile = new FileRow("climate-file", "Climate data", climateHint, InputKind.CLIMATE, files);
        climate.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, was, now) -> Controls.show(climateFile, now.intValue() == CLIMATES.size()));
        terrain.setOptions(assumptions.ofFile(KeyGroup.DEM_FILES));
        regions.setOptions(
                Stream.concat(Stream.of(nameField), table.rows().stream()).toList());
        climateFile.setOptions(assumptions.ofFile(KeyGroup.CLIMATE_FILES));
        // Stations share the regions' encoding and bad rows.
        climateFile.rereadOnChange(table.rows());
        area = new AreaFields(dialogs);
        climate.getSelectionModel().select(0);
        layerSet.getSelectionModel().select(0);
        FormRow climateRow = new FormRow("climate", FieldWording.label(Setting.CLIMATE), climate, "");
        Controls.acceptDrops(climateRow, dropped -> setFile(InputKind.CLIMATE, dropped.get(0)));
        folder.setText(firstFolder.toString());
        String folderHint = "A folder for the layers, the tables and the report.";
        folderRow = new FormRow("folder", FieldWording.label(Setting.OUT), Controls.growing(folder), folderHint);
        Runnable browse = () -> dialogs.chooseFolder("Save the run in", firstFolder)
                .map(Path::toString)
                .ifPresent(folder::setText);
        folderRow.addBeside(Controls.button("folder-choose", "Folder\u2026", browse));
        String where =
                "Name a place, or give terrain, regions or sites. One is enough, and everything else has a default.";
        String prices = "The prices are placeholders in USD. You can try others on the map afterwards.";
        VBox column = new VBox(10, Controls.line("New run", "title"), Controls.text(where, "soft"), runKind);
        column.getChildren()
                .addAll(heading("1. Where"), place, terrain, regions, sites.file, climateRow, climateFile, area);
        column.getChildren().addAll(assumptionsHeading(), Controls.text(prices, "soft"), assumptions);
        column.getChildren().addAll(heading("3. Results"), new FormRow("layer-set", "Layers", layerSet, ""), folderRow);
        page = Controls.page(column, 860);
        setCenter(page);
        Button run = Controls.button("run", "Run", this::submit, "primary");
        HBox foot = new HBox(Controls.growing(status), Controls.button("back", "Back", back), run);
        setBottom(Controls.styled(foot, "bar-foot"));
    }

    /** Starts from an earlier run. */
    public void fill(MapSpec spec, Scenario scenario, @Nullable SitesFile sitesFile) {
        SitingFiles siting = spec.siting();
        runKind.set(siting.kind());
        assumptions.set(scenario);
        area.set(spec);
        table.set(siting.table());
        nameField.setValue(siting.nameField());
        place.setValue(siting.area());
        terrain.set(spec.dem());
        // The box is generated again, since the sites may change.
        regions.set(RunRequest.isAroundSites(siting) && sitesFile != null ? null : siting.regions());
        sites.set(sitesFile);
        int keyword = CLIMATES.indexOf(spec.climate().toLowerCase(Locale.ROOT));
        climate.getSelectionModel().select(keyword < 0 ? CLIMATES.size() : keyword);
        climateFile.set(keyword < 0 ? OnlinePaths.of(spec.climate()) : null);
        ownLayers = spec.layers();
        int usual = LAYER_SETS.stream().map(Catalogue::select).toList().indexOf(ownLayers);
        if (usual < 0) {
            layerSet.getItems().add("Those of the earlier run");
        }
        layerSet.getSelectionModel().select(usual < 0 ? LAYER_SETS.size() : usual);
    }

    /** Puts a file in its field. */
    public void setFile(InputKind kind, Path file) {
        switch (kind) {
            case TERRAIN -> terrain.set(file);
            case REGIONS -> regions.set(file);
            case SITES -> sites.file.set(file);
            case CLIMATE -> {
                climate.getSelectionModel().select(CLIMATES.size());
                climateFile.set(file);
            }
            case SCENARIO, RUN -> {
                Path json = Files.isDirectory(file) ? file.resolve("run.json") : file;
                scenarioReading.submit(() -> ScenarioJson.read(json, new Notices()), scenario -> {
                    assumptions.load(scenario);
                    setStatus("The assumptions are now those of " + file.getFileName() + ".");
                });
            }
        }
    }

    public void setStatus(String text) {
        status.setText(text);
    }

    public void focus() {
        place.field().requestFocus();
    }

    public void submit() {
        Path dem = terrain.path();
        Path regionsFile = regions.path();
        SitesFile sitesFile = sites.sites();
        boolean ownClimate = climateFile.isVisible();
        Path climatePath = ownClimate ? climateFile.path() : null;
        String areaName = place.typed();
        place.check(() -> Optional.ofNullable(areaName).ifPresent(BuiltinRegions::check));
        if (dem == null && regionsFile == null && sitesFile == null && areaName == null && !area.hasBox()) {
            terrain.setError("There is nothing to map yet. Name a place, or give terrain, regions or sites.");
        } else if (dem == null) {
            terrain.check();
        }
        if (ownClimate && climatePath == null) {
            climateFile.setError("Name your climate data, or choose another climate.");
        }
        folderRow.check(this::checkFolder);
        SitingFiles siting = new SitingFiles(regionsFile, nameField.typed(), table.options(), List.of(), runKind.kind())
                .withArea(areaName);
        List<FormRow> invalid = new ArrayList<>(place.isInvalid() ? List.of(place) : List.of());
        invalid.addAll(terrain.invalid());
        invalid.addAll(regions.invalid());
        invalid.addAll(sites.file.invalid());
        invalid.addAll(ownClimate ? climateFile.invalid() : List.of());
        invalid.addAll(area.invalid());
        invalid.addAll(assumptions.invalid());
        if (folderRow.isInvalid()) {
            invalid.add(folderRow);
        }
        if (!invalid.isEmpty()) {
            setStatus(invalid.size() == 1 ? "Correct the marked field." : invalid.size() + " fields need correcting.");
            Controls.reveal(page, invalid.get(0));
            invalid.get(0).field().requestFocus();
            return;
        }
        setStatus("");
        int set = layerSet.getSelectionModel().getSelectedIndex();
        List<Layer> layers = set < LAYER_SETS.size() ? Catalogue.select(LAYER_SETS.get(set)) : ownLayers;
        int keyword = climate.getSelectionModel().getSelectedIndex();
        String climateName = climatePath != null ? climatePath.toString() : CLIMATES.get(keyword);
        MapSpec spec = area.spec(dem, climateName, layers, siting);
        RunRequest request = new RunRequest(spec, assumptions.scenario(), sitesFile, Folders.path(folder.getText()));
        if (Files.exists(request.folder().resolve("run.json"))) {
            String message = request.folder() + " holds a run. It is replaced once the new one is complete.";
            dialogs.confirm("Replace the earlier run?", message, "Replace", () -> start.accept(request));
        } else {
            start.accept(request);
        }
    }

    private void checkFolder() {
        if (folder.getText().isBlank() || Files.isRegularFile(Folders.path(folder.getText()))) {
            throw new BadInputException("Name a folder for the results.");
        }
    }

    private Node assumptionsHeading() {
        Runnable choose =
                () -> dialogs.chooseFile("Scenario", null).ifPresent(file -> setFile(InputKind.SCENARIO, file));
        Button load = Controls.button("load-scenario", "Load a scenario\u2026", choose, "small");
        Button reset = Controls.button(
                "defaults",
                "Back to the defaults",
                () -> assumptions.load(runKind.kind() == RunKind.PLAN ? Preset.GROUND.scenario() : Scenario.DEFAULT),
                "small");
        HBox row = Controls.row(8, heading("2. Assumptions"), Controls.gap(), load, reset);
        row.setAlignment(Pos.BOTTOM_LEFT);
        return row;
    }

    private static Label heading(String text) {
        Label heading = Controls.line(text, "heading");
        heading.setPadding(new Insets(12, 0, 0, 0));
        return heading;
    }
}
