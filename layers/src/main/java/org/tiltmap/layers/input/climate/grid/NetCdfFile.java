package org.tiltmap.layers.input.climate.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;
import ucar.unidata.io.RandomAccessFile;

/** A NetCDF file, classic or 4, whose grids follow the CF conventions or come near them. */
final class NetCdfFile {
    private static final Pattern NAME = Pattern.compile("(?i)[^.].*\\.(nc[34]?|cdf|netcdf)");

    private static final Pattern GDAL_MONTH = Pattern.compile("Band([1-9]|1[0-2])");

    private final Path file;
    private final NetcdfFile netCdf;

    private NetCdfFile(Path file, NetcdfFile netCdf) {
        this.file = file;
        this.netCdf = netCdf;
    }

    static boolean recognises(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    static NetCdfFile open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + " does not exist or is not a file. Check the path.");
        }
        try {
            // Given a name in place of an open file, the library would also take it for a URL or an archive.
            RandomAccessFile bytes = new RandomAccessFile(file.toString(), "r");
            try {
                return new NetCdfFile(file, NetcdfFile.open(bytes, file.toString(), null, null));
            } catch (IOException | RuntimeException | LinkageError | AssertionError | OutOfMemoryError e) {
                bytes.close();
                throw e;
            }
        } catch (IOException | RuntimeException | LinkageError | AssertionError | OutOfMemoryError e) {
            throw unreadable(file.toString(), e);
        }
    }

    static BadInputException unreadable(String name, Throwable cause) {
        return new BadInputException(
                name + " cannot be read as NetCDF: it is another format, damaged or cut short, or uses a newer"
                        + " variant. Download it again, or rewrite it with nccopy -k classic.",
                cause);
    }

    List<ClimateBand> bands() {
        List<Variable> grids = netCdf.getRootGroup().getVariables().stream()
                .filter(variable -> variable.getDataType().isNumeric()
                        && variable.getRank() >= 2
                        && !variable.getShortName()
                                .toLowerCase(Locale.ROOT)
                                .matches(".*(bnds|bounds)|(nav_|x)?(lat|lon)(itude|gitude|g)?"))
                .toList();
        String fileName = String.valueOf(file.getFileName());
        // GDAL writes each band of a raster as a variable of its own.
        boolean monthsOfGdal = grids.size() == Almanac.MONTHS
                && grids.stream()
                        .allMatch(each -> each.getRank() == 2
                                && GDAL_MONTH.matcher(each.getShortName()).matches());
        boolean lone = grids.size() == 1 || monthsOfGdal;
        List<ClimateBand> bands = new ArrayList<>();
        try {
            for (Variable variable : grids) {
                ClimateVariable quantity = ClimateVariable.named(
                                text(variable, "standard_name").replace("surface_altitude", "orog"))
                        .or(variable.getShortName())
                        .or(text(variable, "long_name"));
                // Daily highs share their standard name with the mean.
                quantity = ClimateVariable.named(variable.getShortName()) == ClimateVariable.OTHER
                        ? ClimateVariable.OTHER
                        : lone ? quantity.or(fileName) : quantity;
                if (quantity == ClimateVariable.OTHER || (quantity == ClimateVariable.UNKNOWN && !lone)) {
                    continue;
                }
                NetCdfRaster raster = new NetCdfRaster(file + " (" + variable.getShortName() + ")", variable);
                MonthLabel ofFile = MonthLabel.of(fileName);
                String name = monthsOfGdal ? "" : variable.getShortName();
                int[] months = NetCdfMonths.of(
                        raster,
                        monthsOfGdal
                                ? Integer.parseInt(variable.getShortName().substring("Band".length())) - 1
                                : ofFile.month());
                String series = name + fileName.replaceAll("\\d{4,}", "");
                for (int step = 0; step < months.length; step++) {
                    MonthLabel label =
                            new MonthLabel(ofFile.month() < 0 ? series : name + ofFile.series(), months[step]);
                    bands.add(new ClimateBand(quantity, label, text(variable, "units"), raster, step));
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException | AssertionError | OutOfMemoryError e) {
            throw unreadable(file.toString(), e);
        }
        return bands;
    }

    /** An attribute's text, or nothing. */
    static String text(Variable variable, String name) {
        Attribute attribute = variable.findAttributeIgnoreCase(name);
        return attribute == null || !attribute.isString()
                ? ""
                : Objects.requireNonNullElse(attribute.getStringValue(), "").strip();
    }

    static double[] numbers(Variable variable) throws IOException {
        return (double[]) variable.read().get1DJavaArray(double.class);
    }

    void close() {
        try {
            netCdf.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
