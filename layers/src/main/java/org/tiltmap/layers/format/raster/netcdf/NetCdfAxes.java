package org.tiltmap.layers.format.raster.netcdf;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.raster.TimeAxis;
import ucar.nc2.Variable;

/** The dimensions of one NetCDF variable: where its cells lie, and the times of its steps. */
final class NetCdfAxes {
    /** In cells: enough for Gaussian latitudes and single precision. */
    private static final double UNEVENNESS = 0.1;

    private final String name;
    private final Variable variable;
    private final RasterOptions options;
    final int across;
    final int down;
    /** The dimension of time, or -1. */
    final int time;

    NetCdfAxes(String name, Variable variable, RasterOptions options) {
        this.name = name;
        this.variable = variable;
        this.options = options;
        across = dimension("lon|longitude|x|.*_x", "degrees?_?e(ast)?");
        down = dimension("lat|latitude|y|.*_y", "degrees?_?n(orth)?");
        int[] others = IntStream.range(0, variable.getRank())
                .filter(d -> d != across && d != down)
                .toArray();
        int[] varying =
                Arrays.stream(others).filter(d -> variable.getShape(d) > 1).toArray();
        if (varying.length > 1) {
            throw new BadInputException(name + " has more dimensions than time, latitude and longitude."
                    + " Pick one level or member, for example with ncks -d.");
        }
        time = varying.length == 1 ? varying[0] : others.length > 0 ? others[0] : -1;
    }

    /** The grid, with its rows in the order in which they are stored. */
    Grid grid() throws IOException {
        CoordinateReferenceSystem crs = crs();
        double[] x = edgeAndStep(across, crs);
        double[] y = edgeAndStep(down, crs);
        AffineTransform cellToWorld = new AffineTransform(x[1], 0, 0, y[1], x[0], y[0]);
        Grid grid = new Grid(variable.getShape(across), variable.getShape(down), cellToWorld, crs);
        if (options.singleGrid()) {
            try {
                // GDAL names the axes lon and lat when a raster has no CRS at all.
                if (grid.place(grid.width() / 2.0, grid.height() / 2.0).isEmpty()) {
                    throw new BadInputException("it has no CRS, or one that does not place it on the earth.");
                }
                grid.checkInsideCrs();
            } catch (BadInputException e) {
                throw options.refusal(name, e);
            }
        }
        return grid;
    }

    TimeAxis timeAxis() throws IOException {
        Variable axis = time < 0 ? null : axis(time);
        if (axis == null) {
            return TimeAxis.NONE;
        }
        Variable bounds = axis.getParentGroup().findVariable(NetCdfFile.text(axis, "bounds"));
        return new TimeAxis(
                NetCdfFile.values(axis),
                NetCdfFile.text(axis, "units"),
                NetCdfFile.text(axis, "calendar"),
                bounds != null && bounds.getDataType().isNumeric() && bounds.getSize() == 2L * variable.getShape(time)
                        ? NetCdfFile.values(bounds)
                        : new double[0]);
    }

    /** The CRS in the variable's grid mapping. */
    Optional<String> wkt() {
        Variable mapping = variable.getParentGroup().findVariable(NetCdfFile.text(variable, "grid_mapping"));
        return Stream.of("spatial_ref", "crs_wkt")
                .map(key -> mapping == null ? "" : NetCdfFile.text(mapping, key))
                .filter(wkt -> !wkt.isEmpty())
                .findFirst();
    }

    private @Nullable Variable axis(int dimension) {
        String axisName = variable.getDimension(dimension).getShortName();
        Variable axis = axisName == null ? null : variable.getParentGroup().findVariable(axisName);
        return axis != null && axis.getRank() == 1 && axis.getDataType().isNumeric() ? axis : null;
    }

    private int dimension(String names, String units) {
        for (int d = 0; d < variable.getRank(); d++) {
            Variable axis = axis(d);
            if (axis != null
                    && (axis.getShortName().matches("(?i)" + names)
                            || NetCdfFile.text(axis, "units").matches("(?i)" + units))) {
                return d;
            }
        }
        throw irregular();
    }

    private double[] edgeAndStep(int dimension, CoordinateReferenceSystem crs) throws IOException {
        Variable axis = Objects.requireNonNull(axis(dimension));
        double[] centres = NetCdfFile.values(axis);
        boolean projected = crs instanceof ProjectedCRS;
        for (int i = 1; dimension == across && inDegrees() && !projected && i < centres.length; i++) {
            centres[i] += 360 * Math.rint((centres[i - 1] - centres[i]) / 360);
        }
        double step = (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
        if (!IntStream.range(0, centres.length)
                .allMatch(i -> Math.abs(centres[i] - centres[0] - i * step) < UNEVENNESS * Math.abs(step))) {
            throw irregular();
        }
        double crsUnitM = projected && options.singleGrid() ? Projections.metresPerUnit(crs) : 1;
        double factor = NetCdfFile.text(axis, "units").equals("km") ? 1000 / crsUnitM : 1;
        return new double[] {(centres[0] - step / 2) * factor, step * factor};
    }

    private boolean inDegrees() {
        Variable axis = Objects.requireNonNull(axis(across));
        return axis.getShortName().matches("(?i)lon.*")
                || NetCdfFile.text(axis, "units").matches("(?i)degrees?_?e.*");
    }

    /** A climate in degrees is taken as WGS 84, since a datum shift is small compared with its cells. */
    private CoordinateReferenceSystem crs() {
        if (options.crs() != null) {
            return options.crs();
        } else if (inDegrees() && (!options.singleGrid() || wkt().isEmpty())) {
            return DefaultGeographicCRS.WGS84;
        }
        return Projections.parse(wkt().orElseThrow(() ->
                options.singleGrid() ? options.refusal(name + " has no CRS given as WKT.") : irregular()));
    }

    private BadInputException irregular() {
        return new BadInputException(name + " is not on an even grid of longitudes and latitudes, nor of a CRS"
                + " given as WKT. Resample it, for example with gdalwarp or cdo remapbil.");
    }
}
