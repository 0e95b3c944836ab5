package org.tiltmap.layers.format.raster;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.support.web.OnlinePaths;

/** The registered {@link RasterFormat}s, and the choice among them for a file. */
public final class RasterFormats {
    private static final int HEAD_BYTES = 4096;

    /** In the order of the services file. */
    private static final List<RasterFormat> ALL =
            ServiceLoader.load(RasterFormat.class, RasterFormat.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private RasterFormats() {}

    /**
     * The format that a file's extension names. Archives and hidden files have none, and a web address is a GeoTIFF.
     */
    public static Optional<RasterFormat> byName(Path file) {
        if (OnlinePaths.isAddress(file)) {
            return byName(Path.of("online.tif"));
        }
        return ALL.stream()
                .filter(format -> !TextFile.nameOf(file).startsWith(".") && hasExtension(file, format.extensions()))
                .findFirst();
    }

    public static boolean recognises(Path file) {
        return byName(file).isPresent();
    }

    /** See {@link RasterFormat#isSecondChoice}. */
    public static boolean isSecondChoice(Path file) {
        return byName(file).filter(RasterFormat::isSecondChoice).isPresent();
    }

    /** Whether the extension names a format with this content. */
    public static boolean holds(Path file, RasterFormat.Content content) {
        return byName(file).filter(format -> format.content() == content).isPresent();
    }

    /** Whether the extension names a format of variables, or else the first bytes do. */
    public static boolean holdsVariables(Path file) {
        if (recognises(file) || !Files.isRegularFile(file)) {
            return holds(file, RasterFormat.Content.VARIABLES);
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            return ALL.stream()
                    .anyMatch(
                            format -> format.content() == RasterFormat.Content.VARIABLES && format.accepts(file, head));
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether the name is that of a DEM tile, or of an archive that may hold some. */
    public static boolean mayHoldTiles(Path file) {
        return (recognises(file) && !holds(file, RasterFormat.Content.VARIABLES))
                || ALL.stream().anyMatch(format -> hasExtension(file, format.archiveExtensions()));
    }

    /** The usual extensions for a message, such as ".tif, .asc or .nc". */
    public static String extensions() {
        return extensions(format -> true);
    }

    public static String extensions(Predicate<RasterFormat> which) {
        return ALL.stream()
                .filter(which)
                .map(format -> format.extensions().get(0))
                .collect(Collectors.joining(", "))
                .replaceFirst(", ([^,]*)$", " or $1");
    }

    /** @param name in lower case */
    public static String withoutExtension(String name) {
        for (RasterFormat format : ALL) {
            for (String extension : format.extensions()) {
                if (name.endsWith(extension)) {
                    return name.substring(0, name.length() - extension.length());
                }
            }
        }
        return name;
    }

    /** What a file holds, read by the first format that accepts it. */
    public static List<RasterEntry> entries(Path file, RasterOptions options) {
        if (OnlinePaths.isAddress(file)) {
            try {
                return byName(file).orElseThrow().entries(file, options);
            } catch (IOException e) {
                throw damaged(file, "", e);
            }
        }
        TextFile.checkReadable(file);
        try (InputStream in = SequentialCells.open(file)) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            return ALL.stream()
                    .filter(format -> format.accepts(file, head))
                    .findFirst()
                    .orElseThrow(() -> UnreadRasters.refusal(file, head))
                    .entries(file, options);
        } catch (IOException e) {
            throw damaged(file, "", e);
        }
    }

    /** The tiles of the single grid that a file holds. Refuses several variables or time steps. */
    public static List<RasterFile> tiles(Path file, RasterOptions options) {
        List<RasterEntry> entries = entries(file, options);
        List<String> variables = entries.stream()
                .map(RasterEntry::variable)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (variables.size() > 1) {
            throw new BadInputException(file + " holds several variables (" + InputLimits.excerpt(variables)
                    + "), but one grid is needed. Extract one, for example with gdal_translate -sds.");
        }
        List<RasterFile> tiles = entries.stream().map(RasterEntry::open).toList();
        if (!variables.isEmpty() && tiles.get(0).bands() != 1) {
            throw new BadInputException(
                    tiles.get(0).name() + " has " + tiles.get(0).bands()
                            + " time steps or levels, but one grid is needed. Extract one, for example with gdal_translate -b 1.");
        }
        return tiles;
    }

    public static boolean hasExtension(Path file, List<String> extensions) {
        return extensions.stream().anyMatch(TextFile.nameOf(file).toLowerCase(Locale.ROOT)::endsWith);
    }

    public static BadInputException damaged(Path file, String where, IOException cause) {
        return new BadInputException(
                OnlinePaths.name(file) + " cannot be read" + where + ": " + cause.getMessage()
                        + ". Download it again, or rewrite it with gdal_translate.",
                cause);
    }
}
