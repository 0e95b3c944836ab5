package org.tiltmap.core.simulation.roof;

import java.util.Arrays;

/** How good a roof is, by the yield of its usable area against that of the best unshaded plane at its place. */
public enum RoofClass {
    UNSUITABLE("Nothing fits", Double.NEGATIVE_INFINITY, 0x4d4d66),
    FAIR("Fair", 0, 0xfee391),
    GOOD("Good", 0.8, 0xfe9929),
    VERY_GOOD("Very good", 0.9, 0xb8290b);

    public final String title;
    public final int rgb;
    private final double fromShare;

    RoofClass(String title, double fromShare, int rgb) {
        this.title = title;
        this.fromShare = fromShare;
        this.rgb = rgb;
    }

    /** Its number in tables. */
    public int code() {
        return ordinal();
    }

    /** @param shareOfBest NaN if nothing fits */
    static RoofClass of(double shareOfBest) {
        return Arrays.stream(values())
                .filter(each -> shareOfBest >= each.fromShare)
                .reduce((lower, higher) -> higher)
                .orElse(UNSUITABLE);
    }
}
