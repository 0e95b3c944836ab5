package org.tiltmap.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.roofs.Cadastre;
import org.tiltmap.layers.compute.roofs.RoofTables;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.buildings.Buildings;
import org.tiltmap.layers.input.dem.SurfaceModel;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.run.RoofsPipeline;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.Workers;

/** solar:Roofs. */
final class RoofsProcess extends SolarProcess {
    private static final Input<GridCoverage2D> DSM = Input.required(
            "dsm",
            GridCoverage2D.class,
            "Surface heights (m)",
            "A surface model with the buildings, in cells of up to " + Text.number(SurfaceModel.MAX_CELL_M) + " m");
    private static final Input<SimpleFeatureCollection> BUILDINGS = Input.required(
            "buildings",
            SimpleFeatureCollection.class,
            "Buildings",
            "Footprints, perhaps with an attribute demand (kWh a year)");
    private static final Input<GridCoverage2D> CANOPY =
            Input.optional("canopy", GridCoverage2D.class, "Tree heights (m)", "The heights of trees above the ground");
    private static final Input<GridCoverage2D> DEM = Input.optional(
            "dem",
            GridCoverage2D.class,
            "Terrain heights (m)",
            "Terrain that reaches beyond the surface model, for the shade of hills");

    RoofsProcess() {
        super(
                "Roofs",
                "Assess roofs",
                "Usable area (m2), capacity (kWp), energy, avoided CO2, net present value and rank for each roof in a surface model.",
                List.of(DSM, BUILDINGS, CANOPY, DEM),
                Input.required(
                        RESULT,
                        SimpleFeatureCollection.class,
                        "Assessed buildings",
                        "The same features, with the attributes of buildings.csv"),
                Input.required(
                        RoofsPipeline.FACETS,
                        SimpleFeatureCollection.class,
                        "Facets",
                        "Their outlines on WGS 84, with the attributes of facets.csv"));
    }

    @Override
    Scenario base() {
        return Preset.ROOF.scenario();
    }

    @Override
    List<Object> compute(Map<String, Object> inputs, Request request) {
        Notices notices = request.notices();
        Scenario scenario = request.scenario();
        GridCoverage2D dsm = DSM.in(inputs);
        Optional<GridCoverage2D> canopy = CANOPY.given(inputs);
        Optional<GridCoverage2D> dem = DEM.given(inputs);
        double cells = Stream.of(Optional.of(dsm), canopy, dem)
                .flatMap(Optional::stream)
                .map(each -> each.getGridGeometry().getGridRange2D())
                .mapToDouble(range -> range.getWidth() * range.getHeight())
                .sum();
        HostSettings.checkCells(cells, Text.format("The %.0f cells of the coverages", cells));
        HostFeatures given = HostFeatures.of(BUILDINGS.in(inputs), request.progress());

        return request.progress().run(() -> {
            Regions footprints = Regions.of(given.table(notices), notices);
            // Names serve only the report, which a process does not write.
            Notices withoutNames = new Notices(notice -> {
                if (!notice.refersTo(Setting.NAME_FIELD)) {
                    notices.add(notice);
                }
            });
            Buildings buildings = Buildings.of(footprints, null, scenario, withoutNames);
            RunContext context = new RunContext(
                    Workers.forThisMachine(),
                    stage -> stage == RunStage.BUILDINGS
                            ? request.progress().stage(10, 100)
                            : request.progress().stage(0, 10),
                    notices);
            try (SurfaceModel surface =
                    SurfaceModel.of(dsm, canopy.orElse(null), dem.orElse(null), scenario, notices)) {
                Cadastre cadastre =
                        RoofsPipeline.inMemory(surface, buildings, null, scenario, request.climate(), context);
                return List.of(
                        withResults(
                                given,
                                footprints.table().columns().size(),
                                RoofTables.buildings(cadastre, notices),
                                request),
                        HostFeatures.ofAreas(RoofsPipeline.FACETS, RoofTables.facets(cadastre), request));
            }
        });
    }

    /** @param own how many of the table's first columns are the features' own */
    private static SimpleFeatureCollection withResults(HostFeatures given, int own, Table table, Request request) {
        int all = table.columns().size();
        return given.renamed(table.names().subList(0, own))
                .with(
                        table.columns().subList(own, all),
                        table.rows().stream()
                                .map(row -> row.cells().subList(own, all))
                                .toList(),
                        request);
    }
}
