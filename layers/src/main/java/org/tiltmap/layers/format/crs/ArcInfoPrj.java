package org.tiltmap.layers.format.crs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The lines of keywords that ArcGIS writes as the .prj of an ASCII grid, for degrees and UTM on the usual datums. */
final class ArcInfoPrj {
    /** Codes: that of degrees, and that of zone 0 if there were one. */
    private record Datum(int degrees, int utmNorth, int lastZone) {}

    private static final int UTM_SOUTH = 32700;
    private static final Datum WGS84 = new Datum(4326, 32600, 60);
    private static final Map<String, Datum> DATUMS =
            Map.of("WGS84", WGS84, "NAD83", new Datum(4269, 26900, 23), "NAD27", new Datum(4267, 26700, 22));

    private ArcInfoPrj() {}

    /** Empty for any other text, projection, datum or unit. */
    static Optional<String> epsgCode(String text) {
        Map<String, String> lines = lines(text);
        Datum datum = DATUMS.get(lines.getOrDefault("DATUM", ""));
        if (datum == null || !isZero(lines.getOrDefault("XSHIFT", "0"))) {
            return Optional.empty();
        }
        String kind = lines.get("PROJECTION") + " " + lines.get("UNITS");
        String north = lines.getOrDefault("YSHIFT", "0");
        String zone = lines.getOrDefault("ZONE", "");
        if (kind.equals("GEOGRAPHIC DD") && isZero(north)) {
            return Optional.of(String.valueOf(datum.degrees()));
        } else if (!kind.equals("UTM METERS")
                || !zone.matches("[1-9]\\d?")
                || Integer.parseInt(zone) > datum.lastZone()) {
            return Optional.empty();
        } else if (datum.equals(WGS84) && north.matches("10000000(\\.0*)?")) {
            return Optional.of(String.valueOf(UTM_SOUTH + Integer.parseInt(zone)));
        }
        return isZero(north)
                ? Optional.of(String.valueOf(datum.utmNorth() + Integer.parseInt(zone)))
                : Optional.empty();
    }

    /** The unit of heights, if one is named. */
    static Optional<String> heightUnit(String text) {
        return Optional.ofNullable(lines(text).get("ZUNITS")).filter(unit -> !unit.equals("NO"));
    }

    private static boolean isZero(String number) {
        return number.matches("0(\\.0*)?");
    }

    private static Map<String, String> lines(String text) {
        Map<String, String> lines = new HashMap<>();
        text.lines()
                .map(line -> line.strip().toUpperCase(Locale.ROOT).split("\\s+", 2))
                .filter(words -> words.length == 2)
                .forEach(words -> lines.put(words[0], words[1]));
        return lines;
    }
}
