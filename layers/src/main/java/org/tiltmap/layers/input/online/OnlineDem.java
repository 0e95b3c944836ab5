package org.tiltmap.layers.input.online;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.LonLatBoxes;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.raster.tiff.OnlineTiff;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.WebService;

/**
 * The heights of an extent from the Copernicus DEM or from a GeoTIFF's address, downloaded and ready to read.
 *
 * @param sources the keywords or the address that the heights came from
 */
public record OnlineDem(RasterFile raster, List<Path> sources) {
    /** From the equator: the latitude at which a band of Copernicus tiles ends, and how much wider its cells are. */
    private static final double[][] BANDS = {{50, 1}, {60, 1.5}, {70, 2}, {80, 3}, {85, 5}, {90, 10}};

    /** @param horizonM the distance to which horizons are searched */
    public static OnlineDem open(
            Path source, DemExtent extent, double horizonM, RasterOptions options, Downloads downloads) {
        WebService service = OnlinePaths.service(source).orElse(WebService.OTHER);
        if (service == WebService.WORLDCOVER) {
            throw new BadInputException(
                    "worldcover holds land cover, not heights. For a DEM, give copernicus-30 or copernicus-90.");
        }
        return service == WebService.OTHER
                ? new OnlineDem(atAddress(source, extent, horizonM, options, downloads), List.of(source))
                : copernicus(service, extent, horizonM, downloads);
    }

    /** On the grid of the file, or of one of its overviews. */
    private static RasterFile atAddress(
            Path address, DemExtent extent, double horizonM, RasterOptions options, Downloads downloads) {
        OnlineTiff full = OnlineTiff.open(address, options, downloads);
        Grid own = full.raster().grid();
        double factor = 1.05 * extent.cellM() / own.cellSizeM();
        if (extent.cellM() == DemExtent.AUTOMATIC) {
            double cells = LonLatBoxes.cells(own, List.of(extent.box()), 0).stream()
                    .mapToDouble(box -> (double) box.width() * box.height())
                    .sum();
            factor = Math.pow(2, Math.ceil(Math.log(cells / DemExtent.MAX_AUTOMATIC_CELLS) / Math.log(4)));
        }
        OnlineTiff used = full.coarsened(factor);
        Grid grid = used.raster().grid();
        extent.reportCells(used.raster().name(), own.cellSizeM(), grid.cellSizeM(), downloads.notices());
        return used.download(
                LonLatBoxes.cells(
                        grid, extent.withMargin(horizonM, grid.cellSizeM()).areas(), 1),
                downloads);
    }

    private static OnlineDem copernicus(WebService product, DemExtent extent, double horizonM, Downloads downloads) {
        String name = product.keyword();
        int ownRows = product == WebService.COPERNICUS_30 ? 3600 : 1200;
        TileLattice lattice = lattice(ownRows, extent);
        double cellM = LonLatBoxes.METRES_PER_DEGREE / lattice.rows();
        extent.reportCells(name, LonLatBoxes.METRES_PER_DEGREE / ownRows, cellM, downloads.notices());
        DemExtent grown = extent.withMargin(horizonM, cellM);
        List<Window> windows =
                grown.areas().stream().map(lattice::cells).distinct().toList();
        CopernicusTiles bucket = new CopernicusTiles(product, downloads);
        List<TileCorner> land = lattice.corners(windows).stream()
                .filter(corner -> bucket.holder(corner).isPresent())
                .toList();
        if (land.isEmpty()) {
            throw new BadInputException(
                    name
                            + " has no land there: its tile list shows only sea. Check the coordinates, their order and their signs.");
        }
        List<String> coarser = land.stream()
                .filter(corner -> bucket.holder(corner).orElseThrow() != product)
                .map(TileCorner::toString)
                .toList();
        if (!coarser.isEmpty()) {
            downloads
                    .notices()
                    .add(name + " lacks " + InputLimits.excerpt(coarser)
                            + ", where the heights are interpolated from copernicus-90.");
        }
        downloads
                .notices()
                .add(name + " is a surface model: forests and buildings count as terrain. The sea gets nodata.");
        JoinedTiles tiles = new JoinedTiles(
                name,
                lattice,
                lattice.wholeTiles(grown.box()),
                JoinedTiles.open(product, land, bucket::open, downloads),
                JoinedTiles.Quantity.HEIGHTS);
        return new OnlineDem(
                tiles.download(windows, downloads),
                coarser.isEmpty()
                        ? List.of(Path.of(name))
                        : List.of(Path.of(name), Path.of(WebService.COPERNICUS_90.keyword())));
    }

    /** The cells are as wide as those of the box's tiles that are nearest to the equator. */
    private static TileLattice lattice(int ownRows, DemExtent extent) {
        Envelope box = extent.box();
        double lowestDeg = Math.max(0, Math.max(box.getMinY(), -box.getMaxY()));
        double widening = Arrays.stream(BANDS)
                .filter(band -> lowestDeg < band[0])
                .findFirst()
                .orElse(BANDS[BANDS.length - 1])[1];
        int rows = ownRows;
        if (extent.cellM() == DemExtent.AUTOMATIC) {
            // Halving meets the overviews.
            while (box.getArea() * rows * rows / widening > DemExtent.MAX_AUTOMATIC_CELLS) {
                rows /= 2;
            }
        } else if (extent.cellM() > 0) {
            rows = (int) Math.max(1, Math.min(ownRows, Math.round(LonLatBoxes.METRES_PER_DEGREE / extent.cellM())));
        }
        return new TileLattice(
                1, (int) Math.max(1, Math.round(rows / widening)), rows, 0.5 * widening / ownRows, 0.5 / ownRows);
    }
}
