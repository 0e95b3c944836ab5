package org.tiltmap.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.siting.PlanTables;
import org.tiltmap.layers.compute.siting.SitingCriteria;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.exclusion.ExclusionRule;
import org.tiltmap.layers.input.geometry.Segments;
import org.tiltmap.layers.input.geometry.Shapes;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.Workers;

/** solar:PlanPlants. */
final class PlanPlantsProcess extends SolarProcess {
    private static final Input<SimpleFeatureCollection> REGIONS =
            Input.optional("regions", SimpleFeatureCollection.class, "Regions", "Polygons; each plant lies within one");

    private static final Input<SimpleFeatureCollection> GRID = Input.optional(
            "grid", SimpleFeatureCollection.class, "Grid", "The lines or substations to which plants connect");
    private static final Input<String> TARGET =
            Input.optional("target", String.class, "Target", "What to build, such as 500MW, 15GW, 800GWh or 2TWh");

    PlanPlantsProcess() {
        super(
                "PlanPlants",
                "Plan plants",
                "Plants that could be built on a terrain model, ranked by cost of energy, with the cheapest chosen for a target.",
                List.of(Request.DEM, REGIONS, RequestExclusion.FEATURES, RequestExclusion.BUFFER, GRID, TARGET),
                Input.required(
                        RESULT,
                        SimpleFeatureCollection.class,
                        "Plants",
                        "Their outlines on WGS 84, with the attributes of plants.csv"));
    }

    @Override
    List<Object> compute(Map<String, Object> inputs, Request request) {
        Notices notices = request.notices();
        ProgressBridge progress = request.progress();
        Scenario ground = request.scenario().over(Preset.GROUND.scenario());
        Scenario scenario = TARGET.given(inputs)
                .map(text -> ground.with(PlanKeys.TARGET.name(), text))
                .orElse(ground);
        Dem heights = Dem.of(Request.DEM.in(inputs), scenario, notices);
        HostSettings.checkCells(heights.grid().extent(), SitingPipeline.PLAN_LAYERS.size());

        Optional<HostFeatures> given = REGIONS.given(inputs).map(each -> HostFeatures.of(each, progress));
        RequestExclusion excluded = RequestExclusion.of(inputs, progress);
        Optional<HostFeatures> grid = GRID.given(inputs).map(each -> HostFeatures.of(each, progress));
        return progress.run(() -> {
            Regions regions =
                    given.map(each -> Regions.of(each.table(notices), notices)).orElse(null);
            List<ExclusionRule> rules = excluded.rules(heights.grid(), notices);
            Segments lines = grid.map(each -> Shapes.segments("grid", Shapes.of(each.table(notices))))
                    .orElse(null);
            RunContext context = new RunContext(
                    Workers.forThisMachine(),
                    stage -> stage == RunStage.CELLS ? progress.stage(0, 80) : progress.stage(80, 100),
                    notices);
            Plan plan = SitingPipeline.planInMemory(
                    regions == null
                            ? MappedLand.of(heights)
                            : MappedLand.of(heights).within(regions),
                    request.climate(),
                    new SitingCriteria(scenario, regions, List.of(), rules, null, lines),
                    regions == null ? List.of() : RowNames.of(regions.table(), null, notices),
                    context);
            if (plan.shortfall() > 0) {
                notices.add("The plants cannot meet the target of " + scenario.text(PlanKeys.TARGET) + ".");
            }
            return List.of(HostFeatures.ofAreas("plants", PlanTables.plants(plan), request));
        });
    }
}
