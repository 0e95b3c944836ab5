package org.tiltmap.layers.study.papers;

import java.math.BigDecimal;
import org.tiltmap.core.support.Text;

/**
 * A published figure beside the product's own.
 *
 * @param item what it is, with the table or section that prints it
 * @param published with the digits that are printed
 * @param tolerance the largest difference, in the figure's unit, that counts as agreement
 * @param explained whether they differ, and a trial reaches the published figure
 * @param reason the results of the trials; empty if they agree
 */
public record ComparedFigure(
        String item,
        Role role,
        String unit,
        BigDecimal published,
        double computed,
        double tolerance,
        boolean explained,
        String reason) {
    /** What an agreement shows. */
    public enum Role {
        /** A model's result against one that was obtained elsewhere. */
        MODEL,
        /** It only returns an input, or evaluates a formula that the paper prints. */
        ECHO,
        /** An optimiser's result against a known optimum. */
        OPTIMISER
    }

    public ComparedFigure {
        if (!Double.isFinite(computed + tolerance)) {
            throw new IllegalArgumentException(item + " is not a number");
        }
    }

    public boolean agrees() {
        return Math.abs(computed - published.doubleValue()) <= tolerance;
    }

    /** A computed value, to the digits that tables and notes show. */
    static String rounded(double value) {
        if (value != 0 && Math.abs(value) < 0.001) {
            return Text.format("%.0e", value);
        }
        return Text.format(Math.abs(value) < 2 ? "%.3f" : Math.abs(value) < 1000 ? "%.2f" : "%.1f", value);
    }
}
