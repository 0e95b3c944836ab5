package org.tiltmap.layers.input.climate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.geotools.coverage.grid.GridCoverage2D;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.climate.builtin.ClearSkySource;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.format.table.SecondaryTable;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.climate.grid.ClimateExtent;
import org.tiltmap.layers.input.climate.grid.ClimateGrids;
import org.tiltmap.layers.input.climate.grid.NasaPower;
import org.tiltmap.layers.input.climate.stations.Pvgis;
import org.tiltmap.layers.input.climate.stations.StationSource;
import org.tiltmap.layers.input.climate.stations.Stations;
import org.tiltmap.layers.input.online.OnlineRasters;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;

/** Detects the kind of climate from a keyword or from a file's content. */
public final class ClimateChoices {
    private static final SecondaryTable STATIONS = new SecondaryTable(
            Message.EMPTY.remedy("Its CRS is set with ", YieldKeys.CLIMATE_CRS.term(), "."),
            Message.EMPTY.remedy("Choose one with ", YieldKeys.CLIMATE_LAYER.term(), "."));

    private static final List<String> KEYWORDS = List.of("builtin", "clear-sky", "nasa-power", "pvgis");

    private ClimateChoices() {}

    /** builtin, clear-sky, nasa-power, pvgis, the path of a file or folder, or the address of a GeoTIFF. */
    public static ClimateChoice named(String source) {
        return named(source, TableOptions.DEFAULT);
    }

    /** @param table the options of the run's main table, some of which also apply to stations */
    public static ClimateChoice named(String source, TableOptions table) {
        return chosen(source, table, true);
    }

    /** As {@link #named}, for the climate that a stored run names. It reads the cache, and downloads nothing. */
    public static ClimateChoice stored(String source, TableOptions table) {
        return chosen(source, table, false);
    }

    /** The climate for a keyword; empty for any other text. */
    public static Optional<ClimateChoice> keyword(String word) {
        return KEYWORDS.contains(word.toLowerCase(Locale.ROOT)) ? Optional.of(named(word)) : Optional.empty();
    }

    private static ClimateChoice chosen(String source, TableOptions table, boolean asked) {
        BiFunction<ClimateExtent, Notices, Downloads> downloads =
                (extent, notices) -> asked ? Downloads.asked(extent.progress(), notices) : Downloads.cacheOnly(notices);
        if (OnlinePaths.isAddress(source)) {
            return (extent, scenario, notices) -> {
                OnlineRasters.download(OnlinePaths.of(source), extent.boxes(), downloads.apply(extent, notices));
                return grids(OnlinePaths.of(source), extent, scenario, notices);
            };
        }
        return switch (source.toLowerCase(Locale.ROOT)) {
            case "builtin" -> ClimateChoice.BUILTIN;
            case "clear-sky" -> ClimateChoices::clearSky;
            case "nasa-power" ->
                (extent, scenario, notices) -> new OpenClimate(
                        NasaPower.open(extent, scenario.climate(), downloads.apply(extent, notices)), List.of(), false);
            case "pvgis" -> (extent, scenario, notices) -> pvgis(extent, scenario, downloads.apply(extent, notices));
            default -> at(Path.of(source), table);
        };
    }

    public static ClimateChoice at(Path path) {
        return at(path, TableOptions.DEFAULT);
    }

    private static ClimateChoice at(Path path, TableOptions table) {
        if (!Files.exists(path)) {
            throw new BadInputException("The climate " + path + " does not exist."
                    + Text.suggestion(path.toString(), KEYWORDS)
                    + " Give builtin, clear-sky, nasa-power, pvgis, or the path of a file or folder.");
        }
        boolean grids = ClimateGrids.recognises(path);
        if (grids && Files.isDirectory(path) && Stations.recognises(path)) {
            throw new BadInputException("The climate folder " + path
                    + " holds both grids and stations, so it is unclear which to use. Keep them in separate folders.");
        }
        if (grids) {
            return (extent, scenario, notices) -> grids(path, extent, scenario, notices);
        }
        ClimateGrids.checkNotGrib(path);
        // The station readers also report the error for a file that holds no climate.
        return (extent, scenario, notices) -> {
            TableOptions options = table.forOtherTable(
                    scenario.get(YieldKeys.CLIMATE_CRS).orElse(null),
                    scenario.get(YieldKeys.CLIMATE_LAYER).orElse(null));
            StationSource stations = STATIONS.read(
                    notices, tableNotices -> Stations.open(path, options, extent, scenario.climate(), tableNotices));
            return new OpenClimate(stations, Stations.files(path, options), stations.includesHorizon());
        };
    }

    public static ClimateChoice of(GridCoverage2D coverage) {
        return (extent, scenario, notices) ->
                new OpenClimate(ClimateGrids.of(coverage, extent, scenario.climate(), notices), List.of(), false);
    }

    private static OpenClimate grids(Path path, ClimateExtent extent, Scenario scenario, Notices notices) {
        List<Path> files = ClimateGrids.files(path);
        if (!extent.heights().equals(Heights.UNKNOWN)
                && scenario.get(YieldKeys.DISTANCE) > 0
                && files.stream().anyMatch(file -> file.endsWith("GHI.tif"))) {
            notices.add(Message.of(
                            "If GHI.tif is from the Global Solar Atlas, it may already include terrain shading, which the DEM then counts twice in deep valleys.")
                    .remedy("With ", YieldKeys.DISTANCE.term("0"), " you get the upper bound."));
        }
        return new OpenClimate(ClimateGrids.open(path, extent, scenario.climate(), notices), files, false);
    }

    private static OpenClimate clearSky(ClimateExtent extent, Scenario scenario, Notices notices) {
        notices.add(
                "clear-sky has no clouds, so its yields and financial results are upper bounds. Temperatures come from the built-in climate.");
        return new OpenClimate(new ClearSkySource(new BuiltinClimate(scenario.climate())), List.of(), false);
    }

    private static OpenClimate pvgis(ClimateExtent extent, Scenario scenario, Downloads downloads) {
        boolean ownHorizon = extent.heights().equals(Heights.UNKNOWN);
        return new OpenClimate(
                Pvgis.open(extent.points(), ownHorizon, scenario.climate(), downloads), List.of(), ownHorizon);
    }

    /** The same source from any working folder. */
    public static String absolute(String source) {
        return keyword(source).isPresent() || OnlinePaths.isAddress(source)
                ? source
                : Path.of(source).toAbsolutePath().toString();
    }
}
