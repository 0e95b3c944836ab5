package org.tiltmap.desktop.explore;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.render.map.ColourScale;

/** The what-if sliders. Each has a field beside it for an exact figure. */
final class WhatIfPanel extends VBox {
    private final Scenario stored;
    private final BiConsumer<Scenario, @Nullable WhatIfParameter> listener;
    private final Map<WhatIfParameter, String> texts = new EnumMap<>(WhatIfParameter.class);
    private final List<Knob> knobs = new ArrayList<>();
    private final CheckBox trackers = Controls.named("trackers-follow", new CheckBox());
    private final Label doubts = Controls.named("lever-doubts", Controls.optional("warning"));
    private final Button reset = Controls.button("reset", "Reset", this::reset, "small");

    /** @param listener hears the new scenario, and which lever moved if one did */
    WhatIfPanel(WhatIfPricing pricing, BiConsumer<Scenario, @Nullable WhatIfParameter> listener) {
        this.stored = pricing.atlas().run().scenario();
        this.listener = listener;
        getStyleClass().addAll("panel", "ruled");
        setStyle("-fx-spacing: 7; -fx-padding: 8 14 10 14;");
        getChildren().add(Controls.row(6, Controls.line("What if", "subheading"), Controls.gap(), reset));
        trackers.setSelected(true);
        trackers.setWrapText(true);
        trackers.setMinHeight(USE_PREF_SIZE);
        trackers.getStyleClass().add("note");
        trackers.setOnAction(event -> changed(WhatIfParameter.CAPEX));
        if (pricing.isPossible()) {
            for (WhatIfParameter lever : WhatIfParameter.values()) {
                Knob knob = new Knob(lever);
                knobs.add(knob);
                getChildren().add(knob);
            }
            knobs.get(WhatIfParameter.CAPEX.ordinal()).getChildren().add(trackers);
            // Above, so that the sliders stay under the pointer when it appears.
            getChildren().add(1, doubts);
        } else {
            getChildren()
                    .add(Controls.text(
                            "This run holds no yield, from which other prices could be worked out.", "note"));
        }
        describe(stored);
    }

    /** Takes a figure that is typed and not yet entered. */
    void commit() {
        knobs.forEach(Knob::typed);
    }

    void reset() {
        texts.clear();
        knobs.forEach(knob -> knob.set(stored.text(knob.lever.key())));
        changed(null);
    }

    private void changed(@Nullable WhatIfParameter lever) {
        Scenario scenario = WhatIfParameter.moved(stored, texts, trackers.isSelected());
        describe(scenario);
        listener.accept(scenario, lever);
    }

    private void describe(Scenario scenario) {
        reset.setDisable(WhatIfParameter.assignments(stored, scenario).isEmpty());
        trackers.setText("Trackers in step: " + Labels.trackerCosts(scenario));
        // The summary has those of the stored run.
        Notices notices = new Notices();
        stored.review(notices);
        Supplier<List<String>> fresh = notices.fromNowOn();
        scenario.review(notices);
        doubts.setText(String.join("\n", fresh.get()));
    }

    private final class Knob extends VBox {
        private final WhatIfParameter lever;
        private final Slider slider;
        private final TextField field = new TextField();
        private final Label fault = Controls.optional("fault");
        private final BigDecimal step;
        private boolean setting;

        Knob(WhatIfParameter lever) {
            super(1);
            this.lever = lever;
            double own = stored.get(lever.key());
            double usual = own > 0 ? own : Scenario.DEFAULT.get(lever.key());
            double most =
                    switch (lever) {
                        case PRICE, CAPEX -> 2.5 * usual;
                        case DISCOUNT -> Math.min(100, Math.max(15, 2 * own));
                        case CARBON -> Math.max(1.2, own);
                    };
            step = ColourScale.roundBelow(most / 100);
            slider = Controls.named("slider-" + Text.word(lever), new Slider(Math.min(0, own), most, own));
            slider.setBlockIncrement(step.doubleValue());
            slider.setAccessibleText(Labels.lever(lever));
            slider.valueProperty().addListener((property, was, now) -> slid());
            field.setId("lever-" + Text.word(lever));
            field.setAccessibleText(Labels.lever(lever) + " in " + Labels.unit(lever, stored));
            field.setText(stored.text(lever.key()));
            field.setAlignment(Pos.CENTER_RIGHT);
            // Room for the millions of a small currency.
            field.setPrefWidth(
                    Math.max(64, 16 + 8.5 * Text.number(Math.rint(most)).length()));
            field.setMinWidth(USE_PREF_SIZE);
            field.setStyle("-fx-padding: 2 6;");
            field.setOnAction(event -> typed());
            field.focusedProperty().addListener((property, was, now) -> {
                if (!now) {
                    typed();
                }
            });
            getChildren()
                    .addAll(
                            Controls.row(
                                    4,
                                    Controls.line(Labels.lever(lever)),
                                    Controls.gap(),
                                    Controls.line(Labels.unit(lever, stored), "note")),
                            Controls.row(8, Controls.growing(slider), field),
                            fault);
            if (lever.isOverruled(stored)) {
                getChildren().add(Controls.text("Only where a place has no figure of its own.", "note"));
            }
        }

        private void slid() {
            if (!setting) {
                String text = Text.number(
                        step.multiply(BigDecimal.valueOf(Math.round(slider.getValue() / step.doubleValue())))
                                .doubleValue());
                field.setText(text);
                take(text);
            }
        }

        private void typed() {
            String text = field.getText().strip();
            try {
                stored.with(lever.key().name(), text);
            } catch (BadInputException e) {
                Controls.mark(field, true);
                fault.setText(
                        "Give " + lever.key().accepted() + (text.contains(",") ? ", with a decimal point." : "."));
                return;
            }
            set(text);
            take(text);
        }

        private void take(String text) {
            Controls.mark(field, false);
            fault.setText("");
            if (!text.equals(texts.getOrDefault(lever, stored.text(lever.key())))) {
                texts.put(lever, text);
                changed(lever);
            }
        }

        private void set(String text) {
            double value = Double.parseDouble(text);
            setting = true;
            slider.setMin(Math.min(slider.getMin(), value));
            slider.setMax(Math.max(slider.getMax(), value));
            slider.setValue(value);
            setting = false;
            field.setText(text);
            Controls.mark(field, false);
            fault.setText("");
        }
    }
}
