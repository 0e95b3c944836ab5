package org.tiltmap.core.pv.shading;

/**
 * The shading losses of two mounts under any horizon, as a sum of one entry for each direction. Mounts are paired
 * because a search needs neighbouring tilts together, and fetching an entry costs more than adding it.
 *
 * <p>An entry packs four fractions of the open-sky total into a long, so one addition sums them all: for each mount,
 * the loss from the hidden sun and the loss from the hidden sky. They are kept separate because a shaded module is
 * cooler and converts diffuse irradiance more efficiently. A single sum would be wrong by several per cent in deep
 * shade.
 *
 * @param firstCoupling the relative increase of the sky loss per unit of sun loss; secondCoupling likewise
 * @param shift 1 if each entry serves two levels, which halves the table; else 0
 */
public record LossTable(long[] entries, float firstCoupling, float secondCoupling, int shift) {

    static final float FULL_SCALE = 48_000;

    /** A field holds fractions from -0.25 to 1.11. Hiding a dark horizon band is a gain. */
    static final int BIAS = 12_000;

    /** Added to a sum, it makes all four fields positive, which undoes any borrow between them. */
    private static final long BIASES = BIAS * 0x0001_0001_0001_0001L;

    /** The sum of the entries at some indices, which are given for a table that is not halved. */
    public long sum(int[] indices, int from, int count) {
        long sum = 0;
        if (shift == 0) {
            for (int k = from, end = from + count; k < end; k++) {
                sum += entries[indices[k]];
            }
        } else {
            for (int k = from, end = from + count; k < end; k++) {
                sum += entries[indices[k] >> 1];
            }
        }
        return sum;
    }

    /** The fraction of the first mount's open-sky total that remains, given the sum of a horizon's entries. */
    public float firstRemaining(long sum) {
        return remaining(own(sum, false), firstCoupling);
    }

    public float secondRemaining(long sum) {
        return remaining(own(sum, true), secondCoupling);
    }

    /** The losses of one of the two mounts, with those from the hidden sun and the hidden sky each times a factor. */
    public float weightedLoss(long sum, boolean second, float sunFactor, float skyFactor) {
        int own = own(sum, second);
        return sunFactor * sun(own) + skyFactor * sky(own) * (1 + (second ? secondCoupling : firstCoupling) * sun(own));
    }

    private static float remaining(int sum, float coupling) {
        return 1 - sun(sum) - sky(sum) * (1 + coupling * sun(sum));
    }

    /** One mount's two fields, each with its bias. */
    private static int own(long sum, boolean second) {
        return (int) ((sum + BIASES) >>> (second ? 32 : 0));
    }

    private static float sun(int fields) {
        return ((fields & 0xffff) - BIAS) * (1 / FULL_SCALE);
    }

    private static float sky(int fields) {
        return ((fields >>> 16) - BIAS) * (1 / FULL_SCALE);
    }
}
