package org.tiltmap.core.economics.siting;

/** The criteria of the siting score. */
public enum Criterion {
    YIELD("Yield"),
    NPV("Net present value"),
    CO2("CO2 avoided"),
    SLOPE("Gentle slope"),
    DISTANCE("Proximity to the grid or roads");

    private final String title;

    Criterion(String words) {
        this.title = words;
    }

    public String title() {
        return title;
    }

    boolean lessIsBetter() {
        return this == SLOPE || this == DISTANCE;
    }
}
