package org.tiltmap.desktop.model.request;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFormat.Content;
import org.tiltmap.layers.format.raster.RasterFormats;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.grid.ClimateGrids;
import org.tiltmap.layers.input.climate.stations.Stations;
import org.tiltmap.layers.input.climate.weather.WeatherFiles;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.geometry.Shapes;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.web.OnlinePaths;

/** What a file is to a run. */
public enum InputKind {
    RUN,
    TERRAIN,
    REGIONS,
    SITES,
    CLIMATE,
    SCENARIO;

    private static final Pattern WEATHER_NAME = Pattern.compile("(?i).*\\.(epw|tm[23y])");
    private static final Pattern IRRADIATION_NAME = Pattern.compile("(?i).*(ghi|srad|irradia|solar).*");
    private static final Pattern TEXT_NAME = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx)");

    /** A guess from its name and content, for a file that was dropped on no field. */
    public static InputKind of(Path path) {
        String name = String.valueOf(path.getFileName());
        if (name.equals("run.json") || Files.isRegularFile(path.resolve("run.json"))) {
            return RUN;
        }
        if (WEATHER_NAME.matcher(name).matches() || (Files.isRegularFile(path) && WeatherFiles.recognises(path))) {
            return CLIMATE;
        }
        if (Files.isDirectory(path)) {
            return holdsClimate(path) ? CLIMATE : TERRAIN;
        }
        if (RasterFormats.holdsVariables(path)) {
            return ClimateGrids.holdsOnlyHeights(path) ? TERRAIN : CLIMATE;
        }
        if (RasterFormats.recognises(path) || isArchiveOfTiles(path)) {
            return IRRADIATION_NAME.matcher(name).matches() ? CLIMATE : TERRAIN;
        }
        // A download from NASA POWER is also a table of places.
        if (ClimateGrids.recognises(path)) {
            return CLIMATE;
        }
        try {
            Table table = Tables.read(path, TableOptions.DEFAULT, new Notices());
            if (Shapes.of(table).stream().anyMatch(shape -> shape.getDimension() == 2)) {
                return REGIONS;
            }
            SiteTable.of(table, path.toAbsolutePath().getParent(), TableOptions.DEFAULT, new Notices());
            return SITES;
        } catch (BadInputException notSites) {
            if (isScenario(path)) {
                return SCENARIO;
            }
            if (Stations.recognises(path)) {
                return CLIMATE;
            }
            // The file's own field has the option that it needs.
            if (Stream.of(Setting.CRS, Setting.TABLE_LAYER, Setting.ENCODING, Setting.SKIP_BAD_ROWS)
                    .anyMatch(notSites.message()::refersTo)) {
                return TEXT_NAME.matcher(name).matches() ? SITES : REGIONS;
            }
            throw notSites;
        }
    }

    /** Reads a file as this kind of input, and says in a few words what it holds. */
    public String describe(Path path, Scenario scenario, TableOptions table, Notices notices) {
        return switch (this) {
            case RUN -> count(StoredRun.read(path).layers().size(), "layer");
            case TERRAIN -> {
                if (OnlinePaths.isOnline(path)) {
                    yield "Downloaded for the regions, the box or the sites when the run starts";
                }
                try (Dem dem = Dem.open(path, scenario, notices)) {
                    Grid grid = dem.grid();
                    yield Text.format(
                            "%,d by %,d cells of about %s m",
                            grid.width(), grid.height(), Amounts.number(grid.cellSizeM()));
                }
            }
            case REGIONS -> count(Regions.read(path, table, notices).shapes().size(), "region");
            case SITES -> count(SiteTable.read(path, table, notices).sites().size(), "site");
            case CLIMATE -> {
                ClimateChoices.at(path);
                yield count(climateFiles(path, scenario, table).size(), "file")
                        + ", whose values are checked when the run starts";
            }
            case SCENARIO -> {
                Scenario read = ScenarioJson.read(path, notices);
                yield count(Scenario.DEFAULT.differences(read).size(), "changed assumption");
            }
        };
    }

    private static List<Path> climateFiles(Path path, Scenario scenario, TableOptions table) {
        TableOptions options = table.forOtherTable(
                scenario.get(YieldKeys.CLIMATE_CRS).orElse(null),
                scenario.get(YieldKeys.CLIMATE_LAYER).orElse(null));
        List<Path> files = ClimateGrids.recognises(path) ? ClimateGrids.files(path) : Stations.files(path, options);
        if (files.isEmpty()) {
            throw new BadInputException(path + " holds no weather file, table of stations or climate raster.");
        }
        return files;
    }

    /** A zip file may hold a shapefile or a table instead. */
    private static boolean isArchiveOfTiles(Path file) {
        return RasterFormats.mayHoldTiles(file)
                && !RasterFormats.entries(file, RasterOptions.DEFAULT).isEmpty();
    }

    /** Tiles of heights are rasters too, so only their names distinguish them from irradiation grids. */
    private static boolean holdsClimate(Path folder) {
        return Stations.recognises(folder)
                || Stream.concat(Stream.of(folder), ClimateGrids.files(folder).stream())
                        .map(path -> String.valueOf(path.getFileName()))
                        .anyMatch(name -> IRRADIATION_NAME.matcher(name).matches()
                                || WEATHER_NAME.matcher(name).matches()
                                || RasterFormats.holds(Path.of(name), Content.VARIABLES)
                                || TEXT_NAME.matcher(name).matches());
    }

    private static boolean isScenario(Path path) {
        try {
            ScenarioJson.read(path, new Notices());
            return true;
        } catch (BadInputException notScenario) {
            return false;
        }
    }

    private static String count(int count, String thing) {
        return Text.format("%,d %s%s", count, thing, count == 1 ? "" : "s");
    }
}
