package org.tiltmap.core.roof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.terrain.Window;

/**
 * The facets that a surface model shows within a footprint.
 *
 * @param groundM the height of the low ground around it
 */
public record Roof(List<Facet> facets, double groundM) {
    /** How much of the surroundings is needed to tell a roof from the ground. */
    public static final double SURROUNDINGS_M = 20;

    /** Anything lower is a yard, a terrace or a car. */
    private static final double MIN_HEIGHT_M = 1.8;

    /** The share of the surroundings that counts as their low ground. */
    private static final double LOW_SHARE = 0.05;

    /** A wall is looked for between these distances from a footprint's edge, which allow for eaves and an offset. */
    private static final double WALL_INSIDE_M = 0.9;

    private static final double WALL_OUTSIDE_M = 2.4;

    /** Of a footprint's edge. A house in a terrace has walls along a third of it. */
    private static final double MIN_WALL_SHARE = 0.15;

    private static final int SAMPLES_ACROSS = 40;

    /**
     * @param surroundings reaches {@link #SURROUNDINGS_M}, and at least three cells, beyond the footprint
     * @param footprint the cells of the surroundings whose centres lie in it
     * @param hidden those under trees
     */
    public static Roof find(HeightPatch surroundings, boolean[] footprint, boolean[] hidden) {
        int[] cells = IntStream.range(0, footprint.length)
                .filter(cell -> footprint[cell])
                .toArray();
        int[] samples = samples(surroundings);
        if (cells.length == 0 || samples.length == 0 || !hasWalls(surroundings, footprint, cells)) {
            return new Roof(List.of(), Double.NaN);
        }
        double groundM = Arrays.stream(samples)
                .mapToDouble(cell -> surroundings.heightsM()[cell])
                .sorted()
                .toArray()[(int) (LOW_SHARE * samples.length)];
        int shift = shift(surroundings, cells, groundM + MIN_HEIGHT_M);
        Window bounds = surroundings.bounds(cells).grown(2);
        boolean[] inside = new boolean[bounds.cells()];
        for (int cell : cells) {
            inside[surroundings.index(cell + shift, bounds)] =
                    !hidden[cell + shift] && !Float.isNaN(surroundings.heightsM()[cell + shift]);
        }
        List<Facet> facets = new FacetFinder(surroundings.part(bounds), inside).facets();
        return new Roof(
                facets.stream()
                        .filter(facet -> standsOut(facet, surroundings, samples))
                        .toList(),
                groundM);
    }

    /** The area of its facets in plan. */
    public double planM2() {
        return facets.stream()
                .mapToDouble(
                        facet -> facet.cells().length * facet.patch().frame().areaM2())
                .sum();
    }

    /** The height of the middle of its largest facet above the ground. */
    public double heightM() {
        Facet largest = facets.get(0);
        return largest.heightM(largest.cells()[largest.cells().length / 2]) - groundM;
    }

    /** Evenly spread cells that have a height. */
    private static int[] samples(HeightPatch patch) {
        int stride = 1 + Math.min(patch.width(), patch.window().height()) / SAMPLES_ACROSS;
        IntStream.Builder samples = IntStream.builder();
        for (int y = 0; y < patch.window().height(); y += stride) {
            for (int x = 0, cell = y * patch.width(); x < patch.width(); x += stride, cell += stride) {
                if (!Float.isNaN(patch.heightsM()[cell])) {
                    samples.add(cell);
                }
            }
        }
        return samples.build().toArray();
    }

    /** Whether the surface steps up or down along enough of a footprint's edge. Bare ground does not, however hilly. */
    private static boolean hasWalls(HeightPatch patch, boolean[] footprint, int[] cells) {
        int inward = (int) Math.ceil(WALL_INSIDE_M / patch.frame().longerSideM());
        int outward = (int) Math.ceil(WALL_OUTSIDE_M / patch.frame().longerSideM());
        int[] sides = patch.sides();
        int edges = 0;
        int walls = 0;
        for (int cell : cells) {
            for (int step : sides) {
                if (!footprint[cell + step]) {
                    int inner = footprint[cell - inward * step] ? cell - inward * step : cell;
                    float stepM = Math.abs(patch.heightsM()[inner] - patch.heightsM()[cell + outward * step]);
                    edges += Float.isNaN(stepM) ? 0 : 1;
                    walls += stepM > MIN_HEIGHT_M ? 1 : 0;
                }
            }
        }
        return walls >= MIN_WALL_SHARE * edges;
    }

    /** The move of at most one cell that puts a footprint on its building. One that gains little is not made. */
    private static int shift(HeightPatch patch, int[] cells, double raisedM) {
        int best = 0;
        // A true offset leaves a whole side on the ground.
        double most = raised(patch, cells, 0, raisedM) + Math.sqrt(cells.length) / 3;
        for (int step : patch.around()) {
            int raised = raised(patch, cells, step, raisedM);
            if (raised > most) {
                best = step;
                most = raised;
            }
        }
        return best;
    }

    private static int raised(HeightPatch patch, int[] cells, int step, double raisedM) {
        int count = 0;
        for (int cell : cells) {
            count += patch.heightsM()[cell + step] > raisedM ? 1 : 0;
        }
        return count;
    }

    /** Whether enough of the surroundings lie well below a facet's plane. Level or sloping ground has none there. */
    private static boolean standsOut(Facet facet, HeightPatch surroundings, int[] samples) {
        int left = facet.patch().window().column() - surroundings.window().column();
        int top = facet.patch().window().row() - surroundings.window().row();
        int below = 0;
        for (int cell : samples) {
            double planeM = facet.plane().heightM(surroundings.x(cell) - left, surroundings.y(cell) - top);
            below += surroundings.heightsM()[cell] < planeM - MIN_HEIGHT_M ? 1 : 0;
        }
        return below > LOW_SHARE * samples.length;
    }
}
