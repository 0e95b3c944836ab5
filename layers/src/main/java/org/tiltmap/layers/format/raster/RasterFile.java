package org.tiltmap.layers.format.raster;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.raster.ascii.AsciiGrid;
import org.tiltmap.layers.format.raster.tiff.GeoTiffHeader;
import org.tiltmap.layers.format.raster.tiff.TiffLayout;
import org.tiltmap.layers.format.text.TextFile;

/** A GeoTIFF or an ASCII grid with the files beside it, which overrule one another in GDAL's order. */
public final class RasterFile implements RasterSource, AutoCloseable {
    /** The remedy for a raster whose CRS no setting can give. */
    public static final Message ASSIGN_CRS =
            Message.of(" Give it its CRS, for example with gdal_edit -a_srs EPSG:4326, or a .prj file.");

    private static final Pattern NAME = Pattern.compile("(?i)[^.].*\\.(tiff?|geotiff|asc)");
    private static final double[] USUAL_VOIDS = {-32768, -32767, 32767, 65535};
    private static final double ESRI_VOID = -9999;

    private final Path file;
    private final RasterHeader header;
    private final Grid grid;
    private final List<BandInfo> bandInfos = new ArrayList<>();
    private final List<CoverageRaster.Packing> packings = new ArrayList<>();
    private final boolean keysGiveCrs;

    private RasterFile(Path file, RasterHeader header, @Nullable CoordinateReferenceSystem overrule, Message crsRemedy)
            throws IOException {
        this.file = file;
        this.header = header;
        GdalMetadata metadata = header.metadata();
        metadata.readBeside(file);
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
                        .then(crsRemedy)));
        try {
            CoordinateReferenceSystem crs =
                    overrule != null ? overrule : metadata.crs().orElse(null);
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
            checkLeadsBack(grid);
        } catch (BadInputException e) {
            throw new BadInputException(
                    Message.of(file + ": ").then(e.message()).then(crsRemedy), e);
        }
    }

    /** Whether the name is that of a raster which this class reads. */
    public static boolean recognises(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /**
     * @param overrule the CRS to use whatever the file says
     * @param crsRemedy what to tell the user if there is no CRS at all
     */
    public static RasterFile open(Path file, @Nullable CoordinateReferenceSystem overrule, Message crsRemedy) {
        TextFile.checkReadable(file);
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            return new RasterFile(
                    file,
                    TiffLayout.isTiff(in) ? GeoTiffHeader.read(file, in) : AsciiGrid.read(file, in),
                    overrule,
                    crsRemedy);
        } catch (IOException e) {
            throw damaged(file, "", e);
        }
    }

    public static RasterFile open(Path file) {
        return open(file, null, ASSIGN_CRS);
    }

    public BandInfo info(int band) {
        return bandInfos.get(band);
    }

    /** The keys that put another GeoTIFF in this file's CRS. */
    public GeoKeys geoKeys() {
        return header.keys() != null && keysGiveCrs ? header.keys() : GeoKeys.of(grid.crs());
    }

    /** The unit of heights as the file states it: a name, or an EPSG unit or vertical CRS as EPSG:code. */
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

    /** Whether the values are plain bytes, as those of a picture or of classes are. */
    public boolean holdsBytes() {
        return header.cells().holdsBytes() && info(0).scale() == 1 && info(0).offset() == 0;
    }

    /** Whether the first band declares this value to be nodata. */
    public boolean isNodata(double value) {
        return Arrays.stream(packings.get(0).nodata())
                .anyMatch(marker -> (float) (marker * info(0).scale() + info(0).offset()) == (float) value);
    }

    /** The values that the usual void markers take in the first band, if the file declares no marker of its own. */
    public double[] undeclaredVoids() {
        CoverageRaster.Packing packing = packings.get(0);
        // With an offset, -9999 lies among the numbers that stand for real values.
        return packing.nodata().length > 0
                ? new double[0]
                : DoubleStream.concat(
                                Arrays.stream(USUAL_VOIDS),
                                packing.offset() == 0 ? DoubleStream.of(ESRI_VOID) : DoubleStream.empty())
                        .map(marker -> (float) (marker * packing.scale() + packing.offset()))
                        .toArray();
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
            throw damaged(file, " between rows " + (inside.row() + 1) + " and " + inside.endRow(), e);
        }
    }

    /** Nothing stays open between reads, so that a folder may hold more tiles than a process may open. */
    @Override
    public void close() {}

    /** Far outside its area a projection's series gives a plausible but meaningless place. */
    private static void checkLeadsBack(Grid grid) {
        Point2D middle = new Point2D.Double(grid.width() / 2.0, grid.height() / 2.0);
        Optional<Point2D> back = grid.place(middle.getX(), middle.getY())
                .flatMap(place -> grid.cell(place.longitudeDeg(), place.latitudeDeg()));
        AffineTransform cellToWorld = grid.cellToWorld();
        if (grid.crs() instanceof ProjectedCRS
                && back.isPresent()
                && cellToWorld.transform(middle, null).distance(cellToWorld.transform(back.get(), null)) > 1000) {
            throw new BadInputException("it lies outside the area of its CRS, which is probably the wrong one.");
        }
    }

    private static BadInputException damaged(Path file, String where, IOException cause) {
        return new BadInputException(
                file + " cannot be read" + where + ": " + cause.getMessage()
                        + ". Download it again, or rewrite it with gdal_translate.",
                cause);
    }
}
