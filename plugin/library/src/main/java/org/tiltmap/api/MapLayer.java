package org.tiltmap.api;

import java.nio.file.Path;
import org.tiltmap.layers.catalogue.LayerSummary;

/** One layer of a finished map. Its figures count each cell with a value once, whatever the cell's area. */
public final class MapLayer {
    private final Path folder;
    private final LayerSummary summary;

    MapLayer(Path folder, LayerSummary summary) {
        this.folder = folder;
        this.summary = summary;
    }

    /** {@return the layer's name, such as {@code yield}} */
    public String name() {
        return summary.layer().name();
    }

    /** {@return the unit of its values, such as {@code kWh/kWp/yr}} */
    public String unit() {
        return summary.layer().unit();
    }

    /** {@return its GeoTIFF: Float32, with nodata -9999} */
    public Path file() {
        return folder.resolve(name() + ".tif");
    }

    /** {@return the minimum value, or NaN if no cell has one} */
    public double min() {
        return summary.count() == 0 ? Double.NaN : summary.min();
    }

    /**
     * {@return the mean value, or NaN if no cell has one} Cells that never pay have no {@code payback}, and the worst
     * have no {@code irr}, so these two means are too optimistic. A map with regions gives true ones in regions.csv.
     */
    public double mean() {
        return summary.mean();
    }

    /** {@return the maximum value, or NaN if no cell has one} */
    public double max() {
        return summary.count() == 0 ? Double.NaN : summary.max();
    }

    @Override
    public String toString() {
        return name() + ": " + summary.inWords();
    }
}
