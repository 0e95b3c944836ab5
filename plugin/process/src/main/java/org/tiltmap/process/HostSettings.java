package org.tiltmap.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.support.web.WebService;

/** What a host's administrator allows, as system properties. A request can change none of it. */
final class HostSettings {
    static final String CLIMATE_FOLDER = "tiltmap.climate.dir";
    static final String MODEL_FOLDER = "tiltmap.model.dir";

    private static final String CELLS = "tiltmap.max.cells";
    private static final String FEATURES = "tiltmap.max.features";

    private HostSettings() {}

    static Optional<Path> climateFolder() {
        return folder(CLIMATE_FOLDER);
    }

    private static Optional<Path> folder(String property) {
        return Optional.ofNullable(System.getProperty(property))
                .filter(folder -> !folder.isBlank())
                .map(folder -> Path.of(folder).toAbsolutePath().normalize());
    }

    /** What a request names in the folder of a property; empty if that does not exist or lies outside. */
    static Optional<Path> inside(String property, String name) {
        try {
            return folder(property)
                    .flatMap(folder -> Optional.of(folder.resolve(name).normalize())
                            .filter(path -> path.startsWith(folder) && Files.exists(path)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The deeper folder goes first, in case one lies in the other. */
    static String withoutFolder(String message) {
        return Stream.of(CLIMATE_FOLDER, MODEL_FOLDER)
                .flatMap(property -> folder(property).stream())
                .sorted(Comparator.reverseOrder())
                .map(folder -> folder + File.separator)
                .reduce(message, (text, folder) -> text.replace(folder, ""));
    }

    /** The property that allows a climate service, such as tiltmap.climate.nasa-power. */
    static String property(WebService climate) {
        return "tiltmap.climate." + climate.keyword();
    }

    static boolean allows(WebService climate) {
        return Boolean.getBoolean(property(climate));
    }

    /** Results are held in the host's memory, where the default is 400 MB of floats. */
    static long maxCells() {
        return limit(CELLS, 100_000_000);
    }

    static long maxFeatures() {
        return limit(FEATURES, 100_000);
    }

    static void checkCells(Window window, int bands) {
        String what =
                window.width() + " by " + window.height() + " cells in " + bands + (bands == 1 ? " band" : " bands");
        checkCells((double) window.width() * window.height() * bands, what);
    }

    static void checkCells(double cells, String what) {
        if (cells > maxCells()) {
            throw new BadInputException(Text.format(
                    "%s are more than the limit of %d cells (%s). Ask for fewer layers or a smaller area, or use the command line.",
                    what, maxCells(), CELLS));
        }
    }

    static BadInputException tooManyFeatures(String name) {
        return new BadInputException(Text.format(
                "%s has more than the limit of %d features (%s). Send fewer, or use the command line.",
                name, maxFeatures(), FEATURES));
    }

    private static long limit(String property, long byDefault) {
        String text = System.getProperty(property, String.valueOf(byDefault)).strip();
        if (!text.matches("\\d{1,9}")) {
            throw new BadInputException("The host's system property " + property + " is \"" + text
                    + "\". Its administrator must set a whole number of at most nine digits.");
        }
        return Long.parseLong(text);
    }
}
