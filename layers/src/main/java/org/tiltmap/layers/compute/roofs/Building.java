package org.tiltmap.layers.compute.roofs;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.simulation.roof.RoofSystem;

/**
 * One building's answer.
 *
 * @param index among the buildings, from 0
 * @param system null unless it was assessed
 * @param rank from 1; 0 if it has none
 */
public record Building(
        int index,
        String name,
        String address,
        MappedRoof roof,
        @Nullable RoofSystem system,
        int rank) {
    /** A figure of its system; NaN if it was not assessed. */
    public double figure(ToDoubleFunction<RoofSystem> value) {
        return system == null ? Double.NaN : value.applyAsDouble(system);
    }
}
