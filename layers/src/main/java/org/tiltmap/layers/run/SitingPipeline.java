package org.tiltmap.layers.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.siting.Comparison;
import org.tiltmap.layers.compute.siting.SitingCriteria;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.SitingTables;
import org.tiltmap.layers.compute.siting.YieldRasters;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.exclusion.ExclusionRule;
import org.tiltmap.layers.input.exclusion.MapTerrain;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.report.Provenance;
import org.tiltmap.layers.report.RegionReport;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.LayerFiles;
import org.tiltmap.layers.store.RunFolder;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.files.SameFile;
import org.tiltmap.layers.support.files.Staging;

/** Writes a comparison's folder: its layers, tables and report. It follows a new map, or reads a finished one. */
public final class SitingPipeline implements AutoCloseable {
    public static final String REPORT = "report.html";

    private static final String REMOVALS = "exclusions.csv";
    private static final List<String> FORMATS = List.of(".csv", ".shp", ".gpkg");

    public record Result(SitingResult outcome, List<LayerSummary> layers) {}

    private final SitingInputs brief;
    private final SimulationModel study;
    private final RunContext desk;
    private final Grid grid;
    private final List<ExclusionRule> rules = new ArrayList<>();
    private final SitingCriteria question;
    private @Nullable SitingResult outcome;

    /** Reads the user's files first, so that a fault in one does not wait for the sun. */
    private SitingPipeline(SitingInputs brief, SimulationModel study, RunContext desk, Grid grid, List<Layer> wanted) {
        this.study = study;
        this.brief = brief;
        this.desk = desk;
        this.grid = grid;
        this.question = brief.question(grid, wanted, rules, desk.notices());
    }

    /** @param run of a map of {@link YieldRasters#sunLayers} */
    public static Result afterMap(MapRun run, SitingInputs brief) {
        MapTiles map = run.map();
        RunContext desk = run.desk();
        MappedLand land = map.land();
        Dem dem = land.dem();
        MapTerrain relief = dem == null
                ? null
                : new MapTerrain(
                        dem,
                        brief.scenario(),
                        land.window().column(),
                        land.window().row());
        ClimateError error = map.climate().orElseThrow().source().error();
        // The layers are opened once they have been written.
        List<StoredLayers> written = new ArrayList<>();
        YieldRasters survey = new YieldRasters(
                map.grid(), map.layers(), (layer, tile) -> written.get(0).read(layer, tile), relief, error);
        try (SitingPipeline handover = new SitingPipeline(
                        brief, map.study(), desk, map.grid(), run.order().layers());
                Comparison comparison = new Comparison(survey, handover.question, desk.notices())) {
            return handover.write(comparison, map.layers(), run.inputFiles(), staging -> {
                RunRecord sun = run.stage(staging);
                try (StoredLayers layers = new StoredLayers(map.layers(), staging::file)) {
                    written.add(layers);
                    return handover.stage(comparison, sun, run.geoKeys(), staging);
                }
            });
        }
    }

    /** @param demPath where the run's DEM now is, if it has moved */
    public static Result fromRun(StoredRun run, @Nullable Path demPath, SitingInputs brief, RunContext desk) {
        refuseOtherYields(run, brief.scenario());
        if (SameFile.test(run.folder(), desk.folder())) {
            throw new BadInputException(
                    Message.of(desk.folder() + " is the run that is compared, and would lose its layers.")
                            .remedy("Choose another place with ", Setting.OUT, ".", "Choose another place."));
        }
        ClimateSummary climate = run.origin().climate();
        if (climate == null || !run.layers().contains(Catalogue.YIELD)) {
            throw new BadInputException(run.folder() + " holds no yield layer. Name the folder of a map that has one.");
        }
        brief.scenario().review(desk.notices());
        List<Layer> sun = YieldRasters.sunLayers(run.layers()).stream()
                .filter(run.layers()::contains)
                .toList();
        try (StoredLayers layers = new StoredLayers(sun, run.folder()::resolve);
                Dem dem = dem(run, demPath, desk.notices());
                SitingPipeline handover = new SitingPipeline(
                        brief, run.study(desk.notices()), desk, layers.yields().grid(), run.layers())) {
            MapTerrain relief = dem == null
                    ? null
                    : new MapTerrain(
                            dem,
                            run.scenario(),
                            run.origin().column(),
                            run.origin().row());
            List<InputFile> inputs = run.inputs().stream()
                    .filter(input -> EnumSet.of(InputFile.Role.DEM, InputFile.Role.CLIMATE, InputFile.Role.MODEL)
                            .contains(input.role()))
                    .toList();

            RunRecord source = new RunRecord(
                    run.scenario(),
                    run.origin().comparing(run.folder()),
                    inputs,
                    List.of(),
                    List.of(),
                    run.notices().stream()
                            .map(notice -> "Of the map: " + notice)
                            .toList());
            try (Comparison comparison = new Comparison(
                    new YieldRasters(handover.grid, sun, layers::read, relief, climate.error()),
                    handover.question,
                    desk.notices())) {
                return handover.write(
                        comparison,
                        List.of(),
                        dem == null ? List.of() : dem.files(),
                        staging -> handover.stage(
                                comparison, source, layers.yields().geoKeys(), staging));
            }
        }
    }

    @Override
    public void close() {
        rules.forEach(ExclusionRule::close);
    }

    private Result write(Comparison comparison, List<Layer> sun, List<Path> read, RunFolder.Content content) {
        List<String> names = Stream.of(
                        LayerFiles.names(sun),
                        LayerFiles.names(comparison.layers()),
                        brief.regions() == null ? List.<String>of() : tableNames("regions"),
                        tableNames("candidates"),
                        List.of(REMOVALS, REPORT))
                .flatMap(List::stream)
                .toList();
        List<Path> inputs = Stream.concat(
                        read.stream(), brief.files().values().stream().flatMap(List::stream))
                .toList();
        try (RunFolder folder = new RunFolder(desk.folder())) {
            RunRecord record = folder.write(names, inputs, desk.overwrite(), content);
            return new Result(Objects.requireNonNull(outcome), record.layers());
        }
    }

    private RunRecord stage(Comparison comparison, RunRecord sun, GeoKeys keys, Staging staging) throws IOException {
        Notices notices = desk.notices();
        Scenario scenario = brief.scenario();
        List<LayerSummary> layers = new ArrayList<>(sun.layers());
        SitingResult found;
        try (LayerFiles files = new LayerFiles(comparison.layers(), grid, comparison.shown(), keys, 1, staging)) {
            found = comparison.run(desk.workers(), desk.progress().apply("cells compared"), files::encode, files::add);
            layers.addAll(files.finish(desk.workers(), notices));
        }
        outcome = found;
        List<String> names = new ArrayList<>(sun.files());
        names.addAll(LayerFiles.names(comparison.layers()));
        Regions regions = brief.regions();
        if (regions != null) {
            names.addAll(writeTable(SitingTables.regions(regions, found, notices), "regions", staging));
        }
        if (!found.candidates().isEmpty()) {
            names.addAll(
                    writeTable(SitingTables.candidates(found, grid, SitingKeys.plan(scenario)), "candidates", staging));
        }
        if (!found.removals().isEmpty()) {
            Tables.write(SitingTables.removals(found), staging, REMOVALS, notices);
            names.add(REMOVALS);
        }
        List<InputFile> inputs = new ArrayList<>(sun.inputs());
        brief.files().forEach((role, files) -> inputs.addAll(InputFile.hashed(role, files)));
        ClimateSummary climate = Objects.requireNonNull(sun.origin().climate());
        List<String> told = Stream.concat(sun.notices().stream(), notices.all().stream())
                .distinct()
                .toList();
        Files.writeString(
                staging.file(REPORT),
                new RegionReport(
                                scenario,
                                found,
                                regions,
                                brief.names(),
                                grid,
                                comparison.shown(),
                                climate,
                                study,
                                new Provenance(climate.name(), inputs, told))
                        .html());
        names.add(REPORT);
        return new RunRecord(scenario, sun.origin().with(brief.siting()), inputs, layers, names, told);
    }

    private List<String> writeTable(Table table, String stem, Staging staging) {
        FORMATS.forEach(format -> Tables.write(table, staging, stem + format, desk.notices()));
        return tableNames(stem);
    }

    private static List<String> tableNames(String stem) {
        return Stream.concat(
                        FORMATS.stream(), ShapefileParts.EXTENSIONS.stream().map(part -> "." + part))
                .map(ending -> stem + ending)
                .toList();
    }

    private static void refuseOtherYields(StoredRun run, Scenario asked) {
        for (Key<?> key : asked.differences(run.scenario())) {
            if (key.changesYields()) {
                throw new BadInputException(key.name() + " was "
                        + run.scenario().text(key) + " in " + run.folder() + ", and " + asked.text(key)
                        + " would change the yields. Leave it out, or make a new map with it.");
            }
        }
    }

    private static @Nullable Dem dem(StoredRun run, @Nullable Path moved, Notices notices) {
        Path path = moved == null ? run.origin().dem() : moved;
        if (path == null) {
            return null;
        }
        if (moved == null && !Files.exists(path)) {
            notices.add(Message.of("The run's DEM is no longer at " + path + ", so the score leaves slope out.")
                    .remedy("Name it with ", Setting.MOVED_DEM, "."));
            return null;
        }
        // What was guessed in reading it is among the run's own notices.
        return run.openDem(path, new Notices());
    }
}
