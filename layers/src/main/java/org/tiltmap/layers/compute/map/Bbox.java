package org.tiltmap.layers.compute.map;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.regions.Outline;

/** A box to which a map is cut: degrees on WGS 84, or the DEM's own coordinates if the numbers cannot be degrees. */
public record Bbox(double west, double south, double east, double north) {

    public static Bbox parse(String text) {
        String[] parts = text.strip().split("\\s*,\\s*|\\s+", -1);
        if (parts.length == 4 && Arrays.stream(parts).allMatch(Key::isNumber)) {
            double[] numbers =
                    Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
            Bbox box = new Bbox(numbers[0], numbers[1], numbers[2], numbers[3]);
            if (Arrays.stream(numbers).allMatch(Double::isFinite)
                    && box.south < box.north
                    && (box.west < box.east || (box.inDegrees() && box.west > 0 && box.east < 0))) {
                return box;
            }
        }
        throw new BadInputException(Message.of("\"" + text + "\" is not a box.")
                .remedy("Give ", Setting.BBOX, " as west,south,east,north, such as 2.5,36,3.5,37."));
    }

    /** The cells that hold the box. */
    Window on(Grid grid, String gridName, Notices notices) {
        Envelope cells = new Envelope();
        if (inDegrees()) {
            Geometry box = new GeometryFactory().toGeometry(lonLatBox());
            cells = Outline.of(List.of(box), grid).get(0).bounds();
        } else {
            notices.add("The box cannot be degrees, so it is taken in the CRS of " + gridName + ".");
            Rectangle2D box = grid.worldToCell()
                    .createTransformedShape(new Rectangle2D.Double(west, south, east - west, north - south))
                    .getBounds2D();
            cells.init(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
        }
        cells = cells.intersection(new Envelope(0, grid.width(), 0, grid.height()));
        // The tolerance keeps a box on the cells' edges from including the next row.
        Window window = cells.isNull()
                ? new Window(0, 0, 0, 0)
                : Window.enclosing(
                        cells.getMinX() + 1e-4, cells.getMinY() + 1e-4, cells.getMaxX() - 1e-4, cells.getMaxY() - 1e-4);
        if (window.isEmpty()) {
            Envelope covered = grid.lonLatBox();
            throw new BadInputException(Message.of(Text.format(
                            "The box lies outside %s, which covers %.4f,%.4f,%.4f,%.4f.",
                            gridName, covered.getMinX(), covered.getMinY(), covered.getMaxX(), covered.getMaxY()))
                    .remedy("Give ", Setting.BBOX, " as west,south,east,north within that."));
        }
        return window;
    }

    /** Only if it is in degrees. Across the date line the east edge exceeds 180. */
    public Envelope lonLatBox() {
        return new Envelope(west, east < west ? east + 360 : east, south, north);
    }

    public boolean inDegrees() {
        return Math.abs(south) <= 90 && Math.abs(north) <= 90 && Math.abs(west) <= 360 && Math.abs(east) <= 360;
    }
}
