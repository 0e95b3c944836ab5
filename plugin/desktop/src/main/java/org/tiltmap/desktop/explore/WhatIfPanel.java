package org.tiltmap.desktop.explore;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.FieldWording;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.store.RunKind;

/** The what-if sliders. Each has a field beside it for an exact figure. */
final class WhatIfPanel extends VBox {
    private final Scenario stored;
    private final TargetSlider target;
    private final BiConsumer<Scenario, @Nullable WhatIfParameter> listener;
    private final Map<WhatIfParameter, String> texts = new EnumMap<>(WhatIfParameter.class);
    private final List<SliderRow> rows = new ArrayList<>();
    private final CheckBox trackers = Controls.named("trackers-follow", new CheckBox());
    private final Label warnings = Controls.named("lever-doubts", Controls.optional("warning"));
    private final Button reset = Controls.button("reset", "Reset", this::reset, "small");

    /** @param listener receives the new scenario, and the parameter that changed, if any */
    WhatIfPanel(WhatIfPricing pricing, BiConsumer<Scenario, @Nullable WhatIfParameter> listener) {
        this.stored = pricing.data().run().scenario();
        this.listener = listener;
        this.target = new TargetSlider(stored, () -> changed(null));
        getStyleClass().addAll("panel", "ruled");
        setStyle("-fx-spacing: 7; -fx-padding: 8 14 10 14;");
        getChildren().add(Controls.row(6, Controls.line("What if", "subheading"), Controls.gap(), reset));
        trackers.setSelected(true);
        trackers.setWrapText(true);
        trackers.setMinHeight(USE_PREF_SIZE);
        trackers.getStyleClass().add("note");
        trackers.setOnAction(event -> changed(WhatIfParameter.CAPEX));
        if (pricing.isPossible()) {
            for (WhatIfParameter parameter : WhatIfParameter.values()) {
                rows.add(new SliderRow(parameter));
            }
            if (pricing.data().run().kind() == RunKind.PLAN) {
                getChildren().add(target);
            }
            getChildren().addAll(rows);
            rows.get(WhatIfParameter.CAPEX.ordinal()).getChildren().add(trackers);
            // Above, so that the sliders stay under the pointer when it appears.
            getChildren().add(1, warnings);
        } else {
            getChildren().add(Controls.text("This run has no yield layer, so other prices cannot be applied.", "note"));
        }
        updateLabels(stored);
    }

    /** Applies any value that has been typed but not yet entered. */
    void commit() {
        rows.forEach(SliderRow::typed);
        target.commit();
    }

    void reset() {
        texts.clear();
        target.reset();
        rows.forEach(row -> row.set(stored.text(row.parameter.key())));
        changed(null);
    }

    private void changed(@Nullable WhatIfParameter parameter) {
        Scenario scenario = target.applyTo(WhatIfParameter.applyTo(stored, texts, trackers.isSelected()));
        updateLabels(scenario);
        listener.accept(scenario, parameter);
    }

    private void updateLabels(Scenario scenario) {
        reset.setDisable(stored.differences(scenario).isEmpty());
        trackers.setText("Scale tracker costs: " + Labels.trackerCosts(scenario));
        // The summary already shows the stored run's warnings.
        Notices notices = new Notices();
        stored.review(notices);
        int known = notices.messages().size();
        scenario.review(notices);
        List<String> all = notices.in(FieldWording.INSTANCE);
        warnings.setText(String.join("\n", all.subList(known, all.size())));
    }

    private final class SliderRow extends VBox {
        private final WhatIfParameter parameter;
        private final Slider slider;
        private final TextField field = new TextField();
        private final Label error = Controls.optional("error");
        private final BigDecimal step;
        private boolean setting;

        SliderRow(WhatIfParameter parameter) {
            super(1);
            this.parameter = parameter;
            double own = position(stored.text(parameter.key()));
            double usual = own > 0 ? own : Scenario.DEFAULT.get(parameter.key());
            double max =
                    switch (parameter) {
                        case PRICE, CAPEX -> 2.5 * usual;
                        case DISCOUNT -> Math.min(100, Math.max(15, 2 * own));
                        case CARBON -> Math.max(1.2, own);
                    };
            step = ColourScale.roundBelow(max / 100);
            slider = Controls.named("slider-" + Text.word(parameter), new Slider(Math.min(0, own), max, own));
            slider.setBlockIncrement(step.doubleValue());
            slider.setAccessibleText(Labels.title(parameter));
            slider.valueProperty().addListener((property, was, now) -> slid());
            field.setId("lever-" + Text.word(parameter));
            field.setAccessibleText(Labels.title(parameter) + " in " + Labels.unit(parameter, stored));
            field.setText(stored.text(parameter.key()));
            field.setAlignment(Pos.CENTER_RIGHT);
            // Wide enough for millions, in a currency with a small unit.
            field.setPrefWidth(
                    Math.max(64, 16 + 8.5 * Text.number(Math.rint(max)).length()));
            field.setMinWidth(USE_PREF_SIZE);
            field.setStyle("-fx-padding: 2 6;");
            field.setOnAction(event -> typed());
            field.focusedProperty().addListener((property, was, now) -> {
                if (!now) {
                    typed();
                }
            });
            Label unit = Controls.line(Labels.unit(parameter, stored), "note");
            HBox title = Controls.row(4, Controls.line(Labels.title(parameter)), Controls.gap(), unit);
            getChildren().addAll(title, Controls.row(8, Controls.growing(slider), field), error);
            if (parameter.hasLocalValues(stored)) {
                getChildren().add(Controls.text("Only where a place has no figure of its own.", "note"));
            }
            if (parameter == WhatIfParameter.CARBON && MoneyKeys.carbonByCountry(stored)) {
                field.setPrefWidth(76);
            }
        }

        /** The word country has no place on the scale, and leaves the slider at the key's default. */
        private double position(String text) {
            return Double.parseDouble(
                    Key.isNumber(text) ? text : parameter.key().defaultText());
        }

        private void slid() {
            if (!setting) {
                long steps = Math.round(slider.getValue() / step.doubleValue());
                String text =
                        Text.number(step.multiply(BigDecimal.valueOf(steps)).doubleValue());
                show(text);
                apply(text);
            }
        }

        private void typed() {
            String text = field.getText().strip();
            try {
                stored.with(parameter.key().name(), text);
            } catch (BadInputException e) {
                Controls.setStyled(field, "wrong", true);
                error.setText(Labels.remedy(parameter.key(), text));
                return;
            }
            set(text);
            apply(text);
        }

        private void apply(String text) {
            if (!text.equals(texts.getOrDefault(parameter, stored.text(parameter.key())))) {
                texts.put(parameter, text);
                changed(parameter);
            }
        }

        private void set(String text) {
            double value = position(text);
            setting = true;
            slider.setMin(Math.min(slider.getMin(), value));
            slider.setMax(Math.max(slider.getMax(), value));
            slider.setValue(value);
            setting = false;
            show(text);
        }

        private void show(String text) {
            field.setText(text);
            Controls.setStyled(field, "wrong", false);
            error.setText("");
        }
    }
}
