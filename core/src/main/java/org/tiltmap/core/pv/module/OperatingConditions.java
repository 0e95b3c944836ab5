package org.tiltmap.core.pv.module;

/** Effective irradiance and cell temperature. */
public record OperatingConditions(double irradianceWM2, double cellC) {
    /** Standard test conditions, under which modules are rated. */
    public static final OperatingConditions STANDARD = new OperatingConditions(1000, 25);

    private static final double BOLTZMANN_V_PER_K = 8.617333262e-5;

    public double cellK() {
        return cellC + 273.15;
    }

    /** kT/q. */
    public double thermalV() {
        return BOLTZMANN_V_PER_K * cellK();
    }
}
