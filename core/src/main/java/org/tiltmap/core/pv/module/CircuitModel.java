package org.tiltmap.core.pv.module;

/** A module's equivalent circuit at any positive irradiance and any cell temperature. */
public sealed interface CircuitModel permits DeSotoModel, FuzzyModel {
    Circuit at(OperatingConditions conditions);

    default double powerW(OperatingConditions conditions) {
        return at(conditions).maximumPower().powerW();
    }

    default double ratedW() {
        return powerW(OperatingConditions.STANDARD);
    }

    /** The temperature coefficient of power, from 25 to 50 C at 1000 W/m2. */
    default double gammaPercentPerC() {
        return 100 * (powerW(new OperatingConditions(1000, 50)) / ratedW() - 1) / 25;
    }

    /** The temperature coefficient of open-circuit voltage, likewise. */
    default double betaPercentPerC() {
        double hotV = at(new OperatingConditions(1000, 50)).openCircuitV();
        return 100 * (hotV / at(OperatingConditions.STANDARD).openCircuitV() - 1) / 25;
    }

    /** The efficiency at 200 W/m2 and 25 C, over the rated efficiency. */
    default double lowIrradianceEfficiency() {
        return 5 * powerW(new OperatingConditions(200, 25)) / ratedW();
    }
}
