package org.tiltmap.core.pv.shading;

/** Rounds by adding a float so large that no fraction remains. Java's casts cost more, as they test for overflow. */
final class Rounding {
    /** The low bits of a sum with this are the nearest whole number, if that is under four million. */
    static final float SHIFTER = 0x1.8p23f;

    private Rounding() {}

    static int nearest(float value) {
        return unshifted(value + SHIFTER);
    }

    /** The whole number to which {@link #SHIFTER} was added. */
    static int unshifted(float sum) {
        return Float.floatToRawIntBits(sum) - Float.floatToRawIntBits(SHIFTER);
    }
}
