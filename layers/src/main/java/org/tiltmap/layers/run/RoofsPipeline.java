package org.tiltmap.layers.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.RoofKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.compute.roofs.Cadastre;
import org.tiltmap.layers.compute.roofs.MappedRoof;
import org.tiltmap.layers.compute.roofs.RoofTables;
import org.tiltmap.layers.compute.roofs.RoofTiles;
import org.tiltmap.layers.export.RunCrs;
import org.tiltmap.layers.export.RunProject;
import org.tiltmap.layers.export.StyledTable;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.input.buildings.Buildings;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.dem.SurfaceModel;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.report.Provenance;
import org.tiltmap.layers.report.RoofReport;
import org.tiltmap.layers.report.RoofSummary;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.LayerFiles;
import org.tiltmap.layers.store.LayerPreviews;
import org.tiltmap.layers.store.LayerSet;
import org.tiltmap.layers.store.RoofsJson;
import org.tiltmap.layers.store.RoofsSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.RunOrigin;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.layers.support.web.OnlinePaths;

/** The entry point for a town's roofs: from the command line, the window, the library or a host's process. */
public final class RoofsPipeline {
    public static final String BUILDINGS = "buildings";
    public static final String FACETS = "facets";
    private static final String DISTRICTS = "regions";

    /** What a run wrote. */
    public record Result(Cadastre cadastre, RunRecord record) {}

    private RoofsPipeline() {}

    /** Writes the tables, the layer of irradiation and the report. */
    public static Result run(RoofsSpec spec, Scenario scenario, OutputTarget target, RunContext context) {
        // Open.
        Notices notices = context.notices();
        ClimateChoice climate = ClimateChoices.named(spec.climate(), spec.table());
        Buildings buildings = Buildings.read(spec.buildings(), spec.table(), spec.nameField(), scenario, notices);
        Regions districts = Regions.readSecondary(spec.regions(), spec.table(), notices);
        try (SurfaceModel surface = SurfaceModel.open(
                spec.dsm(),
                spec.canopy(),
                spec.dem(),
                buildings.footprints().lonLatBox(),
                scenario,
                context.downloads())) {
            OnlineInputs.scenarioRasters(scenario, surface.dsm().grid(), context);
            RoofTiles tiles = tiles(surface, buildings, scenario, climate, context);
            Map<InputFile.Role, List<Path>> files = files(spec, surface, tiles, scenario);
            OutputCrs crs = RunCrs.forNewCommand(
                    spec.toCrs(),
                    () -> RunCrs.ofTable(buildings.footprints().table(), spec.table()),
                    tiles.grid(),
                    BUILDINGS + ".shp",
                    notices);
            try (OutputFolder output = OutputFolder.withRecord(
                    target,
                    RunRecord.NAME,
                    files.values().stream().flatMap(List::stream).toList())) {
                output.reserve(fileNames(districts != null));
                Future<List<InputFile>> hashed = Workers.inBackground(() -> InputFile.hashed(files));
                // Compute and write.
                Cadastre cadastre;
                List<LayerSummary> layers;
                LayerSet set = new LayerSet(
                        List.of(RoofTiles.LAYER),
                        tiles.grid(),
                        tiles.grid().extent(),
                        surface.dsm().geoKeys(),
                        1);
                LayerPreviews previews = new LayerPreviews(set, output.staging(), RunKind.ROOFS);
                try (LayerFiles layer = new LayerFiles(set, output.staging(), RunKind.ROOFS)) {
                    cadastre = compute(tiles, districts, scenario, context, values -> layer.add(layer.encode(values)));
                    layers = previews.write(
                            layer.finish(context.workers()),
                            scenario.get(MoneyKeys.CURRENCY),
                            context.workers(),
                            notices);
                } catch (IOException | UncheckedIOException e) {
                    throw output.staging().failure(e);
                }
                writeTables(
                        cadastre,
                        ColourScale.of(layers.get(0), new float[0]),
                        scenario.get(MoneyKeys.CURRENCY),
                        crs,
                        output,
                        notices);
                List<InputFile> inputs = Workers.result(hashed);
                ClimateSummary summary = ClimateSummary.of(
                        tiles.climate().source(), surface.dsm().grid(), tiles.window());
                RoofReport report = new RoofReport(
                        scenario, cadastre, tiles.grid(), new Provenance(summary.name(), inputs, notices.all()));
                output.write(SitingPipeline.REPORT, report.html());
                output.write(RoofsJson.NAME, new RoofsJson(spec, new RoofSummary(scenario, cadastre).answer()).text());
                RunOrigin origin = origin(spec, surface, tiles, summary);
                RunRecord record = new RunRecord(scenario, origin, inputs, layers, notices.all(), report.caveats());
                // Commit.
                MapPipeline.commit(new RunResult(tiles.grid(), record, null, null), crs, output, target);
                return new Result(cadastre, record);
            }
        }
    }

    /** Assesses roofs and writes nothing. The caller closes the surface model. */
    public static Cadastre inMemory(
            SurfaceModel surface,
            Buildings buildings,
            @Nullable Regions districts,
            Scenario scenario,
            ClimateChoice climate,
            RunContext context) {
        return compute(
                tiles(surface, buildings, scenario, climate, context), districts, scenario, context, values -> {});
    }

    private static RoofTiles tiles(
            SurfaceModel surface, Buildings buildings, Scenario scenario, ClimateChoice climate, RunContext context) {
        RoofKeys.review(scenario, context.notices());
        Cadastre.check(buildings, scenario, context.notices());
        return new RoofTiles(
                surface,
                buildings,
                scenario,
                climate.withProgress(() -> context.progress(RunStage.CLIMATE_STEPS)),
                context.notices());
    }

    private static Cadastre compute(
            RoofTiles tiles,
            @Nullable Regions districts,
            Scenario scenario,
            RunContext context,
            Consumer<TileValues> receiver) {
        List<MappedRoof> roofs =
                tiles.run(context.workers(), context.progress(RunStage.BUILDINGS), context.notices(), receiver);
        return Cadastre.of(tiles, roofs, districts, scenario, context.notices());
    }

    private static void writeTables(
            Cadastre cadastre,
            ColourScale irradiation,
            String currency,
            OutputCrs crs,
            OutputFolder output,
            Notices notices) {
        BiConsumer<String, StyledTable> write =
                (stem, table) -> table.writeAll(crs, output.staging(), stem, SitingPipeline.FORMATS, notices);
        write.accept(BUILDINGS, StyledTable.buildings(RoofTables.buildings(cadastre, notices), currency));
        write.accept(FACETS, StyledTable.facets(RoofTables.facets(cadastre), irradiation, currency));
        Regions districts = cadastre.districts();
        if (districts != null) {
            write.accept(
                    DISTRICTS,
                    StyledTable.districts(
                            RoofTables.districts(districts, cadastre.districtTotals(), notices), currency));
        }
    }

    private static RunOrigin origin(RoofsSpec spec, SurfaceModel surface, RoofTiles tiles, ClimateSummary summary) {
        return new RunOrigin(
                summary,
                OnlinePaths.absolute(spec.dsm()),
                tiles.window().column(),
                tiles.window().row(),
                List.of(),
                null,
                null,
                surface.dsm().onlineExtent());
    }

    private static List<String> fileNames(boolean withDistricts) {
        List<String> names = new ArrayList<>(LayerFiles.names(List.of(RoofTiles.LAYER), RunKind.ROOFS));
        (withDistricts ? List.of(BUILDINGS, FACETS, DISTRICTS) : List.of(BUILDINGS, FACETS))
                .forEach(stem -> names.addAll(SitingPipeline.tableNames(stem)));
        names.addAll(List.of(SitingPipeline.REPORT, RunProject.NAME, RoofsJson.NAME));
        return names;
    }

    private static Map<InputFile.Role, List<Path>> files(
            RoofsSpec spec, SurfaceModel surface, RoofTiles tiles, Scenario scenario) {
        Map<InputFile.Role, List<Path>> files = new EnumMap<>(InputFile.Role.class);
        files.put(InputFile.Role.DEM, surface.dsm().files());
        files.put(InputFile.Role.BUILDINGS, List.of(spec.buildings()));
        files.put(InputFile.Role.CANOPY, surface.canopyFiles());
        files.put(InputFile.Role.FAR_TERRAIN, surface.demFiles());
        files.put(InputFile.Role.REGIONS, Stream.ofNullable(spec.regions()).toList());
        files.put(InputFile.Role.CLIMATE, tiles.climate().files());
        files.put(InputFile.Role.MODEL, SimulationModels.files(scenario));
        files.put(InputFile.Role.ECONOMICS, LocalPrices.files(scenario));
        return files;
    }
}
