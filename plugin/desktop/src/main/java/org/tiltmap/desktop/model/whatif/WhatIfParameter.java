package org.tiltmap.desktop.model.whatif;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;

/** An assumption that a slider moves. */
public enum WhatIfParameter {
    PRICE(MoneyKeys.PRICE, MoneyKeys.LOCAL_PRICE),
    CAPEX(MoneyKeys.CAPEX, MoneyKeys.LOCAL_CAPEX),
    DISCOUNT(MoneyKeys.DISCOUNT, null),
    CARBON(MoneyKeys.GRID_CARBON, MoneyKeys.LOCAL_CARBON);

    private final Key<Double> key;
    private final @Nullable Key<Optional<String>> local;

    WhatIfParameter(Key<Double> key, @Nullable Key<Optional<String>> local) {
        this.key = key;
        this.local = local;
    }

    public Key<Double> key() {
        return key;
    }

    /** Whether places have local values, which the slider does not change. */
    public boolean hasLocalValues(Scenario scenario) {
        return local != null && scenario.get(local).isPresent();
    }

    /** Whether it changes a layer that is computed from the yields. */
    public boolean affects(Layer layer) {
        return layer.formula() instanceof Formula.OfYields formula
                && formula.inputs().contains(key);
    }

    /**
     * A run's scenario with the sliders' values.
     *
     * @param texts the values, in the text form of scenario keys
     * @param trackersFollow whether trackers' capex moves in proportion to that of a fixed plant
     */
    public static Scenario applyTo(Scenario stored, Map<WhatIfParameter, String> texts, boolean trackersFollow) {
        Scenario moved = stored;
        for (Map.Entry<WhatIfParameter, String> entry : texts.entrySet()) {
            Key<Double> key = entry.getKey().key;
            Scenario next = moved.with(key.name(), entry.getValue());
            moved = next.get(key).equals(stored.get(key)) ? moved : next;
        }
        double capex = moved.get(MoneyKeys.CAPEX);
        if (!trackersFollow || capex == stored.get(MoneyKeys.CAPEX)) {
            return moved;
        }
        Economics scaled = MoneyKeys.economics(stored).local(Double.NaN, capex, Double.NaN, Double.NaN);
        for (Mounting tracker : Mounting.TRACKERS) {
            BigDecimal rounded =
                    BigDecimal.valueOf(scaled.of(tracker).capexPerKwp()).round(new MathContext(9));
            moved = moved.with(MoneyKeys.capex(tracker).name(), Text.number(rounded.doubleValue()));
        }
        return moved;
    }

    /** The key=value assignments that turn one scenario into another. */
    public static List<String> assignments(Scenario from, Scenario to) {
        return from.differences(to).stream()
                .map(key -> key.name() + "=" + to.text(key))
                .toList();
    }
}
