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

/** A labelled field with its hint below it, and there too whatever is wrong with it. */
class FormRow extends HBox {
    private final Control field;
    private @Nullable Term term;
    private final HBox line;
    private final VBox column;
    private final Label hint;
    private final Label fault = Controls.optional("fault");

    /** @param beside units or buttons */
    FormRow(String id, String label, Control field, String hintText, Node... beside) {
        super(12);
        this.field = field;

        this.hint = Controls.optional("note");
        field.setId(id);
        fault.setId(id + "-fault");
        hint.setId(id + "-hint");
        hint.setText(hintText);
        Label name = Controls.text(label);
        name.setLabelFor(field);
        name.setMinWidth(210);
        name.setMaxWidth(210);
        name.setPadding(new Insets(4, 0, 0, 0));
        line = Controls.row(8, field);
        line.getChildren().addAll(beside);
        column = Controls.growing(new VBox(2, line, fault, hint));
        getChildren().addAll(name, column);
    }

    static FormRow plain(String id, Setting setting, String hint) {
        return plain(id, FieldWording.label(setting), hint).giving(setting);
    }

    static FormRow plain(String id, String label, String hint) {
        TextField field = new TextField();
        field.setPrefWidth(240);
        return new FormRow(id, label, field, hint);
    }

    /** What a text field holds; null if it is blank. */
    final @Nullable String typed() {
        String text = ((TextField) field).getText().strip();
        return text.isEmpty() ? null : text;
    }

    final void type(@Nullable Object value) {
        ((TextField) field).setText(value == null ? "" : value.toString());
    }

    /** The setting that this row gives, so that a remedy can point to it. */
    final FormRow giving(Term setting) {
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
    final void setFault(String text) {
        fault.setText(text);
        Controls.mark(field, !text.isEmpty());
    }

    /** Shows what a test refuses, or else clears the fault. */
    final void check(Runnable test) {
        try {
            test.run();
            setFault("");
        } catch (BadInputException | InvalidPathException e) {
            setFault(Labels.fault(e));
        }
    }

    final boolean isWrong() {
        return !fault.getText().isEmpty();
    }
}
