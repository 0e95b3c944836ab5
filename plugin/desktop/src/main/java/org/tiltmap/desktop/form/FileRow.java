package org.tiltmap.desktop.form;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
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

/** A file that may be typed, chosen or dropped. It is read at once, and its contents or errors are shown below it. */
final class FileRow extends FormRow {
    private final TextField text;
    private final String hint;
    private final BackgroundQueue queue;
    private final Supplier<BiFunction<Path, Notices, String>> reader;
    private final Label guesses = Controls.optional("warning");
    private final VBox options = Controls.styled(new VBox(8), "card");
    private List<? extends FormRow> optionRows = List.of();
    private String checked = "";

    /**
     * @param folders whether a folder is also accepted
     * @param reader called on the window's thread; its result reads the file in the background
     */
    FileRow(
            String id,
            String label,
            String hint,
            boolean folders,
            Dialogs dialogs,
            BackgroundWork background,
            Supplier<BiFunction<Path, Notices, String>> reader) {
        super(id, label, Controls.growing(new TextField()), hint);
        this.text = (TextField) field();
        addBeside(Controls.button(
                id + "-file",
                "File\u2026",
                () -> dialogs.chooseFile(label, near()).ifPresent(this::set)));
        if (folders) {
            addBeside(Controls.button(
                    id + "-folder",
                    "Folder\u2026",
                    () -> dialogs.chooseFolder(label, near()).ifPresent(this::set)));
        }

        this.hint = hint;
        this.reader = reader;
        this.queue = background.newQueue(error -> {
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
        text.textProperty().addListener((property, was, now) -> {
            queue.cancel();
            checked = "";
            setError("");
            setHint(hint);
            guesses.setText("");
        });
        text.focusedProperty().addListener((property, was, now) -> {
            if (!now && !checked.equals(text.getText())) {
                check();
            }
        });
        Controls.acceptDrops(
                this,
                files -> set(files.stream()
                        .filter(file -> file.toString().matches("(?i).*\\.shp"))
                        .findFirst()
                        .orElse(files.get(0))));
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
        text.setText(file == null ? "" : file.toString());
        text.end();
        check();
    }

    /** Null if none is named. A path that does not exist is marked as invalid. */
    @Nullable
    Path path() {
        try {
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

    void check() {
        queue.cancel();
        checked = text.getText();
        guesses.setText("");
        setError("");
        Path path = path();
        if (path != null && !isInvalid()) {
            setHint("Reading\u2026");
            BiFunction<Path, Notices, String> read = reader.get();
            Notices notices = new Notices();
            queue.submit(() -> read.apply(path, notices), found -> {
                setHint("\u2713 " + found);
                guesses.setText(
                        FieldWording.lines(notices).replace(path.toString(), String.valueOf(path.getFileName())));
                notices.messages().forEach(this::showOptionsIfNamed);
            });
        } else {
            setHint(hint);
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

    private @Nullable Path near() {
        return text.getText().isBlank() ? null : path();
    }
}
