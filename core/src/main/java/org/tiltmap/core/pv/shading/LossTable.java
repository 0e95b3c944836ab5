package org.tiltmap.core.pv.shading;

import java.util.List;

/**
 * The shading losses of up to eight mounts under any horizon, as a sum of one entry for each direction. Mounts share a table
 * because a search needs neighbouring tilts together, and fetching an entry costs more than adding it.
 *
 * <p>A long packs four fractions of an open-sky total, so one addition sums them all. A mount's loss from the hidden sun and
 * its loss from the hidden sky are kept apart where they are coupled: a shaded module is cooler and converts diffuse
 * irradiance more efficiently, and a single sum would be wrong by several per cent in deep shade. Losses of irradiation
 * simply add up, and may be merged into a table of half the size.
 */
public final class LossTable {
    public static final int MAX_MOUNTS = 8;

    static final float FULL_SCALE = 48_000;

    /** A field holds fractions from -0.25 to 1.11. Hiding a dark horizon band is a gain. */
    private static final int BIAS = 12_000;

    /** Added to a sum, it makes all four fields positive, which undoes any borrow between them. */
    private static final long BIASES = BIAS * 0x0001_0001_0001_0001L;

    /** By direction and level, with {@code width} longs for each. */
    private final long[] entries;

    private final float[] couplings = new float[MAX_MOUNTS];
    private final boolean merged;
    private final int width;
    private final int directions;
    private final int directionLength;
    private final int shift;

    /** @param merged whether each mount's losses of sun and sky are stored as one */
    public LossTable(List<LossTables.Losses> mounts, boolean merged) {
        LossTables.Losses first = mounts.get(0);
        this.merged = merged;
        this.width = merged ? (mounts.size() + 3) / 4 : (mounts.size() + 1) / 2;
        this.directions = first.directions();
        this.directionLength = width * first.entries().length / directions;
        this.shift = first.shift();
        // One longer, since longs are read two at a time.
        this.entries = new long[directions * directionLength + 1];
        for (int mount = 0; mount < mounts.size(); mount++) {
            couplings[mount] = mounts.get(mount).coupling();
            insert(mount, mounts.get(mount).entries());
        }
    }

    public long bytes() {
        return 8L * entries.length;
    }

    /** The sum of a horizon's entries in a table of one or two mounts that is neither merged nor halved. */
    public long sum(char[] levels, int from) {
        long sum = 0;
        for (int k = from, start = 0; k < from + directions; k++, start += directionLength) {
            sum += entries[start + levels[k]];
        }
        return sum;
    }

    /** A mount's losses in the sum of its pair, with those from the hidden sun and the hidden sky each times a factor. */
    public float weightedLoss(long sum, int mount, float sunFactor, float skyFactor) {
        float sun = field(sum, 2 * (mount & 1));
        return sunFactor * sun + skyFactor * field(sum, 2 * (mount & 1) + 1) * (1 + couplings[mount] * sun);
    }

    /** Adds each mount's loss under a horizon, times a weight, to {@link #MAX_MOUNTS} numbers. */
    public void addLosses(char[] levels, int from, float weight, float[] losses, int at) {
        if (width > 2) {
            addWide(levels, from, weight, losses, at);
            return;
        }
        long first = 0;
        long second = 0;
        for (int k = from, start = 0; k < from + directions; k++, start += directionLength) {
            int entry = start + (levels[k] >> shift) * width;
            first += entries[entry];
            second += entries[entry + 1];
        }
        if (merged) {
            addFour(first, weight, losses, at);
            addFour(second, weight, losses, at + 4);
        } else {
            addPair(first, 0, weight, losses, at);
            addPair(second, 2, weight, losses, at);
        }
    }

    /** A mount's loss from one direction alone. Any level above the last is the last. */
    float loss(int mount, int direction, int level) {
        int entry = Math.min((level >> shift) * width, directionLength - width) + direction * directionLength;
        return merged
                ? field(entries[entry + mount / 4], mount % 4)
                : weightedLoss(entries[entry + mount / 2], mount, 1, 1);
    }

    int shift() {
        return shift;
    }

    int directions() {
        return directions;
    }

    private void addWide(char[] levels, int from, float weight, float[] losses, int at) {
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        for (int k = from, start = 0; k < from + directions; k++, start += directionLength) {
            int entry = start + (levels[k] >> shift) * width;
            first += entries[entry];
            fourth += entries[entry + 3];
            second += entries[entry + 1];
            third += entries[entry + 2];
        }
        addPair(first, 0, weight, losses, at);
        addPair(second, 2, weight, losses, at);
        addPair(third, 4, weight, losses, at);
        addPair(fourth, 6, weight, losses, at);
    }

    private void addPair(long sum, int mount, float weight, float[] losses, int at) {
        losses[at + mount] += weight * weightedLoss(sum, mount, 1, 1);
        losses[at + mount + 1] += weight * weightedLoss(sum, mount + 1, 1, 1);
    }

    private static void addFour(long sum, float weight, float[] losses, int at) {
        losses[at] += weight * field(sum, 0);
        losses[at + 1] += weight * field(sum, 1);
        losses[at + 2] += weight * field(sum, 2);
        losses[at + 3] += weight * field(sum, 3);
    }

    private void insert(int mount, int[] own) {
        int bit = merged ? 16 * (mount % 4) : 32 * (mount % 2);
        for (int i = 0, at = mount / (merged ? 4 : 2); i < own.length; i++, at += width) {
            int fields = own[i] + BIAS * 0x1_0001;
            int sun = (fields & 0xffff) - BIAS;
            int sky = (fields >>> 16) - BIAS;
            entries[at] += (sun + ((long) sky << (merged ? 0 : 16))) << bit;
        }
    }

    private static float field(long sum, int nth) {
        return (((int) ((sum + BIASES) >>> (16 * nth)) & 0xffff) - BIAS) * (1 / FULL_SCALE);
    }
}
