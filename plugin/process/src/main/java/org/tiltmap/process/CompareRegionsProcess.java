package org.tiltmap.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.siting.NumberColumns;
import org.tiltmap.layers.compute.siting.SitingCriteria;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.SitingTables;
import org.tiltmap.layers.compute.siting.YieldRasters;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.exclusion.ExclusionRule;
import org.tiltmap.layers.input.geometry.Segments;
import org.tiltmap.layers.input.geometry.Shapes;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.Workers;

/** solar:CompareRegions. */
final class CompareRegionsProcess extends SolarProcess {
    private static final Input<SimpleFeatureCollection> REGIONS =
            Input.required("regions", SimpleFeatureCollection.class, "Regions", "Polygons to compare");

    private static final Input<SimpleFeatureCollection> LINES = Input.optional(
            "lines",
            SimpleFeatureCollection.class,
            "Grid lines or roads",
            "The lines for the score's distance criterion");

    CompareRegionsProcess() {
        super(
                "CompareRegions",
                "Compare regions",
                "Suitable land (km2), capacity (MWp), energy, avoided CO2, net present value and rank for each region on a terrain model.",
                List.of(Request.DEM, REGIONS, RequestExclusion.FEATURES, RequestExclusion.BUFFER, LINES),
                Input.required(
                        RESULT,
                        SimpleFeatureCollection.class,
                        "Ranked regions",
                        "The same features, with the attributes of regions.csv"));
    }

    @Override
    List<Object> compute(Map<String, Object> inputs, Request request) {
        Notices notices = request.notices();
        ProgressBridge progress = request.progress();
        Dem heights = Dem.of(Request.DEM.in(inputs), request.scenario(), notices);
        List<Layer> layers = YieldRasters.simulatedLayers(request.layers()).stream()
                .filter(layer -> !(layer.formula() instanceof Formula.OfHorizon))
                .toList();
        HostSettings.checkCells(heights.grid().extent(), layers.size());

        HostFeatures given = HostFeatures.of(REGIONS.in(inputs), progress);
        RequestExclusion excluded = RequestExclusion.of(inputs, progress);
        Optional<HostFeatures> lines = LINES.given(inputs).map(each -> HostFeatures.of(each, progress));
        return progress.run(() -> {
            Regions areas = Regions.of(given.table(notices), notices);
            List<ExclusionRule> rules = excluded.rules(heights.grid(), notices);
            Segments segments = lines.map(each -> Shapes.segments("lines", Shapes.of(each.table(notices))))
                    .orElse(null);
            SitingCriteria criteria = new SitingCriteria(request.scenario(), areas, request.layers(), rules, segments);
            RunContext context = new RunContext(
                    Workers.forThisMachine(),
                    stage -> stage == RunStage.CELLS ? progress.stage(0, 50) : progress.stage(50, 100),
                    notices);
            MappedLand land = MappedLand.of(heights).within(areas);
            SitingResult ranked = SitingPipeline.inMemory(land, layers, request.climate(), criteria, context);
            NumberColumns<SitingResult.Region> columns = SitingTables.regionColumns(ranked);
            return List.of(given.renamed(columns.namesWithoutClashes(areas.table(), notices))
                    .with(columns.columns(), columns.rows(), request));
        });
    }
}
