package org.tiltmap.layers.input.climate.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFile;

/** Finds the climate quantities and months in a file of named variables, such as NetCDF. */
final class VariableBands {
    /** GDAL writes each band of a raster as a variable of its own. */
    private static final Pattern GDAL_MONTH = Pattern.compile("Band([1-9]|1[0-2])");

    private VariableBands() {}

    /** @param opened receives each raster, for the caller to close */
    static List<ClimateBand> of(String fileName, List<RasterEntry> variables, List<RasterFile> opened) {
        boolean gdalMonths = variables.size() == Almanac.MONTHS
                && variables.stream()
                        .allMatch(each -> GDAL_MONTH.matcher(each.variable()).matches()
                                && each.open().bands() == 1);
        boolean single = variables.size() == 1 || gdalMonths;
        MonthLabel ofFile = MonthLabel.of(fileName);
        List<ClimateBand> bands = new ArrayList<>();
        for (RasterEntry entry : variables) {
            ClimateVariable quantity = single ? quantity(entry).or(fileName) : quantity(entry);
            if (quantity == ClimateVariable.OTHER || (quantity == ClimateVariable.UNKNOWN && !single)) {
                continue;
            }
            RasterFile raster = entry.open();
            opened.add(raster);
            int month = gdalMonths ? Integer.parseInt(entry.variable().substring("Band".length())) - 1 : ofFile.month();
            int[] months = TimeAxisMonths.of(raster, month);
            String series = (gdalMonths ? "" : entry.variable())
                    + (ofFile.month() < 0 ? fileName.replaceAll("\\d{4,}", "") : ofFile.series());
            for (int step = 0; step < months.length; step++) {
                MonthLabel label = new MonthLabel(series, months[step]);
                bands.add(new ClimateBand(quantity, label, raster.info(step).unit(), raster, step));
            }
        }
        return bands;
    }

    static ClimateVariable quantity(RasterEntry entry) {
        // Daily maxima share their standard name with the mean.
        return ClimateVariable.named(entry.variable()) == ClimateVariable.OTHER
                ? ClimateVariable.OTHER
                : ClimateVariable.named(entry.standardName().replace("surface_altitude", "orog"))
                        .or(entry.variable())
                        .or(entry.longName());
    }
}
