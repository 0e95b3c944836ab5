package org.tiltmap.layers.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.raster.Thumbnail;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/** Writes one layer's GeoTIFF, and collects its thumbnail and summary. */
final class LayerOutput implements Closeable {
    /** A tile with its overviews and summary, which any thread can prepare. */
    record EncodedTile(
            Window tile, float[][] bands, List<byte[]> deflated, List<byte[]> overviews, LayerSummary summary) {}

    final LayerSummary summary;
    final Thumbnail thumbnail;
    private final Window part;
    private final GeoTiffOutput tiff;

    /** @param part the cells that the GeoTIFF holds */
    LayerOutput(Layer layer, Window dataWindow, Window part, GeoTiffOutput tiff) {
        this.part = part;
        this.summary = new LayerSummary(layer);
        this.thumbnail = new Thumbnail(dataWindow, part);
        this.tiff = tiff;
    }

    /** @param index this layer's place among the tile's layers */
    EncodedTile encode(PackedTile packed, int index) {
        Window tile = packed.values().tile();
        float[][] bands = packed.values().bands()[index];
        LayerSummary own = new LayerSummary(summary.layer());
        List<byte[]> overviews = new ArrayList<>();
        for (float[] band : bands) {
            for (float value : band) {
                own.add(value);
            }
            overviews.add(tiff.encodeOverview(tile, band));
        }
        return new EncodedTile(tile, bands, packed.deflated().get(index), overviews, own);
    }

    void add(EncodedTile encoded) {
        summary.add(encoded.summary());
        thumbnail.add(encoded.tile(), encoded.bands());
        try {
            for (int band = 0; band < encoded.deflated().size(); band++) {
                tiff.write(
                        band,
                        encoded.tile().shifted(-part.column(), -part.row()),
                        encoded.deflated().get(band),
                        encoded.overviews().get(band));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish() {
        try {
            tiff.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        tiff.close();
    }
}
