package org.tiltmap.layers.study.papers;

/**
 * A published figure beside the product's own.
 *
 * @param item what it is, with the table or section that prints it
 * @param tolerance the largest difference, in the figure's unit, that counts as agreement
 * @param reason why the two differ or how far they can be compared; may be empty only if they agree
 */
public record ComparedFigure(
        String item, String unit, double published, double computed, double tolerance, String reason) {
    public ComparedFigure {
        if (!Double.isFinite(published + computed + tolerance)) {
            throw new IllegalArgumentException(item + " is not a number");
        }
    }

    public boolean agrees() {
        return Math.abs(computed - published) <= tolerance;
    }
}
