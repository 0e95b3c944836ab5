package org.tiltmap.layers.format.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.Projections;

/** A raster made from a {@link RasterHeader} and its sidecar files, which override each other in GDAL's order. */
public final class HeaderRaster implements RasterFile {
    private final Path file;
    private final RasterHeader header;
    private final Grid grid;
    private final List<BandInfo> bandInfos = new ArrayList<>();
    private final List<CoverageRaster.Packing> packings = new ArrayList<>();
    private final boolean keysGiveCrs;

    public HeaderRaster(Path file, RasterHeader header, RasterOptions options) throws IOException {
        this.file = file;
        this.header = header;
        GdalMetadata metadata = header.metadata();
        metadata.readAuxXml(file);
        for (int band = 0; band < header.bands(); band++) {
            BandInfo info = metadata.info(band);
            bandInfos.add(info);
            packings.add(new CoverageRaster.Packing(metadata.nodata(band), info.scale(), info.offset()));
        }
        AffineTransform cellToWorld = metadata.cellToWorld()
                .or(() -> Optional.ofNullable(header.cellToWorld()))
                .or(() -> Sidecars.world(file))
                .orElseThrow(() -> new BadInputException(Message.of(
                                file
                                        + " has no CRS and no position on the earth, or only control points. Georeference it, for example with gdal_edit or gdalwarp.")
                        .then(options.crsRemedy())));
        try {
            CoordinateReferenceSystem crs =
                    options.crs() != null ? options.crs() : metadata.crs().orElse(null);
            Optional<CoordinateReferenceSystem> keyed =
                    crs == null ? Optional.ofNullable(header.keys()).flatMap(KeyedCrs::of) : Optional.empty();
            this.keysGiveCrs = keyed.isPresent();
            this.grid = new Grid(
                    header.cells().extent().width(),
                    header.cells().extent().height(),
                    cellToWorld,
                    crs != null
                            ? crs
                            : keyed.or(() -> Sidecars.prj(file).map(Projections::parse))
                                    .orElseThrow(() -> new BadInputException(
                                            "it has no CRS that can be read, so its place on the earth is unknown.")));
            grid.checkInsideCrs();
        } catch (BadInputException e) {
            throw new BadInputException(
                    Message.of(file + ": ").then(e.message()).then(options.crsRemedy()), e);
        }
    }

    @Override
    public BandInfo info(int band) {
        return bandInfos.get(band);
    }

    @Override
    public GeoKeys geoKeys() {
        return header.keys() != null && keysGiveCrs ? header.keys() : GeoKeys.of(grid.crs());
    }

    @Override
    public Optional<String> statedHeightUnit() {
        GeoKeys keys = header.keys();
        if (!info(0).unit().isBlank()) {
            return Optional.of(info(0).unit());
        }
        return header.metadata()
                .wkt()
                .flatMap(Projections::heightUnit)
                .or(() -> Stream.ofNullable(keys)
                        .flatMapToInt(own ->
                                IntStream.concat(own.verticalUnitCode().stream(), own.verticalCrsCode().stream()))
                        .mapToObj(code -> "EPSG:" + code)
                        .findFirst())
                .or(() -> keysGiveCrs ? Optional.empty() : Sidecars.prj(file).flatMap(Projections::heightUnit));
    }

    @Override
    public boolean holdsBytes() {
        return header.cells().holdsBytes() && !info(0).isScaled();
    }

    @Override
    public double[] nodata() {
        return packings.get(0).nodata().clone();
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int bands() {
        return packings.size();
    }

    @Override
    public int storedWidth() {
        return header.cells().storedWidth();
    }

    @Override
    public float[] read(int band, Window window) {
        Window inside = window.intersection(grid.extent());
        float[] padded = window.voids();
        if (inside.isEmpty()) {
            return padded;
        }
        try {
            float[] values = header.cells().read(band, inside);
            CoverageRaster.unpack(values, packings.get(band));
            float[] mask = header.mask() == null ? new float[0] : header.mask().read(band, inside);
            for (int i = 0; i < mask.length; i++) {
                values[i] = mask[i] > 0 ? values[i] : Float.NaN;
            }
            inside.copy(values, window, padded);
            return padded;
        } catch (IOException e) {
            throw RasterFormats.damaged(file, " between rows " + (inside.row() + 1) + " and " + inside.endRow(), e);
        }
    }
}
