package org.tiltmap.layers.study.papers;

import java.util.ArrayList;
import java.util.List;

/** Collects one paper's compared figures, in order. */
final class Figures {
    /** A published figure, which is added once Tiltmap's own value is given. */
    interface Published {
        void compare(double computed, String ifTheyDiffer);
    }

    private final List<ComparedFigure> all = new ArrayList<>();
    private final String caveat;

    /** @param caveat ends every figure's reason, whether the figure agrees or not; may be empty */
    Figures(String caveat) {
        this.caveat = caveat;
    }

    Published published(String item, String unit, double value, double tolerance) {
        return (computed, ifTheyDiffer) -> {
            String reason = Math.abs(computed - value) <= tolerance ? caveat : (ifTheyDiffer + " " + caveat).strip();
            all.add(new ComparedFigure(item, unit, value, computed, tolerance, reason));
        };
    }

    List<ComparedFigure> all() {
        return List.copyOf(all);
    }
}
