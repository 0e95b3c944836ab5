package org.tiltmap.core.pv.shading;

import java.util.List;

/**
 * The shading losses of a few mounts under any horizon, as a sum of one entry for each direction.
 *
 * <p>An entry packs four fractions of an open-sky total, so one addition sums them all. A mount's loss from the hidden
 * sun and its loss from the hidden sky are kept apart where they are coupled: a shaded module is cooler and converts
 * diffuse irradiance more efficiently, and a single sum would be wrong by several per cent in deep shade. Losses of
 * irradiation simply add up, and may be merged, so that a table holds four mounts and not two.
 */
public final class LossTable {
    public static final int MAX_MOUNTS = 4;

    static final float FULL_SCALE = 48_000;
    /** A field holds fractions from -0.25 to 1.11. Hiding a dark horizon band is a gain. */
    private static final int BIAS = 12_000;
    /** Added to a sum, it makes all four fields positive, which undoes any borrow between them. */
    private static final long BIASES = BIAS * 0x0001_0001_0001_0001L;

    /** By direction and level. */
    private final long[] entries;

    private final float[] couplings = new float[MAX_MOUNTS];
    private final boolean merged;
    private final int directions;
    private final int shift;

    /** @param merged whether each mount's losses of sun and sky are stored as one */
    public LossTable(List<LossTables.Losses> mounts, boolean merged) {
        LossTables.Losses first = mounts.get(0);
        this.merged = merged;
        this.directions = first.directions();
        this.shift = first.shift();
        this.entries = new long[first.entries().length];
        for (int mount = 0; mount < mounts.size(); mount++) {
            couplings[mount] = mounts.get(mount).coupling();
            insert(mount, mounts.get(mount).entries());
        }
    }

    /** How many mounts a table can hold. */
    public static int capacity(boolean merged) {
        return merged ? MAX_MOUNTS : MAX_MOUNTS / 2;
    }

    public long bytes() {
        return 8L * entries.length;
    }

    /** The packed losses of all mounts under one horizon. */
    public long sum(HorizonEntries horizon) {
        return horizon.sum(entries, shift, 0);
    }

    /** Adds each mount's loss under a horizon, times a weight, to {@link #MAX_MOUNTS} numbers. */
    public void addLosses(HorizonEntries horizon, float weight, float[] losses, int at) {
        long sum = sum(horizon);
        losses[at] += weight * loss(sum, 0);
        losses[at + 1] += weight * loss(sum, 1);
        if (merged) {
            losses[at + 2] += weight * loss(sum, 2);
            losses[at + 3] += weight * loss(sum, 3);
        }
    }

    /** A mount's loss in a sum. */
    private float loss(long sum, int mount) {
        return merged ? field(sum, mount) : weightedLoss(sum, mount, 1, 1);
    }

    /** The same if the table is not merged, with the losses of the sun and of the sky each times a factor. */
    public float weightedLoss(long sum, int mount, float sunFactor, float skyFactor) {
        float sun = field(sum, 2 * mount);
        return sunFactor * sun + skyFactor * field(sum, 2 * mount + 1) * (1 + couplings[mount] * sun);
    }

    /** A mount's loss from one direction alone. Any level above the last is the last. */
    float loss(int mount, int direction, int level) {
        int count = entries.length / directions;
        return loss(entries[direction * count + Math.min(level >> shift, count - 1)], mount);
    }

    int shift() {
        return shift;
    }

    int directions() {
        return directions;
    }

    private void insert(int mount, int[] own) {
        int bit = (merged ? 16 : 32) * mount;
        int skyBit = merged ? 0 : 16;
        for (int i = 0; i < own.length; i++) {
            int fields = own[i] + BIAS * 0x1_0001;
            int sun = (fields & 0xffff) - BIAS;
            int sky = (fields >>> 16) - BIAS;
            entries[i] += (sun + ((long) sky << skyBit)) << bit;
        }
    }

    private static float field(long sum, int nth) {
        return (((int) ((sum + BIASES) >>> (16 * nth)) & 0xffff) - BIAS) * (1 / FULL_SCALE);
    }
}
