package org.tiltmap.desktop.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Folders;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.controls.ProgressTask;
import org.tiltmap.desktop.map.LayerStyle;
import org.tiltmap.desktop.model.export.CommandText;
import org.tiltmap.desktop.model.export.ExportKind;
import org.tiltmap.desktop.model.export.Exporter;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.support.Progress;

/** Asks what to export, at which prices and to which file, and then writes it. */
public final class ExportDialog {

    private final ExportSelection selection;
    private final RunData data;
    private final Dialogs dialogs;
    private final ProgressTask task;
    private final Folders folders;
    private final BiConsumer<Path, String> done;
    private final ToggleGroup items = new ToggleGroup();
    private final ToggleGroup formats = new ToggleGroup();
    private final ToggleGroup prices = new ToggleGroup();
    private final RadioButton whatIf = radio(prices, "export-sliders", "");
    private final TextField folder = Controls.named("export-folder", new TextField());
    private final TextField name = Controls.named("export-name", new TextField());
    private final TextArea command = Controls.named("export-command", new TextArea());
    private final Label error = Controls.named("export-fault", Controls.optional("error"));
    private final FlowPane formatRow = new FlowPane(14, 4);
    private final VBox commandRow = new VBox(4);
    private Dialogs.@Nullable Open open;
    private @Nullable ExportKind named;
    private String offered = "";

    /** @param done receives the file and a status message */
    public ExportDialog(
            ExportSelection selection,
            Dialogs dialogs,
            ProgressTask task,
            Folders folders,
            BiConsumer<Path, String> done) {
        this.selection = selection;
        this.data = selection.pricing().data();
        this.dialogs = dialogs;
        this.task = task;
        this.folders = folders;
        this.done = done;
    }

    public void show(Path startFolder) {
        boolean comparable =
                !isOfSites() && (data.compares() || selection.pricing().isPossible());
        VBox what = new VBox(
                6,
                item(
                        ExportKind.REGIONS,
                        "Regions with their ranks and figures",
                        RunRequest.hasOwnRegions(data.siting())),
                item(ExportKind.SITES, "Sites with their angles and figures", selection.sites() != null),
                item(ExportKind.CANDIDATES, "Candidate areas: the best land to survey", comparable),
                item(ExportKind.LAYER, "GeoTIFF of the displayed layer", true),
                item(ExportKind.PICTURE, "Picture of the map with its legend (PNG)", true),
                item(
                        ExportKind.REPORT,
                        "Report to read in a browser",
                        isOfSites() ? selection.sites() != null : comparable),
                item(ExportKind.SCENARIO, "Scenario: every assumption (JSON)", true),
                item(ExportKind.COMMAND, "Command line that repeats the run", true));
        for (List<String> format : List.of(
                List.of("gpkg", "GeoPackage"),
                List.of("shp", "Shapefile"),
                List.of("csv", "CSV"),
                List.of("geojson", "GeoJSON"))) {
            RadioButton button = radio(formats, "format-" + format.get(0), format.get(1));
            button.setUserData(format.get(0));
            formatRow.getChildren().add(button);
        }
        formats.selectToggle(formats.getToggles().get(0));
        items.getToggles().stream()
                .filter(toggle -> !((Node) toggle).isDisabled())
                .findFirst()
                .ifPresent(items::selectToggle);
        command.setEditable(false);
        command.setWrapText(true);
        command.setPrefRowCount(6);
        command.setStyle("-fx-font-family: monospace; -fx-font-size: 11px;");
        commandRow.getChildren().addAll(command, Controls.button("export-copy", "Copy", this::copy, "small"));
        folder.setText(startFolder.toString());
        name.setOnAction(event -> export());
        Button browse = Controls.button(
                "export-browse",
                "Choose\u2026",
                () -> dialogs.chooseFolder("Export to", startFolder)
                        .ifPresent(chosen -> folder.setText(chosen.toString())));
        GridPane where = new GridPane(8, 6);
        where.addRow(0, Controls.line("Folder"), folder, browse);
        where.addRow(1, Controls.line("Name"), name);
        GridPane.setHgrow(folder, Priority.ALWAYS);
        VBox body = new VBox(
                10,
                what,
                Controls.line("Values", "subheading"),
                values(),
                Controls.line("File", "subheading"),
                formatRow,
                commandRow,
                where,
                error);
        List.of(items, formats)
                .forEach(group -> group.selectedToggleProperty().addListener((property, was, now) -> update()));
        whatIf.selectedProperty().addListener((property, was, now) -> update());
        update();
        open = dialogs.show(
                "Export",
                body,
                600,
                Controls.button("export-close", "Close", this::close),
                Controls.button("export-save", "Export", this::export, "primary"));
        ((Node) items.getSelectedToggle()).requestFocus();
    }

    /** The box around a run's sites may be mostly sea, so no land comparison is offered for it. */
    private boolean isOfSites() {
        return RunRequest.isAroundSites(data.siting());
    }

    private Node values() {
        Scenario stored = data.run().scenario();
        if (!selection.pricing().differs(selection.sliders())) {
            return Controls.text("Those of the stored run. The sliders have not been moved.", "soft");
        }
        List<WhatIfParameter> moved = Arrays.stream(WhatIfParameter.values())
                .filter(parameter ->
                        !stored.text(parameter.key()).equals(selection.sliders().text(parameter.key())))
                .toList();

        whatIf.setText("What if: " + Labels.parameters(moved, selection.sliders()));
        whatIf.setSelected(true);
        return new VBox(6, whatIf, radio(prices, "export-stored", "As stored: " + Labels.parameters(moved, stored)));
    }

    private RadioButton item(ExportKind item, String text, boolean possible) {
        RadioButton button = radio(items, "export-" + Text.word(item) + "-item", text);
        button.setUserData(item);
        button.setDisable(!possible);
        return button;
    }

    private static RadioButton radio(ToggleGroup group, String id, String text) {
        RadioButton button = Controls.named(id, new RadioButton(text));
        button.setToggleGroup(group);

        button.setWrapText(true);
        button.setMinHeight(Region.USE_PREF_SIZE);
        return button;
    }

    private ExportKind item() {
        return (ExportKind) items.getSelectedToggle().getUserData();
    }

    /** A file that the sliders do not change must not be named as if they did. */
    private boolean isWhatIf() {
        WhatIfPricing pricing = selection.pricing();
        return whatIf.isSelected()
                && switch (item()) {
                    case PICTURE -> pricing.canRecompute(selection.layer());
                    case LAYER -> pricing.canRecompute(selection.layer()) || pricing.isStale(selection.layer());
                    default -> true;
                };
    }

    private Scenario scenario() {
        return isWhatIf() ? selection.sliders() : data.run().scenario();
    }

    private void update() {
        ExportKind item = item();
        boolean table = item.extensions().contains("shp");
        Controls.show(formatRow, table);
        Controls.show(commandRow, item == ExportKind.COMMAND);
        error.setText("");
        String typed = name.getText().strip().replaceFirst("\\.\\w+$", "");
        boolean own = item == named && !typed.isEmpty() && !typed.equals(offered);
        named = item;
        offered = data.run().folder().getFileName() + "-"
                + (item == ExportKind.LAYER || item == ExportKind.PICTURE
                        ? selection.layer().name()
                        : Text.word(item))
                + (isWhatIf() ? "-what-if" : "");
        name.setText((own ? typed : offered) + "."
                + (table
                        ? formats.getSelectedToggle().getUserData()
                        : item.extensions().get(0)));
        try {
            command.setText(item == ExportKind.COMMAND ? line(scenario()) : "");
        } catch (BadInputException e) {
            command.clear();
            error.setText(Labels.errorText(e));
        }
    }

    private String line(Scenario scenario) {
        return CommandText.line(folders.launcher(), CommandText.arguments(data, scenario));
    }

    private void copy() {
        ClipboardContent content = new ClipboardContent();
        content.putString(command.getText());
        Clipboard.getSystemClipboard().setContent(content);
        command.selectAll();
    }

    private void export() {
        try {
            Path file = Folders.path(folder.getText()).resolve(name.getText().strip());
            List<Path> replaced = new Exporter(selection.pricing(), scenario(), Progress.SILENT, new Notices())
                    .replaced(item(), file, selection.sitesFile());
            if (replaced.isEmpty()) {
                write(file);
            } else {
                String names = replaced.stream()
                        .map(path -> String.valueOf(path.getFileName()))
                        .collect(Collectors.joining(", "));
                dialogs.confirm(
                        "Replace the existing files?",
                        file.getParent() + " already holds " + names + ".",
                        "Replace",
                        () -> write(file));
            }
        } catch (BadInputException | InvalidPathException e) {
            error.setText(Labels.errorText(e));
        }
    }

    private void write(Path file) {
        ExportKind item = item();
        Scenario scenario = scenario();
        String values = isWhatIf() ? "the sliders' values" : "the stored run's values";
        task.run(
                "Exporting " + file.getFileName(),
                "Nothing was exported",
                monitor -> {
                    write(
                            item,
                            scenario,
                            new Exporter(
                                    selection.pricing(),
                                    scenario,
                                    monitor.stages().apply("Exporting"),
                                    monitor.notices()),
                            file);
                    return monitor.notices().in(FieldWording.INSTANCE);
                },
                notices -> {
                    close();
                    done.accept(file, "Wrote " + file + " with " + values + ".");
                    if (!notices.isEmpty()) {
                        dialogs.showMessage("Exported, with changes", String.join("\n\n", notices), () -> {});
                    }
                },
                () -> {});
    }

    private void write(ExportKind item, Scenario scenario, Exporter exporter, Path file) {
        switch (item) {
            case REGIONS -> exporter.regions(file);
            case SITES -> exporter.sites(Objects.requireNonNull(selection.sites()), file);
            case CANDIDATES -> exporter.candidates(file);
            case LAYER -> exporter.layer(selection.layer(), file);
            case PICTURE ->
                Exporter.bytes(
                        selection.mapImage().png(LayerStyle.of(selection.pricing(), selection.layer(), scenario)),
                        file);
            case REPORT -> {
                if (isOfSites()) {
                    exporter.report(Objects.requireNonNull(selection.sites()), file);
                } else {
                    exporter.report(file);
                }
            }
            case SCENARIO -> exporter.scenario(file);
            case COMMAND ->
                Exporter.bytes((line(scenario) + System.lineSeparator()).getBytes(StandardCharsets.UTF_8), file);
        }
    }

    private void close() {
        if (open != null) {
            open.close();
        }
    }
}
