package org.tiltmap.desktop.map;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.run.StoredRegions;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.regions.Outline;

/** Where a run lies on the earth, and its regions in cell coordinates. */
public record Geography(Grid grid, List<Area> areas) {
    /** @param label where its name goes, or null if it is off the map */
    public record Area(
            String name,
            Path2D path,
            Rectangle2D bounds,
            @Nullable Point2D label) {
        double size() {
            return bounds.getWidth() * bounds.getHeight();
        }
    }

    /** May wait for the EPSG database. */
    public static Geography of(RunData data) {
        Grid grid = data.grid();
        List<Area> areas = new ArrayList<>();
        regions(data).ifPresent(regions -> {
            for (Outline outline : Outline.of(regions.given().shapes(), grid)) {
                Path2D path = outline.path();
                Point2D label = regions.given()
                        .inside(areas.size())
                        .flatMap(place -> grid.cell(place.longitudeDeg(), place.latitudeDeg()))
                        .orElse(null);
                areas.add(new Area(Labels.oneLine(regions.names().get(areas.size())), path, path.getBounds2D(), label));
            }
        });
        return new Geography(grid, areas);
    }

    private static Optional<StoredRegions> regions(RunData data) {
        try {
            return RunRequest.isAroundSites(data.siting()) ? Optional.empty() : data.regions();
        } catch (BadInputException e) {
            data.notices().add(e.withContext("The regions are left out. ").message());
            return Optional.empty();
        }
    }

    /** The index of a region, or -1 for none. Where regions overlap, returns the smallest. */
    public int regionAt(Point2D cell) {
        return areas.stream()
                .filter(area -> area.bounds().contains(cell) && area.path().contains(cell))
                .min(Comparator.comparingDouble(Area::size))
                .map(areas::indexOf)
                .orElse(-1);
    }
}
