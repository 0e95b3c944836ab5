package org.tiltmap.layers.store;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.siting.LayerReader;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.tiff.LayerRaster;
import org.tiltmap.layers.format.raster.tiff.LayerTiff;
import org.tiltmap.layers.format.raster.vrt.BlockVrt;

/** The layers of a run, read tile by tile. */
public final class StoredLayers implements LayerReader, AutoCloseable {
    private final Map<Layer, RasterFile> files = new LinkedHashMap<>();

    public StoredLayers(List<Layer> layers, Function<Layer, Path> raster) {
        try {
            for (Layer layer : layers) {
                files.put(layer, open(raster.apply(layer)));
            }
            RasterFile first = files.getOrDefault(Catalogue.YIELD, file(layers.get(0)));
            for (RasterFile file : files.values()) {
                if (!file.grid().extent().equals(first.grid().extent())
                        || !file.grid().cellToWorld().equals(first.grid().cellToWorld())) {
                    throw new BadInputException(
                            file.name() + " is no longer on the grid of " + first.name() + ". Make the map again.");
                }
            }
        } catch (BadInputException e) {
            close();
            throw e;
        }
    }

    /** One layer's GeoTIFF or VRT. */
    public static RasterFile open(Path raster) {
        return isInBlocks(raster) ? BlockVrt.open(raster).placed() : RasterFile.open(raster);
    }

    /** The same with its overviews, and without waiting for its CRS. */
    public static LayerRaster openForViewing(Path raster) {
        return isInBlocks(raster) ? BlockVrt.open(raster) : LayerTiff.open(raster);
    }

    public static boolean isInBlocks(Path raster) {
        return raster.toString().endsWith(BlockStore.VRT);
    }

    public RasterFile yields() {
        return file(Catalogue.YIELD);
    }

    public RasterFile file(Layer layer) {
        return Objects.requireNonNull(files.get(layer));
    }

    @Override
    public float[] read(Layer layer, Window tile) {
        return file(layer).read(0, tile);
    }

    @Override
    public void close() {
        files.values().forEach(RasterFile::close);
    }
}
