package org.tiltmap.desktop.place;

import java.awt.geom.Point2D;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.desktop.model.place.LocationProfile;

/**
 * A place that the user picked: a cell or a site.
 *
 * @param cell where it is on the map
 * @param warning what the figures do not show, such as that one may not build there
 * @param prices the prices that apply there under a scenario; this may read files
 */
public record PickedPlace(
        String name,
        Point2D cell,
        LocationProfile profile,
        @Nullable String warning,
        Function<Scenario, Economics> prices) {
    public static final String UNNAMED = "This place";
}
