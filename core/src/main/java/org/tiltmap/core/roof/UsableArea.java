package org.tiltmap.core.roof;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.Window;

/** The part of one facet that can carry modules. All lengths are along its slope. */
public final class UsableArea {
    /** The short side of a module. */
    private static final double MODULE_WIDTH_M = 1.1;

    private final Facet facet;
    private final Window window;
    private final int reach;

    /** By the offset in cells, from -reach to reach both ways: the distance from a cell's centre to the other's edge. */
    private final float[] gapsM;

    private final double sideM;
    private final int[] indexes;

    /** The share of each cell that lies beyond the setback. */
    private final float[] clear;

    /** @param setbackM kept free along the facet's edges and around its obstacles */
    public UsableArea(Facet facet, double setbackM) {
        this.facet = facet;
        CellFrame frame = facet.patch().frame();
        this.sideM = Math.sqrt(facet.cellAreaM2());
        this.reach = (int) Math.ceil(Math.max(setbackM, MODULE_WIDTH_M) * frame.longerSideM() / frame.areaM2()) + 1;
        this.window = facet.bounds().grown(reach + 1);
        this.indexes = Arrays.stream(facet.cells())
                .map(cell -> facet.patch().index(cell, window))
                .toArray();
        this.gapsM = new float[(2 * reach + 1) * (2 * reach + 1)];
        for (int y = -reach, at = 0; y <= reach; y++) {
            for (int x = -reach; x <= reach; x++, at++) {
                gapsM[at] = (float) (lengthM(x, y) * (1 - 0.5 / Math.max(0.5, Math.hypot(x, y))));
            }
        }
        boolean[] member = new boolean[window.cells()];
        for (int index : indexes) {
            member[index] = true;
        }
        this.clear = distancesM(member);
        for (int i = 0; i < clear.length; i++) {
            clear[i] = member[i] ? (float) Math.max(0, Math.min(1, (clear[i] - setbackM) / sideM + 0.5)) : 0;
        }
    }

    /**
     * The usable area of each of the facet's cells. It leaves out the setback, strips that are narrower than a module, and
     * small pieces.
     *
     * @param sunny whether the facet's nth cell gets enough irradiation
     */
    public double[] cellsM2(IntPredicate sunny, double minPieceM2) {
        boolean[] kept = new boolean[window.cells()];
        for (int nth = 0; nth < indexes.length; nth++) {
            kept[indexes[nth]] = clear[indexes[nth]] > 0 && sunny.test(nth);
        }
        dropNarrow(kept);
        dropSmall(kept, minPieceM2);
        return Arrays.stream(indexes)
                .mapToDouble(index -> kept[index] ? clear[index] * facet.cellAreaM2() : 0)
                .toArray();
    }

    private double lengthM(int columns, int rows) {
        CellFrame frame = facet.patch().frame();
        double eastM = columns * frame.columnEastM() + rows * frame.rowEastM();
        double northM = columns * frame.columnNorthM() + rows * frame.rowNorthM();
        double upM = columns * facet.plane().perColumnM() + rows * facet.plane().perRowM();
        return Math.sqrt(eastM * eastM + northM * northM + upM * upM);
    }

    /** A morphological opening: a cell stays if it is near one that could hold the middle of a module. */
    private void dropNarrow(boolean[] kept) {
        float[] insideM = distancesM(kept);
        boolean[] noMiddle = new boolean[kept.length];
        for (int i = 0; i < kept.length; i++) {
            noMiddle[i] = !kept[i] || insideM[i] < MODULE_WIDTH_M / 2;
        }
        float[] toMiddleM = distancesM(noMiddle);
        // Far enough for the corners of a module, and for the cell diagonally beside a middle.
        double nearM = Math.max(MODULE_WIDTH_M / 2 * Math.sqrt(2), 1.1 * sideM);
        for (int i = 0; i < kept.length; i++) {
            kept[i] &= !noMiddle[i] || toMiddleM[i] <= nearM;
        }
    }

    private void dropSmall(boolean[] kept, double minPieceM2) {
        boolean[] seen = new boolean[kept.length];
        int[] piece = new int[indexes.length];
        int[] sides = {1, -1, window.width(), -window.width()};
        for (int first : indexes) {
            if (!kept[first] || seen[first]) {
                continue;
            }
            int count = 1;
            double cells = 0;
            piece[0] = first;
            seen[first] = true;
            for (int head = 0; head < count; head++) {
                cells += clear[piece[head]];
                for (int step : sides) {
                    int next = piece[head] + step;
                    if (kept[next] && !seen[next]) {
                        seen[next] = true;
                        piece[count++] = next;
                    }
                }
            }
            for (int i = 0; i < count; i++) {
                kept[piece[i]] = cells * facet.cellAreaM2() >= minPieceM2;
            }
        }
    }

    /** For each member, how far it is to the nearest cell that is none; infinite beyond the reach. */
    private float[] distancesM(boolean[] member) {
        float[] distancesM = new float[member.length];
        Arrays.fill(distancesM, Float.POSITIVE_INFINITY);
        int width = window.width();
        for (int y = reach; y < window.height() - reach; y++) {
            for (int at = y * width + reach, end = (y + 1) * width - reach; at < end; at++) {
                if (!member[at] && (member[at - 1] || member[at + 1] || member[at - width] || member[at + width])) {
                    lower(distancesM, at);
                }
            }
        }
        return distancesM;
    }

    private void lower(float[] distancesM, int from) {
        for (int y = -reach, gap = 0; y <= reach; y++) {
            for (int at = from + y * window.width() - reach, end = at + 2 * reach; at <= end; at++, gap++) {
                distancesM[at] = gapsM[gap] < distancesM[at] ? gapsM[gap] : distancesM[at];
            }
        }
    }
}
