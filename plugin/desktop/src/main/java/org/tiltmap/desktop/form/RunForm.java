package org.tiltmap.desktop.form;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.KeyGroup;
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
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;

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
        terrain = file(
                "terrain",
                FieldWording.label(Setting.DEM),
                "Heights (a DEM) as a GeoTIFF, ASCII grid or SRTM tiles. Without it the ground is level.",
                InputKind.TERRAIN,
                background);
        regions = file(
                "regions-file",
                FieldWording.label(Setting.REGIONS),
                "Districts to rank: a shapefile, GeoPackage or GeoJSON.",
                InputKind.REGIONS,
                background);
        sites = new SitesRow(dialogs, background);
        climateFile = file(
                "climate-file",
                "Climate data",
                "A weather file, a table of stations, a raster, or a folder of them.",
                InputKind.CLIMATE,
                background);
        climate.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, was, now) -> Controls.show(climateFile, now.intValue() == CLIMATES.size()));
        offerOptions();
        area = new AreaFields(dialogs);
        climate.getSelectionModel().select(0);
        layerSet.getSelectionModel().select(0);
        FormRow climateRow = new FormRow("climate", FieldWording.label(Setting.CLIMATE), climate, "");
        Controls.acceptDrops(climateRow, dropped -> setFile(InputKind.CLIMATE, dropped.get(0)));
        folder.setText(firstFolder.toString());
        folderRow = new FormRow(
                "folder",
                FieldWording.label(Setting.OUT),
                Controls.growing(folder),
                "A folder for the layers, the tables and the report.",
                Controls.button(
                        "folder-choose",
                        "Folder\u2026",
                        () -> dialogs.chooseFolder("Save the run in", firstFolder)
                                .ifPresent(chosen -> folder.setText(chosen.toString()))));
        page = Controls.page(
                new VBox(
                        10,
                        Controls.line("New run", "title"),
                        Controls.text(
                                "Give terrain, regions or sites. One is enough, and everything else has a default.",
                                "soft"),
                        heading("1. Where"),
                        terrain,
                        regions,
                        sites.file,
                        climateRow,
                        climateFile,
                        area,
                        assumptionsHeading(),
                        Controls.text(
                                "The prices are placeholders in USD. You can try others on the map afterwards.",
                                "soft"),
                        assumptions,
                        heading("3. Results"),
                        new FormRow("layer-set", "Layers", layerSet, ""),
                        folderRow),
                860);
        setCenter(page);
        setBottom(Controls.styled(
                new HBox(
                        Controls.growing(status),
                        Controls.button("back", "Back", back),
                        Controls.button("run", "Run", this::submit, "primary")),
                "bar-foot"));
    }

    /** Starts from an earlier run. */
    public void fill(MapSpec spec, Scenario scenario, @Nullable SitesFile sitesFile) {
        SitingFiles siting = spec.siting();
        assumptions.set(scenario);
        area.set(spec);
        table.set(siting.table());
        nameField.setValue(siting.nameField());
        terrain.set(spec.dem());
        // The box is generated again, since the sites may change.
        regions.set(RunRequest.isAroundSites(siting) && sitesFile != null ? null : siting.regions());
        sites.set(sitesFile);
        int keyword = CLIMATES.indexOf(spec.climate().toLowerCase(Locale.ROOT));
        climate.getSelectionModel().select(keyword < 0 ? CLIMATES.size() : keyword);
        climateFile.set(keyword < 0 ? Path.of(spec.climate()) : null);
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
            case SCENARIO, RUN ->
                scenarioReading.submit(
                        () -> ScenarioJson.read(
                                Files.isDirectory(file) ? file.resolve("run.json") : file, new Notices()),
                        scenario -> {
                            assumptions.load(scenario);
                            setStatus("The assumptions are now those of " + file.getFileName() + ".");
                        });
        }
    }

    public void setStatus(String text) {
        status.setText(text);
    }

    public void focus() {
        terrain.field().requestFocus();
    }

    public void submit() {
        Path dem = terrain.path();
        Path regionsFile = regions.path();
        SitesFile sitesFile = sites.sites();
        boolean ownClimate = climateFile.isVisible();
        Path climatePath = ownClimate ? climateFile.path() : null;
        if (dem == null && regionsFile == null && sitesFile == null) {
            terrain.setError("There is nothing to map yet. Give terrain, regions or sites.");
        } else if (dem == null) {
            terrain.check();
        }
        if (ownClimate && climatePath == null) {
            climateFile.setError("Name your climate data, or choose another climate.");
        }
        folderRow.check(this::checkFolder);
        SitingFiles siting = new SitingFiles(regionsFile, nameField.typed(), table.options(), List.of());
        List<FormRow> invalid = Stream.of(
                        terrain.invalid(),
                        regions.invalid(),
                        sites.file.invalid(),
                        ownClimate ? climateFile.invalid() : List.<FormRow>of(),
                        area.invalid(),
                        assumptions.invalid(),
                        List.of(folderRow))
                .<FormRow>flatMap(List::stream)
                .filter(FormRow::isInvalid)
                .toList();
        if (!invalid.isEmpty()) {
            setStatus(invalid.size() == 1 ? "Correct the marked field." : invalid.size() + " fields need correcting.");
            Controls.reveal(page, invalid.get(0));
            invalid.get(0).field().requestFocus();
            return;
        }
        setStatus("");
        int set = layerSet.getSelectionModel().getSelectedIndex();
        MapSpec spec = area.spec(
                dem,
                climatePath != null
                        ? climatePath.toString()
                        : CLIMATES.get(climate.getSelectionModel().getSelectedIndex()),
                set < LAYER_SETS.size() ? Catalogue.select(LAYER_SETS.get(set)) : ownLayers,
                siting);
        RunRequest request = new RunRequest(spec, assumptions.scenario(), sitesFile, Folders.path(folder.getText()));
        if (Files.exists(request.folder().resolve("run.json"))) {
            dialogs.confirm(
                    "Replace the earlier run?",
                    request.folder() + " holds a run. It is replaced once the new one is complete.",
                    "Replace",
                    () -> start.accept(request));
        } else {
            start.accept(request);
        }
    }

    private void offerOptions() {
        terrain.setOptions(assumptions.ofFile(KeyGroup.DEM_FILES));
        regions.setOptions(
                Stream.concat(Stream.of(nameField), table.rows().stream()).toList());
        climateFile.setOptions(assumptions.ofFile(KeyGroup.CLIMATE_FILES));
        // Stations share the regions' encoding and bad rows.
        climateFile.rereadOnChange(table.rows());
    }

    private void checkFolder() {
        if (folder.getText().isBlank() || Files.isRegularFile(Folders.path(folder.getText()))) {
            throw new BadInputException("Name a folder for the results.");
        }
    }

    private FileRow file(String id, String label, String hint, InputKind kind, BackgroundWork background) {
        return new FileRow(
                id, label, hint, kind == InputKind.TERRAIN || kind == InputKind.CLIMATE, dialogs, background, () -> {
                    Scenario scenario = assumptions.scenario();
                    TableOptions options = table.options();
                    return (path, notices) -> kind.describe(path, scenario, options, notices);
                });
    }

    private Node assumptionsHeading() {
        HBox row = Controls.row(
                8,
                heading("2. Assumptions"),
                Controls.gap(),
                Controls.button(
                        "load-scenario",
                        "Load a scenario\u2026",
                        () -> dialogs.chooseFile("Scenario", null).ifPresent(file -> setFile(InputKind.SCENARIO, file)),
                        "small"),
                Controls.button("defaults", "Back to the defaults", () -> assumptions.load(Scenario.DEFAULT), "small"));
        row.setAlignment(Pos.BOTTOM_LEFT);
        return row;
    }

    private static Label heading(String text) {
        Label heading = Controls.line(text, "heading");
        heading.setPadding(new Insets(12, 0, 0, 0));
        return heading;
    }
}
