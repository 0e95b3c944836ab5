package org.tiltmap.core.pv.shading;

import java.util.List;

/**
 * The shading losses of up to eight mounts under any horizon, as a sum of one entry for each direction. Mounts share a table
 * because a search needs neighbouring tilts together, and fetching an entry costs more than adding it.
 *
 * <p>A long packs four fractions of the open-sky total, so one addition sums them all: for two mounts,
 * the loss from the hidden sun and the loss from the hidden sky. They are kept separate because a shaded module is
 * cooler and converts diffuse irradiance more efficiently. A single sum would be wrong by several per cent in deep
 * shade.
 */
public final class LossTable {
    public static final int MAX_MOUNTS = 8;

    static final float FULL_SCALE = 48_000;

    /** A field holds fractions from -0.25 to 1.11. Hiding a dark horizon band is a gain. */
    private static final int BIAS = 12_000;

    /** Added to a sum, it makes all four fields positive, which undoes any borrow between them. */
    private static final long BIASES = BIAS * 0x0001_0001_0001_0001L;

    /** By direction, level and pair of mounts. */
    private final long[] entries;

    private final float[] couplings;
    private final int pairs;
    private final int directions;
    private final int directionLength;
    private final int shift;

    public LossTable(List<LossTables.Losses> mounts) {
        LossTables.Losses first = mounts.get(0);
        this.pairs = (mounts.size() + 1) / 2;
        this.directions = first.directions();
        this.directionLength = pairs * first.entries().length / directions;
        this.shift = first.shift();
        // Longer than needed, so that four longs can be read from any entry.
        this.entries = new long[directions * directionLength + 3];
        this.couplings = new float[2 * pairs];
        for (int mount = 0; mount < mounts.size(); mount++) {
            couplings[mount] = mounts.get(mount).coupling();
        }
        for (int pair = 0; pair < pairs; pair++) {
            interleave(
                    pair,
                    mounts.get(2 * pair).entries(),
                    mounts.get(Math.min(2 * pair + 1, mounts.size() - 1)).entries());
        }
    }

    public long bytes() {
        return 8L * entries.length;
    }

    /** The sum of a horizon's entries in a table of one or two mounts that is not halved. */
    public long sum(char[] levels, int from) {
        long sum = 0;
        for (int k = from, start = 0; k < from + directions; k++, start += directionLength) {
            sum += entries[start + levels[k]];
        }
        return sum;
    }

    /** The losses of one of two mounts, with those from the hidden sun and the hidden sky each times a factor. */
    public float weightedLoss(long sum, int mount, float sunFactor, float skyFactor) {
        int own = fields(sum, mount);
        return sunFactor * sun(own) + skyFactor * sky(own) * (1 + couplings[mount] * sun(own));
    }

    /** Adds, for each mount, the fraction of its open-sky total that a horizon leaves, times a weight. An odd last mount comes twice. */
    public void addRemaining(char[] levels, int from, float weight, float[] fractions, int at) {
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        for (int k = from, start = 0; k < from + directions; k++, start += directionLength) {
            int entry = start + (levels[k] >> shift) * pairs;
            first += entries[entry];
            fourth += entries[entry + 3];
            second += entries[entry + 1];
            third += entries[entry + 2];
        }
        addPair(first, 0, weight, fractions, at);
        if (pairs > 1) {
            addPair(second, 2, weight, fractions, at);
        }
        if (pairs > 2) {
            addPair(third, 4, weight, fractions, at);
        }
        if (pairs > 3) {
            addPair(fourth, 6, weight, fractions, at);
        }
    }

    private void addPair(long sum, int mount, float weight, float[] fractions, int at) {
        fractions[at + mount] += weight * (1 - weightedLoss(sum, mount, 1, 1));
        fractions[at + mount + 1] += weight * (1 - weightedLoss(sum, mount + 1, 1, 1));
    }

    /** A mount's loss from one direction alone. */
    float loss(int mount, int direction, int level) {
        int own = fields(entries[direction * directionLength + (level >> shift) * pairs + mount / 2], mount);
        return sun(own) + sky(own);
    }

    int directions() {
        return directions;
    }

    private void interleave(int pair, int[] first, int[] second) {
        for (int i = 0, at = pair; i < first.length; i++, at += pairs) {
            entries[at] = (widened(second[i]) << 32) + widened(first[i]);
        }
    }

    /** A sky loss above two thirds sets an int's sign, which only one below -0.25 should. */
    private static long widened(int entry) {
        return entry < -(BIAS << 16) ? Integer.toUnsignedLong(entry) : entry;
    }

    /** One mount's two fields, each with its bias. */
    private static int fields(long sum, int mount) {
        return (int) ((sum + BIASES) >>> (32 * (mount & 1)));
    }

    private static float sun(int fields) {
        return ((fields & 0xffff) - BIAS) * (1 / FULL_SCALE);
    }

    private static float sky(int fields) {
        return ((fields >>> 16) - BIAS) * (1 / FULL_SCALE);
    }
}
