package org.tiltmap.layers.study.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Optimizer;
import org.tiltmap.core.optimize.RandomSearch;

class StandardOptimaTest {
    @Test
    void everyOptimiserBeatsRandomSearchOnEveryFunction() {
        assertThat(new StandardOptima().figures())
                .hasSize(4 * (Algorithm.values().length + 1))
                .allMatch(ComparedFigure::agrees);
    }

    @Test
    void randomPointsInAnOptimisersPlaceFail() {
        Optimizer blind =
                (objective, bounds, budget, seed) -> new RandomSearch().maximise(objective, bounds, budget, seed + 100);
        assertThat(new StandardOptima(Map.of("blind", blind)).figures())
                .hasSize(4)
                .noneMatch(ComparedFigure::agrees);
    }
}
