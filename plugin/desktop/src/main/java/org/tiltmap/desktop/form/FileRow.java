package org.tiltmap.desktop.form;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.background.BackgroundQueue;
import org.tiltmap.desktop.background.BackgroundWork;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Dialogs;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Folders;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.request.InputKind;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.support.web.OnlinePaths;

/** A file that may be typed, chosen or dropped. It is read at once, and its contents or errors are shown below it. */
final class FileRow extends FormRow {
    /** What the rows of one page share. The scenario and the table's fields say how to read a file. */
    record Context(Dialogs dialogs, BackgroundWork background, Supplier<Scenario> scenario, TableFields table) {}

    private final TextField text;
    private final String hint;
    private final BackgroundQueue queue;
    private final InputKind kind;
    private final Context context;
    private final Label guesses = Controls.optional("warning");
    private final VBox options = Controls.styled(new VBox(8), "card");
    private List<? extends FormRow> optionRows = List.of();
    private String checked = "";

    FileRow(String id, String label, String hint, InputKind kind, Context context) {
        super(id, label, Controls.growing(new TextField()), hint);
        this.text = (TextField) field();
        Runnable chooseFile = () -> context.dialogs().chooseFile(label, path()).ifPresent(this::set);
        addBeside(Controls.button(id + "-file", "File\u2026", chooseFile));
        if (kind == InputKind.TERRAIN || kind == InputKind.CLIMATE) {
            Runnable chooseFolder =
                    () -> context.dialogs().chooseFolder(label, path()).ifPresent(this::set);
            addBeside(Controls.button(id + "-folder", "Folder\u2026", chooseFolder));
        }
        this.hint = hint;
        this.kind = kind;
        this.context = context;
        this.queue = context.background().newQueue(error -> {
            setHint(hint);
            setError(Labels.errorText(error));
            if (error instanceof BadInputException bad) {
                showOptionsIfNamed(bad.message());
            }
        });
        guesses.setId(id + "-guesses");
        addBelow(guesses);
        addBelow(options);
        Controls.show(options, false);
        text.setPromptText("Drop a file here, or choose one");
        text.setOnAction(event -> check());
        text.textProperty().addListener((property, was, now) -> clearResult());
        text.focusedProperty().addListener((property, was, now) -> {
            if (!now && !checked.equals(text.getText())) {
                check();
            }
        });
        Predicate<Path> isShapefile = file -> file.toString().matches("(?i).*\\.shp");
        Controls.acceptDrops(
                this,
                files -> set(files.stream().filter(isShapefile).findFirst().orElse(files.get(0))));
    }

    /** Adds the file's options. They are hidden until the user opens them, or one is named in a message or set. */
    void setOptions(List<? extends FormRow> rows) {
        optionRows = rows;
        options.getChildren().setAll(rows);
        addBeside(Controls.button(
                text.getId() + "-options", "Options", () -> Controls.show(options, !options.isVisible())));
        rows.forEach(row -> value(row).addListener((property, was, now) -> Controls.show(options, true)));
        rereadOnChange(rows);
    }

    /** Reads the file again whenever one of some rows changes. */
    void rereadOnChange(List<? extends FormRow> rows) {
        rows.forEach(row -> value(row).addListener((property, was, now) -> check()));
    }

    /** The invalid rows among this one and its options. Shows the options if one is invalid. */
    List<FormRow> invalid() {
        if (optionRows.stream().anyMatch(FormRow::isInvalid)) {
            Controls.show(options, true);
        }
        return Stream.<FormRow>concat(Stream.of(this), optionRows.stream())
                .filter(FormRow::isInvalid)
                .toList();
    }

    void set(@Nullable Path file) {
        text.setText(file == null ? "" : OnlinePaths.text(file));
        text.end();
        check();
    }

    /** Null if none is named. A path that does not exist is marked as invalid. */
    @Nullable
    Path path() {
        try {
            Path typed = OnlinePaths.of(text.getText().strip().replace("\"", ""));
            if (kind == InputKind.TERRAIN && OnlinePaths.isOnline(typed)) {
                return typed;
            }
            Path path = text.getText().isBlank() ? null : Folders.path(text.getText());
            if (path != null && !Files.exists(path)) {
                setError("There is no such file. Check the name.");
            }
            return path;
        } catch (InvalidPathException e) {
            setError("This is not a valid file name.");
            return null;
        }
    }

    private void clearResult() {
        queue.cancel();
        checked = "";
        setError("");
        setHint(hint);
        guesses.setText("");
    }

    void check() {
        clearResult();
        checked = text.getText();
        Path path = path();
        if (path != null && !isInvalid()) {
            setHint("Reading\u2026");
            Scenario scenario = context.scenario().get();
            TableOptions table = context.table().options();
            Notices notices = new Notices();
            queue.submit(() -> kind.describe(path, scenario, table, notices), found -> {
                setHint("\u2713 " + found);
                guesses.setText(FieldWording.lines(notices).replace(path.toString(), TextFile.nameOf(path)));
                notices.messages().forEach(this::showOptionsIfNamed);
            });
        }
    }

    private static ObservableValue<?> value(FormRow row) {
        return row.field() instanceof CheckBox box ? box.selectedProperty() : ((TextField) row.field()).textProperty();
    }

    private void showOptionsIfNamed(Message message) {
        if (optionRows.stream().anyMatch(row -> row.isNamedIn(message))) {
            Controls.show(options, true);
        }
    }
}
