package org.tiltmap.layers.study.papers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tiltmap.core.support.Text;

/** Collects one paper's compared figures, in order. A reason can only be the result of a {@link CauseTrial}. */
final class Figures {
    /** A published figure, which is added once Tiltmap's own value is given. */
    interface Published {
        /** @param trials run only if the two disagree */
        void compare(double computed, CauseTrial... trials);
    }

    private final List<ComparedFigure> all = new ArrayList<>();

    Published published(String item, String unit, double value, double tolerance) {
        return published(item, unit, new BigDecimal(Text.number(value)), tolerance);
    }

    /** With the decimals that the paper prints, or to which a ratio of its figures is rounded. */
    Published published(String item, String unit, double value, int decimals, double tolerance) {
        return published(item, unit, BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP), tolerance);
    }

    private Published published(String item, String unit, BigDecimal value, double tolerance) {
        return figure(item, ComparedFigure.Role.MODEL, unit, value, tolerance);
    }

    Published echo(String item, String unit, double value, double tolerance) {
        return figure(item, ComparedFigure.Role.ECHO, unit, new BigDecimal(Text.number(value)), tolerance);
    }

    Published knownOptimum(String item, double value, double tolerance) {
        return figure(item, ComparedFigure.Role.OPTIMISER, "value", new BigDecimal(Text.number(value)), tolerance);
    }

    List<ComparedFigure> all() {
        return List.copyOf(all);
    }

    private Published figure(String item, ComparedFigure.Role role, String unit, BigDecimal value, double tolerance) {
        return (computed, trials) -> {
            ComparedFigure plain = new ComparedFigure(item, role, unit, value, computed, tolerance, false, "");
            if (plain.agrees()) {
                all.add(plain);
                return;
            }
            List<CauseTrial.Finding> findings = Arrays.stream(trials)
                    .map(trial -> trial.run(value.doubleValue(), tolerance))
                    .toList();
            boolean explained = findings.stream().anyMatch(CauseTrial.Finding::reaches);
            String reason = findings.stream()
                    .filter(finding -> finding.reaches() == explained)
                    .map(finding -> " " + finding.words())
                    .collect(Collectors.joining(
                            "", explained ? "Possible cause found." : "The difference is unexplained.", ""));
            all.add(new ComparedFigure(item, role, unit, value, computed, tolerance, explained, reason));
        };
    }
}
