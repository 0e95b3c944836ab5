package org.tiltmap.layers.input.climate.grid;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Heights;

/**
 * Where a run will ask for climate. A source reads no more than this, and may answer nowhere else.
 *
 * @param lonLatBox longitudes (x) and latitudes (y); across the date line the east edge exceeds 180
 * @param points the sites, or none for a map
 * @param heights the run's terrain, which gives the height of a temperature cell
 */
public record ClimateExtent(Envelope lonLatBox, List<Place> points, Heights heights) {
    public ClimateExtent {
        points = List.copyOf(points);
    }

    public static ClimateExtent ofMap(Envelope lonLatBox, Heights heights) {
        return new ClimateExtent(lonLatBox, List.of(), heights);
    }

    public static ClimateExtent ofSites(List<Place> points, Heights heights) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.longitudeDeg(), point.latitudeDeg()));
        return new ClimateExtent(box, points, heights);
    }

    static String describe(Envelope box) {
        return Text.format(
                "latitudes %.2f to %.2f, longitudes %.2f to %.2f",
                box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX());
    }
}
