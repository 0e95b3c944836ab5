package org.tiltmap.layers.format.raster;

import java.util.Arrays;
import org.tiltmap.core.terrain.Window;

/** Every nth cell of a layer, collected tile by tile. */
public final class Thumbnail {
    private static final int LONGEST_SIDE = 760;

    private final Window area;
    private final int stride;
    private final Window picked;
    private final float[] values;

    public Thumbnail(Window area) {
        this.area = area;
        this.stride = (Math.max(area.width(), area.height()) - 1) / LONGEST_SIDE + 1;
        this.picked = Thinning.of(new Window(0, 0, area.width(), area.height()), stride);
        this.values = picked.nodataArray();
    }

    /** Adds a tile. Several bands are averaged. */
    public void add(Window tile, float[][] bands) {
        Window shared = tile.intersection(area);
        int top = (shared.row() - area.row() + stride - 1) / stride;
        int left = (shared.column() - area.column() + stride - 1) / stride;
        for (int y = top; area.row() + y * stride < shared.endRow(); y++) {
            for (int x = left; area.column() + x * stride < shared.endColumn(); x++) {
                int cell = tile.index(area.column() + x * stride, area.row() + y * stride);
                float sum = 0;
                for (float[] band : bands) {
                    sum += band[cell];
                }
                values[picked.index(x, y)] = sum / bands.length;
            }
        }
    }

    public Window area() {
        return area;
    }

    /** The value at fractions, from 0 up to 1, of the width and the height. */
    public float at(double across, double down) {
        return values[picked.index((int) (across * picked.width()), (int) (down * picked.height()))];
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
