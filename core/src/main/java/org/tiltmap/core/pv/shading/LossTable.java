package org.tiltmap.core.pv.shading;

/**
 * What two mounts lose to any horizon, as a sum of one entry for each direction. A search wants neighbouring tilts
 * together, and fetching an entry costs more than adding it.
 *
 * <p>An entry packs four shares of the open-sky harvest into a long, so one addition sums them all: for each mount,
 * the loss of sun and the loss of sky. Those stay apart because a shaded panel is cooler and so makes more of the
 * sky's light, which a single sum would miss by several per cent in deep shade.
 *
 * @param firstCoupling by how much more the lost sky counts for each share of lost sun; secondCoupling likewise
 * @param shift 1 if each entry serves two levels, which halves the table; else 0
 */
public record LossTable(long[] entries, float firstCoupling, float secondCoupling, int shift) {
    /** Horizon heights for each direction, evenly spaced in t / (1 + t): 0.08 to 0.16 degrees apart. */
    static final int LEVELS = 720;

    static final float WHOLE = 30_000;

    /** Where the entry for a direction's horizon lies, before any shift. */
    public static int index(int direction, float tangent) {
        return direction * LEVELS + (int) (level(tangent) + 0.5f);
    }

    static float level(float tangent) {
        return (LEVELS - 1) * tangent / (1 + tangent);
    }

    /** The share of the first mount's open-sky harvest that is left, given the sum of a horizon's entries. */
    public float firstRemaining(long sum) {
        return remaining((int) sum, firstCoupling);
    }

    public float secondRemaining(long sum) {
        return remaining((int) ((sum + 0x8000_0000L) >> 32), secondCoupling);
    }

    /** Adding half a part's range takes back what a negative part below has borrowed. */
    private static float remaining(int sum, float coupling) {
        float sun = (short) sum * (1 / WHOLE);
        float sky = ((sum + 0x8000) >> 16) * (1 / WHOLE);
        return 1 - sun - sky * (1 + coupling * sun);
    }
}
