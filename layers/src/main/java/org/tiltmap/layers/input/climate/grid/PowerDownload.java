package org.tiltmap.layers.input.climate.grid;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.DelimitedText;
import org.tiltmap.layers.format.table.Line;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;

/** A regional download from NASA POWER, as CSV or GeoJSON: a climatology, or the months of several years. */
final class PowerDownload {
    private static final int HEAD_BYTES = 8192;
    private static final Pattern NAME = Pattern.compile("(?i)[^.].*\\.(csv|tsv|txt|json|geojson)");
    private static final Pattern CSV = Pattern.compile("(?is).*-BEGIN HEADER-.*Location:\\W*Regional.*");
    private static final Pattern JSON =
            Pattern.compile("(?s)[^{]{0,9}\\{.*\"features\"\\s*:.*\"parameter\"\\s*:\\s*\\{\\s*\"\\w+\"\\s*:\\s*\\{.*");
    private static final Pattern PARAMETER_AND_UNIT = Pattern.compile("\\W*(\\w+)\\s.*\\(([^()]*)\\)[^()]*");
    private static final Pattern FILL = Pattern.compile("(?i)value for missing.*: *(-\\d+)");

    private PowerDownload() {}

    static boolean recognises(Path file) {
        if (!NAME.matcher(TextFile.nameOf(file)).matches() || !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            // Without its zeros, UTF-16 reads as ASCII does.
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
            return CSV.matcher(head).matches() || JSON.matcher(head).matches();
        } catch (IOException e) {
            return false;
        }
    }

    static void read(Path file, PowerGrids grids, Notices notices) {
        String source = file.toString();
        String text = TextFile.read(file, null, notices);
        if (!text.stripLeading().startsWith("{")) {
            readCsv(source, text, grids);
            return;
        }
        try {
            grids.add(source, new ObjectMapper().readTree(text));
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    source + " is not valid JSON: it is damaged or cut short. Download it again.", e);
        }
    }

    private static void readCsv(String source, String text, PowerGrids grids) {
        int end = Math.max(0, text.indexOf("-END HEADER-"));
        String heading = text.substring(0, end);
        Map<String, String> units = new HashMap<>();
        heading.lines()
                .map(PARAMETER_AND_UNIT::matcher)
                .filter(Matcher::matches)
                .forEach(line -> units.put(line.group(1), line.group(2)));
        Matcher stated = FILL.matcher(heading);
        double fill = stated.find() ? Double.parseDouble(stated.group(1)) : PowerGrids.FILL;
        // Blank lines in place of the heading keep the line numbers.
        String body = text.substring(end).replaceFirst("^.*", "");
        String blanks = "\n".repeat((int) (heading + ".").lines().count() - 1);
        List<Line> lines = DelimitedText.lines(source, blanks + body, DelimitedText.separator(body.strip()));
        List<String> names = lines.isEmpty()
                ? List.of()
                : lines.get(0).cells().stream()
                        .map(name -> name.strip().toUpperCase(Locale.ROOT))
                        .toList();
        int[] months = names.stream().mapToInt(MonthLabel::monthNamed).toArray();
        if (!names.containsAll(List.of("PARAMETER", "LAT", "LON"))
                || Arrays.stream(months).filter(month -> month >= 0).distinct().count() < Almanac.MONTHS) {
            throw new BadInputException(
                    source
                            + " lacks the columns PARAMETER, LAT, LON and JAN to DEC. Download NASA POWER's regional data as Climatology or as Monthly and Annual.");
        }
        for (Line line : lines.subList(1, lines.size())) {
            String parameter = line.cell(names.indexOf("PARAMETER")).strip();
            double latitude = number(source, line, names, names.indexOf("LAT"));
            double longitude = number(source, line, names, names.indexOf("LON"));
            if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
                throw new BadInputException(source + " line " + line.number()
                        + " has no valid LAT and LON. Fix the line, or download the file again.");
            }
            String unit = units.getOrDefault(parameter, "");
            Place place = new Place(latitude, longitude);
            for (int column = 0; column < months.length; column++) {
                if (months[column] >= 0) {
                    double value = number(source, line, names, column);
                    grids.add(source, parameter, unit, place, months[column], value == fill ? Double.NaN : value);
                }
            }
        }
    }

    /** NaN for an empty cell, as in months still to come. No value here reaches a thousand, so a comma is decimal. */
    private static double number(String source, Line line, List<String> names, int column) {
        String cell = line.cell(column);
        double value = Numbers.parse(cell.replace(',', '.'));
        if (Double.isNaN(value) && !Numbers.isMissing(cell)) {
            throw new BadInputException(source + " line " + line.number() + ": " + names.get(column) + " is "
                    + InputLimits.excerpt(cell) + ", not a number. Fix the line, or download the file again.");
        }
        return value;
    }
}
