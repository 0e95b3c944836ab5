package org.tiltmap.layers.compute.plants;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.tiltmap.core.economics.siting.PlantSize;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.regions.CellOutline;
import org.tiltmap.layers.input.regions.Regions;

/**
 * Draws plants in longitude and latitude, within their regions. This is slow, so it is done only for the best.
 *
 * @param regions null if there are none
 */
public record PlantOutlines(Grid grid, @Nullable Regions regions, PlantSize size) {
    private static final BufferParameters SHARP_CORNERS =
            new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);

    /** Empty if too little is left within its region. */
    public Optional<PlantSite> site(PlantLand land) {
        Geometry cells = CellOutline.lonLat(land.cells().outline(), grid);
        Geometry outline = cells;
        double areaHa = land.areaHa();
        if (land.crossesBorder() && regions != null) {
            outline = within(cells, regions.shapes().get(land.cells().region()));
            if (!land.searchZone() && !outline.isEmpty()) {
                outline = withoutNarrowParts(outline);
                areaHa = land.cellsHa() * outline.getArea() / cells.getArea();
            }
        }
        if (outline.isEmpty() || size.isTooSmall(areaHa)) {
            return Optional.empty();
        }
        Coordinate inside = outline.getInteriorPoint().getCoordinate();
        return Optional.of(new PlantSite(
                Regions.repaired(outline),
                new Place(inside.y, Math.IEEEremainder(inside.x, 360)),
                land.cells().region(),
                land.searchZone(),
                areaHa,
                land.slopeDeg(),
                land.returns().slopeDeg(),
                land.tiltDeg(),
                land.azimuthDeg(),
                land.gridKm()));
    }

    /** A region may number its longitudes a whole turn away from the plant's. */
    private static Geometry within(Geometry shape, Geometry region) {
        for (int turnDeg : new int[] {0, 360, -360}) {
            Geometry turned =
                    AffineTransformation.translationInstance(turnDeg, 0).transform(shape);
            Geometry shared = Regions.repaired(OverlayNGRobust.overlay(turned, region, OverlayNG.INTERSECTION));
            if (!shared.isEmpty()) {
                return AffineTransformation.translationInstance(-turnDeg, 0).transform(shared);
            }
        }
        return shape.getFactory().createMultiPolygon();
    }

    /** The largest piece that is left of a shape when it is shrunk by half the minimum width, grown again. */
    private Geometry withoutNarrowParts(Geometry shape) {
        double northM = Math.toRadians(1) * Place.EARTH_RADIUS_M;
        double eastM =
                northM * Math.cos(Math.toRadians(shape.getEnvelopeInternal().centre().y));
        Geometry metres = AffineTransformation.scaleInstance(eastM, northM).transform(shape);
        // A little less than half, since these metres are a sphere's.
        double radiusM = 0.495 * size.minWidthM();
        Geometry core = largestPiece(BufferOp.bufferOp(metres, -radiusM, SHARP_CORNERS));
        Geometry wide = OverlayNGRobust.overlay(
                BufferOp.bufferOp(core, radiusM, SHARP_CORNERS), metres, OverlayNG.INTERSECTION);
        return AffineTransformation.scaleInstance(1 / eastM, 1 / northM)
                .transform(largestPiece(Regions.repaired(wide)));
    }

    private static Geometry largestPiece(Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .max(Comparator.comparingDouble(Geometry::getArea))
                .orElse(shape);
    }
}
