package org.tiltmap.core.pv.module;

/**
 * Fixed parameters, translated to other conditions by the equations of De Soto, Klein and Beckman (2006), as in the CEC
 * model.
 *
 * @param reference the circuit at 1000 W/m2 and referenceC
 * @param alphaPercentPerC the temperature coefficient of the photocurrent
 * @param bandGapEv sets how fast the saturation current grows with temperature; a fitted value is not a material
 *     property
 */
public record DeSotoModel(Circuit reference, double referenceC, double alphaPercentPerC, double bandGapEv)
        implements CircuitModel {
    public static final double SILICON_BAND_GAP_EV = 1.121;
    private static final double BAND_GAP_PER_C = -0.0002677;

    /**
     * The band gap at which an ideal diode's open-circuit voltage has a temperature coefficient beta.
     *
     * @param voltageRatio the open-circuit voltage over the thermal voltage
     */
    public static double bandGapEv(
            double referenceC, double voltageRatio, double alphaPercentPerC, double betaPercentPerC) {
        OperatingConditions at = new OperatingConditions(1000, referenceC);
        double perK = 1 / at.cellK();
        double saturationPerK = voltageRatio * (perK - 0.01 * betaPercentPerC) + 0.01 * alphaPercentPerC;
        return (saturationPerK - 3 * perK) * at.thermalV() / (perK - BAND_GAP_PER_C);
    }

    /** The first diode's ideality factor, for a number of cells in series. */
    public double ideality(int cells) {
        return reference.thermalV() / cells / new OperatingConditions(1000, referenceC).thermalV();
    }

    @Override
    public Circuit at(OperatingConditions conditions) {
        OperatingConditions atReference = new OperatingConditions(1000, referenceC);
        double suns = conditions.irradianceWM2() / 1000;
        double warmingC = conditions.cellC() - referenceC;
        double temperatureRatio = conditions.cellK() / atReference.cellK();
        double inverseV = 1 / atReference.thermalV() - (1 + BAND_GAP_PER_C * warmingC) / conditions.thermalV();
        double growth = temperatureRatio * temperatureRatio * temperatureRatio * Math.exp(bandGapEv * inverseV);
        return new Circuit(
                suns * reference.photoA() * (1 + 0.01 * alphaPercentPerC * warmingC),
                reference.saturationA() * growth,
                // Recombination is proportional to the carrier density, and diffusion to its square.
                reference.secondSaturationA() * Math.sqrt(growth),
                reference.thermalV() * temperatureRatio,
                reference.seriesOhm(),
                reference.shuntOhm() / suns);
    }
}
