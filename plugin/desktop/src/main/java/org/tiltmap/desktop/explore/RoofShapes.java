package org.tiltmap.desktop.explore;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.tiltmap.core.simulation.roof.RoofClass;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.map.Geography;
import org.tiltmap.desktop.map.LayerStyle;
import org.tiltmap.desktop.map.Overlay;
import org.tiltmap.desktop.model.roofs.StoredBuilding;
import org.tiltmap.desktop.model.roofs.StoredFigures;
import org.tiltmap.desktop.model.roofs.StoredRoofs;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;

/**
 * A run's roofs, with their outlines in cell coordinates.
 *
 * @param footprints an area for each building
 * @param outlined the footprints, to be drawn over the irradiation
 * @param filled the footprints in the colours of their classes
 */
record RoofShapes(
        StoredRoofs roofs,
        Geography footprints,
        List<Geography.Area> districts,
        List<Overlay.Footprint> outlined,
        List<Overlay.Footprint> filled) {
    static final String NOT_ASSESSED = "Not assessed";

    private static final int NOT_ASSESSED_RGB = 0xffffff;
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    static RoofShapes of(StoredRoofs roofs, Grid grid) {
        List<StoredBuilding> buildings = roofs.buildings();
        List<Geography.Area> areas = areas(
                buildings.stream().map(StoredBuilding::figures).toList(),
                index -> buildings.get(index).name(),
                grid);
        return new RoofShapes(
                roofs,
                new Geography(grid, areas),
                areas(
                        roofs.districts().stream()
                                .map(StoredRoofs.District::figures)
                                .toList(),
                        index -> roofs.districts().get(index).name(),
                        grid),
                areas.stream()
                        .map(area -> new Overlay.Footprint(area, OptionalInt.empty()))
                        .toList(),
                buildings.stream()
                        .map(each -> new Overlay.Footprint(
                                areas.get(each.index()),
                                OptionalInt.of(
                                        each.rating().map(rating -> rating.rgb).orElse(NOT_ASSESSED_RGB))))
                        .toList());
    }

    LayerStyle.ColourKey key() {
        Map<String, Integer> colours = new LinkedHashMap<>();
        Arrays.stream(RoofClass.values())
                .sorted(Comparator.reverseOrder())
                .forEach(each -> colours.put(each.title, each.rgb));
        if (roofs.buildings().stream().anyMatch(each -> each.rating().isEmpty())) {
            colours.put(NOT_ASSESSED, NOT_ASSESSED_RGB);
        }
        return new LayerStyle.ColourKey("Buildings by class", colours);
    }

    /** A building's facets, named by their numbers, and last its footprint without a name. */
    List<Geography.Area> parts(int building) {
        Geography.Area whole = footprints.areas().get(building);
        List<Geography.Area> facets =
                areas(roofs.buildings().get(building).facets(), index -> String.valueOf(index + 1), footprints.grid());
        return Stream.concat(facets.stream(), Stream.of(new Geography.Area("", whole.path(), whole.bounds(), null)))
                .toList();
    }

    /** The building on a cell, or else the one whose middle is nearest, within a number of cells; -1 for none. */
    int buildingAt(Point2D cell, double reach) {
        int under = footprints.regionAt(cell);
        List<Geography.Area> areas = footprints.areas();
        ToDoubleFunction<Integer> distance = index -> cell.distance(
                areas.get(index).bounds().getCenterX(),
                areas.get(index).bounds().getCenterY());
        return under >= 0
                ? under
                : IntStream.range(0, areas.size())
                        .boxed()
                        .filter(index -> !areas.get(index).bounds().isEmpty() && distance.applyAsDouble(index) <= reach)
                        .min(Comparator.comparingDouble(distance))
                        .orElse(-1);
    }

    private static List<Geography.Area> areas(List<StoredFigures> rows, IntFunction<String> name, Grid grid) {
        List<Geometry> shapes = rows.stream()
                .map(each -> Regions.repaired(
                        Objects.requireNonNullElseGet(each.row().geometry(), GEOMETRIES::createMultiPolygon)))
                .toList();
        List<Geography.Area> areas = new ArrayList<>();
        for (Outline outline : Outline.of(shapes, grid)) {
            Path2D path = outline.path();
            Point2D label = Optional.ofNullable(
                            shapes.get(areas.size()).getInteriorPoint().getCoordinate())
                    .flatMap(at -> grid.cell(at.x, at.y))
                    .orElse(null);
            areas.add(new Geography.Area(Labels.oneLine(name.apply(areas.size())), path, path.getBounds2D(), label));
        }
        return areas;
    }
}
