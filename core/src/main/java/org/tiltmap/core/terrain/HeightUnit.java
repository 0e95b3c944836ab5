package org.tiltmap.core.terrain;

/** The unit of a terrain model's heights. */
public enum HeightUnit {
    M(1),
    FT(0.3048),
    US_FT(1200.0 / 3937),
    DM(0.1),
    CM(0.01),
    MM(0.001);

    private final double metres;

    HeightUnit(double metres) {
        this.metres = metres;
    }

    public double metres() {
        return metres;
    }
}
