package org.tiltmap.layers.input.regions;

import java.awt.geom.AffineTransform;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.raster.Grid;

/** Lays a grid over regions that come without a DEM. */
public final class RegionGrid {
    private static final double METRES_PER_DEGREE = Math.toRadians(1) * Place.EARTH_RADIUS_M;
    /** Wider than this, in degrees, one azimuthal projection distorts too much. */
    private static final double MAX_PROJECTED_DEG = 100;

    private static final double MAX_CELLS = 2e9;
    private static final String EQUAL_AREA = """
            PROJCS["Lambert azimuthal equal area",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
            PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]],PROJECTION["Lambert_Azimuthal_Equal_Area"],\
            PARAMETER["latitude_of_center",%d],PARAMETER["longitude_of_center",%d],PARAMETER["false_easting",0],\
            PARAMETER["false_northing",0],UNIT["metre",1]]""";

    private RegionGrid() {}

    public static Grid over(Regions regions, CellSize cell, Notices notices) {
        Envelope box = regions.lonLatBox();
        if (cell.inDegrees() || Math.max(box.getWidth(), box.getHeight()) > MAX_PROJECTED_DEG) {
            double sideDeg = cell.inDegrees() ? cell.size() : cell.size() / METRES_PER_DEGREE;
            notices.add(Text.format(
                    "The map's grid is longitude and latitude on WGS 84, in cells of %.4g degrees.", sideDeg));
            return snapped(box, sideDeg, DefaultGeographicCRS.WGS84, regions);
        }
        long latitude = Math.round(box.centre().y);
        long longitude = Math.round(Math.IEEEremainder(box.centre().x, 360));
        notices.add("The map's grid is an equal-area projection centred on latitude " + latitude + ", longitude "
                + longitude + ".");
        Grid unit =
                new Grid(1, 1, new AffineTransform(), Projections.parse(Text.format(EQUAL_AREA, latitude, longitude)));
        Envelope metres = new Envelope();
        regions.shapes().forEach(shape -> metres.expandToInclude(Outline.bounds(shape, unit)));
        return snapped(metres, cell.size(), unit.crs(), regions);
    }

    private static Grid snapped(Envelope box, double side, CoordinateReferenceSystem crs, Regions regions) {
        double left = Math.floor(box.getMinX() / side + 1e-9) * side;
        double top = Math.ceil(box.getMaxY() / side - 1e-9) * side;
        double columns = Math.max(1, Math.ceil((box.getMaxX() - left) / side - 1e-9));
        double rows = Math.max(1, Math.ceil((top - box.getMinY()) / side - 1e-9));
        if (columns * rows > MAX_CELLS) {
            throw new BadInputException(Message.of(Text.format(
                            "That cell size gives %.0f by %.0f cells over %s, more than two billion.",
                            columns, rows, regions.table().source()))
                    .remedy("Give a larger size with ", Setting.CELL_SIZE, ", such as 5km."));
        }
        return new Grid((int) columns, (int) rows, new AffineTransform(side, 0, 0, -side, left, top), crs);
    }
}
