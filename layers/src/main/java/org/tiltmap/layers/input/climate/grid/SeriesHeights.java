package org.tiltmap.layers.input.climate.grid;

import java.util.Locale;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.HeightUnit;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Heights;

/** The elevation grid that came with a climate. For one thread, asking row by row. */
final class SeriesHeights implements Heights {
    private static final int MAX_ROWS = 48;
    private static final int BLOCK_COLUMNS = 4096;
    private static final int BLOCK_ROWS = 12;

    private final BandSeries series;
    private final CellLocator locator;
    private final double metres;
    private Window block = new Window(0, 0, 0, 0);
    private float[] values = new float[0];

    SeriesHeights(BandSeries series, CellLocator locator) {
        this.series = series;
        this.locator = locator;
        metres = series.unit().toLowerCase(Locale.ROOT).matches(".*(ft|foot|feet)") ? HeightUnit.FT.metres() : 1;
    }

    @Override
    public OptionalDouble meanM(Envelope lonLatBox) {
        Envelope cells = locator.cellsOf(lonLatBox, 1);
        if (cells.isNull()) {
            return OptionalDouble.empty();
        }
        int left = (int) Math.round(cells.getMinX());
        int top = (int) Math.round(cells.getMinY());
        int width = Math.max(1, (int) Math.round(cells.getMaxX()) - left);
        int height = Math.max(1, (int) Math.round(cells.getMaxY()) - top);
        // Under a large cell, some rows of a fine grid are enough for a mean.
        int step = 1 + height / MAX_ROWS;
        double sum = 0;
        long known = 0;
        long all = 0;
        for (int row = top + step / 2; row < top + height; row += step) {
            Window line = new Window(left, row, width, 1);
            if (!block.intersection(line).equals(line)) {
                block = step > 1
                        ? line
                        : new Window(
                                left - width, top, Math.max(BLOCK_COLUMNS, 2 * width), Math.max(BLOCK_ROWS, height));
                values = locator.read(series, 0, block);
            }
            for (int column = left; column < left + width; column++, all++) {
                double heightM = values[block.index(column, row)] * metres;
                if (heightM <= Place.MAX_ALTITUDE_M) {
                    sum += heightM < Place.MIN_ALTITUDE_M ? 0 : heightM;
                    known++;
                }
            }
        }
        return 2 * known >= all ? OptionalDouble.of(sum / known) : OptionalDouble.empty();
    }
}
