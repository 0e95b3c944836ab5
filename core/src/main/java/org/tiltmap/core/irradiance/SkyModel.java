package org.tiltmap.core.irradiance;

import org.tiltmap.core.sun.AirMass;

/** Sky diffuse models. Each is a sum of isotropic, circumsolar and horizon-brightening components. */
public enum SkyModel {
    /** Perez et al. (1990), with the all-sites coefficients. */
    PEREZ,
    /** Liu and Jordan (1963). */
    ISOTROPIC,
    /** Hay and Davies (1980). */
    HAY_DAVIES,
    /** Hay, Davies, Klucher and Reindl (Reindl et al. 1990). */
    HDKR;

    /**
     * The components of sky diffuse irradiance, in W/m2.
     *
     * @param isotropicWM2 to be multiplied by a plane's sky view factor
     * @param circumsolarWM2 to be multiplied by the cosine of the angle of incidence
     * @param horizonWM2 horizon brightening, to be multiplied by {@link #horizonView}; negative under an overcast sky
     */
    public record Components(double isotropicWM2, double circumsolarWM2, double horizonWM2) {}

    /** The solar quantities that the models need, computed once for all samples of a step. */
    public record Sun(double cosZenith, double zenithRad, double airMass, double extraterrestrialWM2) {
        public static Sun of(double cosZenith, double extraterrestrialWM2) {
            if (cosZenith <= 0) {
                return new Sun(cosZenith, Math.acos(cosZenith), AirMass.relative(cosZenith), extraterrestrialWM2);
            }
            double zenithRad = acos(Math.min(1, cosZenith));
            return new Sun(cosZenith, zenithRad, AirMass.relative(cosZenith, zenithRad), extraterrestrialWM2);
        }

        /** From 0 to 1, within 3e-8 (Abramowitz and Stegun 4.4.46). The library's takes several times as long. */
        private static double acos(double x) {
            double tail = 0.0308918810 + x * (-0.0170881256 + x * (0.0066700901 - x * 0.0012624911));
            return Math.sqrt(1 - x)
                    * (1.5707963050 + x * (-0.2145988016 + x * (0.0889789874 + x * (-0.0501743046 + x * tail))));
        }
    }

    private static final double COS_85 = Math.cos(Math.toRadians(85));
    private static final double COS_89 = Math.cos(Math.toRadians(89));
    private static final double[] CLEARNESS_BIN_LIMITS = {1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};
    /** F11, F12, F13, F21, F22 and F23 for each clearness bin. */
    private static final double[][] PEREZ_1990 = {
        {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
        {0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
        {0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
        {0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
        {1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
        {1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
        {0.678, -0.327, -0.250, 0.156, -1.377, 0.251}
    };

    public Components split(Sun sun, double dniWM2, double dhiWM2) {
        if (this == ISOTROPIC || sun.cosZenith() <= 0 || dhiWM2 <= 0) {
            return new Components(dhiWM2, 0, 0);
        }
        if (this == PEREZ) {
            return perez(sun, dniWM2, dhiWM2);
        }
        double anisotropy = Math.min(1, dniWM2 / sun.extraterrestrialWM2());
        double isotropic = dhiWM2 * (1 - anisotropy);
        double beam = dniWM2 * sun.cosZenith();
        return new Components(
                isotropic,
                dhiWM2 * anisotropy / Math.max(COS_89, sun.cosZenith()),
                this == HDKR ? isotropic * Math.sqrt(beam / (beam + dhiWM2)) : 0);
    }

    /** A plane's view factor for horizon brightening. */
    public double horizonView(double cosTilt, double sinTilt) {
        if (this != HDKR) {
            return sinTilt;
        }
        double sinHalfSquared = Math.max(0, 1 - cosTilt) / 2;
        return (1 + cosTilt) / 2 * sinHalfSquared * Math.sqrt(sinHalfSquared);
    }

    private static Components perez(Sun sun, double dniWM2, double dhiWM2) {
        double zenith = sun.zenithRad();
        double zenithTerm = 1.041 * zenith * zenith * zenith;
        double clearness = ((dhiWM2 + dniWM2) / dhiWM2 + zenithTerm) / (1 + zenithTerm);
        double brightness = dhiWM2 * sun.airMass() / sun.extraterrestrialWM2();
        int bin = 0;
        while (bin < CLEARNESS_BIN_LIMITS.length && clearness >= CLEARNESS_BIN_LIMITS[bin]) {
            bin++;
        }
        double[] f = PEREZ_1990[bin];
        double circumsolar = Math.max(0, Math.min(1, f[0] + f[1] * brightness + f[2] * zenith));
        double horizon = f[3] + f[4] * brightness + f[5] * zenith;
        return new Components(
                dhiWM2 * (1 - circumsolar), dhiWM2 * circumsolar / Math.max(COS_85, sun.cosZenith()), dhiWM2 * horizon);
    }
}
