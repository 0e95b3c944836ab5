package org.tiltmap.layers.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.compute.map.Bbox;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.format.raster.LonLatBoxes;
import org.tiltmap.layers.format.raster.tiff.OnlineTiff;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.GroundAlbedo;
import org.tiltmap.layers.input.climate.grid.ClimateExtent;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.exclusion.Exclusion;
import org.tiltmap.layers.input.online.DemExtent;
import org.tiltmap.layers.input.online.OnlineRasters;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.CellSize;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.input.sites.Site;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.WebService;

/** Downloads the online inputs of a run before it starts. All that follows reads the cache alone. */
public final class OnlineInputs {
    private OnlineInputs() {}

    /** A DEM for sites, of which an online one is downloaded around them; null if there is no source. */
    public static @Nullable Dem dem(@Nullable Path source, SiteTable sites, Scenario scenario, RunContext context) {
        return source == null ? null : Dem.open(source, DemExtent.around(places(sites)), scenario, context.downloads());
    }

    /** A map's DEM. An online one is downloaded for the box, as far as the regions lie in it. */
    static Dem dem(
            Path source,
            @Nullable Bbox box,
            @Nullable Regions regions,
            @Nullable String cellSize,
            Scenario scenario,
            RunContext context) {
        if (!OnlinePaths.isOnline(source)) {
            return Dem.open(source, scenario, context.notices());
        }
        Envelope lonLat = box == null || !box.inDegrees() ? null : box.lonLatBox();
        if (lonLat == null && OnlinePaths.isAddress(source) && (box != null || regions == null)) {
            Grid own = OnlineTiff.open(source, Dem.options(scenario), context.downloads())
                    .raster()
                    .grid();
            MappedLand whole = new MappedLand(OnlinePaths.name(source), own, null, own.extent(), null);
            lonLat = own.part((box == null ? whole : whole.cutTo(box, context.notices())).window())
                    .lonLatBox();
        } else if (box == null && regions != null) {
            lonLat = regions.lonLatBox();
        }
        if (lonLat == null) {
            throw new BadInputException(Message.of(source + " covers the whole earth, so the map needs an area.")
                    .remedy("Give a box in degrees with ", Setting.BBOX, ".")
                    .remedy("Or give polygons with ", Setting.REGIONS, "."));
        }
        CellSize cell = cellSize == null ? null : CellSize.parse(cellSize, context.notices());
        double cellM = cell == null
                ? DemExtent.AUTOMATIC
                : cell.size() * (cell.inDegrees() ? LonLatBoxes.METRES_PER_DEGREE : 1);
        return Dem.open(
                source,
                DemExtent.within(lonLat, regions == null ? List.of() : regions.shapes(), cellM),
                scenario,
                context.downloads());
    }

    /** The rasters of prices and albedo that the user typed as addresses, around some sites. */
    public static void scenarioRasters(Scenario scenario, SiteTable sites, RunContext context) {
        scenarioRasters(
                scenario, () -> places(sites).stream().map(LonLatBoxes::of).toList(), context);
    }

    /** An online climate at sites that are assessed later, from the cache. Does nothing for any other climate. */
    public static void climate(String source, SiteTable sites, Scenario scenario, RunContext context) {
        if (OnlinePaths.isAddress(source) || WebService.named(source).isPresent()) {
            ClimateChoices.named(source)
                    .open(ClimateExtent.ofSites(places(sites), Heights.UNKNOWN), scenario, context.notices());
        }
    }

    /** The rasters of prices and albedo that the user typed as addresses, under a map. */
    static void scenarioRasters(Scenario scenario, Grid map, RunContext context) {
        scenarioRasters(scenario, () -> List.of(map.lonLatBox()), context);
    }

    /** @param asked tests each exclusion as it was typed */
    static void exclusions(SitingFiles siting, Predicate<String> asked, Grid map, RunContext context) {
        siting.exclusions().stream()
                .filter(asked)
                .forEach(text -> Exclusion.parse(text).download(map, context.downloads()));
    }

    private static void scenarioRasters(Scenario scenario, Supplier<List<Envelope>> boxes, RunContext context) {
        Stream.concat(LocalPrices.files(scenario).stream(), GroundAlbedo.files(scenario).stream())
                .filter(file -> OnlinePaths.isAddress(file) && context.typed().test(OnlinePaths.text(file)))
                .forEach(address -> OnlineRasters.download(address, boxes.get(), context.downloads()));
    }

    private static List<Place> places(SiteTable sites) {
        return sites.sites().stream().map(Site::place).toList();
    }
}
