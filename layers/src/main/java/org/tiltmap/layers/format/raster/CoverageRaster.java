package org.tiltmap.layers.format.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;

/** A GeoTools coverage as a raster source. */
public final class CoverageRaster implements RasterSource {
    /** How a band's stored numbers become values. */
    record Packing(double[] nodata, double scale, double offset) {}

    private final String name;
    private final RenderedImage image;
    private final Grid grid;
    private final List<Packing> packings;

    CoverageRaster(String name, GridCoverage2D coverage, CoordinateReferenceSystem crs, List<Packing> packings) {
        this.name = name;
        this.image = coverage.getRenderedImage();
        this.packings = packings;
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT)
                instanceof AffineTransform affine)) {
            throw new BadInputException(name + " is not on a regular grid. Resample it, for example with gdalwarp.");
        }
        AffineTransform cellToWorld = new AffineTransform(affine);
        cellToWorld.translate(image.getMinX(), image.getMinY());
        if (northFirst(coverage.getCoordinateReferenceSystem2D()) && !northFirst(crs)) {
            // The overriding CRS has the opposite axis order to the coverage's own.
            cellToWorld.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        this.grid = new Grid(image.getWidth(), image.getHeight(), cellToWorld, crs);
    }

    /** A coverage whose values are already unpacked, as a host's readers deliver them. */
    public static CoverageRaster of(GridCoverage2D coverage, CoordinateReferenceSystem crs) {
        List<Packing> packings = Arrays.stream(coverage.getSampleDimensions())
                .map(band -> new Packing(nodata(coverage, band), 1, 0))
                .toList();
        return new CoverageRaster(coverage.getName().toString(), coverage, crs, packings);
    }

    static double[] nodata(GridCoverage2D coverage, GridSampleDimension band) {
        double[] declared = Objects.requireNonNullElse(band.getNoDataValues(), new double[0]);
        return DoubleStream.concat(
                        Arrays.stream(declared), Arrays.stream(nodataValues(coverage.getProperty("GC_NODATA"))))
                .toArray();
    }

    /** The property is a number, or a container whose class differs between JAI and ImageN and so is not named. */
    private static double[] nodataValues(@Nullable Object property) {
        if (property instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        try {
            return property != null
                            && property.getClass().getMethod("getAsArray").invoke(property) instanceof double[] values
                    ? values
                    : new double[0];
        } catch (ReflectiveOperationException noContainer) {
            return new double[0];
        }
    }

    private static boolean northFirst(CoordinateReferenceSystem crs) {
        return CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST;
    }

    @Override
    public String name() {
        return name;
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
        return image.getTileWidth();
    }

    @Override
    public float[] read(int band, Window window) {
        Window inside = window.intersection(grid.extent());
        if (inside.isEmpty()) {
            return window.voids();
        }
        Rectangle area = new Rectangle(
                inside.column() + image.getMinX(), inside.row() + image.getMinY(), inside.width(), inside.height());
        float[] values = decode(area).getSamples(area.x, area.y, area.width, area.height, band, (float[]) null);
        unpack(values, packings.get(band));
        if (inside.equals(window)) {
            return values;
        }
        float[] padded = window.voids();
        inside.copy(values, window, padded);
        return padded;
    }

    private synchronized Raster decode(Rectangle area) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
        try {
            return image.getData(area);
        } catch (RuntimeException e) {
            throw new BadInputException(
                    name + " cannot be decoded near row " + (area.y + 1)
                            + ": it is damaged, cut short or compressed in an unknown way. Download it again, or rewrite it with gdal_translate.",
                    e);
        }
    }

    static void unpack(float[] values, Packing packing) {
        for (double nodata : packing.nodata()) {
            float nodataValue = (float) nodata;
            for (int i = 0; i < values.length; i++) {
                if (values[i] == nodataValue) {
                    values[i] = Float.NaN;
                }
            }
        }
        for (int i = 0; i < values.length; i++) {
            // Nodata values near the largest float are often written with too few digits to match.
            values[i] =
                    Math.abs(values[i]) > 1e30f ? Float.NaN : (float) (values[i] * packing.scale() + packing.offset());
        }
    }
}
