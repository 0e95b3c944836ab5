package org.tiltmap.desktop.map;

import java.awt.geom.Rectangle2D;

/**
 * What part of a grid a pane shows.
 *
 * @param column with row, the cell coordinate in the middle of the pane
 * @param zoom pixels across one cell
 * @param aspect a cell's height over its width; negative if the rows run up the screen
 */
public record Viewport(double column, double row, double zoom, double aspect, double width, double height) {
    /** The view that just holds some cells. */
    Viewport fitting(Rectangle2D cells, double share) {
        double fit = share * Math.min(width / cells.getWidth(), height / cells.getHeight() / Math.abs(aspect));
        return new Viewport(cells.getCenterX(), cells.getCenterY(), Math.max(1e-9, fit), aspect, width, height);
    }

    /** Moved right or up, as far as there is room to spare, so that some cells leave the lower left corner free. */
    Viewport clearing(Rectangle2D cells, double cornerWidth, double cornerHeight) {
        double spareX = (width - cells.getWidth() * zoom) / 2;
        double spareY = (height - cells.getHeight() * zoom * Math.abs(aspect)) / 2;
        if (spareX >= cornerWidth || spareY >= cornerHeight) {
            return this;
        }
        return spareX / cornerWidth > spareY / cornerHeight
                ? dragged(Math.min(cornerWidth - spareX, 0.85 * spareX), 0)
                : dragged(0, -Math.min(cornerHeight - spareY, 0.85 * spareY));
    }

    Viewport sized(double newWidth, double newHeight) {
        return new Viewport(column, row, zoom, aspect, newWidth, newHeight);
    }

    Viewport centred(double newColumn, double newRow) {
        return new Viewport(newColumn, newRow, zoom, aspect, width, height);
    }

    /** The map follows a drag. */
    Viewport dragged(double right, double down) {
        return centred(column - right / zoom, row - down / zoom / aspect);
    }

    /** The cell under a pixel stays under it. */
    Viewport zoomed(double newZoom, double x, double y) {
        Viewport next = new Viewport(column, row, newZoom, aspect, width, height);
        return next.dragged(x - next.x(column(x)), y - next.y(row(y)));
    }

    public double x(double cellColumn) {
        return width / 2 + (cellColumn - column) * zoom;
    }

    public double y(double cellRow) {
        return height / 2 + (cellRow - row) * zoom * aspect;
    }

    double column(double x) {
        return column + (x - width / 2) / zoom;
    }

    double row(double y) {
        return row + (y - height / 2) / zoom / aspect;
    }

    Rectangle2D cells() {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(column(0), row(0), column(width), row(height));
        return box;
    }

    /** The step at which a cell takes about one pixel. */
    int step() {
        double cellsPerPixel = 1 / (zoom * Math.sqrt(Math.abs(aspect)));
        return Math.max(1, Integer.highestOneBit((int) Math.min(1 << 22, 1.5 * cellsPerPixel)));
    }
}
