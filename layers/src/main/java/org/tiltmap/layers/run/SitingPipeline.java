package org.tiltmap.layers.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.compute.map.MappedLand;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.siting.Comparison;
import org.tiltmap.layers.compute.siting.LayerReader;
import org.tiltmap.layers.compute.siting.PlanTables;
import org.tiltmap.layers.compute.siting.Ranking;
import org.tiltmap.layers.compute.siting.SitingCriteria;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.SitingScheduler;
import org.tiltmap.layers.compute.siting.SitingTables;
import org.tiltmap.layers.compute.siting.SitingWork;
import org.tiltmap.layers.compute.siting.YieldRasters;
import org.tiltmap.layers.export.RunProject;
import org.tiltmap.layers.export.StyledTable;
import org.tiltmap.layers.export.VectorSidecars;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.vector.ShapefileParts;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.report.LandReport;
import org.tiltmap.layers.report.PlanReport;
import org.tiltmap.layers.report.Provenance;
import org.tiltmap.layers.report.RegionReport;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.LayerSet;
import org.tiltmap.layers.store.PlanJson;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.RunRecord;
import org.tiltmap.layers.store.StoredLayers;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.layers.support.files.SameFile;
import org.tiltmap.layers.support.web.OnlinePaths;

/** The entry point for every comparison of land: after a new map, on a stored one, or in memory. */
public final class SitingPipeline implements AutoCloseable {
    public static final String REPORT = "report.html";

    /** All that plants are made from. */
    public static final List<Layer> PLAN_LAYERS =
            YieldRasters.simulatedLayers(List.of(Catalogue.TILT, Catalogue.AZIMUTH));

    private static final String SUPPLY = "supply.csv";
    private static final String EXCLUSIONS = "exclusions.csv";
    static final List<String> FORMATS = List.of(".csv", ".shp", ".gpkg");

    private final YieldRasters rasters;
    private final SitingCriteria criteria;
    private final Comparison comparison;
    private final RunContext context;
    private final RunKind kind;

    /**
     * Checks the criteria against the map, whose values are not needed yet. The pipeline owns and closes the criteria.
     */
    private SitingPipeline(YieldRasters rasters, SitingCriteria criteria, RunKind kind, RunContext context) {
        this.kind = kind;
        this.rasters = rasters;
        this.criteria = criteria;
        this.context = context;
        try {
            this.comparison = new Comparison(rasters, criteria, kind == RunKind.PLAN, context.notices());
        } catch (RuntimeException e) {
            criteria.close();
            throw e;
        }
    }

    /**
     * Writes a comparison's folder from the yields of a stored run.
     *
     * @param movedDem where the run's DEM now is, if it has moved
     */
    public static RunResult run(
            StoredRun run, @Nullable Path movedDem, SitingInputs inputs, OutputTarget target, RunContext context) {
        // Open.
        ClimateSummary climate = checkedClimate(run, inputs.scenario(), target);
        Notices notices = context.notices();
        inputs.scenario().review(notices);
        List<Layer> layers = YieldRasters.simulatedLayers(run.layers()).stream()
                .filter(run.layers()::contains)
                .toList();
        try (StoredLayers stored = new StoredLayers(layers, run::raster);
                Dem dem = dem(run, movedDem, inputs.scenario(), context);
                SitingPipeline siting = new SitingPipeline(
                        new YieldRasters(stored.yields().grid(), layers, run.terrain(dem), climate.errors()),
                        criteria(inputs, stored.yields().grid(), run.layers(), context),
                        inputs.siting().kind(),
                        context);
                OutputFolder output = OutputFolder.withRecord(
                        target, RunRecord.NAME, inputs.filesWith(dem == null ? List.of() : dem.files()))) {
            output.reserve(siting.fileNames(MapEngine.LOCAL));
            OutputCrs crs = inputs.outputCrs(stored.yields().grid(), notices);

            // Compute and write.
            LayerWriter writer =
                    new LayerWriter(output.staging(), inputs.siting().kind(), inputs.scenario(), context);
            RunResult result = siting.write(
                    stored, stored.yields().geoKeys(), run.asSource(), inputs, run.loadModel(notices), writer, output);

            // Commit.
            MapPipeline.commit(result, crs, output, target);
            return result;
        }
    }

    /** The comparison that follows a new map; null if the map needs none. */
    static @Nullable SitingPipeline after(MapInputs map, RunContext context) {
        List<Layer> wanted = map.spec().layers();
        if (!map.siting().needsComparison(wanted)) {
            return null;
        }
        OnlineInputs.exclusions(map.spec().siting(), text -> true, map.tiles().grid(), context);
        return new SitingPipeline(
                YieldRasters.of(map.tiles(), map.scenario()),
                map.siting().open(map.tiles().grid(), wanted, context.notices()),
                map.kind(),
                context);
    }

    /** Compares yields that are already computed, and writes nothing. */
    public static SitingResult inMemory(
            YieldRasters rasters, LayerReader yields, SitingCriteria criteria, RunContext context) {
        try (SitingPipeline siting = new SitingPipeline(rasters, criteria, RunKind.MAP, context)) {
            Comparison comparison = siting.comparison;
            SitingWork work = comparison.work(yields);
            Progress progress = context.progress(RunStage.CELLS_COMPARED);
            Score score = comparison.score(SitingScheduler.of(work, context.workers()), progress);
            long total = (long) rasters.grid().width() * rasters.grid().height();
            AtomicLong done = new AtomicLong();
            return comparison.sum(
                    score,
                    sums -> context.workers().run(comparison.tiles(), tile -> work.compare(tile, score), tile -> {
                        sums.accept(tile.sums());
                        progress.update(done.addAndGet(tile.values().tile().cells()), total);
                    }));
        }
    }

    /** Computes some layers of a map, holds them in memory and compares them. */
    public static SitingResult inMemory(
            MappedLand land, List<Layer> layers, ClimateChoice climate, SitingCriteria criteria, RunContext context) {
        MapTiles map = new MapTiles(land, layers, criteria.scenario(), climate, context.notices());
        LayerReader yields = held(map, context);
        return inMemory(YieldRasters.of(map, criteria.scenario()), yields, criteria, context);
    }

    /**
     * Computes a map's yields and angles, holds them in memory and plans on them.
     *
     * @param names one for each region
     */
    public static Plan planInMemory(
            MappedLand land, ClimateChoice climate, SitingCriteria criteria, List<String> names, RunContext context) {
        MapTiles map = new MapTiles(land, PLAN_LAYERS, criteria.scenario(), climate, context.notices());
        try (SitingPipeline siting =
                new SitingPipeline(YieldRasters.of(map, criteria.scenario()), criteria, RunKind.PLAN, context)) {
            return siting.plan(held(map, context), names);
        }
    }

    /** Plans on yields that are already computed, and writes nothing. */
    public static Plan planInMemory(
            YieldRasters rasters, LayerReader yields, SitingCriteria criteria, List<String> names, RunContext context) {
        try (SitingPipeline siting = new SitingPipeline(rasters, criteria, RunKind.PLAN, context)) {
            return siting.plan(yields, names);
        }
    }

    private static LayerReader held(MapTiles map, RunContext context) {
        Map<Window, float[][][]> tiles = new HashMap<>();
        map.run(
                context.workers(),
                context.progress(RunStage.CELLS),
                context.notices(),
                values -> tiles.put(values.tile(), values.bands()));
        return (layer, tile) ->
                Objects.requireNonNull(tiles.get(tile))[map.layers().indexOf(layer)][0];
    }

    @Override
    public void close() {
        comparison.close();
        criteria.close();
    }

    /** Every file that {@link #write} may write. */
    List<String> fileNames(MapEngine engine) {
        List<String> names = new ArrayList<>(engine.fileNames(comparison.layers(), rasters.grid(), kind));
        names.addAll(criteria.regions() == null ? List.of() : tableNames("regions"));
        names.addAll(tableNames(kind == RunKind.PLAN ? "plants" : "candidates"));
        names.addAll(kind == RunKind.PLAN ? List.of(SUPPLY, PlanJson.NAME) : List.of());
        names.addAll(List.of(EXCLUSIONS, REPORT, RunProject.NAME));
        return names;
    }

    /**
     * Compares the land, and writes the layers, the tables and the report.
     *
     * @param map the record of the run that computed the yields
     */
    RunResult write(
            LayerReader yields,
            GeoKeys keys,
            RunRecord map,
            SitingInputs inputs,
            SimulationModel model,
            LayerWriter writer,
            OutputFolder output) {
        Notices notices = context.notices();
        Scenario scenario = inputs.scenario();
        List<LayerSummary> layers = new ArrayList<>(map.layers());
        SitingWork work = work(yields);
        SitingScheduler scheduler = writer.scheduler(work);
        Score score = comparison.score(scheduler, context.progress(RunStage.CELLS_COMPARED));
        SitingResult result =
                comparison.sum(score, sums -> layers.addAll(writer.comparison(work, score, layerSet(keys), sums)));
        Plan plan = kind == RunKind.PLAN ? plan(scheduler, inputs.names()) : null;
        if (plan == null) {
            result = comparison.withCandidates(
                    result, score, scheduler, context.progress(RunStage.CELLS_CUT_INTO_PLANTS));
        }
        ClimateSummary climate = Objects.requireNonNull(map.origin().climate());
        Ranking ranking = Ranking.ofRegions(result, scenario, inputs.regions(), inputs.names(), climate, model);

        writeTables(result, plan, inputs, output);
        List<InputFile> inputFiles = Stream.concat(map.inputs().stream(), InputFile.hashed(inputs.files()).stream())
                .toList();
        List<String> allNotices = combinedNotices(map, notices.all());
        Provenance provenance = new Provenance(climate.name(), inputFiles, allNotices);
        LandReport report = plan != null
                ? new PlanReport(scenario, result, plan, inputs.regions(), inputs.names(), provenance)
                : new RegionReport(scenario, result, inputs.regions(), inputs.names(), ranking, provenance);
        output.write(REPORT, report.html());
        RunRecord record = new RunRecord(
                scenario, map.origin().with(inputs.siting()), inputFiles, layers, allNotices, report.caveats());
        return new RunResult(rasters.grid(), record, ranking, plan);
    }

    SitingWork work(LayerReader yields) {
        return comparison.work(yields);
    }

    LayerSet layerSet(GeoKeys keys) {
        return new LayerSet(comparison.layers(), rasters.grid(), comparison.dataWindow(), keys, 1);
    }

    private Plan plan(LayerReader yields, List<String> names) {
        return plan(SitingScheduler.of(work(yields), context.workers()), names);
    }

    private Plan plan(SitingScheduler scheduler, List<String> names) {
        return comparison.plan(scheduler, names, context.workers(), context.progress(RunStage.CELLS_CUT_INTO_PLANTS));
    }

    private void writeTables(SitingResult result, @Nullable Plan plan, SitingInputs inputs, OutputFolder output) {
        Notices notices = context.notices();
        OutputCrs crs = inputs.outputCrs(rasters.grid(), notices);
        String currency = criteria.scenario().get(MoneyKeys.CURRENCY);
        BiConsumer<String, StyledTable> inEveryFormat =
                (stem, table) -> table.writeAll(crs, output.staging(), stem, FORMATS, notices);
        if (criteria.regions() != null) {
            inEveryFormat.accept(
                    "regions",
                    StyledTable.regions(
                            SitingTables.regions(criteria.regions(), result, plan, notices),
                            inputs.siting().nameField(),
                            currency));
        }
        if (plan != null) {
            inEveryFormat.accept("plants", StyledTable.plants(PlanTables.plants(plan), currency));
            Tables.write(PlanTables.supply(plan), output.staging(), SUPPLY, notices);
            PlanJson.write(plan, output.staging());
        }
        if (!result.candidates().isEmpty()) {
            inEveryFormat.accept("candidates", StyledTable.candidates(SitingTables.candidates(result), currency));
        }
        if (!result.removals().isEmpty()) {
            Tables.write(SitingTables.removals(result), output.staging(), EXCLUSIONS, notices);
        }
    }

    /** The map's notices, then the comparison's. A stored map's are marked, since they may be about other regions. */
    private static List<String> combinedNotices(RunRecord map, List<String> own) {
        String prefix = map.origin().compared() == null ? "" : "Of the map: ";
        Stream<String> earlier = map.notices().stream().filter(notice -> !own.contains(notice));
        return Stream.concat(earlier.map(prefix::concat), own.stream()).toList();
    }

    static List<String> tableNames(String stem) {
        Stream<String> endings = Stream.concat(
                FORMATS.stream(), ShapefileParts.EXTENSIONS.stream().map(part -> "." + part));
        return Stream.concat(endings.map(stem::concat), VectorSidecars.names(stem + ".shp").stream())
                .toList();
    }

    /** Refuses a run whose stored yields are not valid for this scenario. */
    private static ClimateSummary checkedClimate(StoredRun run, Scenario asked, OutputTarget target) {
        for (Key<?> key : asked.differences(run.scenario())) {
            if (key.changesYields()) {
                throw new BadInputException(key.name() + " was "
                        + run.scenario().text(key) + " in " + run.folder() + ", and " + asked.text(key)
                        + " would change the yields. Leave it out, or make a new map with it.");
            }
        }
        if (SameFile.test(run.folder(), target.path())) {
            throw OutputFolder.protectedFile(
                    target.path() + " is the run that is compared, and would lose its layers.");
        }
        ClimateSummary climate = run.origin().climate();
        if (climate == null || !run.layers().contains(Catalogue.YIELD)) {
            throw new BadInputException(run.folder() + " holds no yield layer. Name the folder of a map that has one.");
        }
        return climate;
    }

    /** Of a stored run's online inputs, only those that the user has typed again are downloaded. */
    private static SitingCriteria criteria(SitingInputs inputs, Grid grid, List<Layer> layers, RunContext context) {
        OnlineInputs.exclusions(inputs.siting(), context.typed(), grid, context);
        OnlineInputs.scenarioRasters(inputs.scenario(), grid, context);
        return inputs.open(grid, layers, context.notices());
    }

    private static @Nullable Dem dem(StoredRun run, @Nullable Path moved, Scenario scenario, RunContext context) {
        Path path = moved == null ? run.origin().dem() : moved;
        if (path == null) {
            return null;
        }
        boolean online = OnlinePaths.isOnline(path);
        if (online && moved != null && context.typed().test(OnlinePaths.text(moved))) {
            return run.openDem(path, context.downloads());
        }
        if (moved == null && !online && !Files.exists(path)) {
            return withoutDem("no longer at " + path, scenario, context.notices());
        }
        try {
            // The notices from reading the DEM are already among the run's.
            return run.openDem(path, new Notices());
        } catch (BadInputException e) {
            if (!online) {
                throw e;
            }
            return withoutDem(
                    "not in the cache of downloads (" + OnlinePaths.name(path) + ")", scenario, context.notices());
        }
    }

    /** Refuses to go on if a limit needs the DEM. */
    private static @Nullable Dem withoutDem(String where, Scenario scenario, Notices notices) {
        if (SitingKeys.needsTerrain(scenario)) {
            throw new BadInputException(Message.of("Limits on slope and altitude need the run's DEM, which is " + where
                            + ". Set the limits to none.")
                    .remedy("Or name it with ", Setting.MOVED_DEM, "."));
        }
        notices.add(Message.of("The run's DEM is " + where + ", so the score leaves slope out.")
                .remedy("Name it with ", Setting.MOVED_DEM, "."));
        return null;
    }
}
