package org.tiltmap.layers.format.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.text.TextFile;

/** The files that go with a .shp file. */
public final class ShapefileParts {
    public static final List<String> EXTENSIONS = List.of("dbf", "shx", "prj", "cpg");

    private ShapefileParts() {}

    /** Whether a file is one of a shapefile's other parts, by its name. */
    public static boolean isPart(Path file) {
        return EXTENSIONS.contains(Tables.extension(TextFile.nameOf(file)));
    }

    /** Those that exist; none if the file is not a shapefile. */
    public static List<Path> of(Path file) {
        String name = TextFile.nameOf(file);
        return name.equalsIgnoreCase(Tables.stem(name) + ".shp")
                ? EXTENSIONS.stream().flatMap(part -> find(file, part).stream()).toList()
                : List.of();
    }

    /** The file with the same stem and this extension, in any case. */
    static Optional<Path> find(Path file, String extension) {
        String name = Tables.stem(TextFile.nameOf(file)) + "." + extension;
        if (Files.isRegularFile(file.resolveSibling(name))) {
            return Optional.of(file.resolveSibling(name));
        }
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            return siblings.map(TextFile::nameOf)
                    .filter(name::equalsIgnoreCase)
                    .sorted()
                    .findFirst()
                    .map(file::resolveSibling);
        } catch (IOException e) {
            throw new BadInputException("The folder of " + file + " cannot be listed. Check its permissions.", e);
        }
    }
}
