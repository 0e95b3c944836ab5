package org.tiltmap.core.pv.module;

/** A model of the cell temperature, from the plane-of-array irradiance, the air temperature and the wind speed. */
public sealed interface CellTemperature {
    double cellC(double poaWM2, double airC, double windMs);

    /**
     * Faiman (2008).
     *
     * @param u0 the constant heat loss factor, W/m2/C
     * @param u1 the wind-dependent heat loss factor, W/m2/C for each m/s
     */
    record Faiman(double u0, double u1) implements CellTemperature {
        @Override
        public double cellC(double poaWM2, double airC, double windMs) {
            return airC + poaWM2 / (u0 + u1 * windMs);
        }
    }

    /**
     * Equation 3 of Saci et al. It is linear, and in dim light or strong wind it falls below the air temperature, which
     * is then used instead.
     */
    record Saci(double coolingCPerMs) implements CellTemperature {
        /** The module of their table 2. */
        public static final Saci PUBLISHED = new Saci(1.509);

        @Override
        public double cellC(double poaWM2, double airC, double windMs) {
            return Math.max(airC, 30 + 1.14 * (airC - 25) + 0.0175 * (poaWM2 - 300) - coolingCPerMs * windMs);
        }
    }
}
