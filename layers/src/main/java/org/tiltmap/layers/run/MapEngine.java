package org.tiltmap.layers.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.store.BlockSize;
import org.tiltmap.layers.store.BlockStore;
import org.tiltmap.layers.store.LayerFiles;
import org.tiltmap.layers.store.RunKind;

/**
 * Where a map is computed, and how its layers are stored. Neither changes a value.
 *
 * @param cluster null to compute on this machine
 * @param blocks null for one GeoTIFF for each layer
 */
public record MapEngine(@Nullable Cluster cluster, @Nullable BlockSize blocks) {
    public static final MapEngine LOCAL = new MapEngine(null, null);

    /** Every file that some layers may have. */
    List<String> fileNames(List<Layer> layers, Grid grid, RunKind kind) {
        return blocks == null ? LayerFiles.names(layers, kind) : BlockStore.names(layers, grid.extent(), blocks, kind);
    }
}
