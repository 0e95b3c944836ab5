package org.tiltmap.layers.format.raster.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.RasterOptions;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;
import ucar.unidata.io.RandomAccessFile;

/** A NetCDF file, classic or 4, whose grids follow the CF conventions or come near them. */
final class NetCdfFile {
    private static final Pattern COORDINATES =
            Pattern.compile("(?i).*(bnds|bounds)|(nav_|x)?(lat|lon)(itude|gitude|g)?");

    private NetCdfFile() {}

    /** @param complete whether to refuse a classic file that is cut short, which the library would pad with zeros */
    static NetcdfFile open(Path file, boolean complete) throws IOException {
        // Given a name in place of an open file, the library would also take it for a URL or an archive.
        RandomAccessFile bytes = new RandomAccessFile(file.toString(), "r") {
            @Override
            public void setExtendMode() {
                if (complete) {
                    throw new IllegalStateException("the file is cut short");
                }
                super.setExtendMode();
            }
        };
        try {
            return NetcdfFile.open(bytes, file.toString(), null, null);
        } catch (IOException | RuntimeException | LinkageError | AssertionError | OutOfMemoryError e) {
            bytes.close();
            throw e;
        }
    }

    static BadInputException unreadable(String name, Throwable cause) {
        return new BadInputException(
                name + " cannot be read as NetCDF: it is another format, damaged or cut short, or uses a newer"
                        + " variant. Download it again, or rewrite it with nccopy -k classic.",
                cause);
    }

    /** The variables that are grids. */
    static List<RasterEntry> entries(Path file, RasterOptions options) {
        List<RasterEntry> entries;
        try (NetcdfFile netCdf = open(file, options.singleGrid())) {
            entries = netCdf.getRootGroup().getVariables().stream()
                    .filter(variable -> variable.getDataType().isNumeric()
                            && variable.getRank() >= 2
                            && !COORDINATES.matcher(variable.getShortName()).matches())
                    .map(variable -> new RasterEntry(
                            variable.getShortName(),
                            text(variable, "standard_name"),
                            text(variable, "long_name"),
                            opener(file, variable, options)))
                    .toList();
        } catch (IOException | RuntimeException | LinkageError | AssertionError | OutOfMemoryError e) {
            throw unreadable(file.toString(), e);
        }
        if (entries.isEmpty() && options.singleGrid()) {
            throw new BadInputException(
                    file + " holds no variable with two dimensions outside a group. Convert it with gdal_translate.");
        }
        return entries;
    }

    /** Reads the axes while the file is open, but reports an error only if the variable is used. */
    private static Supplier<RasterFile> opener(Path file, Variable variable, RasterOptions options) {
        try {
            RasterFile raster = new NetCdfRaster(file, variable, options);
            return () -> raster;
        } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
            return () -> {
                throw e instanceof BadInputException refusal ? refusal : unreadable(file.toString(), e);
            };
        }
    }

    /** An attribute's text, or nothing. */
    static String text(Variable variable, String name) {
        Attribute attribute = variable.findAttributeIgnoreCase(name);
        return attribute == null || !attribute.isString()
                ? ""
                : Objects.requireNonNullElse(attribute.getStringValue(), "").strip();
    }

    static double[] values(Variable variable) throws IOException {
        return (double[]) variable.read().get1DJavaArray(double.class);
    }

    /** The numbers in those of the attributes that exist. */
    static DoubleStream numbers(Variable variable, String... names) {
        return Arrays.stream(names)
                .map(variable::findAttribute)
                .filter(Objects::nonNull)
                .flatMap(attribute -> IntStream.range(0, attribute.getLength()).mapToObj(attribute::getNumericValue))
                .filter(Objects::nonNull)
                .mapToDouble(Number::doubleValue);
    }
}
