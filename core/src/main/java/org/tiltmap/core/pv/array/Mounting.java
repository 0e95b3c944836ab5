package org.tiltmap.core.pv.array;

/** The mountings that compete on money, in the order of their class numbers. */
public enum Mounting {
    FIXED,
    ONE_AXIS,
    TWO_AXES;

    public int code() {
        return ordinal() + 1;
    }

    /** The one with the highest net present value; of equals, the simplest. */
    public static Mounting best(double fixedNpv, double oneAxisNpv, double twoAxesNpv) {
        if (fixedNpv >= oneAxisNpv && fixedNpv >= twoAxesNpv) {
            return FIXED;
        }
        return oneAxisNpv >= twoAxesNpv ? ONE_AXIS : TWO_AXES;
    }
}
