package org.tiltmap.core.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A rectangle of cells. It may reach past the edges of its grid. */
public record Window(int column, int row, int width, int height) {
    public int cells() {
        return Math.multiplyExact(width, height);
    }

    public int endColumn() {
        return column + width;
    }

    public int endRow() {
        return row + height;
    }

    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    /** The position of a cell, given in grid coordinates, in this window's row-major array. */
    public int index(int gridColumn, int gridRow) {
        return (gridRow - row) * width + gridColumn - column;
    }

    public Window grown(int margin) {
        return new Window(column - margin, row - margin, width + 2 * margin, height + 2 * margin);
    }

    public Window shifted(int columns, int rows) {
        return new Window(column + columns, row + rows, width, height);
    }

    public Window intersection(Window other) {
        int left = Math.max(column, other.column);
        int top = Math.max(row, other.row);
        return new Window(
                left,
                top,
                Math.max(0, Math.min(endColumn(), other.endColumn()) - left),
                Math.max(0, Math.min(endRow(), other.endRow()) - top));
    }

    /** The smallest window that holds both. */
    public Window union(Window other) {
        return enclosing(
                Math.min(column, other.column),
                Math.min(row, other.row),
                Math.max(endColumn(), other.endColumn()),
                Math.max(endRow(), other.endRow()));
    }

    /** The whole cells that hold a box of cell coordinates. */
    public static Window enclosing(double left, double top, double right, double bottom) {
        int column = (int) Math.floor(left);
        int row = (int) Math.floor(top);
        return new Window(column, row, (int) Math.ceil(right) - column, (int) Math.ceil(bottom) - row);
    }

    /** The squares of a grid-aligned tiling that this window touches, row by row. */
    public List<Window> squares(int size) {
        List<Window> squares = new ArrayList<>();
        for (int top = Math.floorDiv(row, size) * size; !isEmpty() && top < endRow(); top += size) {
            for (int left = Math.floorDiv(column, size) * size; left < endColumn(); left += size) {
                squares.add(new Window(left, top, size, size));
            }
        }
        return squares;
    }

    /** An array for this window, full of NaN. */
    public float[] nodataArray() {
        float[] values = new float[cells()];
        Arrays.fill(values, Float.NaN);
        return values;
    }

    /** Copies the cells that two windows share from this one's array to the other's. */
    public void copy(float[] values, Window target, float[] targetValues) {
        Window shared = intersection(target);
        for (int y = shared.row; shared.width > 0 && y < shared.endRow(); y++) {
            System.arraycopy(
                    values, index(shared.column, y), targetValues, target.index(shared.column, y), shared.width);
        }
    }
}
