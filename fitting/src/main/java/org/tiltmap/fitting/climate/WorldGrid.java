package org.tiltmap.fitting.climate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterFile;
import ucar.ma2.Array;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;

/** A whole longitude-latitude grid in memory, with NaN for missing values. */
record WorldGrid(double[] latitudesDeg, double[] longitudesDeg, float[][] bands) {
    double value(int band, int row, int column) {
        return bands[band][row * longitudesDeg.length + column];
    }

    double[] months(int row, int column) {
        return IntStream.range(0, bands.length)
                .mapToDouble(band -> value(band, row, column))
                .toArray();
    }

    Place place(int row, int column) {
        return new Place(latitudesDeg[row], longitudesDeg[column]);
    }

    static WorldGrid geoTiff(Path file) {
        try (RasterFile raster = RasterFile.open(file)) {
            Grid grid = raster.grid();
            return new WorldGrid(
                    IntStream.range(0, grid.height())
                            .mapToDouble(row ->
                                    grid.place(0.5, row + 0.5).orElseThrow().latitudeDeg())
                            .toArray(),
                    IntStream.range(0, grid.width())
                            .mapToDouble(column ->
                                    grid.place(column + 0.5, 0.5).orElseThrow().longitudeDeg())
                            .toArray(),
                    IntStream.range(0, raster.bands())
                            .mapToObj(band -> raster.read(band, grid.extent()))
                            .toArray(float[][]::new));
        }
    }

    static WorldGrid netCdf(Path file, String name) throws IOException {
        NetcdfFile netCdf = NetcdfFile.open(file.toString());
        try {
            Variable variable = netCdf.getRootGroup().findVariable(name);
            double[] latitudes = axis(netCdf, variable, variable.getRank() - 2);
            double[] longitudes = axis(netCdf, variable, variable.getRank() - 1);
            Attribute scale = variable.findAttribute("scale_factor");
            float factor = scale == null ? 1 : scale.getNumericValue().floatValue();
            Array values = variable.read();
            int cells = latitudes.length * longitudes.length;
            float[][] bands = new float[(int) values.getSize() / cells][cells];
            for (int i = 0; i < values.getSize(); i++) {
                bands[i / cells][i % cells] = values.getFloat(i) * factor;
            }
            return new WorldGrid(latitudes, longitudes, bands);
        } finally {
            netCdf.close();
        }
    }

    private static double[] axis(NetcdfFile netCdf, Variable variable, int dimension) throws IOException {
        return (double[]) netCdf.getRootGroup()
                .findVariable(variable.getDimension(dimension).getShortName())
                .read()
                .get1DJavaArray(double.class);
    }
}
