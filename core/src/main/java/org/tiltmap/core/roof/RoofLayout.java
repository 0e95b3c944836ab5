package org.tiltmap.core.roof;

import java.util.List;

/** How modules stand on a facet. */
public enum RoofLayout {
    /** Parallel to a pitched facet. */
    FLUSH("flush"),
    /** On a flat facet, in rows that face the equator. */
    ROWS("rows toward the equator"),
    /** On a flat facet, back to back. */
    EAST_WEST("east-west rows");

    public static final List<RoofLayout> ON_FLAT = List.of(ROWS, EAST_WEST);

    public final String phrase;

    RoofLayout(String phrase) {
        this.phrase = phrase;
    }
}
