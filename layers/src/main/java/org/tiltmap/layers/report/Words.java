package org.tiltmap.layers.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.render.html.HtmlTable;

/** Lists, counts and ranges in sentences. */
public final class Words {
    /** Stands beside the headline of a map or a plan without a DEM. */
    public static final String LEVEL_GROUND = "Slopes and shade are not counted, since no elevation model was given.";

    private Words() {}

    /** Such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Such as "a, b and 5 more". */
    static String list(List<String> items, int max) {
        return items.size() <= max
                ? list(items)
                : String.join(", ", items.subList(0, max)) + Text.format(" and %,d more", items.size() - max);
    }

    /** Such as "1 plant" or "1,200 plants". */
    public static String count(long count, String noun) {
        return Text.format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** From the least to the greatest finite value, or one number if both read the same. */
    static String range(DoubleStream values, DoubleFunction<String> format) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return "\u2013";
        }
        String low = format.apply(all.getMin());
        String high = format.apply(all.getMax());
        return low.equals(high) ? low : low + " to " + high;
    }

    static String whole(double value) {
        return HtmlTable.number(value, 0).shown();
    }

    /** Rounding never turns a part into none or all. */
    static String share(double fraction) {
        return fraction >= 1
                ? "all"
                : fraction > 0.99
                        ? "over 99 %"
                        : fraction < 0.01 ? "under 1 %" : Text.format("%.0f %%", 100 * fraction);
    }

    public static String payback(double years) {
        return Double.isNaN(years) ? "never" : Text.format("%.1f", years);
    }

    public static String position(Place place) {
        return degrees(place.latitudeDeg(), "N", "S") + " " + degrees(place.longitudeDeg(), "E", "W");
    }

    /** "given tilt" where the user has set it, otherwise "best tilt". */
    public static String tilt(Scenario scenario) {
        return scenario.get(YieldKeys.TILT).isPresent() ? "given tilt" : "best tilt";
    }

    private static String degrees(double value, String positive, String negative) {
        return Text.format("%.3f\u00a0%s", Math.abs(value), value < 0 ? negative : positive);
    }

    /** The nearest of the eight points of the compass. */
    public static String compass(double azimuthDeg) {
        return List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
                .get((int) Math.round(azimuthDeg / 45) % 8);
    }
}
