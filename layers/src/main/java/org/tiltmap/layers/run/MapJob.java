package org.tiltmap.layers.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.Bbox;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.YieldRasters;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.regions.CellSize;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.store.MapSpec;

/** A map's inputs, opened. The command line, the window, the library and Spark all start a map here. */
public final class MapJob implements AutoCloseable {
    /** @param outcome null if nothing called for a comparison */
    public record Result(
            Grid grid,
            SitingInputs brief,
            List<LayerSummary> layers,
            @Nullable SitingResult outcome) {}

    private final MapSpec order;
    private final SitingInputs brief;
    private final MapTiles tiles;
    private final boolean compares;

    private MapJob(MapSpec order, SitingInputs brief, MapTiles tiles, boolean compares) {
        this.order = order;
        this.brief = brief;
        this.tiles = tiles;
        this.compares = compares;
    }

    public static MapJob open(MapSpec order, Scenario scenario, Notices notices) {
        ClimateChoice climate =
                ClimateChoices.named(order.climate(), order.siting().table());
        Bbox box = order.bbox() == null ? null : Bbox.parse(order.bbox());
        if (order.dem() != null && order.cellSize() != null) {
            throw new BadInputException(
                    Message.of("A cell size is for maps without a DEM; with one, the map is on the DEM's grid.")
                            .remedy("Leave out the DEM or ", Setting.CELL_SIZE, "."));
        }
        SitingInputs brief = SitingInputs.read(scenario, order.siting(), notices);
        Regions regions = brief.regions();
        boolean compares =
                regions != null || !brief.exclusions().isEmpty() || SitingInputs.isNeeded(scenario, order.layers());
        Dem dem = order.dem() == null ? null : Dem.open(order.dem(), scenario, notices);
        try {
            MappedLand land = dem == null ? level(regions, order.cellSize(), notices) : MappedLand.of(dem);
            land = box == null ? land : land.cutTo(box, notices);
            land = regions == null ? land : land.within(regions);
            List<Layer> layers = compares ? YieldRasters.sunLayers(order.layers()) : order.layers();
            return new MapJob(order, brief, new MapTiles(land, layers, scenario, climate, notices), compares);
        } catch (RuntimeException e) {
            if (dem != null) {
                dem.close();
            }
            throw e;
        }
    }

    public MapTiles tiles() {
        return tiles;
    }

    /** Computes on this machine, and writes the folder. The desk's notices should be those of {@link #open}. */
    public Result run(RunContext desk) {
        return run(desk, null);
    }

    /** @param cluster null to compute on this machine */
    public Result run(RunContext desk, @Nullable Cluster cluster) {
        MapRun run = new MapRun(tiles, order, brief.scenario(), cluster, desk);
        if (!compares) {
            return new Result(tiles.grid(), brief, run.write(), null);
        }
        SitingPipeline.Result result = SitingPipeline.afterMap(run, brief);
        return new Result(tiles.grid(), brief, result.layers(), result.outcome());
    }

    @Override
    public void close() {
        Dem dem = tiles.land().dem();
        if (dem != null) {
            dem.close();
        }
    }

    private static MappedLand level(@Nullable Regions regions, @Nullable String cellSize, Notices notices) {
        if (regions == null || cellSize == null) {
            throw new BadInputException(Message.of("There is nothing to map.")
                    .remedy("Give heights with ", Setting.DEM, ".")
                    .remedy("Or give polygons with ", Setting.REGIONS, ".")
                    .remedy("Without heights, they need ", Setting.CELL_SIZE, ", such as 5km."));
        }
        return MappedLand.level(regions, CellSize.parse(cellSize, notices), notices);
    }
}
