package org.tiltmap.layers.study.papers;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Optimizer;
import org.tiltmap.core.optimize.RandomSearch;
import org.tiltmap.core.optimize.ReflectingSwarm;
import org.tiltmap.core.optimize.StandardFunction;
import org.tiltmap.core.support.Text;

/**
 * Each optimiser on functions with known minima. The papers' own problems are so easy that random points solve them
 * too, so their figures do not test the optimisers.
 */
final class StandardOptima implements Paper {
    /** The share of random search's error that an optimiser may keep. */
    private static final double MAX_SHARE = 0.5;

    private final Map<String, Optimizer> optimizers;

    StandardOptima() {
        this(all());
    }

    StandardOptima(Map<String, Optimizer> optimizers) {
        this.optimizers = optimizers;
    }

    @Override
    public String id() {
        return "optimizers";
    }

    @Override
    public String citation() {
        return "The papers' optimisers on standard functions whose minimum is 0";
    }

    @Override
    public String setup() {
        return Text.format(
                "Each figure is the median over %d seeds of the lowest value found in %d variables with %d evaluations. The tolerance is half of what random search finds with as many.",
                StandardFunction.SEEDS, StandardFunction.VARIABLES, StandardFunction.BUDGET.evaluations());
    }

    @Override
    public List<ComparedFigure> figures() {
        Figures figures = new Figures();
        for (StandardFunction function : StandardFunction.values()) {
            double random = function.medianMinimum(new RandomSearch());
            optimizers.forEach((name, optimizer) -> figures.knownOptimum(
                            Text.word(function) + " by " + name, 0, MAX_SHARE * random)
                    .compare(function.medianMinimum(optimizer)));
        }
        return figures.all();
    }

    private static Map<String, Optimizer> all() {
        Map<String, Optimizer> all = new LinkedHashMap<>();
        Arrays.stream(Algorithm.values()).forEach(algorithm -> all.put(Text.word(algorithm), algorithm));
        all.put("the swarm of case 9", ReflectingSwarm.CONSTRICTED);
        return all;
    }
}
