package org.tiltmap.layers.compute.plants;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.tiltmap.core.terrain.Window;

/**
 * One plant, grown from a seed: all the cells that a block of the minimum width covers as it slides over free land,
 * one cell at a time, within a box. So no part of it, and no neck, is narrower than that block.
 */
final class PlantGrowth {
    private final FreeLand land;
    private final CellLimits limits;
    private final int region;
    private final Window frame;
    private final int boxColumns;
    private final BitSet covered = new BitSet();
    private final BitSet visited = new BitSet();

    /** The places of the block's first cell, as indexes of the frame, in the order in which they were reached. */
    private int[] places = new int[16];

    private int placeCount;
    private int cells;
    private int left;
    private int right;
    private int bottom;
    private boolean boxed;

    /**
     * @param box its size limits the plant's, and its first cell is the seed; the plant may also spread to the left
     * @param enoughCells it stops growing at this size
     */
    PlantGrowth(FreeLand land, CellLimits limits, int region, Window box, int enoughCells) {
        this.land = land;
        this.limits = limits;
        this.region = region;
        this.boxColumns = Math.min(box.width(), land.extent().width());
        this.frame = new Window(box.column() - boxColumns, box.row(), 2 * boxColumns + 1, box.height())
                .intersection(land.extent());
        this.left = box.column();
        if (enoughCells >= limits.maxCells() && fillsExactly(box)) {
            for (int row = box.row(); row < box.endRow(); row++) {
                covered.set(frame.index(box.column(), row), frame.index(box.endColumn(), row));
            }
            cells = box.cells();
            right = box.endColumn();
            bottom = box.endRow();
            return;
        }
        cover(box.column(), box.row(), box.column(), box.row(), limits.narrowColumns(), limits.narrowRows());
        for (int next = 0; next < placeCount && cells < enoughCells; next++) {
            int x = frame.column() + places[next] % frame.width();
            int y = frame.row() + places[next] / frame.width();
            slide(x + 1, y, x + limits.narrowColumns(), y, 1, limits.narrowRows());
            slide(x - 1, y, x - 1, y, 1, limits.narrowRows());
            slide(x, y + 1, x, y + limits.narrowRows(), limits.narrowColumns(), 1);
            slide(x, y - 1, x, y - 1, limits.narrowColumns(), 1);
        }
    }

    boolean isLargeEnough() {
        return cells >= limits.minCells() && cells <= limits.maxCells();
    }

    /** Whether the box kept it from free land. */
    boolean isBoxed() {
        return boxed;
    }

    int cells() {
        return cells;
    }

    int columns() {
        return right - left;
    }

    int rows() {
        return bottom - frame.row();
    }

    /** Marks every place of the block as no seed, since it would grow into the same land. */
    void ruleOut() {
        for (int i = 0; i < placeCount; i++) {
            land.row(frame.row() + places[i] / frame.width())[frame.column() + places[i] % frame.width()] = -region;
        }
    }

    PlantCells shape() {
        IntStream.Builder runs = IntStream.builder();
        int start = covered.nextSetBit(0);
        while (start >= 0) {
            int row = start / frame.width();
            int end = Math.min(covered.nextClearBit(start), (row + 1) * frame.width());
            int column = frame.column() + start % frame.width();
            runs.add(frame.row() + row).add(column).add(column + end - start);
            start = covered.nextSetBit(end);
        }
        return new PlantCells(region - 1, runs.build().toArray());
    }

    /** Whether it would grow to just its box, as on open land beside the last plant. Then it need not be grown. */
    private boolean fillsExactly(Window box) {
        long area = (long) box.width() * box.height();
        if (area < limits.minCells()
                || area > limits.maxCells()
                || box.width() < limits.narrowColumns()
                || box.height() < limits.narrowRows()) {
            return false;
        }
        for (int row = box.row(); row < box.endRow(); row++) {
            if (land.holds(region, box.column() - 1, row)) {
                return false;
            }
        }
        return land.holds(region, box.column(), box.row(), box.width(), box.height());
    }

    /** Moves the block to x and y, if the strip of cells that it newly covers is free. */
    private void slide(int x, int y, int column, int row, int width, int height) {
        if (y < frame.row()
                || x < frame.column()
                || x >= frame.endColumn()
                || visited.get(frame.index(x, y))
                || !land.holds(region, column, row, width, height)) {
            return;
        }
        if (row + height > frame.endRow() || Math.max(right, column + width) - Math.min(left, column) > boxColumns) {
            boxed = true;
        } else if (cells + width * height <= limits.maxCells()
                || cells + uncovered(column, row, width, height) <= limits.maxCells()) {
            cover(x, y, column, row, width, height);
        }
    }

    private int uncovered(int column, int row, int width, int height) {
        int count = 0;
        for (int y = row; y < row + height; y++) {
            for (int at = frame.index(column, y); at < frame.index(column + width, y); at++) {
                count += covered.get(at) ? 0 : 1;
            }
        }
        return count;
    }

    private void cover(int x, int y, int column, int row, int width, int height) {
        if (placeCount == places.length) {
            places = Arrays.copyOf(places, 2 * placeCount);
        }
        places[placeCount++] = frame.index(x, y);
        visited.set(frame.index(x, y));
        for (int down = row; down < row + height; down++) {
            for (int at = frame.index(column, down); at < frame.index(column + width, down); at++) {
                if (!covered.get(at)) {
                    covered.set(at);
                    cells++;
                }
            }
        }
        left = Math.min(left, column);
        right = Math.max(right, column + width);
        bottom = Math.max(bottom, row + height);
    }
}
