package org.tiltmap.layers.format.vector;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;

/** Reads one layer of a zip or KMZ file. Entries are unpacked under fixed names, never under their own. */
final class Archive {
    private static final List<List<String>> LAYERS_BY_RANK =
            List.of(List.of("shp", "gpkg", "geojson", "kml"), List.of("csv", "tsv", "xlsx"));

    private static final int LARGEST_INDEX_BYTES = 1 << 20;

    private Archive() {}

    static Table read(String source, Path file, Predicate<List<String>> isHeader, TableOptions options, Notices notices)
            throws IOException {
        Path folder = Files.createTempDirectory("tiltmap");
        try (ZipFile zip = open(file)) {
            List<ZipEntry> entries = contents(source, zip);
            dropIndex(zip, entries);
            List<String> layers = bestRanked(entries, LAYERS_BY_RANK).stream()
                    .map(ZipEntry::getName)
                    .toList();
            String chosen = layers.size() == 1 ? layers.get(0) : LayerChoice.of(source, layers, options);
            for (ZipEntry entry : entries) {
                String name = entry.getName();
                if (name.equals(chosen)
                        || (Tables.stem(name).equalsIgnoreCase(Tables.stem(chosen))
                                && ShapefileParts.EXTENSIONS.contains(Tables.extension(name)))) {
                    if (!name.toLowerCase(Locale.ROOT).endsWith(".gpkg")) {
                        TextFile.checkSize(source + ", unpacked,", entry.getSize());
                    }
                    try (OutputStream out = Files.newOutputStream(folder.resolve("layer." + Tables.extension(name)))) {
                        unpack(zip, entry, out);
                    }
                }
            }
            TableOptions inner = layers.size() == 1 ? options : options.forOtherTable(options.crs(), null);
            return Tables.read(source, folder.resolve("layer." + Tables.extension(chosen)), isHeader, inner, notices);
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    /** The bytes of the one entry with the first of the extensions that any has. */
    static Optional<byte[]> onlyEntry(String source, Path file, List<String> extensions) throws IOException {
        try (ZipFile zip = open(file)) {
            List<ZipEntry> found = bestRanked(
                    contents(source, zip), extensions.stream().map(List::of).toList());
            if (found.size() != 1) {
                return Optional.empty();
            }
            TextFile.checkSize(source + ", unpacked,", found.get(0).getSize());
            return Optional.of(bytes(zip, found.get(0)));
        }
    }

    /** GDAL and QGIS put a KMZ's layers in files of their own, to which doc.kml only links. */
    private static void dropIndex(ZipFile zip, List<ZipEntry> entries) throws IOException {
        List<ZipEntry> kml = bestRanked(entries, List.of(List.of("kml")));
        for (ZipEntry entry : kml.size() > 1 ? kml : List.<ZipEntry>of()) {
            if (entry.getName().equals("doc.kml") && entry.getSize() < LARGEST_INDEX_BYTES) {
                String text = new String(bytes(zip, entry), StandardCharsets.ISO_8859_1);
                if (text.contains("NetworkLink") && !text.contains("Placemark")) {
                    entries.remove(entry);
                }
            }
        }
    }

    /** The entries of the first rank of extensions that any has. */
    private static List<ZipEntry> bestRanked(List<ZipEntry> entries, List<List<String>> ranks) {
        return ranks.stream()
                .map(rank -> entries.stream()
                        .filter(entry -> rank.contains(Tables.extension(entry.getName())))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Without folders, and without the file of its own that macOS adds for each. */
    private static List<ZipEntry> contents(String source, ZipFile zip) throws IOException {
        List<ZipEntry> contents = new ArrayList<>(entries(source, zip));
        contents.removeIf(entry -> entry.isDirectory() || entry.getName().matches("(?s)(.*/)?\\._.*"));
        return contents;
    }

    private static byte[] bytes(ZipFile zip, ZipEntry entry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        unpack(zip, entry, bytes);
        return bytes.toByteArray();
    }

    /** Refuses an archive that unpacks past the limit or to other bytes than it lists, before a library opens it. */
    static List<String> checkedNames(String source, Path file) throws IOException {
        try (ZipFile zip = open(file)) {
            for (ZipEntry entry : entries(source, zip)) {
                unpack(zip, entry, OutputStream.nullOutputStream());
            }
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    /** Any byte is a character in Latin-1; names marked as UTF-8 are still read as that. */
    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static List<? extends ZipEntry> entries(String source, ZipFile zip) throws IOException {
        List<? extends ZipEntry> entries;
        try {
            entries = zip.stream().toList();
        } catch (IllegalArgumentException e) {
            throw new IOException("an entry has no valid name", e);
        }
        double bytes = entries.stream()
                .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                .sum();
        if (bytes > InputLimits.FILE_BYTES) {
            throw new BadInputException(source + " unpacks to more than " + InputLimits.FILE_BYTES / 1_000_000
                    + " MB. Save only the layer that you need.");
        }
        return entries;
    }

    private static void unpack(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long left = entry.getSize();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                left -= count;
                if (left < 0) {
                    throw new IOException("an entry is larger than it says");
                }
                sum.update(buffer, 0, count);
                out.write(buffer, 0, count);
            }
        }
        if (sum.getValue() != entry.getCrc()) {
            throw new IOException("a checksum is wrong");
        }
    }
}
