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

/** A file that may be typed, chosen or dropped. It is read at once, and what it holds or lacks is said below it. */
final class FileRow extends FormRow {
    private final TextField text;
    private final String hint;
    private final BackgroundQueue lane;
    private final Supplier<BiFunction<Path, Notices, String>> reader;
    private final Label guesses = Controls.optional("warning");
    private final VBox options = Controls.styled(new VBox(8), "card");
    private List<? extends FormRow> optionRows = List.of();
    private String checked = "";

    /**
     * @param folders whether a folder will do too
     * @param reader gives, on the window's thread, what reads the file off it
     */
    FileRow(
            String id,
            String label,
            String hint,
            boolean folders,
            Dialogs dialogs,
            BackgroundWork lanes,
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
        this.lane = lanes.lane(fault -> {
            setHint(hint);
            setFault(Labels.fault(fault));
            if (fault instanceof BadInputException bad) {
                unfoldFor(bad.message());
            }
        });
        guesses.setId(id + "-guesses");
        addBelow(guesses);
        addBelow(options);
        Controls.show(options, false);
        text.setPromptText("Drop a file here, or choose one");
        text.setOnAction(event -> check());
        text.textProperty().addListener((property, was, now) -> {
            lane.cancel();
            checked = "";
            setFault("");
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

    /** Rows that say how to read the file. They are folded away until one is asked for, named in a message or set. */
    void offer(List<? extends FormRow> rows) {
        optionRows = rows;
        options.getChildren().setAll(rows);
        addBeside(Controls.button(
                text.getId() + "-options", "Options", () -> Controls.show(options, !options.isVisible())));
        rows.forEach(row -> value(row).addListener((property, was, now) -> Controls.show(options, true)));
        follow(rows);
    }

    /** Reads the file again whenever one of some rows changes. */
    void follow(List<? extends FormRow> rows) {
        rows.forEach(row -> value(row).addListener((property, was, now) -> check()));
    }

    /** Of itself and its options, which are then unfolded. */
    List<FormRow> wrong() {
        if (optionRows.stream().anyMatch(FormRow::isWrong)) {
            Controls.show(options, true);
        }
        return Stream.<FormRow>concat(Stream.of(this), optionRows.stream())
                .filter(FormRow::isWrong)
                .toList();
    }

    void set(@Nullable Path file) {
        text.setText(file == null ? "" : file.toString());
        text.end();
        check();
    }

    /** Null if none is named. A name that is no file is marked as wrong. */
    @Nullable
    Path path() {
        try {
            Path path = text.getText().isBlank() ? null : Folders.path(text.getText());
            if (path != null && !Files.exists(path)) {
                setFault("There is no such file. Check the name.");
            }
            return path;
        } catch (InvalidPathException e) {
            setFault("This cannot be the name of a file.");
            return null;
        }
    }

    void check() {
        lane.cancel();
        checked = text.getText();
        guesses.setText("");
        setFault("");
        Path path = path();
        if (path != null && !isWrong()) {
            setHint("Reading\u2026");
            BiFunction<Path, Notices, String> read = reader.get();
            Notices notices = new Notices();
            lane.submit(() -> read.apply(path, notices), found -> {
                setHint("\u2713 " + found);
                guesses.setText(
                        FieldWording.lines(notices).replace(path.toString(), String.valueOf(path.getFileName())));
                notices.messages().forEach(this::unfoldFor);
            });
        } else {
            setHint(hint);
        }
    }

    private static ObservableValue<?> value(FormRow row) {
        return row.field() instanceof CheckBox box ? box.selectedProperty() : ((TextField) row.field()).textProperty();
    }

    private void unfoldFor(Message message) {
        if (optionRows.stream().anyMatch(row -> row.isNamedIn(message))) {
            Controls.show(options, true);
        }
    }

    private @Nullable Path near() {
        return text.getText().isBlank() ? null : path();
    }
}
