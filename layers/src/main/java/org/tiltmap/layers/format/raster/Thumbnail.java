package org.tiltmap.layers.format.raster;

import java.util.Arrays;
import org.tiltmap.core.terrain.Window;

/** Every nth cell of a layer, collected tile by tile. */
public final class Thumbnail {
    private static final int LONGEST_SIDE = 760;

    private final Window area;
    private final int stride;
    private final int width;
    private final int height;
    private final float[] values;

    public Thumbnail(Window area) {
        this.area = area;
        this.stride = (Math.max(area.width(), area.height()) - 1) / LONGEST_SIDE + 1;
        this.width = (area.width() - 1) / stride + 1;
        this.height = (area.height() - 1) / stride + 1;
        this.values = new Window(0, 0, width, height).voids();
    }

    /** Adds a tile. Several bands are averaged. */
    public void add(Window tile, float[][] bands) {
        Window shared = tile.intersection(area);
        for (int y = (shared.row() - area.row() + stride - 1) / stride;
                area.row() + y * stride < shared.endRow();
                y++) {
            for (int x = (shared.column() - area.column() + stride - 1) / stride;
                    area.column() + x * stride < shared.endColumn();
                    x++) {
                int cell = tile.index(area.column() + x * stride, area.row() + y * stride);
                float sum = 0;
                for (float[] band : bands) {
                    sum += band[cell];
                }
                values[y * width + x] = sum / bands.length;
            }
        }
    }

    public Window area() {
        return area;
    }

    /** The value at fractions, from 0 up to 1, of the width and the height. */
    public float at(double across, double down) {
        return values[((int) (down * height)) * width + ((int) (across * width))];
    }

    /** Some thousands of its values, sorted. */
    public float[] sortedSample() {
        // An odd step, so that the sample does not fall on a few columns.
        int step = values.length / 20_000 | 1;
        float[] sample = new float[values.length / step + 1];
        int count = 0;
        for (int i = 0; i < values.length; i += step) {
            if (!Float.isNaN(values[i])) {
                sample[count++] = values[i];
            }
        }
        Arrays.sort(sample, 0, count);
        return Arrays.copyOf(sample, count);
    }
}
