package org.tiltmap.core.simulation.regression;

/** Rules of thumb that need only the latitude. Tilts are toward the equator. */
public final class TiltRules {
    private static final double[] SLOPES = {0.89, 0.97, 1, 1, 0.93, 0.87, 0.89, 0.97, 1, 1, 0.93, 0.87};
    private static final double[] OFFSETS_DEG = {29, 17, 4, -10, -24, -34, -30, -17, -2, 12, 25, 34};

    private TiltRules() {}

    /** The oldest rule: tilt by the latitude all year. */
    public static double latitudeDeg(double latitudeDeg) {
        return Math.abs(latitudeDeg);
    }

    /**
     * The monthly equations of Nijegorodov et al. (1994), made for clear skies within 60 degrees of the equator. In the
     * south they are shifted by six months.
     *
     * @param month January is 0
     */
    public static double nijegorodovDeg(double latitudeDeg, int month) {
        int northern = latitudeDeg >= 0 ? month : (month + 6) % 12;
        return Math.min(90, SLOPES[northern] * Math.abs(latitudeDeg) + OFFSETS_DEG[northern]);
    }
}
