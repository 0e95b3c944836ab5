package org.tiltmap.core.pv.shading;

/** The entries of a loss table, one for each direction, that the horizons of a row of cells select. */
public final class HorizonEntries {
    private final int levelCount;
    /** By direction and cell, each with {@link Rounding#SHIFTER} added. */
    private final float[][] row;

    private final int[] entries;

    private HorizonEntries(int levelCount, int directions, int width) {
        this.levelCount = levelCount;
        this.row = new float[directions][width];
        this.entries = new int[directions];
    }

    /** For tables with the levels of {@link HorizonLevels#level}. */
    public static HorizonEntries level(int directions, int width) {
        return new HorizonEntries(HorizonLevels.LEVEL_COUNT, directions, width);
    }

    /** For tables with the levels of {@link HorizonLevels#above}. */
    public static HorizonEntries sloping(int directions, int width) {
        return new HorizonEntries(HorizonLevels.SLOPE_COUNT, directions, width);
    }

    /**
     * Takes one direction of a row.
     *
     * @param tangents of the horizon, less that of any slope, and never negative
     */
    public void set(int direction, float[] tangents, int firstCell) {
        float[] own = row[direction];
        float first = Rounding.SHIFTER + direction * levelCount;
        // Copied first, so that the divisions are vectorised.
        System.arraycopy(tangents, firstCell, own, 0, own.length);
        for (int x = 0; x < own.length; x++) {
            own[x] = first + HorizonLevels.level(levelCount, own[x]);
        }
    }

    public void moveTo(int x) {
        for (int k = 0; k < entries.length; k++) {
            entries[k] = Rounding.unshifted(row[k][x]);
        }
    }

    /**
     * Sums the current cell's entries of a table in which each serves 2^shift levels.
     *
     * @param offset half as many levels to take the nearest entry, or 0 for the one below
     */
    long sum(long[] table, int shift, int offset) {
        long sum = 0;
        // Most tables have every level, and their loop is a fifth faster.
        if (shift == 0) {
            for (int entry : entries) {
                sum += table[entry];
            }
        } else {
            for (int entry : entries) {
                sum += table[(entry + offset) >> shift];
            }
        }
        return sum;
    }
}
