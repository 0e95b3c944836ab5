package org.tiltmap.layers.format.raster.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.Thinning;

/**
 * A run's layer, opened for viewing. What {@link GeoTiffOutput} wrote is read directly, with its overviews, on any
 * number of threads and without waiting for its CRS. One that another program has rewritten goes to {@link RasterFile}.
 * The file stays open, so a run that replaces it cannot change a view halfway.
 */
public final class LayerTiff implements LayerRaster {
    private static final Set<Integer> TAGS =
            Set.of(256, 257, 258, 259, 277, 284, 317, 322, 323, 324, 325, 339, 33550, 33922, 34264, 34735);
    private static final int MAX_TILES = 1 << 26;

    private final Path path;

    /** Not a channel, which one interrupted reader would close for all. */
    private final RandomAccessFile file;

    private final Map<Integer, double[]> tags;
    private final Map<Integer, TiledImage> byStep = new HashMap<>();
    private final @Nullable RasterFile rewritten;

    private LayerTiff(Path path, RandomAccessFile file) throws IOException {
        this.path = path;
        this.file = file;
        if (!TiffLayout.isTiff(bytes(0, 4))) {
            throw new IOException("it is not a TIFF");
        }
        List<TiffLayout> layouts = TiffLayout.read(new TiffBytes.OnDisk(file));
        boolean ours = layouts.get(0).order().equals(ByteOrder.LITTLE_ENDIAN);
        List<Map<Integer, double[]>> images = new ArrayList<>();
        for (TiffLayout layout : layouts) {
            images.add(tags(layout, new TiffBytes.OnDisk(file)));
        }
        if (first(images.get(0), 256) < 1 || first(images.get(0), 257) < 1) {
            throw new EOFException();
        }
        this.tags = images.get(0);
        if (ours && isOurs(tags, GeoTiffOutput.TILE)) {
            if (image(tags).end() > file.length()) {
                throw new EOFException();
            }
            byStep.put(1, image(tags));
            // Overviews that another program added may hold means, which are no cell's values.
            for (int i = 1, step = 4;
                    i < images.size() && isOurs(images.get(i), GeoTiffOutput.TILE / 4);
                    i++, step *= 2) {
                TiledImage overview = image(images.get(i));
                if (overview.extent().equals(Thinning.of(extent(), step))) {
                    byStep.put(step, overview);
                }
            }
        }
        this.rewritten = byStep.isEmpty() ? RasterFile.open(path) : null;
    }

    public static LayerTiff open(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException(path + " is missing. Run the map again.");
        }
        try {
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
            try {
                return new LayerTiff(path, file);
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException | IndexOutOfBoundsException e) {
            throw damaged(path, e);
        }
    }

    @Override
    public Window extent() {
        return extent(tags);
    }

    @Override
    public int bands() {
        return Math.max(1, first(tags, 277));
    }

    @Override
    public boolean stores(int step) {
        return step == 1 || byStep.containsKey(step);
    }

    @Override
    public float[] read(int band, int step, Window window) {
        if (rewritten != null) {
            return rewritten.read(band, window);
        }
        try {
            return Objects.requireNonNull(byStep.get(step)).read(band, window, this::bytes);
        } catch (IOException | UncheckedIOException | IndexOutOfBoundsException e) {
            throw damaged(path, e);
        }
    }

    /** It comes from the tags alone, since a CRS may take a second to load. */
    @Override
    public double cellAspect() {
        double[] scale = tags.getOrDefault(33550, new double[] {1, 1});
        double[] tie = tags.getOrDefault(33922, new double[6]);
        double[] m = tags.getOrDefault(34264, new double[] {scale[0], 0, 0, 0, 0, -scale[1], 0, tie[4]});
        double middle = m[7] + (m[4] * extent().width() + m[5] * extent().height()) / 2;
        double east = inDegrees() ? Math.max(0.01, Math.cos(Math.toRadians(middle))) : 1;
        return Math.copySign(Math.hypot(east * m[1], m[5]) / Math.hypot(east * m[0], m[4]), m[1] * m[4] - m[0] * m[5]);
    }

    @Override
    public void close() {
        if (rewritten != null) {
            rewritten.close();
        }
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The model type is the first of the keys, and 2 is geographic. */
    private boolean inDegrees() {
        double[] keys = tags.getOrDefault(34735, new double[0]);
        return keys.length >= 8 && keys[4] == 1024 && keys[7] == 2;
    }

    private synchronized byte[] bytes(long position, int length) throws IOException {
        return TiffLayout.bytes(new TiffBytes.OnDisk(file), position, Math.max(0, length))
                .array();
    }

    private static Map<Integer, double[]> tags(TiffLayout layout, TiffBytes file) throws IOException {
        Map<Integer, double[]> tags = new HashMap<>();
        for (int tag : TAGS) {
            if (layout.count(tag) > 0) {
                tags.put(tag, layout.numbers(file, tag, 0, (int) Math.min(layout.count(tag), MAX_TILES)));
            }
        }
        return tags;
    }

    private static boolean isOurs(Map<Integer, double[]> image, int side) {
        return first(image, 258) == 32
                && first(image, 259) == 8
                && first(image, 317) == 3
                && first(image, 339) == 3
                && first(image, 322) == side
                && first(image, 323) == side
                && (first(image, 277) == 1 || first(image, 284) == 2);
    }

    private static TiledImage image(Map<Integer, double[]> image) {
        IntFunction<long[]> whole = tag -> Arrays.stream(image.getOrDefault(tag, new double[0]))
                .mapToLong(value -> (long) value)
                .toArray();
        return new TiledImage(extent(image), first(image, 322), whole.apply(324), whole.apply(325));
    }

    private static Window extent(Map<Integer, double[]> image) {
        return new Window(0, 0, first(image, 256), first(image, 257));
    }

    private static int first(Map<Integer, double[]> image, int tag) {
        return (int) image.getOrDefault(tag, new double[1])[0];
    }

    private static BadInputException damaged(Path path, Exception cause) {
        return new BadInputException(
                path + " is damaged, cut short or unreadable. Copy it again, or run the map again.", cause);
    }
}
