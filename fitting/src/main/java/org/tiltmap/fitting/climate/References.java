package org.tiltmap.fitting.climate;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.builtin.BuiltinModel;
import org.tiltmap.core.climate.builtin.BuiltinModel.Check;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/** Measures a finished model against data that took no part in fitting or choosing it. */
record References(Path atlasPoints, Path stations, Path biome4) {
    Map<Check, Double> errors(BuiltinModel model, LandHeights heights) throws IOException {
        Rms atlas = new Rms();
        for (CSVRecord row : rows(atlasPoints)) {
            atlas.add(100 * (model.ghiKwhM2Day(place(row)).mean() * Almanac.DAYS / number(row, "atlas_ghi") - 1), 1);
        }
        Rms annual = new Rms();
        Rms monthly = new Rms();
        Rms temperature = new Rms();
        for (CSVRecord row : rows(stations)) {
            Monthly ghi = model.ghiKwhM2Day(place(row));
            Monthly temperatureC = model.temperatureC(place(row), ClimateAssumptions.DEFAULT);
            Monthly measured = Monthly.each(month -> number(row, Text.format("ghi_%02d", month + 1)));
            annual.add(100 * (ghi.mean() / measured.mean() - 1), 1);
            for (int month = 0; month < Almanac.MONTHS; month++) {
                monthly.add(100 * (ghi.get(month) - measured.get(month)) / measured.mean(), 1);
                temperature.add(temperatureC.get(month) - number(row, Text.format("temp_%02d", month + 1)), 1);
            }
        }
        return Map.of(
                Check.ATLAS_ANNUAL_GHI_PERCENT, atlas.value(),
                Check.STATIONS_ANNUAL_GHI_PERCENT, annual.value(),
                Check.STATIONS_MONTHLY_GHI_PERCENT, monthly.value(),
                Check.STATIONS_TEMPERATURE_C, temperature.value(),
                Check.BIOME4_TEMPERATURE_C, biome4ErrorC(model, heights));
    }

    private double biome4ErrorC(BuiltinModel model, LandHeights heights) {
        WorldGrid grid = WorldGrid.geoTiff(biome4);
        Rms error = new Rms();
        for (int row = 0; row < grid.latitudesDeg().length; row++) {
            for (int column = 0; column < grid.longitudesDeg().length; column++) {
                Place place = grid.place(row, column);
                double weight = heights.landShare(place, 0.5) * Math.cos(Math.toRadians(place.latitudeDeg()));
                if (weight > 0 && !Double.isNaN(grid.value(0, row, column))) {
                    Monthly temperatureC = model.temperatureC(
                            place.atAltitude(heights.heightM(place, 0.5)), ClimateAssumptions.DEFAULT);
                    for (int month = 0; month < Almanac.MONTHS; month++) {
                        error.add(temperatureC.get(month) - grid.value(month, row, column), weight);
                    }
                }
            }
        }
        return error.value();
    }

    private static List<CSVRecord> rows(Path table) throws IOException {
        try (Reader reader = Files.newBufferedReader(table)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).getRecords();
        }
    }

    private static Place place(CSVRecord row) {
        return new Place(number(row, "lat"), number(row, "lon"), number(row, "alt"));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
