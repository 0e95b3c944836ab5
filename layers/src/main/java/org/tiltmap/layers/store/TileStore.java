package org.tiltmap.layers.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/**
 * The finished tiles of a map that is not yet complete, in a hidden folder of its output. They remain if the process is
 * killed, so the same map resumes from them, and the machines of a cluster deliver their work through them.
 *
 * <p>A tile's file is renamed into place when it is complete, and its values depend only on the map's fingerprint. So
 * it is harmless to compute one twice, even at the same time. A checksum detects a file that a power cut has damaged.
 *
 * @param folder named by the fingerprint
 */
public record TileStore(Path folder) {
    private static final String HIDDEN = ".tiltmap-tiles";
    private static final int FORMAT = 1;
    /** Mostly enough that a tile's buffer need not grow. */
    private static final int NOTICES_BYTES = 4096;

    /** Opens the tiles of one map, and drops those of any other. The caller must have claimed the output. */
    public static TileStore in(Path output, String fingerprint, Notices notices) throws IOException {
        Path folder = output.toAbsolutePath().resolve(HIDDEN).resolve(FORMAT + "-" + fingerprint);
        if (!Files.isDirectory(folder)) {
            if (Files.exists(output.resolve(HIDDEN))) {
                notices.add("An interrupted run in " + output
                        + " had other inputs or assumptions, or another build of Tiltmap. Its tiles are not used.");
            }
            clear(output);
            Files.createDirectories(folder);
        }
        return new TileStore(folder);
    }

    public static void clear(Path output) throws IOException {
        // Renamed first, so that a worker that is still running cannot add a tile.
        Path discarded = output.resolve(HIDDEN + "-spent");
        FileUtils.deleteDirectory(discarded.toFile());
        if (Files.exists(output.resolve(HIDDEN))) {
            Files.move(output.resolve(HIDDEN), discarded);
            FileUtils.deleteDirectory(discarded.toFile());
        }
    }

    /** An empty store within this one, for the layers of a comparison. Those of any earlier one are dropped. */
    public TileStore forComparison() throws IOException {
        Path all = folder.resolve("compared");
        FileUtils.deleteDirectory(all.toFile());
        // A new name, since an executor of a killed run may still deliver tiles that other exclusions gave.
        return new TileStore(Files.createDirectories(all.resolve(uniqueName())));
    }

    public boolean holds(Window tile) {
        return Files.exists(file(tile));
    }

    /**
     * Computes a tile and stores it.
     *
     * @param newNotices supplies the notices raised so far by computing, which a resumed run must repeat
     */
    public PackedTile compute(MapTiles map, Window tile, Supplier<List<String>> newNotices) {
        PackedTile computed = PackedTile.of(map.compute(tile));
        write(computed, newNotices.get());
        return computed;
    }

    /** Stores a tile that raised no notices. */
    public void write(TileValues values) {
        write(PackedTile.of(values), List.of());
    }

    private void write(PackedTile tile, List<String> newNotices) {
        Path file = file(tile.values().tile());
        try {
            createRow(file.resolveSibling(""));
            writeChecked(file, bytes(tile, newNotices));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a checksum, and renames the file into place when it is complete. */
    static void writeChecked(Path file, byte[] bytes) throws IOException {
        Path partial = file.resolveSibling(uniqueName() + ".part");
        Files.write(
                partial,
                ByteBuffer.allocate(bytes.length + Long.BYTES)
                        .put(bytes)
                        .putLong(checksum(bytes, bytes.length))
                        .array());
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Null if the file is missing or damaged. */
    static @Nullable DataInputStream readChecked(Path file) throws IOException {
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        int end = bytes.length - Long.BYTES;
        return end > 0 && ByteBuffer.wrap(bytes).getLong(end) == checksum(bytes, end)
                ? new DataInputStream(new ByteArrayInputStream(bytes))
                : null;
    }

    static String uniqueName() {
        return Long.toHexString(ThreadLocalRandom.current().nextLong());
    }

    /** Empty if the tile is missing or damaged. */
    public Optional<PackedTile> read(Window tile, Notices notices) {
        try {
            DataInputStream in = readChecked(file(tile));
            return in == null ? Optional.empty() : Optional.of(parse(in, tile, notices));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(PackedTile tile, List<String> newNotices) throws IOException {
        int deflatedBytes = tile.deflated().stream()
                .flatMap(List::stream)
                .mapToInt(band -> band.length + 2 * Integer.BYTES)
                .sum();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(deflatedBytes + NOTICES_BYTES);
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(tile.values().landCells());
        out.writeInt(tile.values().cellsWithoutClimate());
        writeTexts(newNotices, out);
        out.writeInt(tile.deflated().size());
        for (List<byte[]> bands : tile.deflated()) {
            writeAll(bands, out);
        }

        return bytes.toByteArray();
    }

    private static PackedTile parse(DataInputStream in, Window tile, Notices notices) throws IOException {
        int landCells = in.readInt();
        int withoutClimate = in.readInt();
        readTexts(in).forEach(notices::add);
        float[][][] values = new float[in.readInt()][][];
        List<List<byte[]>> deflated = new ArrayList<>();
        for (int layer = 0; layer < values.length; layer++) {
            deflated.add(readAll(in));
            values[layer] = deflated.get(layer).stream()
                    .map(band -> GeoTiffOutput.decode(tile, band))
                    .toArray(float[][]::new);
        }
        return new PackedTile(new TileValues(tile, values, landCells, withoutClimate), deflated);
    }

    static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
        writeAll(
                texts.stream()
                        .map(text -> text.getBytes(StandardCharsets.UTF_8))
                        .toList(),
                out);
    }

    static List<String> readTexts(DataInputStream in) throws IOException {
        return readAll(in).stream()
                .map(text -> new String(text, StandardCharsets.UTF_8))
                .toList();
    }

    private static void writeAll(List<byte[]> parts, DataOutputStream out) throws IOException {
        out.writeInt(parts.size());
        for (byte[] part : parts) {
            out.writeInt(part.length);
            out.write(part);
        }
    }

    private static List<byte[]> readAll(DataInputStream in) throws IOException {
        List<byte[]> parts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            parts.add(in.readNBytes(in.readInt()));
        }
        return parts;
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }

    /** Does not create the store itself: if that is missing, the run has ended or the folder is not shared. */
    private static void createRow(Path row) throws IOException {
        try {
            Files.createDirectory(row);
        } catch (FileAlreadyExistsException madeEarlier) {
            return;
        }
    }

    /** One folder for each row, since a continent can have a million tiles. */
    private Path file(Window tile) {
        return folder.resolve(Integer.toString(tile.row())).resolve(tile.column() + ".tile");
    }
}
