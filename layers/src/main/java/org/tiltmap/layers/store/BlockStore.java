package org.tiltmap.layers.store;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.format.raster.Thumbnail;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.format.raster.vrt.BlockVrt;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.Checksum;
import org.tiltmap.layers.support.files.Staging;

/**
 * Layers as blocks, each a finished cloud-optimised GeoTIFF. They wait in the folder of a {@link TileStore}, under its rules, until the map is complete.
 *
 * <p>Whoever computes a block writes it, and then a small record of it. The VRTs, previews and checksums come from those records alone.
 */
public record BlockStore(Path folder, LayerSet set, BlockSize size) {
    public static final String VRT = ".vrt";

    /**
     * What all blocks hold together.
     *
     * @param pictures one for each layer
     */
    public record Totals(List<SitingResult.Picture> pictures, long landCells, long cellsWithoutClimate) {}

    /**
     * @param checksums by layer; empty for one that has no file, since all its cells are nodata
     * @param numbers the counts of cells with land and without a climate, then each layer's summary and thumbnail
     */
    private record BlockRecord(List<String> notices, List<String> checksums, DoubleBuffer numbers) {}

    /** Every file of the output that some layers may have. */
    public static List<String> names(List<Layer> layers, Window extent, BlockSize size, RunKind kind) {
        List<String> names = new ArrayList<>(LayerPreviews.names(layers, kind));
        for (Layer layer : layers) {
            names.add(kind.layerFile(layer.name() + VRT));
            size.of(extent).forEach(block -> names.add(Staging.SUBFOLDER + name(layer, block, size)));
        }
        return names;
    }

    public List<Window> blocks() {
        return size.of(set.grid().extent());
    }

    /** A VRT that reads a layer where it waits, once {@link #addTo} has been called. */
    public Path raster(Layer layer) {
        return folder.resolve(layer.name() + VRT);
    }

    public boolean holds(Window block) {
        return Files.exists(recordFile(block));
    }

    /** Whether a block is finished and undamaged. This reads all its files. */
    public boolean isIntact(Window block) {
        try {
            BlockRecord record = read(block);
            for (int i = 0; record != null && i < record.checksums.size(); i++) {
                Path file = file(set.layers().get(i), block);
                String checksum = record.checksums.get(i);
                if (!checksum.isEmpty()
                        && !(Files.exists(file) && Checksum.of(file).equals(checksum))) {
                    return false;
                }
            }
            return record != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Computes a block's tiles and writes it.
     *
     * @param receiver gets what the source gave, in order and on the calling thread
     * @param newNotices supplies the notices raised so far by computing, which a resumed run must repeat
     */
    public <R> void write(
            Window block,
            Workers workers,
            Function<Window, R> source,
            Function<R, TileValues> valuesOf,
            Consumer<R> receiver,
            Supplier<List<String>> newNotices) {
        record Computed<T>(T result, LayerFiles.Encoded encoded) {}
        String attempt = TileStore.uniqueName();
        Function<Layer, Path> partial = layer -> folder.resolve(attempt + "-" + layer.name() + ".part");
        long[] counts = new long[2];
        try (LayerFiles files = new LayerFiles(set, block, partial)) {
            workers.run(
                    block.squares(GeoTiffOutput.TILE),
                    square -> {
                        R result = source.apply(square.intersection(block));
                        return new Computed<>(result, files.encode(valuesOf.apply(result)));
                    },
                    tile -> {
                        files.add(tile.encoded());
                        counts[0] += tile.encoded().values().landCells();
                        counts[1] += tile.encoded().values().cellsWithoutClimate();
                        receiver.accept(tile.result());
                    });
            DoubleStream.Builder numbers =
                    DoubleStream.builder().add((double) counts[0]).add((double) counts[1]);
            List<String> checksums = new ArrayList<>();
            for (SitingResult.Picture picture : files.finish(workers)) {
                picture.summary().write(numbers);
                picture.thumbnail().write(numbers);
                checksums.add(keep(partial.apply(picture.summary().layer()), picture.summary(), block));
            }
            write(
                    block,
                    new BlockRecord(
                            newNotices.get(),
                            checksums,
                            DoubleBuffer.wrap(numbers.build().toArray())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds the blocks and their VRTs to an output, and repeats the blocks' notices. Empty if a block is missing. */
    public Optional<Totals> addTo(Staging staging, RunKind kind, Notices notices) throws IOException {
        List<SitingResult.Picture> pictures = set.layers().stream()
                .map(layer -> new SitingResult.Picture(new Thumbnail(set.dataWindow()), new LayerSummary(layer)))
                .toList();
        List<List<Window>> written = Stream.<List<Window>>generate(ArrayList::new)
                .limit(pictures.size())
                .toList();
        long landCells = 0;
        long withoutClimate = 0;
        for (Window block : blocks()) {
            BlockRecord record = read(block);
            if (record == null) {
                return Optional.empty();
            }
            record.notices.forEach(notices::add);
            landCells += (long) record.numbers.get();
            withoutClimate += (long) record.numbers.get();
            for (int i = 0; i < pictures.size(); i++) {
                Layer layer = set.layers().get(i);
                pictures.get(i).summary().add(record.numbers);
                pictures.get(i).thumbnail().add(block, record.numbers);
                if (!record.checksums.get(i).isEmpty()) {
                    written.get(i).add(block);
                    staging.addFinished(
                            Staging.SUBFOLDER + name(layer, block, size), file(layer, block), record.checksums.get(i));
                }
            }
        }
        for (int i = 0; i < pictures.size(); i++) {
            Layer layer = set.layers().get(i);
            Files.writeString(raster(layer), vrt(layer, written.get(i), ""));
            Files.writeString(
                    staging.file(kind.layerFile(layer.name() + VRT)),
                    vrt(layer, written.get(i), kind == RunKind.MAP ? Staging.SUBFOLDER : ""));
        }
        return Optional.of(new Totals(pictures, landCells, withoutClimate));
    }

    /** Gives a finished file its name and returns its checksum, unless it is empty and the VRT can do without it. */
    private String keep(Path partial, LayerSummary summary, Window block) throws IOException {
        if (summary.count() == 0 && block.column() + block.row() > 0) {
            Files.delete(partial);
            return "";
        }
        String checksum = Checksum.of(partial);
        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            written.force(false);
        }
        Path file = file(summary.layer(), block);
        // A second attempt leaves the first one's file alone, since it may be in use by now.
        if (Files.exists(file) && Checksum.of(file).equals(checksum)) {
            Files.delete(partial);
        } else {
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return checksum;
    }

    private String vrt(Layer layer, List<Window> blocks, String prefix) {
        return BlockVrt.text(
                set.grid(),
                layer.bandDescriptions(set.directions()),
                layer.unit(),
                blocks.stream()
                        .map(block -> new BlockVrt.Block(prefix + name(layer, block, size), block))
                        .toList());
    }

    private void write(Window block, BlockRecord record) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        TileStore.writeTexts(record.notices, out);
        TileStore.writeTexts(record.checksums, out);
        ByteBuffer numbers = ByteBuffer.allocate(Double.BYTES * record.numbers.remaining());
        numbers.asDoubleBuffer().put(record.numbers);
        out.write(numbers.array());
        TileStore.writeChecked(recordFile(block), bytes.toByteArray());
    }

    private @Nullable BlockRecord read(Window block) throws IOException {
        DataInputStream in = TileStore.readChecked(recordFile(block));
        return in == null
                ? null
                : new BlockRecord(
                        TileStore.readTexts(in),
                        TileStore.readTexts(in),
                        ByteBuffer.wrap(in.readAllBytes()).asDoubleBuffer());
    }

    private Path file(Layer layer, Window block) {
        return folder.resolve(name(layer, block, size));
    }

    private Path recordFile(Window block) {
        return folder.resolve(block.row() + "-" + block.column() + ".block");
    }

    /** By its row and column among the blocks. */
    private static String name(Layer layer, Window block, BlockSize size) {
        return layer.name() + "-" + block.row() / size.cells() + "-" + block.column() / size.cells() + ".tif";
    }
}
