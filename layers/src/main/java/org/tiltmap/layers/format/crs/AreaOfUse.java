package org.tiltmap.layers.format.crs;

import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.InputLimits;

/**
 * A projection's area of use, according to EPSG. The wrong CRS still gives a place, and often only this shows it.
 *
 * @param box in degrees; across the date line its east edge exceeds 180
 */
public record AreaOfUse(String crsName, Envelope box) {
    static final AreaOfUse EARTH = new AreaOfUse("WGS 84", new Envelope(-180, 180, -90, 90));

    /** Countries routinely use a zone somewhat beyond its edges. */
    private static final double NEAR_DEG = 3;
    /** Farther than the Canaries lie from Spain's zone. */
    private static final double FAR_DEG = 15;

    /** The whole earth if the CRS is not projected or names no area. */
    public static AreaOfUse of(CoordinateReferenceSystem crs) {
        Envelope box = new Envelope();
        Extent domain = crs instanceof ProjectedCRS ? crs.getDomainOfValidity() : null;
        if (domain != null) {
            for (Object part : domain.getGeographicElements()) {
                if (part instanceof GeographicBoundingBox bounds) {
                    double west = bounds.getWestBoundLongitude();
                    double east = bounds.getEastBoundLongitude();
                    box.expandToInclude(west, bounds.getSouthBoundLatitude());
                    box.expandToInclude(east < west ? east + 360 : east, bounds.getNorthBoundLatitude());
                }
            }
        }
        return new AreaOfUse(InputLimits.excerpt(crs.getName().getCode()), box.isNull() ? EARTH.box : box);
    }

    /** Whether it is less than the whole width of the earth. */
    public boolean isKnown() {
        return box.getWidth() < 360;
    }

    public boolean holds(Coordinate lonLat) {
        return outsideDeg(lonLat) == 0;
    }

    public boolean isNear(Coordinate lonLat) {
        return outsideDeg(lonLat) <= NEAR_DEG;
    }

    public boolean isFar(Coordinate lonLat) {
        return outsideDeg(lonLat) > FAR_DEG;
    }

    /** The end of a sentence on a place that lies outside. */
    public String missedBy(Coordinate lonLat) {
        return Text.format("at latitude %.1f, longitude %.1f, outside the area of %s", lonLat.y, lonLat.x, crsName);
    }

    /**
     * Adds a notice if a file lies well outside.
     *
     * @param remedy how to name another CRS
     */
    public void review(String source, Coordinate lonLat, Message remedy, Notices notices) {
        if (!isNear(lonLat)) {
            notices.add(
                    Message.of(source + " lies " + missedBy(lonLat) + ". If that is the wrong place, its CRS is wrong.")
                            .then(remedy));
        }
    }

    /** In degrees of latitude, or the same distance along the parallel. */
    private double outsideDeg(Coordinate lonLat) {
        double east = Math.abs(Math.IEEEremainder(lonLat.x - box.centre().x, 360)) - box.getWidth() / 2;
        double north = Math.abs(lonLat.y - box.centre().y) - box.getHeight() / 2;
        return Math.max(0, Math.max(north, east * Math.cos(Math.toRadians(lonLat.y))));
    }
}
