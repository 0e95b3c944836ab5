package org.tiltmap.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.coverage.grid.GridCoverage2D;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.raster.Sidecars;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.grid.ClimateGrids;
import org.tiltmap.layers.support.web.WebService;

/** The climate of a request, which can use only the files and services that the host allows. */
final class RequestClimate {
    static final String BUILTIN = "builtin";
    private static final List<WebService> SERVICES = List.of(WebService.POWER, WebService.PVGIS);

    static final Input<GridCoverage2D> COVERAGE = Input.optional(
            "climateCoverage",
            GridCoverage2D.class,
            "Climate coverage",
            "Irradiation as one annual or twelve monthly bands (kWh/m2 a day or a period), or bands named like ghi_01 and temp_01 (C); in place of climate");

    private static final Input<String> NAME = Input.optional(
                    "climate",
                    String.class,
                    "Climate",
                    "builtin, clear-sky or, if the host allows, nasa-power, pvgis (for sites) or a file or folder in its climate folder")
            .byDefault(BUILTIN);

    private RequestClimate() {}

    /** A list to choose from, unless the host's folder offers more. */
    static Input<String> name() {
        return HostSettings.climateFolder().isPresent() ? NAME : NAME.hinted(Parameter.OPTIONS, words());
    }

    static ClimateChoice of(Map<String, Object> inputs) {
        String name = NAME.in(inputs).strip();
        Optional<GridCoverage2D> coverage = COVERAGE.given(inputs);
        if (coverage.isPresent() && !name.equalsIgnoreCase(BUILTIN)) {
            throw new BadInputException("Both climate and climateCoverage are given. Leave one out.");
        }
        return coverage.map(ClimateChoices::of).orElseGet(() -> named(name));
    }

    static ClimateChoice named(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        if (words().contains(word)) {
            return ClimateChoices.keyword(word).orElseThrow();
        }
        Optional<WebService> service = WebService.named(word).filter(SERVICES::contains);
        if (service.isPresent()) {
            throw new BadInputException(word
                    + " would make the host call that service and keep a cache. Its administrator allows that with the system property "
                    + HostSettings.property(service.get()) + "=true.");
        }
        Path path = HostSettings.inside(HostSettings.CLIMATE_FOLDER, name)
                .orElseThrow(() -> new BadInputException("The climate \"" + InputLimits.excerpt(name) + "\" is not "
                        + String.join(", ", words())
                        + " or a name in the host's climate folder. The host names that folder in the system property "
                        + HostSettings.CLIMATE_FOLDER + "."));
        // Detecting a folder's kind reads its files, which is left to the part of the work that can be cancelled.
        return (need, scenario, notices) -> {
            checkNamedFiles(path);
            return ClimateChoices.at(path).open(need, scenario, notices);
        };
    }

    /** A VRT names other files, which must lie in the host's folder too. */
    private static void checkNamedFiles(Path path) {
        Path folder = HostSettings.climateFolder().orElseThrow();
        for (Path file : Files.isDirectory(path) ? ClimateGrids.files(path) : List.of(path)) {
            if (!Sidecars.of(file).stream()
                    .allMatch(named -> named.toAbsolutePath().normalize().startsWith(folder))) {
                throw new BadInputException(file + " names a file outside the host's climate folder.");
            }
        }
    }

    private static List<String> words() {
        return Stream.concat(
                        Stream.of(BUILTIN, "clear-sky"),
                        SERVICES.stream().filter(HostSettings::allows).map(WebService::keyword))
                .toList();
    }
}
