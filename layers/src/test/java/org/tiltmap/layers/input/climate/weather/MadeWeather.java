package org.tiltmap.layers.input.climate.weather;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Place;

/**
 * Synthetic weather from the Astronomical Almanac's low-precision solar position. It shares no code with the product.
 */
public record MadeWeather(double latitudeDeg, double longitudeDeg) {
    public static final MadeWeather ALGIERS = new MadeWeather(36.7, 3.2);

    /** Irradiance in W/m2 and air temperature in degrees Celsius. */
    public record Moment(double ghi, double dni, double dhi, double celsius) {}

    public Place place() {
        return new Place(latitudeDeg, longitudeDeg, 100);
    }

    public Moment at(Instant time) {
        double days = time.getEpochSecond() / 86_400.0 - 10_957.5;
        double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
        double ecliptic =
                Math.toRadians(280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly));
        double declination = Math.asin(0.39777 * Math.sin(ecliptic));
        double hourAngle = Math.toRadians(280.4606 + 360.98564737 * days + longitudeDeg)
                - Math.atan2(0.91749 * Math.sin(ecliptic), Math.cos(ecliptic));
        double latitude = Math.toRadians(latitudeDeg);
        double cos = Math.max(
                0,
                Math.sin(latitude) * Math.sin(declination)
                        + Math.cos(latitude) * Math.cos(declination) * Math.cos(hourAngle));
        double clearness = 0.6 + 0.4 * Math.sin(2.4 * Math.rint(days + longitudeDeg / 360));
        double dni = cos > 0 ? 1100 * clearness * Math.exp(-0.2 / cos) : 0;
        double dhi = (330 - 200 * clearness) * cos;
        return new Moment(dni * cos + dhi, dni, dhi, 17 - 7 * Math.cos(anomaly) + 4 * Math.cos(hourAngle - 0.7));
    }

    public Moment mean(Instant middle, int minutes) {
        double[] sums = new double[4];
        int parts = Math.min(6, minutes);
        for (int i = 0; i < parts; i++) {
            Moment part = at(middle.plusSeconds(Math.round(60.0 * minutes * ((i + 0.5) / parts - 0.5))));
            double[] values = {part.ghi(), part.dni(), part.dhi(), part.celsius()};
            Arrays.setAll(sums, each -> sums[each] + values[each] / parts);
        }
        return new Moment(sums[0], sums[1], sums[2], sums[3]);
    }

    /** A row for each step from the start of a year in UTC, given the step's middle. Null leaves a row out. */
    public String rows(int year, int days, int minutes, BiFunction<Instant, Moment, String> row) {
        Instant first = LocalDate.of(year, 1, 1)
                .atStartOfDay()
                .toInstant(ZoneOffset.UTC)
                .plusSeconds(30L * minutes);
        return IntStream.range(0, days * 1440 / minutes)
                .mapToObj(step -> first.plusSeconds(60L * minutes * step))
                .map(middle -> row.apply(middle, mean(middle, minutes)))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    public String hours(BiFunction<Instant, Moment, String> row) {
        return rows(2021, 365, 60, row);
    }

    public static LocalDateTime localTime(Instant middle, double aheadH) {
        return LocalDateTime.ofInstant(middle.plusSeconds(Math.round(3600 * aheadH)), ZoneOffset.UTC);
    }

    /** Numbers to a tenth, each after a comma. */
    public static String cells(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> "," + Math.round(10 * value) / 10.0)
                .collect(Collectors.joining());
    }

    /** Rows that end each hour in UTC+1, under a header that claims any position and zone. */
    public String epw(double claimedLatitude, double claimedLongitude, double claimedZoneH) {
        return "LOCATION,Town,-,DZA,made,0," + claimedLatitude + "," + claimedLongitude + "," + claimedZoneH
                + ",100\nDESIGN CONDITIONS,0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31"
                + hours((middle, sky) -> {
                    LocalDateTime start = localTime(middle, 0.5);
                    return start.getYear() + "," + start.getMonthValue() + "," + start.getDayOfMonth() + ","
                            + (start.getHour() + 1) + ",60,?"
                            + cells(sky.celsius(), 0, 0, 0, 0, 0, 0, sky.ghi(), sky.dni(), sky.dhi(), 0, 0, 0, 0, 0, 2);
                });
    }

    public String epw() {
        return epw(latitudeDeg, longitudeDeg, 1);
    }

    /** A station's log with no position, whose stamps end each hour in UTC. */
    public String log() {
        return "time,ghi,dhi,temp"
                + hours((middle, sky) -> middle.plusSeconds(1800) + cells(sky.ghi(), sky.dhi(), sky.celsius()));
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
