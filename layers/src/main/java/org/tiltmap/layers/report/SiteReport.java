package org.tiltmap.layers.report;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.siting.LandUse;
import org.tiltmap.core.economics.siting.Potential;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.economics.siting.SupplyCurve;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.point.MonthlyShares;
import org.tiltmap.core.simulation.point.PricedAssessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.MapFigure;
import org.tiltmap.layers.render.map.Preview;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.support.Progress;

/** The report on a table of sites, each taken as a plant of one MWp. */
public final class SiteReport {
    private static final int LABELLED = 5;
    private static final int MAP_CELLS = 1000;

    /** Makes one km2 hold one MWp on any mounting. */
    private final LandUse plan;

    private final Scenario scenario;
    private final Economics economics;
    private final Map<Integer, Assessed> sites = new ConcurrentHashMap<>();

    private record Assessed(Place place, double tiltDeg, Potential potential, MonthlyShares seasons) {}

    /** A run's result, and its page. */
    public record Reported(SiteCalculator.Result result, String html) {}

    /**
     * Runs sites and reports on them.
     *
     * @param boundaries drawn under the sites, if given
     */
    public static Reported of(
            SiteCalculator run,
            Path file,
            SiteTable sites,
            List<String> names,
            @Nullable Regions boundaries,
            Progress progress,
            Notices notices) {
        SiteReport report = new SiteReport(run.scenario());
        SiteCalculator.Result result = run.run(sites, progress, notices, report::assessed);
        OpenClimate climate = result.climate();
        List<InputFile> inputs = new ArrayList<>(InputFile.hashed(InputFile.Role.REGIONS, List.of(file)));
        inputs.addAll(InputFile.hashed(
                InputFile.Role.DEM, run.dem() == null ? List.of() : run.dem().files()));
        inputs.addAll(InputFile.hashed(InputFile.Role.CLIMATE, climate == null ? List.of() : climate.files()));
        return new Reported(
                result,
                report.html(
                        sites.table().source(),
                        names,
                        boundaries,
                        climate == null
                                ? ClimateError.ASSUMED
                                : climate.source().error(),
                        new Provenance(
                                climate == null
                                        ? "the sites' own figures"
                                        : climate.source().name(),
                                inputs,
                                notices.all())));
    }

    private SiteReport(Scenario scenario) {
        this.scenario = scenario;
        this.plan = new LandUse(scenario.get(SitingKeys.LAYOUT), 1, 1, 100);
        this.economics = MoneyKeys.economics(scenario);
        if (scenario.get(SitingKeys.RANK_BY) == RankBy.SCORE) {
            throw new BadInputException("Sites have no siting score to rank by. Set rank.by to npv or yield.");
        }
    }

    private void assessed(int row, SimulationModel study, Place place, Climate climate, PricedAssessment appraisal) {
        Potential potential = potential();
        potential.add(1, appraisal);
        sites.put(
                row,
                new Assessed(
                        place, appraisal.site().best().tiltDeg(), potential, MonthlyShares.of(study, place, climate)));
    }

    private String html(
            String source,
            List<String> names,
            @Nullable Regions boundaries,
            ClimateError error,
            Provenance provenance) {
        Uncertainty uncertainty = SitingKeys.uncertainty(scenario, error);
        RankBy by = scenario.get(SitingKeys.RANK_BY);
        List<Potential> all = IntStream.range(0, names.size())
                .mapToObj(row -> site(row).map(Assessed::potential).orElseGet(this::potential))
                .toList();
        double[] values = all.stream()
                .mapToDouble(each -> by.value(each.planned(), 0) / (by == RankBy.TOTAL_NPV ? 1e6 : 1))
                .toArray();
        List<Standing> standings = Standing.of(
                values,
                all.stream()
                        .mapToDouble(
                                each -> by.error(each.planned(), uncertainty, 0) / (by == RankBy.TOTAL_NPV ? 1e6 : 1))
                        .toArray());
        Potential whole = potential();
        SupplyCurve supply = new SupplyCurve();
        for (Potential each : all) {
            whole.add(each);
            supply.add(each.planned().breakEvenPrice(), each.planned().gwhPerYear());
        }
        List<RankedEntry> ranked = IntStream.range(0, names.size())
                .mapToObj(row -> new RankedEntry(
                        row,
                        names.get(row),
                        all.get(row),
                        standings.get(row),
                        site(row).map(Assessed::seasons).orElse(null)))
                .sorted(Comparator.comparingInt(entry -> entry.standing().rank()))
                .toList();
        ReportData findings =
                new ReportData("sites", scenario, by, ranked, whole, supply, uncertainty, Preview.canDrawText());
        Page page = new Page(
                scenario.get(SitingKeys.TITLE).orElse("Where solar power pays best"),
                Text.format("%s: %,d %s", source, names.size(), names.size() == 1 ? "site" : "sites"));
        if (sites.isEmpty()) {
            page.section("The answer", Html.paragraph("No site has a climate, so there is nothing to compare."));
        } else {
            page.section(
                            "The answer",
                            ReportSummary.leaders(findings),
                            ReportSummary.totals(findings, "A plant of 1 MWp at each site would add up to"))
                    .section(
                            "Map",
                            findings.figure(
                                    () -> map(findings, values, boundaries),
                                    "Each site's " + by.words() + ". The first few are named."))
                    .section(
                            "Ranking",
                            Html.paragraph(
                                    "Where two sites differ by less than the error of the climate data, their order is not settled: the third column gives the ranks that each could take."),
                            ReportTable.ranking(findings, "Site")
                                    .value(RankedEntry::fleet, findings.amounts())
                                    .odds(RankedEntry::fleet, uncertainty)
                                    .number(
                                            "Best tilt\ndegrees",
                                            0,
                                            entry -> site(entry.row())
                                                    .map(Assessed::tiltDeg)
                                                    .orElse(Double.NaN))
                                    .number(
                                            "CO2\nkg/kWp/yr",
                                            0,
                                            entry -> 1000
                                                    * entry.fleet().co2KtPerYear()
                                                    / entry.fleet().mwp())
                                    .table()
                                    .sortable());
            new AnalysisSections(findings).addTo(page);
        }
        provenance.addTo(
                page,
                scenario,
                List.of(
                        "Each site has a plant of 1 MWp. A kWp is the panel area that gives one kilowatt in full sun."));
        return page.html();
    }

    private byte[] map(ReportData findings, double[] values, @Nullable Regions boundaries) {
        Envelope plain = new Envelope();
        Envelope turned = new Envelope();
        for (Assessed site : sites.values()) {
            plain.expandToInclude(site.place().longitudeDeg(), site.place().latitudeDeg());
            turned.expandToInclude(
                    (site.place().longitudeDeg() + 360) % 360, site.place().latitudeDeg());
        }
        Envelope box = turned.getWidth() < plain.getWidth() - 1 ? turned : plain;
        box.expandBy(Math.max(0.02, 0.08 * box.maxExtent()));
        double side = box.maxExtent() / MAP_CELLS;
        double north = Math.min(90, box.getMaxY());
        Grid grid = new Grid(
                (int) Math.ceil(box.getWidth() / side),
                (int) Math.ceil((north - Math.max(-90, box.getMinY())) / side),
                new AffineTransform(side, 0, 0, -side, box.getMinX(), north),
                DefaultGeographicCRS.WGS84);
        MapFigure map =
                new MapFigure("Ranking of the sites", findings.rankScale(values), grid.extent(), grid.middleFrame());
        if (boundaries != null) {
            map.boundaries(Outline.of(boundaries.shapes(), grid).stream()
                    .map(Outline::path)
                    .toList());
        }
        Function<RankedEntry, Optional<Point2D>> cell = entry -> site(entry.row())
                .flatMap(site ->
                        grid.cell(site.place().longitudeDeg(), site.place().latitudeDeg()));
        for (int i = findings.ranked().size() - 1; i >= 0; i--) {
            RankedEntry entry = findings.ranked().get(i);
            cell.apply(entry).ifPresent(at -> map.dot(at, values[entry.row()]));
        }
        findings.ranked().stream()
                .limit(LABELLED)
                .forEach(entry -> cell.apply(entry).ifPresent(at -> map.label(entry.name(), at, true)));
        return map.png(findings.rankUnit());
    }

    private Optional<Assessed> site(int row) {
        return Optional.ofNullable(sites.get(row));
    }

    private Potential potential() {
        return new Potential(plan, economics, Mounting.ALL);
    }
}
