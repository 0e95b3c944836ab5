package org.tiltmap.core.pv.shading;

import java.util.ArrayList;
import java.util.List;

/** One mount's losses, by the direction and level at which a rising horizon starts to cause them. */
final class LossOnsets {
    /** A plane's sky, with what it and its horizon band add to the total. */
    private record Sky(SkySectors sectors, double skyPart, double horizonPart) {}

    /** By direction and level. */
    final float[] sun;

    private final HorizonLevels levels;
    private final List<Sky> skies = new ArrayList<>();

    /** For one direction at a time, by level: the factors of the hidden sky's formula, then the loss. */
    private final float[] level;

    private final float[] upright;
    private final float[] base;
    private final float[] skyLoss;

    LossOnsets(HorizonLevels levels) {
        this.levels = levels;
        sun = new float[levels.floors.length * levels.count];
        level = new float[levels.count];
        upright = new float[levels.count];
        base = new float[levels.count];
        skyLoss = new float[levels.count];
    }

    void addSky(SkySectors sectors, double skyPart, double horizonPart) {
        skies.add(new Sky(sectors, skyPart, horizonPart));
    }

    /**
     * The losses at each level, or the mean of each two, times a scale. The sky's are in the upper half of an int, and
     * the sun's in the lower.
     */
    int[] accumulated(float scale, boolean halved) {
        int[] entries = new int[halved ? sun.length / 2 : sun.length];
        for (int k = 0; k < levels.floors.length; k++) {
            accumulateSky(k);
            if (halved) {
                packMeans(k * levels.count, scale, entries);
            } else {
                pack(k * levels.count, scale, entries);
            }
        }
        return entries;
    }

    private void accumulateSky(int direction) {
        double band = 0;
        int lowest = levels.count;
        int highest = 0;
        for (Sky sky : skies) {
            int at = levels.firstAbove(direction, sky.sectors.floorTangent[direction]);
            level[at] += (float) (sky.skyPart * sky.sectors.level);
            upright[at] += (float) (sky.skyPart * sky.sectors.upright[direction]);
            base[at] += (float) (sky.skyPart * sky.sectors.base[direction]);
            band += sky.horizonPart * sky.sectors.band[direction];
            lowest = Math.min(lowest, at);
            highest = Math.max(highest, at);
        }
        HorizonLevels.Views views = levels.views[direction];
        fillSky(views, 0, lowest, 0, 0, 0, (float) band);
        float levelSum = 0;
        float uprightSum = 0;
        float baseSum = 0;
        for (int at = lowest; at <= highest; at++) {
            levelSum += level[at];
            uprightSum += upright[at];
            baseSum += base[at];
            level[at] = 0;
            upright[at] = 0;
            base[at] = 0;
            fillSky(views, at, at == highest ? levels.count : at + 1, levelSum, uprightSum, baseSum, (float) band);
        }
    }

    private void fillSky(
            HorizonLevels.Views views, int from, int to, float ofLevel, float ofUpright, float less, float ofBand) {
        float[] levelViews = views.level();
        float[] uprightViews = views.upright();
        float[] bandViews = views.horizonBand();
        for (int at = from; at < to; at++) {
            skyLoss[at] = ofLevel * levelViews[at] + ofUpright * uprightViews[at] - less + ofBand * bandViews[at];
        }
    }

    private void pack(int first, float scale, int[] entries) {
        float lostSun = 0;
        for (int at = 0; at < skyLoss.length; at++) {
            lostSun += sun[first + at];
            entries[first + at] = entry(lostSun * scale, skyLoss[at] * scale);
        }
    }

    private void packMeans(int first, float scale, int[] entries) {
        float lostSun = 0;
        for (int at = 0; at < skyLoss.length; at += 2) {
            float upper = sun[first + at + 1];
            lostSun += sun[first + at] + upper;
            entries[(first + at) >> 1] =
                    entry((lostSun - 0.5f * upper) * scale, (skyLoss[at] + skyLoss[at + 1]) * 0.5f * scale);
        }
    }

    private static int entry(float sunLoss, float skyLoss) {
        return (Rounding.nearest(skyLoss) << 16) + Rounding.nearest(sunLoss);
    }
}
