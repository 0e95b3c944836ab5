package org.tiltmap.layers.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.Staging;

/** Writes layers tile by tile, each as a GeoTIFF. */
public final class LayerFiles implements Closeable {
    /** A tile, ready to be appended. */
    public record Encoded(TileValues values, List<LayerOutput.EncodedTile> layers) {}

    private final List<LayerOutput> outputs = new ArrayList<>();

    /** For whole layers. */
    public LayerFiles(LayerSet set, Staging staging, RunKind kind) throws IOException {
        this(set, set.grid().extent(), layer -> staging.file(name(layer, kind)));
    }

    /** @param part the cells that the files hold */
    LayerFiles(LayerSet set, Window part, Function<Layer, Path> file) throws IOException {
        try {
            for (Layer layer : set.layers()) {
                outputs.add(set.output(layer, part, file.apply(layer)));
            }
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    public static String name(Layer layer, RunKind kind) {
        return kind.layerFile(layer.name() + ".tif");
    }

    /** With their previews and styles. */
    public static List<String> names(List<Layer> layers, RunKind kind) {
        return Stream.concat(
                        layers.stream().map(layer -> name(layer, kind)), LayerPreviews.names(layers, kind).stream())
                .toList();
    }

    /** Any thread may call this. */
    public Encoded encode(TileValues values) {
        return encode(PackedTile.of(values));
    }

    public Encoded encode(PackedTile packed) {
        List<LayerOutput.EncodedTile> encoded = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            encoded.add(outputs.get(i).encode(packed, i));
        }
        return new Encoded(packed.values(), encoded);
    }

    public void add(Encoded tile) {
        for (int i = 0; i < outputs.size(); i++) {
            outputs.get(i).add(tile.layers.get(i));
        }
    }

    /** Completes the files, and returns what {@link LayerPreviews} needs. */
    public List<SitingResult.Picture> finish(Workers workers) {
        List<SitingResult.Picture> pictures = new ArrayList<>();
        workers.run(
                outputs,
                output -> {
                    output.finish();
                    return new SitingResult.Picture(output.thumbnail, output.summary);
                },
                pictures::add);
        return pictures;
    }

    @Override
    public void close() throws IOException {
        for (LayerOutput output : outputs) {
            output.close();
        }
    }
}
