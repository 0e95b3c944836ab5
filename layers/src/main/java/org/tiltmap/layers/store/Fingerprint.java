package org.tiltmap.layers.store;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.input.scenario.PrettyJson;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.support.Version;

/** A digest of all that a map's tiles depend on, so that a resumed run never mixes two maps. */
public final class Fingerprint {
    private static final Pattern COMPUTING_CODE = Pattern.compile("org/tiltmap/(?!cli/|spark/)");

    private Fingerprint() {}

    /** @param inputs the files that the tiles read */
    public static String of(MapTiles map, MapSpec spec, Scenario scenario, List<InputFile> inputs) {
        SitingFiles siting = spec.siting();
        // Exclusions and names matter only to the comparison, which is never resumed.
        SitingFiles regions =
                new SitingFiles(siting.regions(), null, siting.table(), List.of()).withArea(siting.area());
        MapSpec ofTiles = new MapSpec(spec.dem(), spec.cellSize(), spec.bbox(), spec.climate(), map.layers(), regions);
        List<String> parts = new ArrayList<>();
        parts.add(PrettyJson.text(out -> MapSpecJson.write(ofTiles.withAbsolutePaths(), out)));
        parts.add(ScenarioJson.text(ScenarioJson.withAbsolutePaths(scenario, Path.of(""))));
        inputs.forEach(input -> parts.add(input.path().getFileName() + " " + input.sha256()));
        parts.add(Version.get());
        Stream.of(Scenario.class, MapTiles.class)
                .flatMap(Fingerprint::code)
                .distinct()
                .sorted()
                .forEach(parts::add);
        return InputFile.sha256(String.join("\n", parts)).substring(0, 24);
    }

    /**
     * Builds between two releases share a version, so the checksums of the code are part of the digest. They are the
     * same in the separate jars and in Spark's single one, so either engine can finish the other's map.
     */
    private static Stream<String> code(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null) {
            return Stream.empty();
        }
        try (ZipFile jar = new ZipFile(new File(source.getLocation().toURI()))) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory()
                            && COMPUTING_CODE.matcher(entry.getName()).lookingAt())
                    .map(entry -> entry.getName() + " " + entry.getCrc())
                    .toList()
                    .stream();
        } catch (IOException | URISyntaxException | IllegalArgumentException notAJar) {
            return Stream.empty();
        }
    }
}
