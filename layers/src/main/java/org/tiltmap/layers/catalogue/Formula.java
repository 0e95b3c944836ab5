package org.tiltmap.layers.catalogue;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.PricedAssessment;
import org.tiltmap.core.terrain.Ground;

/** Where a layer's values come from. NaN is nodata. */
public sealed interface Formula {
    /** Has a value only where there is a climate. */
    sealed interface OfClimate extends Formula {
        double at(PricedAssessment place);
    }

    record OfSimulation(ToDoubleFunction<Assessment> value) implements OfClimate {
        @Override
        public double at(PricedAssessment place) {
            return value.applyAsDouble(place.site());
        }
    }

    /**
     * A financial or CO2 layer, which can be computed again from stored yields.
     *
     * @param inputs those of price, capital cost, discount rate and grid carbon that change it
     */
    record OfYields(ToDoubleFunction<Returns> value, Set<Key<Double>> inputs) implements OfClimate {
        @Override
        public double at(PricedAssessment place) {
            return value.applyAsDouble(place);
        }
    }

    record OfGround(ToDoubleFunction<Ground> value) implements Formula {}

    /** One band for each direction. */
    record OfHorizon() implements Formula {}

    /** From comparing all the land of a map, once its yields are known. */
    record OfSiting() implements Formula {}
}
