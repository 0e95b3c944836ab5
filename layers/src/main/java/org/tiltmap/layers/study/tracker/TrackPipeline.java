package org.tiltmap.layers.study.tracker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.irradiance.MeanDayModel;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.strategy.tracker.Humidity;
import org.tiltmap.core.strategy.tracker.SiteArray;
import org.tiltmap.core.strategy.tracker.Strategy;
import org.tiltmap.core.strategy.tracker.StrategyResult;
import org.tiltmap.core.strategy.tracker.StrategySimulation;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.sites.AssessedSite;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.Site;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.HtmlTable;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.run.OnlineInputs;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitesPipeline;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;

/**
 * Compares the strategies at each site of a table, and writes the figures, the schedules and the report to a folder.
 *
 * @param input the table of sites, which is never replaced
 * @param dem null for level ground under an open sky
 */
public record TrackPipeline(
        Scenario scenario,
        ClimateChoice climate,
        Path input,
        @Nullable Path dem,
        RunContext context) {
    /** Factors on the weight of drive energy, one for each further point of the trade-off curve. */
    private static final List<Double> DRIVE_WEIGHT_FACTORS = List.of(0.1, 1 / 3.0, 3.0, 10.0);

    private static final int STEPS_PER_SITE = Strategy.values().length + DRIVE_WEIGHT_FACTORS.size();

    /** With more sites than this, each has its own page. */
    private static final int MAX_SITES_ON_ONE_PAGE = 10;

    /** @param stem starts the names of the site's files */
    private record Job(String name, String stem, Site site) {}

    /** What is kept of a site once its files are written. */
    private record SiteSummary(
            String name, String recommendation, Table rows, List<HtmlTable.Entry> overview, List<Html> details) {
        static SiteSummary withoutClimate(String name) {
            return new SiteSummary(name, "no climate", TrackTables.strategies(name, null), List.of(), List.of());
        }
    }

    /** @return one line for each site, with its best strategy */
    public List<String> run(TableOptions options, OutputTarget target) {
        // Open.
        Notices notices = context.notices();
        TrackKeys.review(scenario, notices);
        Scenario simulated = simulated(notices);
        TrackReport report = new TrackReport(scenario);
        List<Path> inputs = Stream.of(input, dem).filter(Objects::nonNull).toList();
        SiteTable table = SiteTable.read(input, options, notices);
        try (OutputFolder output = OutputFolder.withRecord(target, TrackRecord.NAME, inputs);
                Dem heights = OnlineInputs.dem(dem, table, scenario, context)) {
            List<Job> jobs = jobs(table);
            output.reserve(fileNames(jobs));

            // Compute, and write each site's files as it is done.
            Runnable tick = ticker(context.progress(RunStage.STRATEGIES), (long) jobs.size() * STEPS_PER_SITE);
            boolean onePage = jobs.size() <= MAX_SITES_ON_ONE_PAGE;
            RunContext withoutSiteProgress = new RunContext(
                    context.workers(),
                    stage -> stage == RunStage.SITES ? Progress.SILENT : context.progress(stage),
                    notices,
                    context.typed());
            SortedMap<Integer, SiteSummary> assessed = new SitesPipeline(
                            simulated, climate, heights, withoutSiteProgress)
                    .each(
                            table,
                            site -> write(
                                    compare(jobs.get(site.row()), site, tick, notices),
                                    report,
                                    onePage,
                                    output,
                                    notices));
            if (assessed.isEmpty()) {
                throw new BadInputException(
                        Message.of("The climate covers none of the sites. Give a climate for this area.")
                                .remedy("Or leave out ", Setting.CLIMATE, " to use the built-in one."));
            }
            List<SiteSummary> done = new ArrayList<>();
            for (int row = 0; row < jobs.size(); row++) {
                SiteSummary site = assessed.get(row);
                if (site == null) {
                    notices.add(jobs.get(row).site().label() + " has no climate, and gets no figures.");
                    IntStream.range(0, STEPS_PER_SITE).forEach(each -> tick.run());
                }
                done.add(site == null ? SiteSummary.withoutClimate(jobs.get(row).name()) : site);
            }
            Table strategies =
                    TrackTables.strategies(done.stream().map(SiteSummary::rows).toList());
            Tables.write(strategies, output.staging(), TrackTables.STRATEGIES, notices);
            output.write(TrackReport.NAME, summary(List.copyOf(assessed.values()), report, onePage, notices));

            // Commit.
            output.write(TrackRecord.NAME, TrackRecord.json(scenario, output, notices.all()));
            output.commit();
            return done.stream()
                    .map(site -> site.name() + ": " + site.recommendation())
                    .toList();
        }
    }

    /** The scenario of the physical models. */
    private Scenario simulated(Notices notices) {
        if (scenario.get(YieldKeys.MEAN_DAY) != MeanDayModel.CLASSES) {
            notices.add("The strategies are scored hour by hour, so sky.monthly is not used.");
        }
        if (scenario.get(TrackKeys.HUMIDITY).isPresent()
                && scenario.get(YieldKeys.MODULE_FILE).isPresent()) {
            notices.add("track.humidity corrects module.gamma, and so does nothing to a module.file.");
        }
        return Humidity.corrected(scenario).with(YieldKeys.MEAN_DAY.name(), Text.word(MeanDayModel.CLASSES));
    }

    private static List<Job> jobs(SiteTable sites) {
        List<Job> jobs = new ArrayList<>();
        for (int i = 0; i < sites.sites().size(); i++) {
            String name = RowNames.given(sites.table(), sites.table().rows().get(i));
            jobs.add(new Job(
                    name.isBlank() ? "site " + (i + 1) : name,
                    TrackSiteResult.stem(i + 1, name),
                    sites.sites().get(i)));
        }
        return jobs;
    }

    /**
     * The scenario with one site's prices in place of the general ones. Case 5's costs are scaled like the dual-axis
     * tracker's.
     */
    private Scenario priced(Economics local) {
        Map<Key<?>, Double> prices =
                new HashMap<>(Map.of(MoneyKeys.PRICE, local.fixed().pricePerKwh()));
        for (Mounting mounting : Mounting.ALL) {
            prices.put(MoneyKeys.capex(mounting), local.of(mounting).capexPerKwp());
            prices.put(MoneyKeys.opex(mounting), local.of(mounting).opexPerKwpYear());
        }
        scale(TrackKeys.CAPEX_SEASONAL, MoneyKeys.capex(Mounting.TWO_AXES), prices);
        scale(TrackKeys.OPEX_SEASONAL, MoneyKeys.opex(Mounting.TWO_AXES), prices);
        Scenario priced = scenario;
        for (Map.Entry<Key<?>, Double> price : prices.entrySet()) {
            priced = priced.with(price.getKey().name(), Text.number(price.getValue()));
        }
        return priced;
    }

    private void scale(Key<Optional<Double>> own, Key<Double> like, Map<Key<?>, Double> prices) {
        double general = scenario.get(like);
        if (general > 0) {
            scenario.get(own)
                    .ifPresent(cost -> prices.put(own, cost * Objects.requireNonNull(prices.get(like)) / general));
        }
    }

    private TrackSiteResult compare(Job job, AssessedSite site, Runnable tick, Notices notices) {
        Assessment layers = site.priced().site();
        SiteArray array = new SiteArray(layers.model(), site.place(), site.horizon(), layers.ground());
        StrategySimulation simulation;
        try {
            simulation = new StrategySimulation(priced(site.priced().economics()), array, site.climate());
        } catch (BadInputException e) {
            throw e.withContext(job.site().label() + ": ");
        }
        boolean tooSteep = site.priced().tooSteepForTrackers();
        if (tooSteep) {
            notices.add(
                    job.site().label() + " is steeper than tracker.max_slope, so only a fixed case can be its best.");
        }
        if (scenario.get(TrackKeys.WEATHER) == TrackKeys.Weather.RBF) {
            notices.add(
                    site.climate() instanceof HourlyClimate
                            ? "With track.weather=rbf every day has average weather, so the yields differ from those of the file."
                            : "track.weather=rbf does nothing for sites without a weather file.");
        }
        List<StrategyResult> results = new ArrayList<>();
        for (Strategy strategy : Strategy.values()) {
            results.add(simulation.run(strategy));
            tick.run();
        }
        List<StrategyResult> frontier = new ArrayList<>(List.of(results.get(Strategy.SWARM.ordinal())));
        for (double factor : DRIVE_WEIGHT_FACTORS) {
            frontier.add(simulation.runWithMotorWeight(factor));
            tick.run();
        }
        frontier.sort(Comparator.comparingDouble(each -> -each.travel().degrees()));
        return new TrackSiteResult(
                job.name(),
                job.stem(),
                array,
                tooSteep,
                site.climate(),
                simulation.timeline(),
                simulation.drive(),
                results,
                frontier,
                simulation.weatherSkills());
    }

    private SiteSummary write(
            TrackSiteResult site, TrackReport report, boolean onePage, OutputFolder output, Notices notices) {
        for (StrategyResult result : site.results()) {

            Table schedule = TrackTables.schedule(site, result);
            Tables.write(schedule, output.staging(), site.scheduleName(result.strategy()), notices);
        }
        List<Html> details = report.details(site);
        String ownPage = site.stem() + TrackReport.NAME;
        if (!onePage) {
            Page page = report.page().section(site.name(), details);
            output.write(
                    ownPage,
                    page.section("Assumptions", report.assumptions(List.of())).html());
        }
        return new SiteSummary(
                site.name(),
                report.summaryLine(site),
                TrackTables.strategies(site.name(), site),
                report.overviewRow(site, onePage ? "below" : ownPage),
                onePage ? details : List.of());
    }

    private static String summary(List<SiteSummary> sites, TrackReport report, boolean onePage, Notices notices) {
        Page page = report.page();
        if (sites.size() > 1 || !onePage) {
            HtmlTable overview = report.overview();
            sites.forEach(site -> overview.row(site.overview()));
            page.section("The best strategy at each site", overview.sortable());
        }
        if (onePage) {
            sites.forEach(site -> page.section(site.name(), site.details()));
        }
        return page.section("Assumptions", report.assumptions(notices.all())).html();
    }

    private static List<String> fileNames(List<Job> jobs) {
        List<String> names = new ArrayList<>(List.of(TrackTables.STRATEGIES, TrackReport.NAME));
        for (Job job : jobs) {
            names.add(job.stem() + TrackReport.NAME);
            Arrays.stream(Strategy.values())
                    .forEach(strategy -> names.add(TrackSiteResult.scheduleName(job.stem(), strategy)));
        }
        return names;
    }

    private static Runnable ticker(Progress progress, long total) {
        progress.update(0, total);
        return new Runnable() {
            private long done;

            @Override
            public synchronized void run() {
                progress.update(++done, total);
            }
        };
    }
}
