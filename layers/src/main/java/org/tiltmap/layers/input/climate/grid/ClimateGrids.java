package org.tiltmap.layers.input.climate.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.raster.BandInfo;
import org.tiltmap.layers.format.raster.CoverageRaster;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterFormat.Content;
import org.tiltmap.layers.format.raster.RasterFormats;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.text.TextFile;

/** Climate from rasters and NASA POWER downloads, alone or in a folder. See docs/reference/climate-formats.md. */
public final class ClimateGrids {
    /** Deep enough for a folder of unpacked archives. */
    private static final int FOLDER_DEPTH = 3;

    private ClimateGrids() {}

    /** Decides by names and the first bytes. A folder's elevation grid alone does not make it a climate. */
    public static boolean recognises(Path source) {
        return Files.isDirectory(source)
                ? grids(source).stream().anyMatch(file -> byName(file) != ClimateVariable.HEIGHT)
                : isGrid(source);
    }

    /** Whether the only variable in a file is the ground height. */
    public static boolean holdsOnlyHeights(Path file) {
        try {
            List<RasterEntry> entries = RasterFormats.entries(file, RasterOptions.CLIMATE);
            return entries.size() == 1
                    && VariableBands.quantity(entries.get(0)).or(TextFile.nameOf(file)) == ClimateVariable.HEIGHT;
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** The files that {@link #open} reads, in a fixed order. */
    public static List<Path> files(Path source) {
        return Files.isDirectory(source)
                ? grids(source).stream()
                        .filter(file -> byName(file) != ClimateVariable.OTHER)
                        .toList()
                : List.of(source);
    }

    /** Reads what the extent covers, and leaves no file open. */
    public static ClimateSource open(
            Path source, ClimateExtent extent, ClimateAssumptions assumptions, Notices notices) {
        return open(source, new GridReadContext(extent, assumptions, notices));
    }

    static ClimateSource open(Path source, GridReadContext context) {
        List<Path> files = files(source);
        if (Files.isDirectory(source)) {
            Stream<Path> unused = grids(source).stream().filter(file -> !files.contains(file));
            BandSeries.reportUnused(unused.map(Path::toString).toList(), context.notices());
        }
        List<RasterFile> opened = new ArrayList<>();
        try {
            List<ClimateBand> bands = new ArrayList<>();
            PowerGrids power = new PowerGrids();
            for (Path file : files) {
                String name = TextFile.nameOf(file);
                if (RasterFormats.holds(file, Content.VARIABLES)) {
                    bands.addAll(VariableBands.of(name, RasterFormats.entries(file, RasterOptions.CLIMATE), opened));
                } else if (RasterFormats.recognises(file)) {
                    RasterFile raster = RasterFile.open(file);
                    opened.add(raster);
                    bands.addAll(ClimateBand.of(
                            raster, name, band -> raster.info(band).description(), band -> unit(raster.info(band))));
                } else {
                    PowerDownload.read(file, power, context.notices());
                }
            }
            bands.addAll(power.bands());
            return new GridClimate(
                    TextFile.nameOf(source.toAbsolutePath().normalize()), bands, new AnnualToMonthly(), context);
        } finally {
            opened.forEach(RasterFile::close);
        }
    }

    /** A coverage of irradiation, with one band or twelve; or with bands named like ghi_01, dhi_01 and temp_01. */
    public static ClimateSource of(
            GridCoverage2D coverage, ClimateExtent extent, ClimateAssumptions assumptions, Notices notices) {
        String name = coverage.getName().toString();
        CoordinateReferenceSystem crs = coverage.getCoordinateReferenceSystem2D();
        if (!(crs instanceof GeographicCRS || crs instanceof ProjectedCRS)) {
            throw new BadInputException(
                    "the climate coverage " + name + " has no CRS, so its place on the earth is unknown. Give it one.");
        }
        List<ClimateBand> bands = ClimateBand.of(
                CoverageRaster.of(coverage, crs),
                name,
                band -> Objects.toString(coverage.getSampleDimension(band).getDescription(), ""),
                band -> Objects.toString(coverage.getSampleDimension(band).getUnits(), ""));
        return new GridClimate(name, bands, new AnnualToMonthly(), new GridReadContext(extent, assumptions, notices));
    }

    private static String unit(BandInfo info) {
        return info.unit().isBlank()
                ? info.items().getOrDefault("units", info.items().getOrDefault("unit", ""))
                : info.unit();
    }

    private static boolean isGrid(Path file) {
        return RasterFormats.recognises(file) || PowerDownload.recognises(file);
    }

    /** The quantity in the name of a raster. Other files name their quantities inside. */
    private static ClimateVariable byName(Path file) {
        return RasterFormats.recognises(file) && !RasterFormats.holds(file, Content.VARIABLES)
                ? ClimateVariable.named(TextFile.nameOf(file))
                : ClimateVariable.UNKNOWN;
    }

    private static boolean isDemTile(Path file) {
        return RasterFormats.holds(file, Content.HEIGHT_TILES);
    }

    /** DEM tiles count only if named as elevation. They come last, so that any other elevation grid is preferred. */
    private static List<Path> grids(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FOLDER_DEPTH, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> Files.isRegularFile(file)
                            && !("/" + folder.relativize(file)).matches(".*[/\\\\]\\..*")
                            && isGrid(file))
                    .filter(file -> !isDemTile(file) || byName(file) == ClimateVariable.HEIGHT)
                    .sorted(Comparator.comparing(ClimateGrids::isDemTile).thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("the folder " + folder + " cannot be listed. Check its permissions.", e);
        }
    }
}
