package org.tiltmap.layers.format.raster;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.tiltmap.core.terrain.Window;

/** Every nth cell of a layer, collected tile by tile. */
public final class Thumbnail {
    private static final int LONGEST_SIDE = 760;

    private final Window area;
    private final int stride;
    private final Window picked;
    private final float[] values;

    public Thumbnail(Window area) {
        this(area, area);
    }

    /** The share of an area's thumbnail that lies in a part of it, to be passed on by {@link #write}. */
    public Thumbnail(Window area, Window part) {
        this.area = area;
        this.stride = (Math.max(area.width(), area.height()) - 1) / LONGEST_SIDE + 1;
        this.picked = pickedIn(part);
        this.values = picked.nodataArray();
    }

    public void write(DoubleConsumer out) {
        for (float value : values) {
            out.accept(value);
        }
    }

    /** Adds what the thumbnail of a part has written. */
    public void add(Window part, DoubleBuffer written) {
        Window cells = pickedIn(part);
        for (int y = cells.row(); y < cells.endRow(); y++) {
            for (int x = cells.column(); x < cells.endColumn(); x++) {
                values[picked.index(x, y)] = (float) written.get();
            }
        }
    }

    /** Adds a tile. Several bands are averaged. */
    public void add(Window tile, float[][] bands) {
        Window cells = pickedIn(tile);
        for (int y = cells.row(); y < cells.endRow(); y++) {
            for (int x = cells.column(); x < cells.endColumn(); x++) {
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

    /** Counted in strides from the area's first cell. */
    private Window pickedIn(Window part) {
        Window shared = part.intersection(area).shifted(stride - 1 - area.column(), stride - 1 - area.row());
        int left = shared.column() / stride;
        int top = shared.row() / stride;
        return new Window(left, top, shared.endColumn() / stride - left, shared.endRow() / stride - top);
    }
}
