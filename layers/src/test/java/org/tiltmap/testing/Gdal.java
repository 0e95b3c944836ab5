package org.tiltmap.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/** Makes and reads rasters with GDAL's programs, so that tests have answers that this code did not give. */
public final class Gdal {
    private Gdal() {}

    /** A Float32 GeoTIFF from a function of column and row. NaN is nodata. */
    public static Path dem(
            Path file, String crs, double left, double top, double cell, int side, DoubleBinaryOperator heightM)
            throws IOException {
        StringBuilder grid = new StringBuilder(Text.format(
                "ncols %d%nnrows %1$d%nxllcorner %s%nyllcorner %s%ncellsize %s%nNODATA_value -9999%n",
                side, left, top - side * cell, Text.number(cell)));
        for (int cellIndex = 0; cellIndex < side * side; cellIndex++) {
            double height = heightM.applyAsDouble(cellIndex % side, cellIndex / side);
            grid.append(Double.isNaN(height) ? -9999f : (float) height)
                    .append(cellIndex % side == side - 1 ? '\n' : ' ');
        }
        Path text = Files.writeString(file.resolveSibling(file.getFileName() + ".txt"), grid);
        return translate(text, file, "-ot Float32 -a_srs " + crs);
    }

    public static Path translate(Path source, Path target, String options) {
        Outside.run(
                Stream.concat(Stream.of(("gdal_translate -q " + options).strip().split(" ")), Stream.of(source, target))
                        .toArray());
        return target;
    }

    /** A band, counted from 1, with NaN for -9999. */
    public static float[] values(Path file, int band, Path scratch) throws IOException {
        Path raw = translate(
                file, Files.createTempDirectory(scratch, "raw").resolve("band.bin"), "-of ENVI -ot Float32 -b " + band);
        FloatBuffer buffer = ByteBuffer.wrap(Files.readAllBytes(raw))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        float[] values = new float[buffer.remaining()];
        for (int i = 0; i < values.length; i++) {
            values[i] = buffer.get(i) == -9999 ? Float.NaN : buffer.get(i);
        }
        return values;
    }

    public static JsonNode info(Path file) throws IOException {
        return new ObjectMapper().readTree(Outside.run("gdalinfo", "-json", file));
    }

    /** Where GDAL puts a raster's first corner. */
    public static Place firstCorner(Path file) throws IOException {
        JsonNode corner = info(file).at("/wgs84Extent/coordinates/0/0");
        return new Place(corner.get(1).asDouble(), corner.get(0).asDouble());
    }
}
