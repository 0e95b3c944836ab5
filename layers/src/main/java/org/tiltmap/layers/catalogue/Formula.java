package org.tiltmap.layers.catalogue;

import java.util.function.ToDoubleFunction;
import org.tiltmap.core.simulation.point.PricedAssessment;
import org.tiltmap.core.terrain.Ground;

/** Where a layer's values come from. NaN is nodata. */
public sealed interface Formula {
    /** From the sun, and so only where there is a climate. */
    record OfSun(ToDoubleFunction<? super PricedAssessment> value) implements Formula {}

    record OfGround(ToDoubleFunction<Ground> value) implements Formula {}

    /** One band for each direction. */
    record OfHorizon() implements Formula {}

    /** From comparing all the land of a map, once its yields are known. */
    record OfSiting() implements Formula {}
}
