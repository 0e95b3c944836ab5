package org.tiltmap.layers.compute.roofs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.tiltmap.core.roof.Facet;
import org.tiltmap.core.roof.HeightPatch;
import org.tiltmap.core.roof.Roof;
import org.tiltmap.core.scenario.RoofKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.grid.MapArea;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.simulation.roof.RoofAssessor;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.input.buildings.Buildings;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.climate.grid.ClimateExtent;
import org.tiltmap.layers.input.dem.SurfaceModel;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.input.regions.CellOutline;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/**
 * Finds and assesses the roofs of a town, tile by tile. Each building is done whole, with the first tile that it touches, so
 * its values depend on neither tiles nor threads. Only the cells of its facets get a horizon and an irradiation.
 */
public final class RoofTiles {
    /** The layer that shows each roof's cells. */
    public static final Layer LAYER = Catalogue.named("poa_surf");

    /** Neighbours' footprints often share a sliver, which is no overlap worth a notice. */
    private static final double OVERLAP_SHARE = 0.05;

    private static final double SIMPLIFIED_CELLS = 1.3;

    private record Done(int building, MappedRoof roof, boolean lacksClimate, List<RoofAssessor.Result> cells) {}

    private record Tile(Window window, List<Done> buildings) {}

    private final SurfaceModel surface;
    private final Buildings buildings;
    private final Footprints footprints;
    private final Grid grid;
    private final SimulationModel model;
    private final OpenClimate climate;
    private final RoofAssessor assessor;

    public RoofTiles(
            SurfaceModel surface, Buildings buildings, Scenario scenario, ClimateChoice choice, Notices notices) {
        this.surface = surface;
        this.buildings = buildings;
        this.footprints = new Footprints(buildings, surface.dsm());
        this.grid = surface.dsm().grid();
        this.model = SimulationModels.load(scenario, notices);
        this.climate = choice.openForMap(ClimateExtent.ofMap(grid().lonLatBox(), surface.dsm()), scenario, notices);
        MapArea area = new MapArea(grid, window(), grid().cellSizeM(), true);
        this.assessor = new RoofAssessor(
                model,
                climate.source(),
                area,
                surface.terrain(),
                scenario.get(YieldKeys.DIRECTIONS),
                RoofKeys.rules(scenario));
        if (climate.includesHorizon() && !surface.demFiles().isEmpty()) {
            notices.add(Message.of(climate.source().name()
                            + " already includes the terrain horizon of its own point, so far terrain counts twice.")
                    .remedy("Leave out ", Setting.DEM, "."));
        }
    }

    /** The cells of the surface model that hold the buildings. */
    public Window window() {
        return footprints.cells();
    }

    /** The grid of those cells. */
    public Grid grid() {
        return grid.part(window());
    }

    public Buildings buildings() {
        return buildings;
    }

    public SimulationModel model() {
        return model;
    }

    public OpenClimate climate() {
        return climate;
    }

    public String surfaceName() {
        return surface.dsm().name();
    }

    /** One for each building. The receiver gets the tiles of {@link #LAYER} in order. */
    public List<MappedRoof> run(Workers workers, Progress progress, Notices notices, Consumer<TileValues> receiver) {
        List<Window> tiles = MapTiles.tiles(grid().extent());
        Map<Window, List<Integer>> work = byFirstTile(tiles);
        MappedRoof[] roofs = new MappedRoof[buildings.count()];
        Arrays.fill(roofs, MappedRoof.unassessed(0));
        Map<Window, float[]> pending = new HashMap<>();
        List<Done> lacking = new ArrayList<>();
        AtomicLong done = new AtomicLong();
        long total = work.values().stream().mapToLong(List::size).sum();
        progress.update(0, total);
        workers.run(
                tiles,
                tile -> new Tile(
                        tile,
                        work.getOrDefault(tile, List.of()).stream()
                                .map(this::assess)
                                .toList()),
                tile -> {
                    for (Done building : tile.buildings) {
                        roofs[building.building] = building.roof;
                        building.cells.forEach(cells -> paint(cells, pending));
                        if (building.lacksClimate) {
                            lacking.add(building);
                        }
                    }
                    float[] values =
                            Objects.requireNonNullElseGet(pending.remove(tile.window), tile.window::nodataArray);
                    MapTiles.reducePrecision(values);
                    receiver.accept(new TileValues(tile.window, new float[][][] {{values}}, 0, 0));
                    progress.update(done.addAndGet(tile.buildings.size()), total);
                });
        if (!lacking.isEmpty()) {
            climate.reportGaps(
                    lacking.size(),
                    lacking.size()
                            + Arrays.stream(roofs)
                                    .filter(roof -> !roof.facets().isEmpty())
                                    .count(),
                    "roofs",
                    notices);
        }
        return List.of(roofs);
    }

    private Map<Window, List<Integer>> byFirstTile(List<Window> tiles) {
        Map<Window, Integer> order = new HashMap<>();
        tiles.forEach(tile -> order.put(tile, order.size()));
        Map<Window, List<Integer>> work = new HashMap<>();
        for (int building = 0; building < buildings.count(); building++) {
            Optional<Window> first = footprints.of(building).stream()
                    .flatMap(part -> tilesOf(part.outline().cells().grown(1)).stream())
                    .min(Comparator.comparing(tile -> order.getOrDefault(tile, 0)));
            if (first.isPresent()) {
                work.computeIfAbsent(first.get(), tile -> new ArrayList<>()).add(building);
            }
        }
        return work;
    }

    /** The tiles, in the output's cells, that some cells of the surface model touch. */
    private List<Window> tilesOf(Window cells) {
        Window output = new Window(0, 0, window().width(), window().height());
        return inOutput(cells).intersection(output).squares(GeoTiffOutput.TILE).stream()
                .map(output::intersection)
                .toList();
    }

    private Window inOutput(Window cells) {
        return cells.shifted(-window().column(), -window().row());
    }

    private void paint(RoofAssessor.Result cells, Map<Window, float[]> pending) {
        Window own = inOutput(cells.window());
        for (Window tile : tilesOf(cells.window())) {
            float[] values = pending.computeIfAbsent(tile, Window::nodataArray);
            Window shared = own.intersection(tile);
            for (int row = shared.row(); row < shared.endRow(); row++) {
                for (int column = shared.column(); column < shared.endColumn(); column++) {
                    float value = cells.poaKwhM2()[own.index(column, row)];
                    if (!Float.isNaN(value)) {
                        values[tile.index(column, row)] = value;
                    }
                }
            }
        }
    }

    private Done assess(int building) {
        double coveredM2 = 0;
        for (Footprints.Part part : footprints.of(building)) {
            Window cells = cellsOf(part);
            coveredM2 +=
                    withHeights(part.outline().coverage(cells), surface.dsm().read(cells))
                            * frame(cells).areaM2();
        }
        double coverPercent = Math.min(
                100, Math.rint(10 * coveredM2 / 1e4 / buildings.footprints().areaKm2(building)) / 10);
        if (!(coverPercent >= MappedRoof.MIN_COVER_PERCENT)) {
            return new Done(building, MappedRoof.unassessed(coverPercent), false, List.of());
        }
        List<RoofAssessor.Result> results = new ArrayList<>();
        List<MappedRoof.Face> faces = new ArrayList<>();
        double sharedM2 = 0;
        double planM2 = 0;
        for (Footprints.Part part : footprints.of(building)) {
            CellFrame frame = frame(cellsOf(part));
            Window around = cellsOf(part).grown((int) Math.ceil(Roof.SURROUNDINGS_M / frame.longerSideM()));
            float[] heightsM = surface.dsm().read(around);
            boolean[] inside = new boolean[around.cells()];
            part.outline().markCentres(around, inside);
            // Beyond the model's edge a footprint may reach the edge of the window, where no shift fits.
            for (int cell = 0; cell < inside.length; cell++) {
                inside[cell] = inside[cell] && !Float.isNaN(heightsM[cell]);
            }
            sharedM2 += footprints.leaveOutEarlier(part, around, inside) * frame.areaM2();
            Roof roof =
                    Roof.find(new HeightPatch(around, heightsM, frame), inside, surface.underTrees(around, heightsM));
            if (!roof.facets().isEmpty()) {
                Optional<RoofAssessor.Result> result = assessor.assess(roof, farHorizon(roof, around));
                if (result.isEmpty()) {
                    return new Done(building, MappedRoof.unassessed(coverPercent), true, List.of());
                }
                results.add(result.get());
                planM2 += roof.planM2();
                for (int nth = 0; nth < roof.facets().size(); nth++) {
                    faces.add(new MappedRoof.Face(
                            result.get().facets().get(nth),
                            outline(roof.facets().get(nth))));
                }
            }
        }
        return new Done(
                building,
                new MappedRoof(
                        coverPercent,
                        true,
                        Math.max(0, coveredM2 - sharedM2),
                        planM2,
                        sharedM2 > OVERLAP_SHARE * coveredM2,
                        faces),
                false,
                results);
    }

    private Horizon farHorizon(Roof roof, Window around) {
        return grid.place(around.column() + around.width() / 2.0, around.row() + around.height() / 2.0)
                .map(place -> surface.farHorizon(place, roof.heightM()))
                .orElse(Horizon.OPEN);
    }

    private Window cellsOf(Footprints.Part part) {
        return part.outline().cells().intersection(grid.extent());
    }

    private CellFrame frame(Window cells) {
        return grid.frame(cells.column(), cells.row()).orElseGet(grid::middleFrame);
    }

    private static double withHeights(float[] shares, float[] heightsM) {
        double cells = 0;
        for (int cell = 0; cell < shares.length; cell++) {
            cells += Float.isNaN(heightsM[cell]) ? 0 : shares[cell];
        }
        return cells;
    }

    /** Without the steps of the cells, which would make the files ten times as large. */
    private Geometry outline(Facet facet) {
        return CellOutline.lonLat(
                TopologyPreservingSimplifier.simplify(CellOutline.of(facet.runs()), SIMPLIFIED_CELLS), grid);
    }
}
