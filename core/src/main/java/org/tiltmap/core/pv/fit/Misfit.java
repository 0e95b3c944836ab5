package org.tiltmap.core.pv.fit;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.OperatingConditions;

/**
 * The errors of a module model against measurements.
 *
 * @param rmseA of the solved current at every measured voltage
 * @param powerRmsePercent of the maximum power, where that was measured
 */
public record Misfit(double rmseA, OptionalDouble powerRmsePercent) {
    public static Misfit of(CircuitModel model, Measurements measured) {
        return of(model::at, measured);
    }

    static Misfit of(Function<OperatingConditions, Circuit> circuits, Measurements measured) {
        DoubleStream.Builder currents = DoubleStream.builder();
        DoubleStream.Builder powers = DoubleStream.builder();
        for (Measurement each : measured.all()) {
            Circuit circuit = circuits.apply(each.conditions());
            each.points().forEach(point -> currents.add(circuit.currentA(point.voltageV()) - point.currentA()));
            if (each instanceof Measurement.Rating rating) {
                powers.add(
                        100 * (circuit.maximumPower().powerW() / rating.peak().powerW() - 1));
            }
        }
        return new Misfit(rms(currents).orElseThrow(), rms(powers));
    }

    /** The error by which models are ranked: that of power where it is known. */
    double rankingError() {
        return powerRmsePercent.orElse(rmseA);
    }

    private static OptionalDouble rms(DoubleStream.Builder errors) {
        return errors.build().map(error -> error * error).average().stream()
                .map(Math::sqrt)
                .findAny();
    }
}
