package org.tiltmap.layers.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/**
 * Layers that are written together, and where they lie.
 *
 * @param dataWindow the cells that can have values
 * @param directions of a horizon, each of which is a band
 */
public record LayerSet(List<Layer> layers, Grid grid, Window dataWindow, GeoKeys keys, int directions) {
    /** Starts the GeoTIFF of a part of one layer. */
    LayerOutput output(Layer layer, Window part, Path file) throws IOException {
        GeoTiffOutput tiff =
                new GeoTiffOutput(file, grid.part(part), keys, layer.bandDescriptions(directions), layer.unit());
        return new LayerOutput(layer, dataWindow, part, tiff);
    }
}
