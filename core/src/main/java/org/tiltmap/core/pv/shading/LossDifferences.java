package org.tiltmap.core.pv.shading;

import java.util.List;

/**
 * How much more two mounts lose under two nearby skies than under a first. The differences are small and smooth, so the table
 * has few levels and stays in the processor's cache. A long packs all four.
 */
public final class LossDifferences {
    /** An entry serves eight of a {@link LossTable} for level ground. */
    private static final int SHIFT = 3;

    private static final float FULL_SCALE = 30_000;
    private static final long BIASES = 0x8000_8000_8000_8000L;

    private final long[] entries;
    private final int shift;
    private final int count;

    /** One mount's losses under one sky, by direction and coarse level. */
    public record Coarse(float[] losses, int shift) {
        /** Each is the mean of four samples. The first level is left at no loss, so that an open horizon has none. */
        public static Coarse of(LossTable table, int mount) {
            int shift = SHIFT + table.shift();
            int count = levels(shift);
            float[] losses = new float[table.directions() * count];
            for (int k = 0; k < table.directions(); k++) {
                for (int level = 1; level < count; level++) {
                    losses[k * count + level] = mean(table, mount, k, level << shift, 1 << (shift - 3));
                }
            }
            return new Coarse(losses, shift);
        }

        private static float mean(LossTable table, int mount, int direction, int middle, int eighth) {
            float sum = 0;
            for (int level = middle - 3 * eighth; level <= middle + 3 * eighth; level += 2 * eighth) {
                sum += table.loss(mount, direction, Math.min(HorizonLevels.LEVEL_COUNT - 1, level));
            }
            return sum / 4;
        }
    }

    /** Each list has a mount's losses under the first sky, then under the two others. */
    public LossDifferences(List<Coarse> firstMount, List<Coarse> secondMount) {
        shift = firstMount.get(0).shift;
        count = levels(shift);
        entries = new long[firstMount.get(0).losses.length];
        add(firstMount, 0);
        add(secondMount, 32);
    }

    public long sum(char[] levels, int from, int directions) {
        int half = 1 << (shift - 1);
        long sum = 0;
        for (int k = from, start = 0; k < from + directions; k++, start += count) {
            sum += entries[start + ((levels[k] + half) >> shift)];
        }
        return sum;
    }

    /** A mount's further loss at a place between the three skies, given the weights of the second and the third. */
    public static float loss(long sum, int mount, float secondWeight, float thirdWeight) {
        int fields = (int) ((sum + BIASES) >>> (32 * mount));
        return (secondWeight * ((fields & 0xffff) - 0x8000) + thirdWeight * ((fields >>> 16) - 0x8000))
                * (1 / FULL_SCALE);
    }

    private static int levels(int shift) {
        return (HorizonLevels.LEVEL_COUNT >> shift) + 1;
    }

    private void add(List<Coarse> skies, int bit) {
        float[] own = skies.get(0).losses;
        float[] second = skies.get(1).losses;
        float[] third = skies.get(2).losses;
        for (int i = 0; i < entries.length; i++) {
            long toSecond = Rounding.nearest((second[i] - own[i]) * FULL_SCALE);
            long toThird = Rounding.nearest((third[i] - own[i]) * FULL_SCALE);
            entries[i] += (toSecond + (toThird << 16)) << bit;
        }
    }
}
