package org.tiltmap.core.strategy.tilt;

/** Ways to set the tilt through the year. */
public enum TiltPlan {
    FLAT("Flat"),
    LATITUDE("Fixed at the latitude"),
    REGRESSION("Fixed by regression"),
    FIXED("Fixed at the best tilt"),
    TWICE("2 adjustments on the best dates"),
    SEASONAL("By season"),
    FOUR_TIMES("4 adjustments on the best dates"),
    NIJEGORODOV("By month, Nijegorodov's equations"),
    MONTHLY("By month"),
    DAILY("By day");

    private final String title;

    TiltPlan(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
