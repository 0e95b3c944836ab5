package org.tiltmap.layers.input.climate.grid;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterSource;
import ucar.ma2.Array;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.Variable;

/** One NetCDF variable on an even grid. Its bands are its time steps. */
final class NetCdfRaster implements RasterSource {
    /** In cells: enough for Gaussian latitudes and single precision. */
    private static final double UNEVENNESS = 0.1;

    private final String name;
    private final Variable variable;
    private final int across;
    private final int down;
    /** The dimension of time, or -1. */
    private final int time;

    private final Grid grid;

    NetCdfRaster(String name, Variable variable) throws IOException {
        this.name = name;
        this.variable = variable;
        across = dimension("lon|longitude|x|.*_x", "degrees?_?e(ast)?");
        down = dimension("lat|latitude|y|.*_y", "degrees?_?n(orth)?");
        int[] others = IntStream.range(0, variable.getRank())
                .filter(d -> d != across && d != down)
                .toArray();
        int[] varying =
                Arrays.stream(others).filter(d -> variable.getShape(d) > 1).toArray();
        if (varying.length > 1) {
            throw new BadInputException(
                    name
                            + " has more dimensions than time, latitude and longitude. Pick one level or member, for example with ncks -d.");
        }
        time = varying.length == 1 ? varying[0] : others.length > 0 ? others[0] : -1;
        double[] x = edgeAndStep(across);
        double[] y = edgeAndStep(down);
        grid = new Grid(
                variable.getShape(across),
                variable.getShape(down),
                new AffineTransform(x[1], 0, 0, y[1], x[0], y[0]),
                crs());
    }

    private @Nullable Variable axis(int dimension) {
        String axisName = variable.getDimension(dimension).getShortName();
        Variable axis = axisName == null ? null : variable.getParentGroup().findVariable(axisName);
        return axis != null && axis.getRank() == 1 && axis.getDataType().isNumeric() ? axis : null;
    }

    private int dimension(String names, String units) {
        return IntStream.range(0, variable.getRank())
                .filter(d -> {
                    Variable axis = axis(d);
                    return axis != null
                            && (axis.getShortName().matches("(?i)" + names)
                                    || NetCdfFile.text(axis, "units").matches("(?i)" + units));
                })
                .findFirst()
                .orElseThrow(this::irregular);
    }

    private double[] edgeAndStep(int dimension) throws IOException {
        Variable axis = Objects.requireNonNull(axis(dimension));
        double[] centres = NetCdfFile.numbers(axis);
        for (int i = 1; dimension == across && inDegrees() && i < centres.length; i++) {
            centres[i] += 360 * Math.rint((centres[i - 1] - centres[i]) / 360);
        }
        double step = (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
        if (!IntStream.range(0, centres.length)
                .allMatch(i -> Math.abs(centres[i] - centres[0] - i * step) < UNEVENNESS * Math.abs(step))) {
            throw irregular();
        }
        double metres = NetCdfFile.text(axis, "units").equals("km") ? 1000 : 1;
        return new double[] {(centres[0] - step / 2) * metres, step * metres};
    }

    private boolean inDegrees() {
        Variable axis = Objects.requireNonNull(axis(across));
        return axis.getShortName().matches("(?i)lon.*")
                || NetCdfFile.text(axis, "units").matches("(?i)degrees?_?e.*");
    }

    private CoordinateReferenceSystem crs() {
        if (inDegrees()) {
            return DefaultGeographicCRS.WGS84;
        }
        Variable mapping = variable.getParentGroup().findVariable(NetCdfFile.text(variable, "grid_mapping"));
        return Projections.parse(Stream.of("spatial_ref", "crs_wkt")
                .map(key -> mapping == null ? "" : NetCdfFile.text(mapping, key))
                .filter(wkt -> !wkt.isEmpty())
                .findFirst()
                .orElseThrow(this::irregular));
    }

    private BadInputException irregular() {
        return new BadInputException(
                name
                        + " is not on an even grid of longitudes and latitudes, nor of a CRS given as WKT. Resample it, for example with gdalwarp or cdo remapbil.");
    }

    @Nullable
    Variable timeAxis() {
        return time < 0 ? null : axis(time);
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
        return time < 0 ? 1 : variable.getShape(time);
    }

    @Override
    public synchronized float[] read(int band, Window window) {
        float[] values = window.voids();
        Window inside = window.intersection(grid.extent());
        if (inside.isEmpty()) {
            return values;
        }
        Array stored = stored(band, inside);
        double scale = attribute("scale_factor").findFirst().orElse(1);
        double offset = attribute("add_offset").findFirst().orElse(0);
        double[] markers = DoubleStream.concat(
                        DoubleStream.concat(attribute("_FillValue"), attribute("missing_value")),
                        DoubleStream.of(-32_767))
                .toArray();
        // Signed and unsigned readings of one marker differ by the range of the type.
        double range = stored.isUnsigned() ? Math.pow(256, variable.getElementSize()) : 0;
        for (int y = 0; y < inside.height(); y++) {
            for (int x = 0; x < inside.width(); x++) {
                double value = stored.getDouble(across > down ? y * inside.width() + x : x * inside.height() + y);
                boolean known = Math.abs(value) < 1e30;
                for (double marker : markers) {
                    known &= (float) value != (float) marker && value != marker + range;
                }
                values[window.index(inside.column() + x, inside.row() + y)] =
                        known ? (float) (value * scale + offset) : Float.NaN;
            }
        }
        return values;
    }

    private Array stored(int band, Window window) {
        int[] origin = new int[variable.getRank()];
        int[] shape = new int[origin.length];
        Arrays.fill(shape, 1);
        if (time >= 0) {
            origin[time] = band;
        }
        origin[across] = window.column();
        origin[down] = window.row();
        shape[across] = window.width();
        shape[down] = window.height();
        try {
            // A cached variable gives a view, whose flat indices are those of the whole.
            Array stored = variable.read(origin, shape).copy();
            stored.setUnsigned(variable.isUnsigned());
            return stored;
        } catch (IOException | InvalidRangeException | RuntimeException | AssertionError e) {
            throw NetCdfFile.unreadable(name, e);
        }
    }

    private DoubleStream attribute(String key) {
        Attribute attribute = variable.findAttribute(key);
        return attribute == null
                ? DoubleStream.empty()
                : IntStream.range(0, attribute.getLength())
                        .mapToObj(attribute::getNumericValue)
                        .filter(Objects::nonNull)
                        .mapToDouble(Number::doubleValue);
    }
}
