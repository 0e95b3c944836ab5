package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.tiltmap.core.economics.siting.LandUse;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.siting.RankedPlace;
import org.tiltmap.layers.compute.siting.Ranking;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.SitingTables;
import org.tiltmap.layers.compute.siting.ZonalStatistics;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.Page;

/**
 * report.html for a map.
 *
 * @param regions null if the whole map is taken as one
 * @param names one for each region
 */
public record RegionReport(
        Scenario scenario,
        SitingResult outcome,
        @Nullable Regions regions,
        List<String> names,
        Ranking ranking,
        Provenance provenance) {
    private static final int MOST_NAMED = 8;

    public String html() {
        ReportData findings = new ReportData("regions", scenario, ranking);
        Page page = findings.page(Text.format(
                "%s%s km\u00b2, mapped in cells of about %s m",
                regions == null
                        ? ""
                        : Text.format(
                                "%s: %,d %s, ",
                                regions.table().source(), names.size(), names.size() == 1 ? "region" : "regions"),
                Amounts.number(outcome.whole().mappedKm2()),
                Amounts.number(outcome.grid().cellSizeM())));
        page.section("The answer", answer(findings));
        page.section("Maps", new RegionMaps(findings, outcome, regions).html());
        if (regions != null) {
            page.section("Ranking", rankingSection(findings));
        }
        page.section("Where one may build", land(findings));
        if (!findings.fleet().isEmpty()) {
            new AnalysisSections(findings).addTo(page);
        }
        LandUse plan = SitingKeys.plan(scenario);
        provenance.addTo(
                page,
                scenario,
                List.of(Text.format(
                        "Arrays cover %s %% of the suitable land, and hold %s MW/km\u00b2 if fixed or %s MW/km\u00b2 if tracked. A kWp is the panel area that gives one kilowatt in full sun.",
                        Text.number(plan.usablePercent()),
                        Text.number(plan.fixedMwPerKm2()),
                        Text.number(plan.trackedMwPerKm2()))));
        return page.html();
    }

    private List<Html> answer(ReportData findings) {
        if (findings.fleet().isEmpty()) {
            return List.of(Html.lead(
                    Html.strong("No land is suitable."),
                    Html.text(" \u201cWhere one may build\u201d shows what each rule removed.")));
        }
        String arrays = scenario.get(SitingKeys.LAYOUT).equals(MountingChoice.BEST)
                ? "Panels on the best-paying mounting,"
                : Text.capitalised(scenario.get(SitingKeys.LAYOUT).plural());
        List<String> partial = IntStream.range(0, outcome.regions().size())
                .filter(i -> region(i).partlyCovered())
                .mapToObj(i -> Text.format(
                        "%s (%.0f %%)", names.get(i), Math.floor(region(i).coverPercent())))
                .toList();
        return List.of(
                ReportSummary.leaders(findings),
                ReportSummary.totals(
                        findings,
                        arrays + " on " + Text.number(scenario.get(SitingKeys.USABLE)) + " % of the "
                                + Amounts.number(outcome.whole().suitableKm2())
                                + " km\u00b2 of suitable land would add up to"),
                outcome.removals().isEmpty()
                        ? Html.warning(
                                "No land has been excluded, so towns, farms, parks and steep slopes all count as suitable. The totals are what the land could hold, not what the grid could take.")
                        : Html.NOTHING,
                partial.isEmpty()
                        ? Html.NOTHING
                        : Html.warning("The map covers only part of "
                                + partial.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                                + (partial.size() > MOST_NAMED ? " and " + (partial.size() - MOST_NAMED) + " more" : "")
                                + ". Only the covered land is counted."));
    }

    private List<Html> rankingSection(ReportData findings) {
        ReportTable<RankedPlace> listing = ReportTable.ranking(findings, "Region")
                .value(RankedPlace::fleet, findings.amounts())
                .odds(RankedPlace::fleet, findings.ranking().uncertainty())
                .number(
                        "Suitable\nkm\u00b2",
                        entry -> region(entry.row()).tally().suitableKm2())
                .totals(RankedPlace::fleet, findings.amounts())
                .number("Score\n0 to 1", 2, entry -> region(entry.row()).tally().score());
        return List.of(
                Html.paragraph(
                        "Regions are ranked by " + findings.ranking().by().words()
                                + " on their suitable land. Where two differ by less than the error of the climate data, their order is not settled: the third column gives the ranks that each could take."),
                listing.table().sortable(),
                Html.note(
                        "P50 is the expected yearly yield, and P90 the one that nine years in ten should beat. On a screen, click a heading to sort. regions.csv holds more columns."));
    }

    private List<Html> land(ReportData findings) {
        ZonalStatistics whole = outcome.whole();
        List<Html> parts = new ArrayList<>();
        parts.add(Html.paragraph(
                outcome.removals().isEmpty()
                        ? "No exclusion or limit was given, so all the mapped land counts as suitable."
                        : Text.format(
                                "The rules below leave %s km\u00b2, which is %.1f %% of the mapped land.",
                                Amounts.number(whole.suitableKm2()), 100 * whole.suitableKm2() / whole.mappedKm2())));
        if (!outcome.removals().isEmpty()) {
            parts.add(new ReportTable<>(outcome.removals())
                    .words("Rule", SitingResult.Removal::rule)
                    .number("Removes alone\nkm\u00b2", SitingResult.Removal::aloneKm2)
                    .number("Beyond the rules above\nkm\u00b2", SitingResult.Removal::addedKm2)
                    .number(
                            "Beyond the rules above\n% of the land",
                            1, removal -> 100 * removal.addedKm2() / whole.mappedKm2())
                    .table()
                    .plain());
        }
        parts.add(Html.subheading("Candidate areas"));
        parts.add(
                Html.paragraph(
                        "The siting score weighs: "
                                + outcome.weights().entrySet().stream()
                                        .map(weight -> Text.format(
                                                "%s %.0f %%", weight.getKey().words(), 100 * weight.getValue()))
                                        .collect(Collectors.joining(", "))
                                + ". Candidates are unbroken areas of at least " + scenario.text(SitingKeys.LEAST_AREA)
                                + " ha within the best-scoring " + scenario.text(SitingKeys.BEST_SHARE)
                                + " % of the suitable land."
                                + (outcome.candidates().isEmpty()
                                        ? " There are none."
                                        : " Their outlines are in candidates.gpkg, and their figures assume the same usable share as the rest.")));
        scenario.get(SitingKeys.AHP).ifPresent(ahp -> {
            String ratio = Text.format(
                    "The weights come from pairwise judgements (AHP) with a consistency ratio of %.3f.",
                    ahp.consistencyRatio());
            parts.add(
                    ahp.consistent()
                            ? Html.paragraph(ratio + " Up to 0.1 is acceptable.")
                            : Html.warning(ratio
                                    + " Above 0.1 the judgements contradict each other, and should be gone over."));
        });
        if (!outcome.candidates().isEmpty()) {
            parts.add(candidates(findings.amounts()));
        }
        return parts;
    }

    private Html candidates(Amounts amounts) {
        List<SitingResult.Candidate> found = outcome.candidates();
        return new ReportTable<>(IntStream.range(0, found.size()).boxed().toList())
                .number("Area", 0, i -> i + 1)
                .words("A point within it", i -> where(SitingTables.inside(found.get(i), outcome.grid())))
                .number("Score\n0 to 1", 2, i -> found.get(i).tally().score())
                .number("Size\nkm\u00b2", i -> found.get(i).tally().suitableKm2())
                .totals(i -> found.get(i).tally().fleet(), amounts)
                .value(i -> found.get(i).tally().fleet(), amounts)
                .table()
                .sortable();
    }

    private String where(Place place) {
        Point point = new GeometryFactory().createPoint(new Coordinate(place.longitudeDeg(), place.latitudeDeg()));
        List<Geometry> shapes = regions == null ? List.of() : regions.shapes();
        return IntStream.range(0, shapes.size())
                        .filter(i -> shapes.get(i).intersects(point))
                        .mapToObj(i -> names.get(i) + ", ")
                        .findFirst()
                        .orElse("")
                + Text.format(
                        "%.3f\u00a0%s %.3f\u00a0%s",
                        Math.abs(place.latitudeDeg()),
                        place.latitudeDeg() < 0 ? "S" : "N",
                        Math.abs(place.longitudeDeg()),
                        place.longitudeDeg() < 0 ? "W" : "E");
    }

    private SitingResult.Region region(int row) {
        return outcome.regions().get(row);
    }
}
