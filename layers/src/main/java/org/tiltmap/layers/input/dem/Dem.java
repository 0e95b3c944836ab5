package org.tiltmap.layers.input.dem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.HeightField;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.raster.CoverageRaster;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterFormat.Content;
import org.tiltmap.layers.format.raster.RasterFormats;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.raster.RasterSource;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.input.online.DemExtent;
import org.tiltmap.layers.input.online.OnlineDem;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * A DEM in metres: a file, a folder of tiles, an online source or a host's coverage, read by windows through a cache.
 */
public final class Dem implements HeightField, Heights, AutoCloseable {
    private static final Message CRS_REMEDY =
            Message.EMPTY.remedy("Name its CRS with ", YieldKeys.TERRAIN_CRS.term(), ", such as EPSG:4326.");
    private static final int SLAB = 256;
    private static final int WIDEST_SLAB = 4096;
    private static final int MEAN_ROWS = 12;

    private final String name;
    private final List<Path> files;
    private final List<DemTile> tiles;
    private final @Nullable DemExtent onlineExtent;
    private final Mosaic mosaic;
    private final int slabWidth;
    private final BoundedCache<Window, float[]> slabs = new BoundedCache<>(64L << 20, slab -> 4L * slab.length);

    private Dem(String name, List<Path> files, List<DemTile> tiles, @Nullable DemExtent onlineExtent) {
        this.onlineExtent = onlineExtent;
        this.name = name;
        this.files = files;
        this.tiles = tiles;
        this.mosaic = new Mosaic(
                name,
                tiles.stream()
                        .map(tile -> new Mosaic.Part(tile.raster(), tile::readM))
                        .toList(),
                Mosaic.Resampling.LINEAR);
        // A file stored in rows decodes a whole row to give any part of it.
        this.slabWidth = Math.max(SLAB, Math.min(WIDEST_SLAB, mosaic.storedWidth()));
    }

    /**
     * A DEM from any source. Of an online one, the extent and the horizon's margin are downloaded now, and there is
     * nodata outside them. A file is opened whole.
     */
    public static Dem open(Path source, DemExtent extent, Scenario scenario, Downloads downloads) {
        Notices notices = downloads.notices();
        if (!OnlinePaths.isOnline(source)) {
            return open(source, scenario, notices);
        }
        OnlineDem online =
                OnlineDem.open(source, extent, scenario.get(YieldKeys.DISTANCE), options(scenario), downloads);
        RasterFile raster = online.raster();
        // The keys on a DEM's unit are for the user's own files.
        Scenario keys = OnlinePaths.isAddress(source) ? scenario : scenario.with(YieldKeys.Z_UNIT.name(), Key.NONE);
        Dem dem = new Dem(
                raster.name(),
                online.sources(),
                List.of(new DemTile(raster, raster.name(), raster.statedHeightUnit(), keys, notices)),
                extent);
        dem.grid().review(raster.name(), CRS_REMEDY, notices);
        return dem;
    }

    /** How the scenario says to read a DEM's files. */
    public static RasterOptions options(Scenario scenario) {
        return new RasterOptions(
                scenario.get(YieldKeys.TERRAIN_CRS).map(Projections::parse).orElse(null), CRS_REMEDY);
    }

    /** A file or a folder of tiles. */
    public static Dem open(Path path, Scenario scenario, Notices notices) {
        if (OnlinePaths.isOnline(path)) {
            throw new BadInputException(
                    OnlinePaths.name(path) + " is online, and only a file or a folder can be used here.");
        }
        RasterOptions options = options(scenario);
        List<Path> files = Files.isDirectory(path) ? TileFolder.tiles(path, notices) : List.of(path);
        List<DemTile> tiles = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (Path file : files) {
            String source = file.equals(path) ? path.toString() : "A tile in " + path;
            List<RasterFile> rasters = RasterFormats.tiles(file, options);
            if (rasters.isEmpty()) {
                skipped.add(TextFile.nameOf(file));
            }
            for (RasterFile raster : rasters) {
                if (RasterFormats.holds(file, Content.VARIABLES)) {
                    HeightUnits.checkVariable(raster, scenario);
                }
                raster.guesses().forEach(guess -> notices.add(source + " " + guess));
                tiles.add(new DemTile(raster, source, raster.statedHeightUnit(), scenario, notices));
            }
        }
        String archived =
                RasterFormats.extensions(format -> !format.archiveExtensions().isEmpty());
        if (tiles.isEmpty()) {
            throw new BadInputException(
                    path + " holds no " + RasterFormats.extensions(format -> format.content() != Content.VARIABLES)
                            + " tiles of heights. Only " + archived
                            + " tiles are read from archives: unpack any others first. Give a "
                            + RasterFormats.extensions(format -> format.content() == Content.VARIABLES)
                            + " file by its own path.");
        }
        if (!skipped.isEmpty()) {
            notices.add(path + ": these archives hold no " + archived + " tile, and are not used: "
                    + InputLimits.excerpt(skipped) + ".");
        }
        Dem dem = new Dem(path.toString(), files, tiles, null);
        if (dem.mosaic.isResampled()) {
            notices.add(path + ": some tiles have wider cells than others, and are interpolated to the narrowest.");
        }
        dem.grid().review(path.toString(), CRS_REMEDY, notices);
        return dem;
    }

    public static Dem of(GridCoverage2D coverage, Scenario scenario, Notices notices) {
        return of(coverage, null, UnaryOperator.identity(), scenario, notices);
    }

    /**
     * @param source what the coverage's reader reads, if that is known
     * @param regridded gives the coverage's values on the grid that the DEM is to have
     */
    public static Dem of(
            GridCoverage2D coverage,
            @Nullable Object source,
            UnaryOperator<RasterSource> regridded,
            Scenario scenario,
            Notices notices) {
        CoordinateReferenceSystem crs = scenario.get(YieldKeys.TERRAIN_CRS)
                .map(Projections::parse)
                .orElseGet(coverage::getCoordinateReferenceSystem2D);
        if (!(crs instanceof GeographicCRS || crs instanceof ProjectedCRS)) {
            throw new BadInputException(
                    Message.of(coverage.getName() + " has no CRS on the earth.").then(CRS_REMEDY));
        }
        RasterSource raster = regridded.apply(CoverageRaster.of(coverage, crs));
        Optional<String> unit = CoverageUnit.of(coverage, source);
        return new Dem(
                raster.name(), List.of(), List.of(new DemTile(raster, raster.name(), unit, scenario, notices)), null);
    }

    public String name() {
        return name;
    }

    public List<Path> files() {
        return files;
    }

    /** What was asked of an online DEM; null for any other. */
    public @Nullable DemExtent onlineExtent() {
        return onlineExtent;
    }

    public Grid grid() {
        return mosaic.grid();
    }

    public GeoKeys geoKeys() {
        return tiles.get(0).raster() instanceof RasterFile file ? file.geoKeys() : GeoKeys.of(grid().crs());
    }

    public Terrain terrain(Scenario scenario) {
        return new Terrain(this, grid(), scenario.get(YieldKeys.DIRECTIONS), scenario.get(YieldKeys.DISTANCE));
    }

    @Override
    public float[] read(Window window) {
        float[] heights = window.nodataArray();
        Window inside = window.intersection(grid().extent());
        for (int row = inside.row() / SLAB * SLAB; !inside.isEmpty() && row < inside.endRow(); row += SLAB) {
            for (int column = inside.column() / slabWidth * slabWidth;
                    column < inside.endColumn();
                    column += slabWidth) {
                Window slab = new Window(column, row, slabWidth, SLAB).intersection(grid().extent());
                slab.copy(slabs.get(slab, mosaic::read), window, heights);
            }
        }
        return heights;
    }

    @Override
    public OptionalDouble meanM(Envelope lonLatBox) {
        Envelope cells = new Envelope();
        for (double longitude : new double[] {lonLatBox.getMinX(), lonLatBox.getMaxX()}) {
            for (double latitude : new double[] {lonLatBox.getMinY(), lonLatBox.getMaxY()}) {
                grid().cell(longitude, latitude).ifPresent(at -> cells.expandToInclude(at.getX(), at.getY()));
            }
        }
        if (!cells.intersects(new Envelope(0, grid().width(), 0, grid().height()))
                || cells.getWidth() > 2.0 * grid().width()
                || cells.getHeight() > 2.0 * grid().height()) {
            return OptionalDouble.empty();
        }
        Window box = Window.enclosing(cells.getMinX(), cells.getMinY(), cells.getMaxX(), cells.getMaxY());
        // A large box is sampled at evenly spaced rows.
        int stride = box.height() / MEAN_ROWS + 1;
        double sum = 0;
        long known = 0;
        long all = 0;
        for (int row = box.row() + stride / 2; row < box.endRow(); row += stride) {
            all += box.width();
            for (float height : read(new Window(box.column(), row, box.width(), 1))) {
                sum += Float.isNaN(height) ? 0 : height;
                known += Float.isNaN(height) ? 0 : 1;
            }
        }
        return known > 0 && 2 * known >= all ? OptionalDouble.of(sum / known) : OptionalDouble.empty();
    }

    @Override
    public void close() {
        for (DemTile tile : tiles) {
            if (tile.raster() instanceof RasterFile file) {
                file.close();
            }
        }
    }
}
