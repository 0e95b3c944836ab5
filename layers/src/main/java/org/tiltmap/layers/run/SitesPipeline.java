package org.tiltmap.layers.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.sites.AssessedSite;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.compute.siting.Ranking;
import org.tiltmap.layers.export.RunCrs;
import org.tiltmap.layers.export.StyledTable;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.climate.GroundAlbedo;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.input.sites.TypedPlace;
import org.tiltmap.layers.report.Provenance;
import org.tiltmap.layers.report.SiteReport;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * The entry point for every calculation on a table of sites.
 *
 * @param dem null for level ground; the caller closes it
 */
public record SitesPipeline(
        Scenario scenario, ClimateChoice climate, @Nullable Dem dem, RunContext context) {
    /** The layers of some sites, and the report that ranks them. */
    public record Reported(SiteCalculator.Result layers, String html) {}

    /**
     * Writes the table with its layers added, and its report if one is asked for.
     *
     * @param target null to write no table
     */
    public static SiteCalculator.Result run(
            SitesSpec spec, Scenario scenario, @Nullable OutputTarget target, RunContext context) {
        // Open.
        Notices notices = context.notices();
        ClimateChoice climate = ClimateChoices.named(spec.climate(), spec.table());
        if (target != null) {
            Tables.checkWritable(target.path());
        }
        SitesSpec.Report report = spec.report();
        List<Path> inputs = Stream.of(
                        spec.file(), report == null ? null : report.boundaries(), OnlinePaths.of(spec.climate()))
                .filter(Objects::nonNull)
                .toList();
        SiteTable sites = TypedPlace.table(spec.file())
                .map(typed -> SiteTable.of(typed, null, spec.table(), notices))
                .orElseGet(() -> SiteTable.read(spec.file(), spec.table(), notices));
        try (OutputFolder table = target == null ? null : OutputFolder.beside(target, inputs);
                OutputFolder page = report == null ? null : OutputFolder.beside(report.file(), inputs);
                Dem dem = OnlineInputs.dem(spec.dem(), sites, scenario, context)) {
            String name = target == null ? "" : TextFile.nameOf(target.path());
            OutputCrs crs = target == null ? OutputCrs.LON_LAT : outputCrs(spec, sites, name, notices);
            SitesPipeline pipeline = new SitesPipeline(scenario, climate, dem, context);

            // Compute, write and commit.
            SiteCalculator.Result result;
            if (report == null || page == null) {
                result = pipeline.layers(sites, spec.layers());
            } else {
                List<String> names = RowNames.of(sites.table(), report.nameField(), notices);
                Regions boundaries = Regions.readSecondary(report.boundaries(), spec.table(), notices);
                Reported reported = pipeline.report(spec.file(), sites, spec.layers(), names, boundaries);
                page.write(TextFile.nameOf(report.file().path()), reported.html());
                result = reported.layers();
            }
            if (table != null) {
                Table extended = sites.with(result.columns(), result.rows());
                int own = extended.columns().size() - result.columns().size();
                table.deleteOnCommit(StyledTable.sites(extended, own, scenario.get(MoneyKeys.CURRENCY))
                        .write(crs, table.staging(), name, table::mayWrite, notices));
                table.commit();
            }
            if (page != null) {
                page.commit();
            }
            return result;
        }
    }

    /** Computes layers, and writes nothing. */
    public SiteCalculator.Result layers(SiteTable sites, List<Layer> layers) {
        return compute(sites, layers, null);
    }

    /**
     * Applies a function, on the workers' threads, to each site that has a climate. The keys are the sites' indexes.
     */
    public <T> SortedMap<Integer, T> each(SiteTable sites, Function<AssessedSite, T> work) {
        SortedMap<Integer, T> results = new ConcurrentSkipListMap<>();
        compute(sites, List.of(), site -> results.put(site.row(), work.apply(site)));
        return results;
    }

    /** Computes layers, and ranks the sites as plants of one MWp. */
    public Reported report(
            Path file, SiteTable sites, List<Layer> layers, List<String> names, @Nullable Regions boundaries) {
        if (scenario.get(SitingKeys.RANK_BY) == RankBy.SCORE) {
            throw new BadInputException("Sites have no siting score to rank by. Set rank.by to npv or yield.");
        }
        Map<Integer, Ranking.SitePlant> plants = new ConcurrentHashMap<>();
        Function<AssessedSite, Ranking.SitePlant> plant = Ranking.SitePlant.factory(scenario);
        SiteCalculator.Result result = compute(sites, layers, site -> plants.put(site.row(), plant.apply(site)));
        OpenClimate shared = result.climate();
        Function<Place, ClimateError> error = shared == null ? place -> ClimateError.ASSUMED : shared.source()::errorAt;
        Ranking ranking = Ranking.ofSites(plants, scenario, names, error);
        Map<InputFile.Role, List<Path>> files = new LinkedHashMap<>();
        files.put(InputFile.Role.REGIONS, TypedPlace.table(file).isPresent() ? List.of() : List.of(file));
        files.put(InputFile.Role.DEM, dem == null ? List.of() : dem.files());
        files.put(
                InputFile.Role.CLIMATE,
                Stream.concat(
                                shared == null ? Stream.empty() : shared.files().stream(),
                                GroundAlbedo.files(scenario).stream()
                                        .filter(grid -> OnlinePaths.isAddress(grid) || Files.exists(grid)))
                        .distinct()
                        .toList());
        files.put(InputFile.Role.MODEL, SimulationModels.files(scenario));
        files.put(InputFile.Role.ECONOMICS, LocalPrices.files(scenario));
        String source =
                shared == null ? "the sites' own figures" : shared.source().name();
        Provenance provenance = new Provenance(
                source, InputFile.hashed(files), context.notices().all());
        SiteReport report = new SiteReport(scenario, sites.table().source(), plants, ranking, boundaries, provenance);
        return new Reported(result, report.html());
    }

    private SiteCalculator.Result compute(
            SiteTable sites, List<Layer> layers, @Nullable Consumer<AssessedSite> observer) {
        OnlineInputs.scenarioRasters(scenario, sites, context);
        return new SiteCalculator(
                        layers,
                        scenario,
                        climate.withProgress(() -> context.progress(RunStage.CLIMATE_STEPS)),
                        dem,
                        context.workers())
                .run(sites, context.progress(RunStage.SITES), context.notices(), observer);
    }

    private static OutputCrs outputCrs(SitesSpec spec, SiteTable sites, String name, Notices notices) {
        Place first = sites.sites().get(0).place();
        return RunCrs.orDegrees(
                spec.toCrs(),
                () -> RunCrs.ofTable(sites.table(), spec.table()),
                new Coordinate(first.longitudeDeg(), first.latitudeDeg()),
                name,
                notices);
    }
}
