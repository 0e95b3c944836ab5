package org.tiltmap.layers.format.raster.netcdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.raster.BandInfo;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.raster.TimeAxis;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;

/**
 * One NetCDF variable on an even grid. Its bands are its time steps. The file is open from the first read until {@link
 * #close}. As a single grid it is read as GDAL reads it: with north up, and with values outside the valid range as
 * nodata.
 */
final class NetCdfRaster implements RasterFile {
    /** What a 16-bit variable holds where nothing was written. */
    private static final double DEFAULT_FILL = -32_767;

    private static final double[] ANY_VALUE = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};

    private final Path file;
    private final String variableName;
    private final int across;
    private final int down;
    private final int time;
    private final int steps;
    private final Grid grid;
    private final boolean flipped;
    private final TimeAxis timeAxis;
    private final BandInfo info;
    private final Optional<String> crsHeightUnit;
    private final boolean bytes;
    private final double[] nodata;
    private final double validMin;
    private final double validMax;
    /** The signed and unsigned readings of an attribute differ by this, which is 0 for a signed variable. */
    private final double unsignedRange;

    private @Nullable NetcdfFile open;

    NetCdfRaster(Path file, Variable variable, RasterOptions options) throws IOException {
        this.file = file;
        variableName = variable.getShortName();
        NetCdfAxes axes = new NetCdfAxes(name(), variable, options);
        across = axes.across;
        down = axes.down;
        time = axes.time;
        steps = time < 0 ? 1 : variable.getShape(time);
        Grid stored = axes.grid();
        flipped = options.singleGrid() && stored.cellToWorld().getScaleY() > 0;
        grid = flipped ? flipped(stored) : stored;
        timeAxis = axes.timeAxis();
        double scale = NetCdfFile.numbers(variable, "scale_factor").findFirst().orElse(1);
        double offset = NetCdfFile.numbers(variable, "add_offset").findFirst().orElse(0);
        crsHeightUnit = axes.wkt().flatMap(Projections::heightUnit);
        bytes = variable.getElementSize() == 1;
        double[] range = options.singleGrid() ? validRange(variable, scale != 1 || offset != 0) : ANY_VALUE;
        // Classic files have no unsigned type, and may show one only by its range.
        boolean unsigned = variable.isUnsigned() || (bytes && range[1] == 255);
        unsignedRange = unsigned ? Math.pow(256, variable.getElementSize()) : 0;
        double[] declared =
                NetCdfFile.numbers(variable, "_FillValue", "missing_value").toArray();
        nodata = declared.length == 0 && options.singleGrid() ? defaultFill(variable) : declared;
        validMin = range[0];
        validMax = range[1];
        double[] unsignedNodata = Arrays.stream(nodata)
                .map(fill -> fill < 0 ? fill + unsignedRange : fill)
                .toArray();
        String description = NetCdfFile.text(variable, "long_name");
        Map<String, String> items = Map.of("positive", NetCdfFile.text(variable, "positive"));
        info = new BandInfo(description, NetCdfFile.text(variable, "units"), scale, offset, unsignedNodata, items);
    }

    private static Grid flipped(Grid stored) {
        AffineTransform cellToWorld = stored.cellToWorld();
        cellToWorld.translate(0, stored.height());
        cellToWorld.scale(1, -1);
        return new Grid(stored.width(), stored.height(), cellToWorld, stored.crs());
    }

    /** Ignored if it is empty, or if it may be in unpacked units because its type is not the variable's. */
    private static double[] validRange(Variable variable, boolean scaled) {
        String[] names = variable.findAttribute("valid_range") != null
                ? new String[] {"valid_range"}
                : new String[] {"valid_min", "valid_max"};
        double[] range = NetCdfFile.numbers(variable, names).toArray();
        if (range.length != 2 || !(range[0] < range[1])) {
            return ANY_VALUE;
        }
        boolean mayBeUnpacked = scaled && variable.findAttribute(names[0]).getDataType() != variable.getDataType();
        return mayBeUnpacked ? ANY_VALUE : range;
    }

    /** What an unsigned or 32-bit integer variable holds where nothing was written. */
    private static double[] defaultFill(Variable variable) {
        int size = variable.getElementSize();
        if (variable.isUnsigned() && size > 1) {
            return new double[] {Math.pow(256, size) - 1};
        }
        return variable.getDataType() == DataType.INT ? new double[] {-Integer.MAX_VALUE} : new double[0];
    }

    @Override
    public String name() {
        return file + " (" + variableName + ")";
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public List<BandInfo> infos() {
        return Collections.nCopies(steps, info);
    }

    @Override
    public TimeAxis timeAxis() {
        return timeAxis;
    }

    @Override
    public Optional<String> statedHeightUnit() {
        return RasterFile.super.statedHeightUnit().or(() -> crsHeightUnit);
    }

    @Override
    public boolean holdsBytes() {
        return bytes && !info.isScaled();
    }

    @Override
    public synchronized float[] readInside(int band, Window window) {
        float[] values = new float[window.cells()];
        Array stored = stored(band, window);
        for (int y = 0; y < window.height(); y++) {
            int row = flipped ? window.height() - 1 - y : y;
            for (int x = 0; x < window.width(); x++) {
                double value = stored.getDouble(across > down ? y * window.width() + x : x * window.height() + y);
                boolean valid = Math.abs(value) < 1e30
                        && value >= validMin
                        && value <= validMax
                        && differs(value, DEFAULT_FILL);
                for (double fill : nodata) {
                    valid &= differs(value, fill);
                }
                values[row * window.width() + x] = valid ? info.unpacked(value) : Float.NaN;
            }
        }
        return values;
    }

    private boolean differs(double value, double fill) {
        return (float) value != (float) fill && value != fill + unsignedRange;
    }

    private Array stored(int band, Window window) {
        try {
            if (open == null) {
                open = NetCdfFile.open(file, false);
            }
            Variable variable = Objects.requireNonNull(open.getRootGroup().findVariable(variableName));
            int[] origin = new int[variable.getRank()];
            int[] shape = new int[origin.length];
            Arrays.fill(shape, 1);
            if (time >= 0) {
                origin[time] = band;
            }
            origin[across] = window.column();
            origin[down] = flipped ? grid.height() - window.endRow() : window.row();
            shape[across] = window.width();
            shape[down] = window.height();
            // A cached variable gives a view, whose flat indices are those of the whole.
            Array stored = variable.read(origin, shape).copy();
            stored.setUnsigned(unsignedRange > 0);
            return stored;
        } catch (IOException | InvalidRangeException | RuntimeException | AssertionError e) {
            throw NetCdfFile.unreadable(name(), e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (open != null) {
                open.close();
                open = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
