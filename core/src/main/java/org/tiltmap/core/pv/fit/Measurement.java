package org.tiltmap.core.pv.fit;

import java.util.List;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** A measurement of a module at one irradiance and temperature. */
public sealed interface Measurement {
    OperatingConditions conditions();

    /** The points of the I-V curve that it fixes. */
    List<Circuit.Point> points();

    /** The residuals of a circuit against it, which a fit minimises. */
    double[] residuals(Circuit circuit);

    /** One operating point. Its residual is that of the solved current, in amperes. */
    record Reading(OperatingConditions conditions, Circuit.Point point) implements Measurement {
        @Override
        public List<Circuit.Point> points() {
            return List.of(point);
        }

        @Override
        public double[] residuals(Circuit circuit) {
            return new double[] {circuit.currentA(point.voltageV()) - point.currentA()};
        }
    }

    /**
     * A datasheet's values or a row of a power matrix. Its residuals are relative, so that low irradiance counts too.
     */
    record Rating(OperatingConditions conditions, double shortCircuitA, double openCircuitV, Circuit.Point peak)
            implements Measurement {
        /** Yield depends on the power alone. */
        private static final double POWER_WEIGHT = 4;

        public Rating {
            if (!(peak.currentA() > 0
                    && peak.currentA() < shortCircuitA
                    && peak.voltageV() > 0
                    && peak.voltageV() < openCircuitV)) {
                throw new BadInputException(Text.format(
                        "the maximum power point (%.4g V, %.4g A) must lie above zero and below the open-circuit voltage"
                                + " (%.4g V) and the short-circuit current (%.4g A). Check that no columns are swapped.",
                        peak.voltageV(), peak.currentA(), openCircuitV, shortCircuitA));
            }
        }

        @Override
        public List<Circuit.Point> points() {
            return List.of(new Circuit.Point(0, shortCircuitA), peak, new Circuit.Point(openCircuitV, 0));
        }

        @Override
        public double[] residuals(Circuit circuit) {
            Circuit.Point found = circuit.maximumPower();
            return new double[] {
                circuit.currentA(0) / shortCircuitA - 1,
                circuit.openCircuitV() / openCircuitV - 1,
                found.voltageV() / peak.voltageV() - 1,
                POWER_WEIGHT * (found.powerW() / peak.powerW() - 1)
            };
        }
    }
}
