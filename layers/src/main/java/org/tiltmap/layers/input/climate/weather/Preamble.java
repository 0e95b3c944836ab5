package org.tiltmap.layers.input.climate.weather;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.HeightUnit;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Line;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.input.sites.Angles;

/** The metadata above a table's header, as "name: value" or as a row of names over a row of values. */
final class Preamble {
    private static final String LATITUDE = "lat|latitude|latitud";
    private static final String LONGITUDE = "lon|long|lng|longitude|longitud";
    private static final Pattern ZONE = Pattern.compile(
            "(?:UTC|GMT|UT)? ?([-+])?(\\d\\d?(?:[.,]\\d+)?)?(?::?(\\d\\d))? ?h?", Pattern.CASE_INSENSITIVE);
    private static final Pattern ANGLE = Pattern.compile("([-+]?\\d+(?:[.,]\\d+)?) ?(?:\u00b0|deg\\w*)? ?([NSEWO])?");

    private static final Pattern THOUSANDS = Pattern.compile("(?:1\\d|[1-9])([.,])\\d{3} ?\\p{L}{0,5}");

    /** One entry; several may share a line. A name's bracket may hold its unit or hemisphere. */
    private static final Pattern ENTRY = Pattern.compile(
            "(?i)\\b(latitude?|lat|longitude?|long?|lng|eleva[tc]ion|elev|altitude?|alt|time ?zone|tz|utc.offset|slope|azimuth|irradiance time offset)\\b"
                    + "( ?[(\\[][^)\\]]{0,30}[)\\]])?[\\s:=|]*"
                    + "((?:UTC|GMT) ?[-+\\d:.]*|[-+]?\\d+(?:[.,:]\\d+)?(?: ?\u00b0(?: ?\\d[\\d.'\"\u2032\u2033 ]*)?)?"
                    // A number goes on after a space or a separator, as 1 096 does, only if it has no decimals yet.
                    + "(?:(?<![.,:]\\d{1,20})[ |]\\d[\\d.]*(?: \\d[\\d.]*)?)?"
                    + "(?: ?(?:(?-i:[NSEWO])|ft|feet|pieds|pies|north|south|east|west|nord|sud|o?u?este?|norte|sur)\\b)?)");

    /** Both names, then both values. */
    private static final Pattern PAIR = Pattern.compile(
            "(?i)\\b(l[ao][a-z]{1,7})[ ,/|&]{1,3}(l[ao][a-z]{1,7})[ :=|(]{1,5}([-+]?[\\d.]+(?: ?\u00b0)?(?: ?[NSEW])?)[ ,;/|]{1,3}([-+]?[\\d.]+)");

    private record Entry(Header name, String value) {}

    private final String source;
    private final List<Entry> entries = new ArrayList<>();
    private boolean tabular;

    Preamble(String source, List<Line> lines) {
        this.source = source;
        for (int i = 0; i < lines.size(); i++) {
            if (i + 1 < lines.size()
                    && SiteHeading.givesPosition(lines.get(i).cells())
                    && lines.get(i).cells().stream()
                            .noneMatch(cell -> ANGLE.matcher(cell).matches()
                                    || ENTRY.matcher(cell).find())) {
                tabular = true;
                add(lines.get(i).cells(), lines.get(i + 1));
            }
            String text = Normalizer.normalize(
                            Numbers.ascii(String.join("|", lines.get(i).cells())), Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "");
            Matcher entry = ENTRY.matcher(PAIR.matcher(text).replaceAll("$1 $3 $2 $4"));
            while (entry.find()) {
                entries.add(new Entry(
                        Header.of(entry.group(1) + Objects.requireNonNullElse(entry.group(2), "")),
                        entry.group(3).strip().replace('|', ',')));
            }
        }
    }

    /** Adds a row's cells under their names, for tables that repeat the position in each row. */
    void add(List<String> names, Line values) {
        for (int column = 0; column < names.size(); column++) {
            if (!Numbers.isMissing(values.cell(column))) {
                entries.add(new Entry(Header.of(names.get(column)), Numbers.ascii(values.cell(column))));
            }
        }
    }

    /** Whether this is laid out as the first two rows of SAM's format, which NSRDB uses too. */
    boolean isSam() {
        return tabular && find("utcoffsetseconds").isEmpty() && utcOffsetH().isPresent();
    }

    private Optional<Entry> find(String keys) {
        return entries.stream()
                .filter(entry -> entry.name().key().matches(keys))
                .findFirst();
    }

    /** NaN if it is not there. */
    double number(String keys) {
        return find(keys).map(entry -> decimal(entry.value())).orElse(Double.NaN);
    }

    private static double decimal(String text) {
        return Numbers.parse(text.replace(',', '.').replaceFirst(" ?(\u00b0|m|ft|feet|pieds|pies)$", ""));
    }

    OptionalDouble utcOffsetH() {
        double seconds = number("utcoffsetseconds");
        if (!Double.isNaN(seconds)) {
            return OptionalDouble.of(TimeConvention.checkedUtcOffsetH(source, Text.number(seconds), seconds / 3600));
        }
        return find("timezone|tz|utcoffset")
                .map(entry -> utcOffsetH(source, entry.value()))
                .orElse(OptionalDouble.empty());
    }

    /** Reads -7, UTC, UTC+1 and +05:30. Empty for a named zone, whose offset is then inferred from irradiance. */
    static OptionalDouble utcOffsetH(String source, String text) {
        Matcher zone = ZONE.matcher(text);
        if (!zone.matches()) {
            return OptionalDouble.empty();
        }
        double hours = (zone.group(2) == null ? 0 : decimal(zone.group(2)))
                + (zone.group(3) == null ? 0 : decimal(zone.group(3)) / 60);
        return OptionalDouble.of(
                TimeConvention.checkedUtcOffsetH(source, text, "-".equals(zone.group(1)) ? -hours : hours));
    }

    @Nullable
    Place station() {
        Optional<Entry> latitude = find(LATITUDE);
        Optional<Entry> longitude = find(LONGITUDE);
        if (latitude.isEmpty() || longitude.isEmpty()) {
            return null;
        }
        double altitudeM = find("elevation|elevacion|elev|altitude|altitud|alt")
                .map(entry ->
                        metres(entry, latitude.get().value() + longitude.get().value()))
                .orElse(Double.NaN);
        return place(source, degrees(latitude.get()), degrees(longitude.get()), altitudeM);
    }

    /** The decimal mark of the coordinates decides how 1,096 is read. */
    private double metres(Entry entry, String coordinates) {
        String value = entry.value();
        Matcher thousands = THOUSANDS.matcher(value);
        boolean feet = entry.name().inFeet() || value.matches(".*(t|pieds|pies)");
        if (thousands.matches() && (feet || thousands.start(1) == 1)) {
            String mark = thousands.group(1);
            if (coordinates.contains(mark) || !coordinates.contains(mark.equals(".") ? "," : ".")) {
                throw new BadInputException(
                        source + " gives its " + entry.name().key() + " as \"" + value
                                + "\", which can be read as two different numbers. Write it as a whole number with no separator.");
            }
            value = value.replace(mark, "");
        }
        return decimal(value) * (feet ? HeightUnit.FT.metres() : 1);
    }

    private double degrees(Entry entry) {
        Angles.Angle angle = Angles.parse(entry.value().replaceFirst("(?i)deg\\w+", "deg"));
        if (angle == null) {
            throw new BadInputException(source + " gives its " + entry.name().key() + " as \""
                    + InputLimits.excerpt(entry.value()) + "\". Give decimal degrees.");
        }
        boolean reversed = entry.name().unitHas("s", "w", "south", "west", "sud", "sur", "ouest", "oeste")
                && !entry.name().unitHas("n", "e", "north", "east", "nord", "norte", "est", "este");
        return angle.axis() == null && reversed ? -Math.abs(angle.degrees()) : angle.degrees();
    }

    /** An altitude that is NaN or a missing-value code is left out. */
    static Place place(String source, double latitudeDeg, double longitudeDeg, double altitudeM) {
        try {
            Place place = new Place(latitudeDeg, longitudeDeg);
            return altitudeM > -999 && altitudeM < 9999 ? place.atAltitude(altitudeM) : place;
        } catch (BadInputException e) {
            throw e.withContext(source + ": ");
        }
    }
}
