package org.tiltmap.core.pv.array;

/** Which way fixed panels may face. */
public sealed interface Facing {
    /** Toward the equator or the pole, whichever wins. */
    record Meridian() implements Facing {}

    /** Any way at all. */
    record Optimal() implements Facing {}

    /** One way, clockwise from true north. */
    record Toward(double azimuthDeg) implements Facing {}
}
