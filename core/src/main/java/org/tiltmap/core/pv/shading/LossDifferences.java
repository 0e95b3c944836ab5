package org.tiltmap.core.pv.shading;

import java.util.List;

/**
 * How much more two mounts lose under two nearby skies than under a first. A long packs all four differences, so one
 * sum serves where each sky would need its own.
 */
public final class LossDifferences {
    /** A coarse entry serves eight of a {@link LossTable} for level ground. */
    private static final int COARSE_SHIFT = 3;

    private static final float FULL_SCALE = 30_000;
    private static final long BIASES = 0x8000_8000_8000_8000L;

    private final long[] entries;
    private final int shift;

    /** One mount's losses under one sky, by direction and level. Each entry serves 2^shift levels. */
    public record Profile(float[] losses, int shift) {
        /**
         * The first level is left at no loss, so that an open horizon has none.
         *
         * @param coarse for an eighth of the size, where there are many mounts
         */
        public static Profile of(LossTable table, int mount, boolean coarse) {
            int shift = table.shift() + (coarse ? COARSE_SHIFT : 0);
            int count = HorizonLevels.LEVEL_COUNT >> shift;
            float[] losses = new float[table.directions() * count];
            for (int k = 0; k < table.directions(); k++) {
                for (int level = 1; level < count; level++) {
                    losses[k * count + level] =
                            coarse ? mean(table, mount, k, level << shift) : table.loss(mount, k, level << shift);
                }
            }
            return new Profile(losses, shift);
        }

        /** Of every second entry among the eight around a level. */
        private static float mean(LossTable table, int mount, int direction, int middle) {
            float sum = 0;
            for (int offset = -3; offset <= 3; offset += 2) {
                sum += table.loss(mount, direction, middle + (offset << table.shift()));
            }
            return sum / 4;
        }
    }

    /** Each list has a mount's losses under the first sky, then under the two others. */
    public LossDifferences(List<Profile> firstMount, List<Profile> secondMount) {
        shift = firstMount.get(0).shift;
        // Within 0.6 degrees of the zenith, a coarse entry is the next direction's first, which is 0.
        entries = new long[firstMount.get(0).losses.length + 1];
        add(firstMount, 0);
        add(secondMount, 32);
    }

    public long bytes() {
        return 8L * entries.length;
    }

    public long sum(HorizonEntries horizon) {
        return horizon.sum(entries, shift, (1 << shift) / 2);
    }

    /** A mount's further loss at a place between the three skies, given the weights of the second and the third. */
    public static float loss(long sum, int mount, float secondWeight, float thirdWeight) {
        int fields = (int) ((sum + BIASES) >>> (32 * mount));
        return (secondWeight * ((fields & 0xffff) - 0x8000) + thirdWeight * ((fields >>> 16) - 0x8000))
                * (1 / FULL_SCALE);
    }

    private void add(List<Profile> skies, int bit) {
        float[] own = skies.get(0).losses;
        float[] second = skies.get(1).losses;
        float[] third = skies.get(2).losses;
        for (int i = 0; i < own.length; i++) {
            long toSecond = Rounding.nearest((second[i] - own[i]) * FULL_SCALE);
            long toThird = Rounding.nearest((third[i] - own[i]) * FULL_SCALE);
            entries[i] += (toSecond + (toThird << 16)) << bit;
        }
    }
}
