package org.tiltmap.layers.run;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.Bbox;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.siting.YieldRasters;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.store.InputFile.Role;
import org.tiltmap.layers.store.LayerSet;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.RunOrigin;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.web.OnlinePaths;

/** A map's inputs, opened and checked. */
public record MapInputs(MapSpec spec, SitingInputs siting, MapTiles tiles) implements AutoCloseable {
    /** For an executor, which works on parts of a map that another machine has begun. */
    static MapInputs open(MapSpec spec, Scenario scenario, Notices notices) {
        return open(spec, scenario, RunContext.of(Progress.SILENT, notices));
    }

    static MapInputs open(MapSpec spec, Scenario scenario, RunContext context) {
        Notices notices = context.notices();
        ClimateChoice climate = ClimateChoices.named(
                        spec.climate(), spec.siting().table())
                .withProgress(() -> context.progress(RunStage.CLIMATE_STEPS));
        Bbox box = spec.bbox() == null ? null : Bbox.parse(spec.bbox());
        if (spec.dem() != null && spec.cellSize() != null && !OnlinePaths.isOnline(spec.dem())) {
            throw new BadInputException(
                    Message.of("A cell size is for maps without a DEM; with one, the map is on the DEM's grid.")
                            .remedy("Leave out the DEM or ", Setting.CELL_SIZE, "."));
        }
        SitingInputs siting = SitingInputs.read(scenario, spec.siting(), notices);
        Regions regions = siting.regions();
        Dem dem = spec.dem() == null
                ? null
                : OnlineInputs.dem(spec.dem(), box, regions, spec.cellSize(), scenario, context);
        try {
            MappedLand land = dem == null ? LevelGround.of(spec, regions, box, notices) : MappedLand.of(dem);
            land = box == null || dem == null ? land : land.cutTo(box, notices);
            land = regions == null ? land : land.within(regions);
            land = box == null && dem != null && dem.onlineExtent() != null ? land.trimmed() : land;
            OnlineInputs.scenarioRasters(scenario, land.grid().part(land.window()), context);
            List<Layer> layers = siting.needsComparison(spec.layers())
                    ? YieldRasters.simulatedLayers(withSlope(withAngles(spec), dem != null, scenario))
                    : spec.layers();
            return new MapInputs(spec, siting, new MapTiles(land, layers, scenario, climate, notices));
        } catch (RuntimeException e) {
            if (dem != null) {
                dem.close();
            }
            throw e;
        }
    }

    @Override
    public void close() {
        Dem dem = tiles.land().dem();
        if (dem != null) {
            dem.close();
        }
    }

    RunKind kind() {
        return spec.siting().kind();
    }

    Scenario scenario() {
        return siting.scenario();
    }

    GeoKeys geoKeys() {
        Dem dem = tiles.land().dem();
        return dem == null ? GeoKeys.of(tiles.grid().crs()) : dem.geoKeys();
    }

    LayerSet layerSet() {
        MappedLand land = tiles.land();
        Window dataWindow = land.dataWindow()
                .shifted(-land.window().column(), -land.window().row());
        return new LayerSet(tiles.layers(), tiles.grid(), dataWindow, geoKeys(), tiles.directions());
    }

    /** The files from which the yields are computed. */
    Map<Role, List<Path>> files() {
        Dem dem = tiles.land().dem();
        Map<Role, List<Path>> files = new EnumMap<>(Role.class);
        files.put(Role.DEM, dem == null ? List.of() : dem.files());
        files.put(Role.MODEL, SimulationModels.files(scenario()));
        files.put(Role.CLIMATE, tiles.climate().map(OpenClimate::files).orElse(List.of()));
        return files;
    }

    /** Every input file, including those of the comparison. */
    List<Path> allFiles() {
        return siting.filesWith(files().values().stream().flatMap(List::stream).toList());
    }

    RunOrigin origin() {
        MappedLand land = tiles.land();
        MapSpec absolute = spec.withAbsolutePaths();
        ClimateSummary climate = tiles.climate()
                .map(open -> ClimateSummary.of(open.source(), land.grid(), land.dataWindow()))
                .orElse(null);
        Window window = land.window();
        return new RunOrigin(
                climate,
                absolute.dem(),
                window.column(),
                window.row(),
                List.of(),
                absolute,
                null,
                land.dem() == null ? null : land.dem().onlineExtent());
    }

    /** The window needs the slope to choose the best mounting again at other prices. */
    private static List<Layer> withSlope(List<Layer> layers, boolean onTerrain, Scenario scenario) {
        return onTerrain && scenario.get(SitingKeys.TRACKER_MAX_SLOPE).isPresent()
                ? Stream.concat(layers.stream(), Stream.of(Catalogue.SLOPE)).toList()
                : layers;
    }

    /** A plant has a tilt and an azimuth, whatever layers are asked for. */
    private static List<Layer> withAngles(MapSpec spec) {
        return spec.siting().kind() == RunKind.PLAN
                ? Stream.concat(Stream.of(Catalogue.TILT, Catalogue.AZIMUTH), spec.layers().stream())
                        .toList()
                : spec.layers();
    }
}
