package org.tiltmap.core.pv.shading;

import java.util.Arrays;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Horizon;

/** The sun's positions during each step, by horizon sector, each with its share of the step's beam irradiation. */
final class SunSectors {
    /** Receives one position of the sun. */
    @FunctionalInterface
    private interface Visitor {
        void visit(int sector, float tangent, float share);
    }

    /** up / (up + this) approximates clear-sky DNI well enough to weight the parts of one step. */
    private static final double HALF_BEAM_SINE = 0.3;

    private final int directions;
    private final int[] firstOfStep;
    private int[] sectors = new int[8192];
    private float[] tangents = new float[sectors.length];
    private float[] shares = new float[sectors.length];
    private int count;

    SunSectors(SkyYear sky, int directions) {
        this.directions = directions;
        this.firstOfStep = new int[sky.steps().size() + 1];
        for (int step = 0; step < sky.steps().size(); step++) {
            int first = count;
            sky.step(step).patch().sample(this::add);
            if (count == first && sky.step(step).sun().up() > 0) {
                // The sun is above the horizon only through refraction.
                add(sky.step(step).sun(), 1);
            }
            endStep(step);
        }
    }

    private SunSectors(SunSectors all, float[] floors) {
        this.directions = all.directions;
        this.firstOfStep = new int[all.firstOfStep.length];
        for (int step = 0; step + 1 < firstOfStep.length; step++) {
            int first = count;
            all.visit(step, (sector, tangent, share) -> {
                if (tangent >= floors[sector]) {
                    add(sector, tangent, share);
                }
            });
            if (count == first) {
                // Any beam that the rows still get is hidden by terrain that rises above their slope.
                all.visit(step, (sector, tangent, share) -> add(sector, floors[sector], share));
            }
            endStep(step);
        }
    }

    /** Without the positions that lie behind a slope, whose tangent is given for each sector. */
    SunSectors above(float[] floors) {
        return new SunSectors(this, floors);
    }

    /** For each position, the first entry of a table at which the horizon hides it. */
    int[] entries(HorizonLevels levels) {
        int[] entries = new int[count];
        Arrays.setAll(entries, i -> sectors[i] * levels.count + levels.firstAbove(sectors[i], tangents[i]));
        return entries;
    }

    /** Shares a step's loss among the {@link #entries} of its positions. */
    void spread(int step, float loss, int[] entries, float[] table) {
        for (int i = firstOfStep[step]; i < firstOfStep[step + 1]; i++) {
            table[entries[i]] += shares[i] * loss;
        }
    }

    private void visit(int step, Visitor visitor) {
        for (int i = firstOfStep[step]; i < firstOfStep[step + 1]; i++) {
            visitor.visit(sectors[i], tangents[i], shares[i]);
        }
    }

    /** The share of a step's beam that clears a horizon. */
    double visibleFraction(int step, Horizon horizon) {
        double seen = 0;
        double hidden = 0;
        for (int i = firstOfStep[step]; i < firstOfStep[step + 1]; i++) {
            if (tangents[i] < horizon.tangents()[sectors[i]]) {
                hidden += shares[i];
            } else {
                seen += shares[i];
            }
        }
        return hidden == 0 ? 1 : seen / (seen + hidden);
    }

    private void add(Direction sun, double time) {
        if (sun.up() >= 1e-9) {
            add(
                    (int) Math.round(sun.azimuthDeg() / 360 * directions) % directions,
                    (float) (sun.up() / Math.max(1e-6, sun.sinZenith())),
                    (float) (time * sun.up() / (sun.up() + HALF_BEAM_SINE)));
        }
    }

    private void add(int sector, float tangent, float share) {
        if (count == sectors.length) {
            sectors = Arrays.copyOf(sectors, 2 * count);
            tangents = Arrays.copyOf(tangents, 2 * count);
            shares = Arrays.copyOf(shares, 2 * count);
        }
        sectors[count] = sector;
        tangents[count] = tangent;
        shares[count++] = share;
    }

    /** Scales the step's shares to sum to 1. */
    private void endStep(int step) {
        float total = 0;
        for (int i = firstOfStep[step]; i < count; i++) {
            total += shares[i];
        }
        for (int i = firstOfStep[step]; i < count; i++) {
            shares[i] /= total;
        }
        firstOfStep[step + 1] = count;
    }
}
