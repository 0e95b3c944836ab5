package org.tiltmap.core.roof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Splits a footprint into planes by region growing (Vosselman et al. 2004). Each region starts at the smoothest cell that
 * is left and takes the neighbours that lie on its plane. Cells on no plane, as of chimneys, walls and trees, are left out.
 */
final class FacetFinder {
    /** How far a cell may lie from its plane: three times the noise, within these bounds. */
    private static final double MIN_TOLERANCE_M = 0.1;

    private static final double MAX_TOLERANCE_M = 0.3;

    /** The cosine of 65 degrees. Anything steeper is a wall. */
    private static final double MIN_COS_SLOPE = 0.42;

    private static final double MIN_PLAN_M2 = 4;

    /** A seed's nine cells lie up to this far apart. Finer cells often repeat one lidar point, and so seem smooth. */
    private static final double SEED_SPACING_M = 0.45;

    /** The cap of a dome or a crown fills the whole tolerance, where a plane scatters by a third of it. */
    private static final double CURVED_SCATTER = 0.45;

    /** A larger curved region is a strip of a vaulted roof, which can carry modules. */
    private static final double MAX_CAP_M2 = 20;

    /** Regions are joined if they differ by under 5 degrees, and together scatter by under this share of the tolerance. */
    private static final double MIN_COS_BETWEEN = 0.996;

    private static final double MERGED_SCATTER = 0.7;
    private static final double OUTLIER_TOLERANCES = 1.5;
    private static final int NONE = -1;
    private static final int REFINEMENTS = 3;

    private final HeightPatch patch;
    private final boolean[] inside;
    private final int[] sides;
    private final int[] around;
    private final int stride;
    private final int[] labels;
    private final int[] queue;
    private final List<RoofPlane> planes = new ArrayList<>();
    private double toleranceM;

    /** @param inside the cells to split, none of which is nodata or on the patch's edge */
    FacetFinder(HeightPatch patch, boolean[] inside) {
        this.patch = patch;
        this.inside = inside;
        this.sides = patch.sides();
        this.around = patch.around();
        this.stride = (int) Math.max(1, SEED_SPACING_M / patch.frame().longerSideM());
        this.labels = new int[inside.length];
        this.queue = new int[inside.length];
        Arrays.fill(labels, NONE);
    }

    /** The largest first. */
    List<Facet> facets() {
        boolean[] tried = new boolean[inside.length];
        for (long seed : seeds()) {
            if (!tried[(int) seed] && isWithin((int) seed, NONE)) {
                grow((int) seed, tried);
            }
        }
        merge();
        for (int i = 0; i < REFINEMENTS; i++) {
            spread();
            refit();
        }
        List<Facet> facets = new ArrayList<>();
        boolean[] taken = new boolean[inside.length];
        for (int cell = 0; cell < labels.length; cell++) {
            if (labels[cell] != NONE && !taken[cell]) {
                facet(cell, taken).ifPresent(facets::add);
            }
        }
        facets.sort(Comparator.comparingDouble(facet -> -facet.areaM2()));
        return facets;
    }

    /** The smooth cells, the smoothest first, each in the lower half of a long. It also sets the tolerance. */
    private long[] seeds() {
        long[] seeds = new long[inside.length];
        int count = 0;
        for (int cell = 0; cell < inside.length; cell++) {
            if (isWithin(cell, NONE)) {
                RoofPlane plane = local(cell).plane();
                if (plane.cosSlope() > MIN_COS_SLOPE) {
                    seeds[count++] = (long) Float.floatToIntBits((float) plane.rmsM()) << 32 | cell;
                }
            }
        }
        Arrays.sort(seeds, 0, count);
        // The lower quartile, since ridges and trees are rough. For six degrees of freedom it is 0.76 of the noise.
        // Fine cells have few ridges among them, and repeated points make half of their seeds smooth by chance.
        double noiseM = count == 0 ? 0 : stride == 1 ? rmsM(seeds[count / 4]) / 0.76 : rmsM(seeds[2 * count / 3]);
        toleranceM = Math.max(MIN_TOLERANCE_M, Math.min(MAX_TOLERANCE_M, 3 * noiseM));
        return Arrays.stream(seeds, 0, count)
                .takeWhile(seed -> rmsM(seed) < toleranceM / 2)
                .toArray();
    }

    private static float rmsM(long seed) {
        return Float.intBitsToFloat((int) (seed >> 32));
    }

    /** Whether a cell and those around it, as far as a seed reaches, are inside and have one label. */
    private boolean isWithin(int cell, int label) {
        if (!inside[cell] || labels[cell] != label) {
            return false;
        }
        for (int step : around) {
            for (int other = cell + step, far = 1; far <= stride; other += step, far++) {
                if (!inside[other] || labels[other] != label) {
                    return false;
                }
            }
        }
        return true;
    }

    private PlaneFit local(int cell) {
        PlaneFit fit = new PlaneFit(patch);
        fit.add(cell);
        for (int step : around) {
            fit.add(cell + stride * step);
        }
        return fit;
    }

    /** Grows twice, since the plane of nine cells is too noisy to reach across a large facet. */
    private void grow(int seed, boolean[] tried) {
        PlaneFit first = flood(seed, local(seed).plane(), true);
        release(first.count());
        PlaneFit fit = first.count() < around.length ? first : flood(seed, first.plane(), false);
        for (int i = 0; i < fit.count(); i++) {
            tried[queue[i]] = true;
        }
        if (isFacet(fit)) {
            planes.add(fit.plane());
        } else {
            release(fit.count());
        }
    }

    private PlaneFit flood(int seed, RoofPlane start, boolean refit) {
        RoofPlane plane = start;
        PlaneFit fit = new PlaneFit(patch);
        int nextFit = 16 * stride * stride;
        labels[seed] = planes.size();
        queue[0] = seed;
        fit.add(seed);
        for (int head = 0; head < fit.count(); head++) {
            for (int step : sides) {
                int cell = queue[head] + step;
                if (inside[cell] && labels[cell] == NONE && plane.distanceM(patch, cell) < toleranceM) {
                    labels[cell] = planes.size();
                    queue[fit.count()] = cell;
                    fit.add(cell);
                }
            }
            if (refit && fit.count() >= nextFit) {
                plane = fit.plane();
                nextFit += nextFit / 2;
            }
        }
        return fit;
    }

    private void release(int count) {
        for (int i = 0; i < count; i++) {
            labels[queue[i]] = NONE;
        }
    }

    private boolean isFacet(PlaneFit fit) {
        double planM2 = fit.count() * patch.frame().areaM2();
        RoofPlane plane = fit.plane();
        return fit.count() > around.length
                && planM2 >= MIN_PLAN_M2
                && plane.cosSlope() > MIN_COS_SLOPE
                && (planM2 > MAX_CAP_M2 || plane.rmsM() < CURVED_SCATTER * toleranceM);
    }

    private PlaneFit[] fits() {
        PlaneFit[] fits = new PlaneFit[planes.size()];
        Arrays.setAll(fits, label -> new PlaneFit(patch));
        for (int cell = 0; cell < labels.length; cell++) {
            if (labels[cell] != NONE) {
                fits[labels[cell]].add(cell);
            }
        }
        return fits;
    }

    private void refit() {
        PlaneFit[] fits = fits();
        for (int label = 0; label < fits.length; label++) {
            if (isFacet(fits[label])) {
                planes.set(label, fits[label].plane());
            }
        }
    }

    /** Joins neighbours that one plane fits, as where a roof sags by about the tolerance. */
    private void merge() {
        PlaneFit[] fits = fits();
        int[] joined = IntStream.range(0, fits.length).toArray();
        Set<Long> compared = new HashSet<>();
        for (int cell = 0; cell < labels.length; cell++) {
            for (int side = 0; labels[cell] != NONE && side < sides.length; side++) {
                int other = labels[cell + sides[side]];
                if (other > labels[cell] && compared.add((long) other * fits.length + labels[cell])) {
                    join(root(joined, labels[cell]), root(joined, other), fits, joined);
                }
            }
        }
        for (int cell = 0; cell < labels.length; cell++) {
            labels[cell] = labels[cell] == NONE ? NONE : root(joined, labels[cell]);
        }
        refit();
    }

    private void join(int first, int second, PlaneFit[] fits, int[] joined) {
        PlaneFit both = new PlaneFit(patch);
        both.add(fits[first]);
        both.add(fits[second]);
        double cosBetween = fits[first]
                .plane()
                .gradient()
                .normal()
                .dot(fits[second].plane().gradient().normal());
        if (first != second && cosBetween > MIN_COS_BETWEEN && both.plane().rmsM() < toleranceM * MERGED_SCATTER) {
            fits[first] = both;
            joined[second] = first;
        }
    }

    private static int root(int[] joined, int label) {
        int root = label;
        while (joined[root] != root) {
            root = joined[root];
        }
        return root;
    }

    /** Gives each cell beside a region to the nearest plane. The first region to grow took both sides of its ridge. */
    private void spread() {
        int[] before = labels.clone();
        for (int cell = 0; cell < labels.length; cell++) {
            if (!inside[cell]) {
                continue;
            }
            // Noise puts a few cells of any plane beyond the tolerance, and they are no obstacles.
            double nearestM = before[cell] == NONE
                    ? OUTLIER_TOLERANCES * toleranceM
                    : planes.get(before[cell]).distanceM(patch, cell);
            for (int step : sides) {
                int other = before[cell + step];
                if (other != NONE && other != labels[cell] && planes.get(other).distanceM(patch, cell) < nearestM) {
                    nearestM = planes.get(other).distanceM(patch, cell);
                    labels[cell] = other;
                }
            }
        }
    }

    /** The connected part of a region, unless it is too small or nowhere as wide as a seed. */
    private Optional<Facet> facet(int first, boolean[] taken) {
        PlaneFit fit = new PlaneFit(patch);
        boolean wide = false;
        queue[0] = first;
        taken[first] = true;
        fit.add(first);
        for (int head = 0; head < fit.count(); head++) {
            wide = wide || isWithin(queue[head], labels[first]);
            for (int step : sides) {
                int cell = queue[head] + step;
                if (labels[cell] == labels[first] && !taken[cell]) {
                    taken[cell] = true;
                    queue[fit.count()] = cell;
                    fit.add(cell);
                }
            }
        }
        int[] cells = Arrays.copyOf(queue, fit.count());
        Arrays.sort(cells);
        return wide && isFacet(fit) ? Optional.of(new Facet(patch, cells, fit.plane())) : Optional.empty();
    }
}
