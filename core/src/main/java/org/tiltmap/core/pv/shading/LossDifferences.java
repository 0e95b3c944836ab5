package org.tiltmap.core.pv.shading;

import java.util.List;

/**
 * How much more two mounts lose under two nearby skies than under a first. The differences are small and smooth, so the table
 * has few levels and stays in the processor's cache. A long packs all four.
 */
public final class LossDifferences {
    /** An entry serves eight levels of a {@link LossTable} for level ground. */
    private static final int SHIFT = 3;

    private static final int HALF_STEP = 1 << (SHIFT - 1);
    private static final int LEVELS = ((HorizonLevels.LEVEL_COUNT - 1 + HALF_STEP) >> SHIFT) + 1;
    private static final float FULL_SCALE = 30_000;
    private static final long BIASES = 0x8000_8000_8000_8000L;

    private final long[] entries;

    /** One mount's losses under one sky, by direction and coarse level. */
    public record Coarse(float[] losses) {
        /** The first level is left at no loss, so that an open horizon has none. */
        public static Coarse of(LossTable table, int mount) {
            float[] losses = new float[table.directions() * LEVELS];
            for (int k = 0; k < table.directions(); k++) {
                for (int level = 1; level < LEVELS; level++) {
                    for (int offset = 1 - HALF_STEP; offset < HALF_STEP; offset += HALF_STEP / 2) {
                        losses[k * LEVELS + level] += 0.25f
                                * table.loss(
                                        mount, k, Math.min(HorizonLevels.LEVEL_COUNT - 1, (level << SHIFT) + offset));
                    }
                }
            }
            return new Coarse(losses);
        }
    }

    /** Each list has a mount's losses under the first sky, then under the two others. */
    public LossDifferences(List<Coarse> firstMount, List<Coarse> secondMount) {
        entries = new long[firstMount.get(0).losses.length];
        for (int field = 0; field < 4; field++) {
            List<Coarse> mount = field < 2 ? firstMount : secondMount;
            add(mount.get(0).losses, mount.get(1 + field % 2).losses, 16 * field);
        }
    }

    public long sum(char[] levels, int from, int directions) {
        long sum = 0;
        for (int k = from, start = 0; k < from + directions; k++, start += LEVELS) {
            sum += entries[start + ((levels[k] + HALF_STEP) >> SHIFT)];
        }
        return sum;
    }

    /** A mount's further loss at a place between the three skies, given the weights of the second and the third. */
    public static float loss(long sum, int mount, float secondWeight, float thirdWeight) {
        int fields = (int) ((sum + BIASES) >>> (32 * mount));
        return (secondWeight * ((fields & 0xffff) - 0x8000) + thirdWeight * ((fields >>> 16) - 0x8000))
                * (1 / FULL_SCALE);
    }

    private void add(float[] own, float[] other, int shift) {
        for (int i = 0; i < entries.length; i++) {
            entries[i] += (long) Rounding.nearest((other[i] - own[i]) * FULL_SCALE) << shift;
        }
    }
}
