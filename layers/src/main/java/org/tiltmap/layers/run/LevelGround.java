package org.tiltmap.layers.run;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.compute.map.Bbox;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.places.BuiltinRegions;
import org.tiltmap.layers.input.regions.CellSize;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.store.MapSpec;

/** The land of a map without a DEM: some regions, a named area or a box. */
public final class LevelGround {
    private static final int CELLS_ACROSS = 300;
    /** The built-in outlines show nothing smaller. */
    private static final double MIN_CELL_M = 100;

    private LevelGround() {}

    /** A round size, such as 2km, that gives 300 to 750 cells across a box. */
    public static String cellSizeFor(Envelope lonLatBox, double minM, Notices notices) {
        double spanM = Math.toRadians(Math.max(lonLatBox.getWidth(), lonLatBox.getHeight())) * Place.EARTH_RADIUS_M;
        BigDecimal metres = ColourScale.roundBelow(Math.max(minM, spanM / CELLS_ACROSS));
        String size = metres.intValue() < 1000
                ? metres.toPlainString() + "m"
                : metres.movePointLeft(3).stripTrailingZeros().toPlainString() + "km";
        notices.add(Message.of("No cell size was given, so the map has cells of " + size + ".")
                .remedy("Choose another with ", Setting.CELL_SIZE, "."));
        return size;
    }

    /** Limits the map of a box to the cells whose centres are on land. */
    public static MappedLand withoutSea(MappedLand box) {
        List<Outline> land =
                Outline.ofCentres(BuiltinRegions.landNear(box.grid().lonLatBox()), box.grid());
        return new MappedLand(box.name(), box.grid(), null, box.window(), land);
    }

    static MappedLand of(MapSpec spec, @Nullable Regions regions, @Nullable Bbox box, Notices notices) {
        if (regions == null && box != null) {
            return ofBox(box, spec.cellSize(), notices);
        }
        if (regions == null || (spec.cellSize() == null && spec.siting().area() == null)) {
            throw new BadInputException(Message.of("There is nothing to map.")
                    .remedy("Name a country or province with ", Setting.AREA, ".")
                    .remedy("Or give a DEM with ", Setting.DEM, ".")
                    .remedy("Or give polygons with ", Setting.REGIONS, ".")
                    .remedy("Without a DEM, they need ", Setting.CELL_SIZE, ", such as 5km."));
        }
        Envelope mapped = regions.lonLatBox();
        if (box != null
                && spec.cellSize() == null
                && box.inDegrees()
                && box.lonLatBox().getArea() < mapped.getArea()) {
            mapped = box.lonLatBox();
        }
        MappedLand land = MappedLand.level(regions, cellSize(spec.cellSize(), mapped, notices), notices);
        return box == null ? land : land.cutTo(box, notices);
    }

    private static MappedLand ofBox(Bbox typed, @Nullable String cellSize, Notices notices) {
        if (!typed.inDegrees() || typed.lonLatBox().getWidth() > 360) {
            throw new BadInputException(Message.of("Without a DEM, a box must be in degrees.")
                    .remedy("Give ", Setting.BBOX, " as west,south,east,north, such as 2.5,36,3.5,37."));
        }
        Envelope box = typed.lonLatBox();
        Row row = new Row(1, List.of(), new GeometryFactory().toGeometry(box));
        Regions whole = Regions.of(new Table("the box", List.of(), List.of(row)), notices);
        CellSize size = cellSize(cellSize, box, notices);
        // A grid of longitudes and latitudes fits the box, where a projected one would reach beyond it.
        CellSize inDegrees =
                size.inDegrees() ? size : new CellSize(Math.toDegrees(size.size() / Place.EARTH_RADIUS_M), true);
        MappedLand land = withoutSea(MappedLand.level(whole, inDegrees, notices));
        if (!land.hasLand()) {
            throw new BadInputException(
                    Message.of("The built-in outlines show no land in the box. Check that it is west,south,east,north.")
                            .remedy("To map water or an islet, give its outline with ", Setting.REGIONS, "."));
        }
        notices.add(
                "The sea and large lakes are left out by Natural Earth's outlines. A cell counts as land if its centre is.");
        return land;
    }

    private static CellSize cellSize(@Nullable String typed, Envelope box, Notices notices) {
        return CellSize.parse(typed == null ? cellSizeFor(box, MIN_CELL_M, notices) : typed, notices);
    }
}
