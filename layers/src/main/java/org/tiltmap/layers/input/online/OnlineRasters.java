package org.tiltmap.layers.input.online;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.LonLatBoxes;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.raster.tiff.OnlineTiff;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.WebService;

/** Downloads the part of an online raster that a run will read, other than a DEM. */
public final class OnlineRasters {
    /** Readers of climates and prices take whole squares of this many cells. */
    private static final int SQUARE = 256;

    /** Interpolation, and the search for a cell with a value near a coast, stay within this many cells. */
    private static final int MARGIN_CELLS = 16;

    private OnlineRasters() {}

    /**
     * The classes of worldcover or of an address, under a map and its buffer. An overview is used if its cells are a
     * quarter of the map's or less, so that a map's cell still takes the class near its centre.
     */
    public static RasterFile classes(Path source, Grid map, double bufferM, Downloads downloads) {
        double mapCellM = map.cellSizeM();
        double cellM = bufferM > 0 ? Math.max(mapCellM / 8, Math.min(mapCellM / 4, bufferM / 2)) : mapCellM / 4;
        Envelope box = LonLatBoxes.grown(map.lonLatBox(), 1.2 * bufferM + mapCellM);
        RasterFile raster;
        if (OnlinePaths.isAddress(source)) {
            OnlineTiff full = OnlineTiff.open(source, RasterOptions.DEFAULT, downloads);
            OnlineTiff used = full.hasColourTable()
                    ? full.coarsened(cellM / full.raster().grid().cellSizeM())
                    : full;
            raster = used.download(LonLatBoxes.cells(used.raster().grid(), List.of(box), 2), downloads);
        } else {
            raster = WorldCover.open(box, cellM, downloads);
        }
        downloads
                .notices()
                .add(Text.format(
                        "%s is read in cells of about %,.0f m. A cell of the map takes the class at its centre.",
                        raster.name(), raster.grid().cellSizeM()));
        return raster;
    }

    /** Fills the cache, so that {@link RasterFile#open} can read an address in some boxes without a network. */
    public static void download(Path address, List<Envelope> lonLatBoxes, Downloads downloads) {
        OnlineTiff tiff = OnlineTiff.open(address, RasterOptions.DEFAULT, downloads);
        Grid grid = tiff.raster().grid();
        double marginM = MARGIN_CELLS * grid.cellSizeM();
        // A climate that is too fine for its map is averaged in squares, and its margin counts those.
        tiff.download(
                LonLatBoxes.cells(
                                grid,
                                lonLatBoxes.stream()
                                        .map(box -> LonLatBoxes.grown(box, marginM))
                                        .toList(),
                                MARGIN_CELLS)
                        .stream()
                        .flatMap(cells ->
                                cells.grown(Math.max(cells.width(), cells.height()) / 64).squares(SQUARE).stream())
                        .distinct()
                        .toList(),
                downloads);
    }

    /** Text that changes when an online input does, as far as the cache shows. */
    public static String version(Path source) {
        return OnlinePaths.isAddress(source)
                ? OnlineTiff.remote(source, WebService.OTHER, Downloads.cacheOnly(new Notices()))
                        .version()
                : source.toString().toLowerCase(Locale.ROOT);
    }
}
