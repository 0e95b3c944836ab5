package org.tiltmap.layers.input.climate.grid;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.format.raster.LonLatBoxes;
import org.tiltmap.layers.support.Progress;

/**
 * Where a run will ask for climate. A source reads no more than this, and may answer nowhere else.
 *
 * @param lonLatBox longitudes (x) and latitudes (y); across the date line the east edge exceeds 180
 * @param points the sites, or none for a map
 * @param heights the run's terrain, which gives the height of a temperature cell
 * @param progress gives a listener for each long pass through the time steps of a variable
 */
public record ClimateExtent(Envelope lonLatBox, List<Place> points, Heights heights, Supplier<Progress> progress) {
    public ClimateExtent {
        points = List.copyOf(points);
    }

    public ClimateExtent(Envelope lonLatBox, List<Place> points, Heights heights) {
        this(lonLatBox, points, heights, () -> Progress.SILENT);
    }

    public static ClimateExtent ofMap(Envelope lonLatBox, Heights heights) {
        return new ClimateExtent(lonLatBox, List.of(), heights);
    }

    public static ClimateExtent ofSites(List<Place> points, Heights heights) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.longitudeDeg(), point.latitudeDeg()));
        return new ClimateExtent(box, points, heights);
    }

    public ClimateExtent withProgress(Supplier<Progress> listener) {
        return new ClimateExtent(lonLatBox, points, heights, listener);
    }

    /** A map's box, or one for each site. */
    public List<Envelope> boxes() {
        return points.isEmpty()
                ? List.of(lonLatBox)
                : points.stream().map(LonLatBoxes::of).toList();
    }

    /** The sites, or for a map a lattice over its box. */
    public List<Place> samples(int perSide) {
        return !points.isEmpty()
                ? points
                : IntStream.range(0, perSide * perSide)
                        .mapToObj(i -> new Place(
                                lonLatBox.getMinY()
                                        + lonLatBox.getHeight() * (Math.floorDiv(i, perSide) + 0.5) / perSide,
                                Math.IEEEremainder(
                                        lonLatBox.getMinX() + lonLatBox.getWidth() * (i % perSide + 0.5) / perSide,
                                        360)))
                        .toList();
    }

    static String describe(Envelope box) {
        return Text.format(
                "latitudes %.2f to %.2f, longitudes %.2f to %.2f",
                box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX());
    }
}
