package org.tiltmap.desktop.map;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.OptionalInt;

/**
 * All that is drawn over the cells.
 *
 * @param region the index of the area to highlight, or -1
 */
public record Overlay(
        List<Geography.Area> areas,
        boolean borders,
        boolean names,
        int region,
        List<Dot> sites,
        List<Pin> pins,
        List<PlantShape> plants,
        List<Footprint> footprints) {
    public static final Overlay NONE =
            new Overlay(List.of(), false, false, -1, List.of(), List.of(), List.of(), List.of());

    /** @param row in its table */
    public record Dot(int row, String name, Point2D cell) {}

    public record Pin(Point2D cell, int rgb) {}

    /** @param outline in cell coordinates */
    public record PlantShape(int rank, boolean chosen, Path2D outline) {}

    /** @param fill empty to draw only its outline */
    public record Footprint(Geography.Area area, OptionalInt fill) {}
}
