package org.tiltmap.desktop.form;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Domain;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;

/** One assumption, with its unit, its range and its default. It is checked as it is typed. */
final class KeyRow extends FormRow {

    private final Key<?> key;
    private final StringProperty text;

    private KeyRow(Key<?> key, String label, Control field, StringProperty text, Runnable changed) {
        super(key.name().replace('.', '-'), label, field, hint(key));
        addBeside(Controls.line(key.unit(), "soft"));
        this.key = key;
        forSetting(key.term());
        this.text = text;
        field.setPrefWidth(key.mayNameFile() || key.accepted().length() > 80 ? 360 : 150);
        text.addListener((property, was, now) -> {
            setError(validate());
            changed.run();
        });
    }

    /** @param label null to use the key's description */
    static KeyRow of(Key<?> key, @Nullable String label, Runnable changed) {
        String name = label == null ? Text.capitalised(key.meaning()) : label;
        if (key.domain() instanceof Domain.Choice choice && !key.defaultText().equals(Key.NONE)) {
            ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(choice.words()));
            StringProperty text = new SimpleStringProperty();
            box.valueProperty().bindBidirectional(text);
            return new KeyRow(key, name, box, text, changed);
        }
        TextField field = new TextField();
        field.setPromptText(key.defaultText());
        if (key.mayNameFile()) {
            Controls.acceptDrops(field, files -> field.setText(files.get(0).toString()));
        }
        return new KeyRow(key, name, field, field.textProperty(), changed);
    }

    Key<?> key() {
        return key;
    }

    /** An empty field stands for the default. */
    String text() {
        return text.get() == null || text.get().isBlank()
                ? key.defaultText()
                : text.get().strip();
    }

    void set(Scenario scenario) {
        text.set(scenario.text(key).equals(Key.NONE) ? "" : scenario.text(key));
    }

    private String validate() {
        try {
            Scenario.DEFAULT.with(key.name(), text());
            return "";
        } catch (BadInputException e) {
            return "\u201c" + text() + "\u201d is not valid. " + Labels.remedy(key, text());
        }
    }

    private static String hint(Key<?> key) {
        boolean plain = (key.domain() instanceof Domain.Range range
                        && range.word().isEmpty())
                || key.domain() instanceof Domain.FreeText
                || (key.domain() instanceof Domain.Choice && !key.defaultText().equals(Key.NONE));
        return "Default " + key.defaultText() + (plain ? "" : "; takes " + key.accepted()) + "  \u00b7  " + key.name();
    }
}
