package org.tiltmap.core.pv.module;

/** A module's circuit under any conditions with some light. */
public sealed interface CircuitModel permits DeSotoModel, FuzzyModel {
    Circuit at(OperatingConditions conditions);

    default double powerW(OperatingConditions conditions) {
        return at(conditions).maximumPower().powerW();
    }

    default double ratedW() {
        return powerW(OperatingConditions.STANDARD);
    }

    /** The change of power from 25 to 50 C in full sun. */
    default double gammaPercentPerC() {
        return 100 * (powerW(new OperatingConditions(1000, 50)) / ratedW() - 1) / 25;
    }

    /** The change of open-circuit voltage, likewise. */
    default double betaPercentPerC() {
        return 100
                * (at(new OperatingConditions(1000, 50)).openCircuitV()
                                / at(OperatingConditions.STANDARD).openCircuitV()
                        - 1)
                / 25;
    }
}
