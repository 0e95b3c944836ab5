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

/** One layer on its way to disk: its GeoTIFF, and what its preview and summary need. */
final class LayerOutput implements Closeable {
    /** A tile's share of the work that can be done on any thread. */
    record Piece(Window tile, float[][] bands, List<byte[]> encoded, List<byte[]> overviews, LayerSummary summary) {}

    final LayerSummary summary;
    final Thumbnail thumbnail;
    private final GeoTiffOutput tiff;

    LayerOutput(Layer layer, Window shown, GeoTiffOutput tiff) {
        this.summary = new LayerSummary(layer);
        this.thumbnail = new Thumbnail(shown);
        this.tiff = tiff;
    }

    Piece piece(Window tile, float[][] bands, List<byte[]> encoded) {
        LayerSummary own = new LayerSummary(summary.layer());
        List<byte[]> overviews = new ArrayList<>();
        for (float[] band : bands) {
            for (float value : band) {
                own.add(value);
            }
            overviews.add(tiff.encodeOverview(tile, band));
        }
        return new Piece(tile, bands, encoded, overviews, own);
    }

    void add(Piece piece) {
        summary.add(piece.summary());
        thumbnail.add(piece.tile(), piece.bands());
        try {
            for (int band = 0; band < piece.encoded().size(); band++) {
                tiff.write(
                        band,
                        piece.tile(),
                        piece.encoded().get(band),
                        piece.overviews().get(band));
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
