package org.tiltmap.core.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReflectingSwarmTest {
    @Property(seed = "1", tries = 20)
    void findsAPeakNearABoundWithoutStoppingOnIt(@ForAll long seed) {
        List<Double> tried = new ArrayList<>();
        Optimum best = new ReflectingSwarm(ParticleSwarm.constricted(2.049, 2.049))
                .maximise(
                        x -> {
                            tried.add(x[0]);
                            return -Math.hypot(x[0] - 0.99, x[1] - 0.3);
                        },
                        Bounds.uniform(2, 0, 1),
                        new SearchBudget(20, 2000),
                        seed);
        assertThat(best.point()).containsExactly(new double[] {0.99, 0.3}, within(1e-3));
        assertThat(tried).allMatch(x -> x >= 0 && x <= 1);
        assertThat(tried.stream().filter(x -> x == 1).count()).isLessThan(3);
    }
}
