package org.tiltmap.core.pv.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.pv.module.FuzzyModel;

class RuleSelectionTest {
    private static final List<Integer> PLANTED = List.of(1, 4, 8, 11);

    /** Linear residuals that vanish when the planted rules have shifts of 0.5 and the other eight have none. */
    private static RuleSelection planted() {
        double[] shifts = IntStream.range(0, 60)
                .mapToDouble(j -> PLANTED.contains(j / FuzzyModel.PARAMETERS) ? 0.5 : 0)
                .toArray();
        Random random = new Random(1);
        RealMatrix slopes = new Array2DRowRealMatrix(
                Stream.generate(() -> random.doubles(60, -1, 1).toArray())
                        .limit(90)
                        .toArray(double[][]::new));
        return new RuleSelection(
                tried -> slopes.operate(new ArrayRealVector(tried).subtract(new ArrayRealVector(shifts)))
                        .toArray(),
                shifts,
                PLANTED.size());
    }

    @Test
    void eliminationKeepsThePlantedRules() {
        assertThat(planted().byElimination().rules()).isEqualTo(PLANTED);
    }

    @Test
    void theGeneticSearchFindsThemFromAWrongChoice() {
        RuleSelection.Choice found =
                planted().byGeneticSearch(new RuleSelection.Choice(List.of(0, 2, 3, 5), new double[20], 0), 1);
        assertThat(found.rules()).isEqualTo(PLANTED);
        assertThat(Arrays.stream(found.shifts())).allMatch(shift -> Math.abs(shift - 0.5) < 1e-4);
    }
}
