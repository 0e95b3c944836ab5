package org.tiltmap.layers.input.climate.stations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.BadRows;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.input.climate.grid.ClimateExtent;
import org.tiltmap.layers.input.climate.weather.WeatherFile;
import org.tiltmap.layers.input.climate.weather.WeatherFiles;
import org.tiltmap.layers.input.sites.OwnClimate;
import org.tiltmap.layers.input.sites.Site;

/** Opens a weather file, a table of stations, or a folder of either, as a source of climate. */
public final class Stations {
    private Stations() {}

    /** Decides by content. A folder is recognised if any file in it is. */
    public static boolean recognises(Path path) {
        return StationFiles.entries(path).stream()
                .anyMatch(file -> WeatherFiles.recognises(file) || StationFiles.isTable(file, TableOptions.DEFAULT));
    }

    /** Every file that {@link #open} reads, in a fixed order. */
    public static List<Path> files(Path path, TableOptions options) {
        return StationFiles.of(path, options, new Notices()).all();
    }

    /** @param options how to read tables of stations */
    public static StationSource open(
            Path path, TableOptions options, ClimateExtent extent, ClimateAssumptions assumptions, Notices notices) {
        String name = TextFile.nameOf(StationFiles.identity(path));
        StationDistances distances = new StationDistances(extent.lonLatBox(), extent.points());
        StationFiles files = StationFiles.of(path, options, notices);
        List<Site> rows = files.tables().values().stream().flatMap(List::stream).toList();
        if (rows.isEmpty() && files.weather().isEmpty()) {
            throw new BadInputException(
                    name
                            + " holds no weather file and no table of stations. See docs/reference/weather-formats.md for the formats.");
        }
        if (!files.ignored().isEmpty()) {
            notices.add(name + ": these are neither weather files nor tables of stations, and are not used: "
                    + InputLimits.excerpt(files.ignored()) + ".");
        }
        if (rows.isEmpty() && files.weather().size() == 1) {
            return one(name, files.weather().get(0), distances, assumptions, notices);
        }
        Path only = rows.size() == 1 && files.weather().isEmpty()
                ? rows.get(0).climate().weather()
                : null;
        if (only != null
                && rows.get(0).climate().temperatureC() == null
                && rows.get(0).climate().windMs() == null) {
            WeatherFile weather = read(rows.get(0), only, assumptions, notices);
            return checked(new OneStation(name, weather, assumptions), distances, notices);
        }
        List<Station> stations = new ArrayList<>();
        BadRows bad = new BadRows(name);
        for (Site row : rows) {
            if (row.climate().weather() == null && row.climate().ghiKwhM2Day() == null) {
                bad.add(
                        row.label(),
                        "it has no climate. Give each station ghi_01 to ghi_12 in kWh/m2/day, or a weather file.");
            } else {
                stations.add(station(row, assumptions, notices));
            }
        }
        bad.rejectOrReport(stations.size() + files.weather().size(), options, notices);
        for (Path file : files.weather()) {
            stations.add(Station.of(TextFile.nameOf(file), WeatherFiles.read(file, null, assumptions, notices)));
        }
        distances.check(name, stations.stream().map(Station::place).toList(), notices);
        return new StationField(name, stations, assumptions, notices);
    }

    static OneStation one(
            String name, Path file, StationDistances distances, ClimateAssumptions assumptions, Notices notices) {
        WeatherFile weather = WeatherFiles.read(file, distances.middle(), assumptions, notices);
        return checked(new OneStation(name, weather, assumptions), distances, notices);
    }

    private static OneStation checked(OneStation source, StationDistances distances, Notices notices) {
        String name = source.name();
        distances.check(name, List.of(source.station()), notices);
        if (source.station().altitudeM().isEmpty()) {
            notices.add(name + " gives no altitude, so temperature is not corrected for height.");
        }
        return source;
    }

    private static WeatherFile read(Site row, Path file, ClimateAssumptions assumptions, Notices notices) {
        WeatherFile weather = WeatherFiles.read(file, row.place(), assumptions, notices);
        String name = TextFile.nameOf(file) + ", named in " + row.label() + ",";
        StationDistances.of(List.of(row.place()))
                .check(name, List.of(weather.series().station()), notices);
        return weather;
    }

    /**
     * A station at the row's position, with the clearness index of its weather file. The row's temperature and wind
     * override the file's.
     */
    private static Station station(Site row, ClimateAssumptions assumptions, Notices notices) {
        OwnClimate own = row.climate();
        if (own.weather() == null) {

            Monthly ghi = Objects.requireNonNull(own.ghiKwhM2Day());
            return new Station(
                    row.label(), row.place(), ghi, own.dhiKwhM2Day(), own.temperatureC(), own.windMs(), false);
        }
        WeatherFile file = read(row, own.weather(), assumptions, notices);
        Place measuredAt = file.series().station();
        MonthlyClimate means = file.series().means();
        OptionalDouble altitudeM = (row.place().altitudeM().isPresent() ? row.place() : measuredAt).altitudeM();
        Place place = new Place(row.place().latitudeDeg(), row.place().longitudeDeg(), altitudeM);
        Monthly fileGhi = means.ghiKwhM2Day();
        Monthly fileDhi = means.dhiKwhM2Day();
        Monthly ghi = Normals.ghiKwhM2Day(Normals.clearness(fileGhi, measuredAt.latitudeDeg()), place.latitudeDeg());
        Monthly dhi = fileDhi == null
                ? null
                : Monthly.each(month -> fileDhi.get(month) * ghi.get(month) / Math.max(1e-9, fileGhi.get(month)));
        double shiftC = Station.temperatureShiftC(measuredAt, altitudeM, assumptions);
        Monthly temperatureC = Objects.requireNonNullElse(
                own.temperatureC(), means.temperatureC().plus(shiftC));
        Monthly windMs = Objects.requireNonNullElse(own.windMs(), means.windMs());
        return new Station(row.label(), place, ghi, dhi, temperatureC, windMs, file.includesHorizon());
    }
}
