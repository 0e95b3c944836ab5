package org.tiltmap.layers.format.raster.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.ClippedRaster;
import org.tiltmap.layers.format.raster.HeaderRaster;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterFormats;
import org.tiltmap.layers.format.raster.RasterHeader;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.raster.StoredCells;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.RemoteFile;
import org.tiltmap.layers.support.web.WebClient;
import org.tiltmap.layers.support.web.WebService;

/** One image of a GeoTIFF on a web server: the full one, or an overview. */
public final class OnlineTiff {
    private static final int OVERVIEW = 1;
    private static final int COLOUR_MAP = 320;

    private final Path path;
    private final RemoteFile file;
    private final RasterOptions options;
    private final HeaderRaster raster;

    private OnlineTiff(Path path, RemoteFile file, RasterOptions options, int image) {
        this.path = path;
        this.file = file;
        this.options = options;
        TiffBytes in = new TiffBytes.OnServer(file);
        try {
            this.raster = HeaderRaster.of(path, GeoTiffFormat.header(path, () -> in, in, image), options);
        } catch (IOException e) {
            throw RasterFormats.damaged(path, "", e);
        }
    }

    /** The full image at an address that the user gave. */
    public static OnlineTiff open(Path address, RasterOptions options, Downloads downloads) {
        return new OnlineTiff(address, remote(address, WebService.OTHER, downloads), options, 0);
    }

    /** The full image of a service's tile. */
    public static OnlineTiff open(RemoteFile tile) {
        return new OnlineTiff(OnlinePaths.of(tile.name()), tile, RasterOptions.DEFAULT, 0);
    }

    /** Makes no request yet. */
    public static RemoteFile remote(Path address, WebService service, Downloads downloads) {
        return new RemoteFile(OnlinePaths.uri(address), new WebClient(service, downloads), TiffLayout::isTiff);
    }

    public RasterFile raster() {
        return raster;
    }

    public RemoteFile file() {
        return file;
    }

    /** The smallest overview whose cells are at most so many times as large as this full image's; else this image. */
    public OnlineTiff coarsened(double factor) {
        TiffBytes in = new TiffBytes.OnServer(file);
        try {
            List<TiffLayout> images = TiffLayout.read(in);
            int best = 0;
            double bestRows = raster.grid().height();
            for (int i = 1; i < images.size(); i++) {
                double rows = images.get(i).first(in, TiffImage.HEIGHT, 0);
                // The sizes of overviews are rounded.
                if (images.get(i).first(in, GeoTiffFormat.SUBFILE_TYPE, 0) == OVERVIEW
                        && rows < bestRows
                        && (rows + 1) * factor >= raster.grid().height()
                        && factor > 1) {
                    best = i;
                    bestRows = rows;
                }
            }
            return best == 0 ? this : new OnlineTiff(path, file, options, best);
        } catch (IOException e) {
            throw RasterFormats.damaged(path, "", e);
        }
    }

    /** GDAL's overviews of such a file hold its classes. Those of any other may hold means, which are no class. */
    public boolean hasColourTable() {
        try {
            return TiffLayout.read(new TiffBytes.OnServer(file)).get(0).count(COLOUR_MAP) > 0;
        } catch (IOException e) {
            throw RasterFormats.damaged(path, "", e);
        }
    }

    /** Marks the blocks under a window for {@link RemoteFile#download}. */
    public void want(Window window) {
        Window inside = window.intersection(raster.grid().extent());
        RasterHeader header = raster.header();
        try {
            for (StoredCells cells : header.mask() == null
                    ? List.of(header.cells())
                    : List.of(header.cells(), header.mask().cells())) {
                if (cells instanceof TiffImage image && !inside.isEmpty()) {
                    image.want(inside, file);
                }
            }
        } catch (IOException e) {
            throw RasterFormats.damaged(path, "", e);
        }
    }

    /** Downloads the blocks under some windows, and gives the raster with nodata outside them. */
    public RasterFile download(List<Window> windows, Downloads downloads) {
        windows.forEach(this::want);
        RemoteFile.download(file.name(), List.of(file), downloads);
        return new ClippedRaster(raster, windows);
    }
}
