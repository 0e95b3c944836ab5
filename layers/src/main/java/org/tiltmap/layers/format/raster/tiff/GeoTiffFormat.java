package org.tiltmap.layers.format.raster.tiff;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.GdalMetadata;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.HeaderRaster;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFormat;
import org.tiltmap.layers.format.raster.RasterHeader;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.raster.SequentialCells;
import org.tiltmap.layers.format.raster.Sidecars;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;

/** GeoTIFF and BigTIFF. Reads the georeferencing, metadata and mask from the tags, as GDAL does. */
public final class GeoTiffFormat implements RasterFormat {
    static final int SUBFILE_TYPE = 254;

    private static final int FULL_SIZE_MASK = 4;
    private static final int OVERVIEW_MASK = 5;
    private static final int EXTRA_SAMPLES = 338;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int NODATA = 42113;

    @Override
    public List<String> extensions() {
        return List.of(".tif", ".tiff", ".geotiff");
    }

    @Override
    public boolean accepts(Path file, byte[] head) {
        return TiffLayout.isTiff(head);
    }

    @Override
    public List<Path> sidecars(Path file) {
        return Sidecars.standard(file, false);
    }

    @Override
    public List<RasterEntry> entries(Path file, RasterOptions options) throws IOException {
        if (OnlinePaths.isAddress(file)) {
            return List.of(RasterEntry.of(OnlineTiff.open(file, options, Downloads.cacheOnly(new Notices()))
                    .raster()));
        }
        TiffBytes.Opener opener = TiffBytes.of(file);
        try (TiffBytes in = opener.open()) {
            if (SequentialCells.isGzipped(file)) {
                throw new BadInputException(file + " is a gzipped GeoTIFF. Unpack it with gunzip.");
            }
            return List.of(RasterEntry.of(HeaderRaster.of(file, header(file, opener, in, 0), options)));
        }
    }

    /** @param image 0, or the index of an overview among the file's images */
    static RasterHeader header(Path file, TiffBytes.Opener opener, TiffBytes in, int image) throws IOException {
        List<TiffLayout> images = TiffLayout.read(in);
        TiffLayout tags = images.get(0);
        String nodata = tags.text(in, NODATA).trim();
        TiffImage cells =
                new TiffImage(OnlinePaths.name(file), opener, in, images.get(image), nodata.isEmpty() ? 0 : Float.NaN);
        GeoKeys keys = GeoKeys.read(
                tags.numbers(in, GeoKeys.DIRECTORY_TAG),
                tags.numbers(in, GeoKeys.DOUBLE_PARAMS_TAG),
                tags.text(in, GeoKeys.ASCII_PARAMS_TAG));
        GdalMetadata metadata = new GdalMetadata(cells.bands());
        metadata.set(GdalMetadata.NODATA, nodata);
        double[] scale = tags.numbers(in, PIXEL_SCALE);
        double[] tie = tags.numbers(in, TIE_POINTS);
        if (keys.scalesHeights() && cells.bands() == 1 && scale.length > 2 && scale[2] != 0 && tie.length > 5) {
            metadata.set(GdalMetadata.SCALE, Text.number(scale[2]));
            metadata.set(GdalMetadata.OFFSET, Text.number(tie[5] - tie[2] * scale[2]));
        }
        metadata.readTag(tags.text(in, GdalMetadata.TAG).trim().getBytes(StandardCharsets.ISO_8859_1));
        AffineTransform cellToWorld = place(file, scale, tie, tags.numbers(in, TRANSFORMATION));
        if (cellToWorld != null && keys.pixelIsPoint()) {
            cellToWorld.translate(-0.5, -0.5);
        }
        if (cellToWorld != null && image > 0) {
            cellToWorld.scale(
                    tags.first(in, TiffImage.WIDTH, 0) / cells.extent().width(),
                    tags.first(in, TiffImage.HEIGHT, 0) / cells.extent().height());
        }
        return new RasterHeader(cells, cellToWorld, keys, metadata, mask(file, opener, in, images, image, cells));
    }

    private static @Nullable AffineTransform place(Path file, double[] scale, double[] tie, double[] matrix) {
        if (scale.length >= 2 && scale[0] != 0 && scale[1] != 0 && tie.length >= 6) {
            if (scale[1] < 0) {
                throw new BadInputException(file + " has cells of negative height, which some programs read"
                        + " upside down. Rewrite it with gdal_translate, and check in a GIS that north is up.");
            }
            return new AffineTransform(
                    scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]);
        }
        return matrix.length == 16
                ? new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7])
                : null;
    }

    private static RasterHeader.@Nullable Mask mask(
            Path file, TiffBytes.Opener opener, TiffBytes in, List<TiffLayout> images, int index, TiffImage cells)
            throws IOException {
        double[] extra = images.get(0).numbers(in, EXTRA_SAMPLES);
        if ((cells.bands() == 2 || cells.bands() == 4) && extra.length == 1 && extra[0] != 0) {
            return new RasterHeader.Mask(cells, true);
        }
        for (TiffLayout image : images.subList(1, images.size())) {
            double type = image.first(in, SUBFILE_TYPE, 0);
            if (index == 0
                    ? type == FULL_SIZE_MASK
                    : type == OVERVIEW_MASK
                            && image.first(in, TiffImage.WIDTH, 0)
                                    == cells.extent().width()) {
                return mask(new TiffImage(OnlinePaths.name(file), opener, in, image, 0), cells);
            }
        }
        Optional<Path> sidecar = Sidecars.after(file, "msk");
        if (sidecar.isEmpty()) {
            return null;
        }
        TiffBytes.Opener beside = TiffBytes.of(sidecar.get());
        try (TiffBytes other = beside.open()) {
            TiffLayout tags = TiffLayout.read(other).get(0);
            return mask(new TiffImage(sidecar.get().toString(), beside, other, tags, 0), cells);
        }
    }

    private static RasterHeader.Mask mask(TiffImage mask, TiffImage cells) throws IOException {
        if (!mask.extent().equals(cells.extent())) {
            throw new IOException("its mask has another size");
        }
        return new RasterHeader.Mask(mask, false);
    }
}
