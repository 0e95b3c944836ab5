package org.tiltmap.layers.format.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.support.web.OnlinePaths;

/** A raster made from a {@link RasterHeader} and its sidecar files, which override each other in GDAL's order. */
public record HeaderRaster(Path file, RasterHeader header, Grid grid, List<BandInfo> infos, boolean keysGiveCrs)
        implements RasterFile {
    public static HeaderRaster of(Path file, RasterHeader header, RasterOptions options) throws IOException {
        GdalMetadata metadata = header.metadata();
        metadata.readAuxXml(file);
        List<BandInfo> infos = new ArrayList<>();
        for (int band = 0; band < header.bands(); band++) {
            infos.add(metadata.info(band));
        }
        AffineTransform cellToWorld = metadata.cellToWorld()
                .or(() -> Optional.ofNullable(header.cellToWorld()))
                .or(() -> Sidecars.world(file))
                .orElseThrow(() -> options.refusal(file + " has no CRS and no position on the earth, or only control"
                        + " points. Georeference it, for example with gdal_edit or gdalwarp."));
        try {
            Optional<CoordinateReferenceSystem> overriding =
                    Optional.ofNullable(options.crs()).or(() -> metadata.wkt().map(Projections::parse));
            Optional<CoordinateReferenceSystem> keyed =
                    overriding.isEmpty() ? Optional.ofNullable(header.keys()).flatMap(KeyedCrs::of) : Optional.empty();
            CoordinateReferenceSystem crs = overriding
                    .or(() -> keyed)
                    .or(() -> Sidecars.prj(file).map(Projections::parse))
                    .orElseThrow(() -> new BadInputException(
                            "it has no CRS that can be read, so its place on the earth is unknown."));
            Window extent = header.cells().extent();
            Grid grid = new Grid(extent.width(), extent.height(), cellToWorld, crs);
            grid.checkInsideCrs();
            return new HeaderRaster(file, header, grid, infos, keyed.isPresent());
        } catch (BadInputException e) {
            throw options.refusal(file.toString(), e);
        }
    }

    @Override
    public GeoKeys geoKeys() {
        return header.keys() != null && keysGiveCrs ? header.keys() : GeoKeys.of(grid.crs());
    }

    @Override
    public Optional<String> statedHeightUnit() {
        return RasterFile.super
                .statedHeightUnit()
                .or(() -> header.metadata().wkt().flatMap(Projections::heightUnit))
                .or(() -> Optional.ofNullable(header.keys()).flatMap(GeoKeys::heightUnit))
                .or(() -> keysGiveCrs ? Optional.empty() : Sidecars.prj(file).flatMap(Projections::heightUnit));
    }

    @Override
    public boolean holdsBytes() {
        return header.cells().holdsBytes() && !info(0).isScaled();
    }

    @Override
    public List<String> guesses() {
        return header.cells().guesses();
    }

    @Override
    public String name() {
        return OnlinePaths.name(file);
    }

    @Override
    public int storedWidth() {
        return header.cells().storedWidth();
    }

    @Override
    public float[] readInside(int band, Window window) {
        try {
            float[] values = header.cells().read(band, window);
            info(band).unpack(values);
            float[] mask = header.mask() == null ? new float[0] : header.mask().read(band, window);
            for (int i = 0; i < mask.length; i++) {
                values[i] = mask[i] > 0 ? values[i] : Float.NaN;
            }
            return values;
        } catch (IOException e) {
            throw RasterFormats.damaged(file, " between rows " + (window.row() + 1) + " and " + window.endRow(), e);
        }
    }
}
