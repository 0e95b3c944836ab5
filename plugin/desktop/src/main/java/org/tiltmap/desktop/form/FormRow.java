package org.tiltmap.desktop.form;

import java.nio.file.InvalidPathException;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Term;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Labels;

/** A labelled field with its hint and any error below it. */
class FormRow extends HBox {
    private final Control field;
    private @Nullable Term term;
    private final HBox line;
    private final VBox column;
    private final Label hint = Controls.optional("note");
    private final Label error = Controls.optional("error");

    FormRow(String id, String label, Control field, String hintText) {
        super(12);
        this.field = field;

        field.setId(id);
        error.setId(id + "-fault");
        hint.setId(id + "-hint");
        hint.setText(hintText);
        Label name = Controls.text(label);
        name.setLabelFor(field);
        name.setMinWidth(210);
        name.setMaxWidth(210);
        name.setPadding(new Insets(4, 0, 0, 0));
        line = Controls.row(8, field);
        column = Controls.growing(new VBox(2, line, error, hint));
        getChildren().addAll(name, column);
    }

    static FormRow plain(String id, Setting setting, String hint) {

        TextField field = new TextField();
        field.setPrefWidth(240);
        return new FormRow(id, FieldWording.label(setting), field, hint).forSetting(setting);
    }

    /** What a text field holds; null if it is blank. */
    final @Nullable String typed() {
        String text = ((TextField) field).getText().strip();
        return text.isEmpty() ? null : text;
    }

    final void setValue(@Nullable Object value) {
        ((TextField) field).setText(value == null ? "" : value.toString());
    }

    /** Links this row to a setting, so that a remedy can point to it. */
    final FormRow forSetting(Term setting) {
        this.term = setting;
        return this;
    }

    final boolean isNamedIn(Message message) {
        return term != null && message.refersTo(term);
    }

    final void addBelow(Node node) {
        column.getChildren().add(node);
    }

    final Control field() {
        return field;
    }

    final void addBeside(Node node) {
        line.getChildren().add(node);
    }

    final void setHint(String text) {
        hint.setText(text);
    }

    /** Empty for none. */
    final void setError(String text) {
        error.setText(text);
        Controls.setStyled(field, "wrong", !text.isEmpty());
    }

    /** Runs a check and shows its error, or clears the error if it passes. */
    final void check(Runnable test) {
        try {
            test.run();
            setError("");
        } catch (BadInputException | InvalidPathException e) {
            setError(Labels.errorText(e));
        }
    }

    final boolean isInvalid() {
        return !error.getText().isEmpty();
    }
}
