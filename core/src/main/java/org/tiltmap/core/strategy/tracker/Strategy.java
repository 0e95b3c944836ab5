package org.tiltmap.core.strategy.tracker;

import org.tiltmap.core.pv.array.Mounting;

/** The mounting and tracking strategies, in the order of their case numbers. The first nine are the paper's. */
public enum Strategy {
    FLAT("fixed flat"),
    FIXED_15("fixed at 15 degrees"),
    FIXED_30("fixed at 30 degrees"),
    FIXED_45("fixed at 45 degrees"),
    SEASONAL("seasonal tilt with azimuth tracking"),
    CONTINUOUS("continuous two-axis tracking"),
    FUZZY("fuzzy controller"),
    NETWORK("radial basis network"),
    SWARM("swarm compromise"),
    BEST_FIXED("best fixed plane"),
    ONE_AXIS("one-axis tracker");

    private final String title;

    Strategy(String title) {
        this.title = title;
    }

    public int number() {
        return ordinal() + 1;
    }

    public String title() {
        return title;
    }

    /** The hardware whose prices and rows apply. */
    public Mounting mounting() {
        return switch (this) {
            case FLAT, FIXED_15, FIXED_30, FIXED_45, BEST_FIXED -> Mounting.FIXED;
            case ONE_AXIS -> Mounting.ONE_AXIS;
            case SEASONAL, CONTINUOUS, FUZZY, NETWORK, SWARM -> Mounting.TWO_AXES;
        };
    }
}
