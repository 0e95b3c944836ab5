package org.tiltmap.core.economics.siting;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tiltmap.core.support.Text;

/**
 * The analytic hierarchy process (Saaty 1980): weights from a matrix whose entry (i, j) says how many times criterion
 * i matters more than j. The weights are its principal eigenvector.
 *
 * @param weights in the order of the rows; they sum to 1
 * @param consistencyRatio 0 if the judgements all agree; about 1 if they are no better than chance
 */
public record Ahp(List<Double> weights, double consistencyRatio) {
    /** Above this ratio Saaty advises judging again. */
    public static final double MAX_CONSISTENCY_RATIO = 0.1;

    /** Saaty's mean consistency index of random matrices with 1 to 10 rows. */
    private static final double[] RANDOM_INDEX = {0, 0, 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49};

    /** Accepts 0.33 and 0.14 as 1/3 and 1/7. */
    private static final double RECIPROCAL_TOLERANCE = 0.05;

    private static final Pattern ENTRY = Pattern.compile("(\\d*\\.?\\d+)(?:/(\\d*\\.?\\d+))?");

    /** @throws IllegalArgumentException unless the matrix is square, positive and reciprocal */
    public static Ahp of(double[][] pairwise) {
        int size = pairwise.length;
        RealMatrix matrix = reciprocal(pairwise);
        // A positive matrix has one dominant eigenvalue (Perron), so its powers converge on that eigenvector.
        RealMatrix power = matrix;
        for (int squaring = 0; squaring < 40; squaring++) {
            power = power.multiply(power);
            power = power.scalarMultiply(1 / power.getNorm());
        }
        RealVector weights = power.getColumnVector(0);
        weights = weights.mapDivide(weights.getL1Norm());
        double eigenvalue = matrix.operate(weights).getL1Norm();
        return new Ahp(
                Arrays.stream(weights.toArray()).boxed().toList(),
                size < 3 ? 0 : Math.max(0, eigenvalue - size) / (size - 1) / RANDOM_INDEX[size - 1]);
    }

    /**
     * Reads a matrix such as {@code 1, 3; 1/3, 1} or {@code [[1, 3], ["1/3", 1]]}.
     *
     * @throws IllegalArgumentException if the text is not a pairwise matrix
     */
    public static Ahp parse(String text) {
        String rows = text.replaceAll("]\\s*,?\\s*\\[", ";")
                .replaceAll("[\\[\\]\"]", "")
                .replaceAll("\\s*/\\s*", "/");
        return of(Arrays.stream(rows.split(";", -1))
                .filter(row -> !row.isBlank())
                .map(row -> Arrays.stream(row.strip().split("\\s*,\\s*|\\s+", -1))
                        .mapToDouble(Ahp::entry)
                        .toArray())
                .toArray(double[][]::new));
    }

    public boolean consistent() {
        return consistencyRatio <= MAX_CONSISTENCY_RATIO;
    }

    private static double entry(String text) {
        Matcher entry = ENTRY.matcher(text);
        if (!entry.matches()) {
            throw new IllegalArgumentException(text + " is not a number or a fraction");
        }
        return Double.parseDouble(entry.group(1)) / (entry.group(2) == null ? 1 : Double.parseDouble(entry.group(2)));
    }

    /** Of each pair the entry above 1 is kept, since the other is the one that was rounded. */
    private static RealMatrix reciprocal(double[][] pairwise) {
        int size = pairwise.length;
        if (size == 0 || size > RANDOM_INDEX.length || Arrays.stream(pairwise).anyMatch(row -> row.length != size)) {
            throw new IllegalArgumentException("the matrix is not square with 1 to 10 rows");
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double entry = pairwise[i][j];
                double mirror = pairwise[j][i];
                if (!(entry > 0 && Math.abs(entry * mirror - 1) <= RECIPROCAL_TOLERANCE)) {
                    throw new IllegalArgumentException(Text.format(
                            "row %d, column %d is not the reciprocal of row %d, column %d",
                            i + 1, j + 1, j + 1, i + 1));
                }
                matrix.setEntry(i, j, entry == mirror ? 1 : entry > mirror ? entry : 1 / mirror);
            }
        }
        return matrix;
    }
}
