package org.tiltmap.desktop.model.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.PricedYields;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.PricedAssessment;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.run.RunInputs;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateSummary;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.input.sites.OwnClimate;
import org.tiltmap.layers.input.sites.OwnPlane;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitesPipeline;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.support.Progress;

/** A table of sites, assessed as `tiltmap sites` would with a run's scenario, terrain and climate. */
public final class SiteSet {
    /** @param source the name of its climate */
    record Assessed(Place place, String source, Climate climate, double tiltDeg, PricedYields yields, OwnPlane plane) {}

    /**
     * A site's figures under one scenario.
     *
     * @param row from 0
     */
    public record Priced(int row, String name, Place place, double tiltDeg, Returns returns) {}

    private final RunData data;
    private final SitesFile file;
    private final SiteTable table;
    private final Table given;
    private final List<String> names;
    private final ClimateChoice climate;
    private final Map<Integer, Assessed> assessed;

    /** The sites that came with a run, for which nothing is downloaded. */
    public SiteSet(RunData data, SitesFile file, Progress progress, Notices notices) {
        this(data, file, false, progress, notices);
    }

    /** @param added whether the user has just added them */
    public SiteSet(RunData data, SitesFile file, boolean added, Progress progress, Notices notices) {
        this.data = data;
        this.file = file;
        this.table = file.read(notices);
        this.given = table.with(List.of(), Collections.nCopies(table.sites().size(), List.of()));
        this.names = RowNames.of(given, null, notices);
        this.climate = data.inputs().climateChoice(added);
        data.inputs().dem().rejectIfFailed("Sites cannot be assessed without it.");
        RunInputs.rejectIfChanged(data.run(), InputFile.Role.MODEL);
        ClimateSummary summary = data.run().origin().climate();
        String shared = summary == null ? data.inputs().climateName() : summary.name();
        this.assessed = pipeline(data.run().scenario(), progress, notices).each(table, site -> {
            OwnClimate columns = table.sites().get(site.row()).climate();
            PricedAssessment found = site.priced();
            return new Assessed(
                    site.place(),
                    columns.weather() == null && columns.ghiKwhM2Day() == null ? shared : "the site's own",
                    site.climate(),
                    found.site().fixedPlane().tiltDeg(),
                    PricedYields.of(found::yieldKwh, found.slopeDeg(), found.economics()),
                    table.sites().get(site.row()).plane());
        });
    }

    /** The sites' own rows, as they were read. */
    public Table input() {
        return table.table();
    }

    public SitesFile file() {
        return file;
    }

    /** The sites that have a climate, in the order of their rows. */
    public List<Priced> under(Scenario scenario) {
        try (LocalPrices prices = prices(scenario)) {
            List<Priced> sites = new ArrayList<>();
            new TreeMap<>(assessed).forEach((row, site) -> {
                Returns returns = PricedYields.of(
                        site.yields()::yieldKwh, site.yields().slopeDeg(), prices.at(row, site.place()));
                sites.add(new Priced(row, names.get(row), site.place(), site.tiltDeg(), returns));
            });
            return sites;
        }
    }

    /** The prices at a site that has a climate. */
    public Economics economics(Scenario scenario, int row) {
        try (LocalPrices prices = prices(scenario)) {
            return prices.at(row, site(row).orElseThrow().place());
        }
    }

    /** The user's table with the default layers added. */
    public Table results(Scenario scenario, Progress progress, Notices notices) {
        SiteCalculator.Result result =
                pipeline(scenario, progress, notices).layers(table, Catalogue.withBreakEven(Catalogue.defaults()));
        return table.with(result.columns(), result.rows());
    }

    /** The page of `tiltmap sites --report`. */
    public String report(Scenario scenario, Progress progress, Notices notices) {
        scenario.review(notices);
        return pipeline(scenario, progress, notices)
                .report(file.path(), table, List.of(), names, null)
                .html();
    }

    Optional<Assessed> site(int row) {
        return Optional.ofNullable(assessed.get(row));
    }

    private LocalPrices prices(Scenario scenario) {
        return new LocalPrices(forSites(scenario, new Notices()), given, new Notices());
    }

    private SitesPipeline pipeline(Scenario scenario, Progress progress, Notices notices) {
        return new SitesPipeline(
                forSites(scenario, notices), climate, data.inputs().dem().value(), RunContext.of(progress, notices));
    }

    /** A run may take prices from a column that its regions have and the sites lack. */
    private Scenario forSites(Scenario scenario, Notices notices) {
        Scenario kept = scenario;
        for (Key<Optional<String>> key :
                List.of(MoneyKeys.LOCAL_PRICE, MoneyKeys.LOCAL_CAPEX, MoneyKeys.LOCAL_OPEX, MoneyKeys.LOCAL_CARBON)) {
            String column = scenario.text(key);
            if (scenario.get(key).isPresent()
                    && !ScenarioJson.namesFile(scenario, key)
                    && given.names().stream().noneMatch(column::equalsIgnoreCase)) {
                notices.add(given.source() + " has no column " + column
                        + ", so its sites use the scenario's value instead of their region's.");
                kept = kept.with(key.name(), Key.NONE);
            }
        }
        return kept;
    }
}
