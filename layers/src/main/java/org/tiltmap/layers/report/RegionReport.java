package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.siting.RankedPlace;
import org.tiltmap.layers.compute.siting.Ranking;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.ZonalStatistics;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.MapFigure;
import org.tiltmap.layers.store.Caveat;

/**
 * report.html for a map.
 *
 * @param regions null if the whole map is taken as one
 * @param names one for each region
 */
public record RegionReport(
        Scenario scenario,
        SitingResult result,
        @Nullable Regions regions,
        List<String> names,
        Ranking ranking,
        Provenance provenance)
        implements LandReport {
    private static final int LABELLED = 10;

    @Override
    public String html() {
        ReportData data = data();
        RegionMaps maps = new RegionMaps(scenario, result, regions, names);
        LandSection land = new LandSection(result);
        Page page = data.page(land.subtitle(regions));
        Html answer = data.fleet().isEmpty()
                ? Html.lead(
                        Html.strong("No land is suitable."),
                        Html.text(" \u201cSuitable land\u201d shows what each rule removed."))
                : ReportSummary.answer(data, this::tiltDeg);
        page.section(
                "Summary",
                Caveats.levelGround(provenance),
                answer,
                Html.columns(List.of(maps.yields(), maps.tilt())),
                Caveats.html(caveats()));
        if (regions != null) {
            page.section("Ranking", Html.columns(List.of(maps.ranking(data), maps.npv())), rankingSection(data));
        } else {
            page.section("Where plants pay", maps.npv());
        }
        page.section("Suitable land", land.html(), data.fleet().isEmpty() ? Html.EMPTY : totals(data));
        page.section("Candidate areas", candidates(data, maps));
        if (!data.fleet().isEmpty()) {
            new AnalysisSections(data).addTo(page);
        }
        List<String> assumptions = new ArrayList<>(Provenance.plant(scenario));
        assumptions.add(LandSection.densities(scenario));
        assumptions.addAll(data.money().assumptions(ranking.total().mountings(), false));
        provenance.addTo(page, scenario, Scenario.DEFAULT, assumptions);
        return page.html();
    }

    @Override
    public List<Caveat> caveats() {
        return Caveats.sorted(Stream.concat(
                Caveats.ofLand(scenario, result, names, provenance),
                Stream.of(data().trackersReplaced(), Caveats.rowShading(scenario, data().mountings()))));
    }

    private ReportData data() {
        return new ReportData("regions", scenario, ranking);
    }

    private ZonalStatistics statistics(RankedPlace place) {
        return regions == null
                ? result.total()
                : result.regions().get(place.row()).statistics();
    }

    private double tiltDeg(RankedPlace place) {
        return statistics(place).tiltDeg();
    }

    private Html rankingSection(ReportData data) {
        ReportTable<RankedPlace> table = ReportTable.ranking(data, "Region")
                .probabilities(RankedPlace::fleet, RankedPlace::uncertainty)
                .number(Text.capitalised(Words.tilt(scenario)) + "\ndegrees", 0, this::tiltDeg)
                .profitability(RankedPlace::fleet, data.amounts())
                .number("Suitable\nkm\u00b2", entry -> statistics(entry).suitableKm2())
                .number("Score\n0 to 1", 2, entry -> statistics(entry).score());
        return Html.join(
                Html.paragraph("Regions are ranked by " + ranking.by().phrase()
                        + " on their suitable land. Where two differ by less than the error of that difference, their order is not settled. The third column gives the ranks that each could take. Net present value (NPV) and payback are at "
                        + data.money().price() + "."),
                table.table().sortable(),
                Html.note(
                        "NPV is what a plant earns over its life less what it costs, in today's money. P90 is the yield that should be exceeded in nine years out of ten. regions.csv holds more columns."));
    }

    /** By region only: a sum over a country would be read as a plan. */
    private Html totals(ReportData data) {
        return Html.join(
                Html.subheading("What " + scenario.text(SitingKeys.USABLE) + " % of the suitable land could hold"),
                Html.paragraph(
                        "These totals only compare the room for plants. They are no plan: they take no account of demand or of what the grid could carry."),
                rowShading(data),
                new ReportTable<>(ranking.buildable())
                        .text("Region", RankedPlace::name)
                        .number("Capacity\nMWp", place -> place.fleet().mwp())
                        .number("Energy\nGWh/yr", place -> place.fleet().gwhPerYear())
                        .table()
                        .sortable());
    }

    private Html rowShading(ReportData data) {
        return Caveats.html(
                Caveats.rowShading(scenario, data.mountings()).stream().toList());
    }

    private List<Html> candidates(ReportData data, RegionMaps maps) {
        List<Html> parts = new ArrayList<>();
        String weights = result.weights().entrySet().stream()
                .map(weight -> Text.format("%s %.0f %%", weight.getKey().title(), 100 * weight.getValue()))
                .collect(Collectors.joining(", "));
        String found = result.candidates().isEmpty()
                ? "There are none."
                : "Their outlines are in candidates.gpkg, and their figures are for a plant that covers them wholly. Where a cell is larger than a plant, the outline is only a zone to search.";
        parts.add(Html.paragraph(Text.format(
                "The siting score weighs: %s. Candidates are the best-scoring compact areas of a plant's size, and at least %s ha. %s",
                weights, scenario.text(SitingKeys.MIN_AREA), found)));
        scenario.get(SitingKeys.AHP).ifPresent(ahp -> {
            String ratio = Text.format(
                    "The weights come from pairwise judgements (AHP) with a consistency ratio of %.3f.",
                    ahp.consistencyRatio());
            parts.add(
                    ahp.consistent()
                            ? Html.paragraph(ratio + " Up to 0.1 is acceptable.")
                            : Html.warning(
                                    ratio + " Above 0.1 the judgements contradict each other, and should be revised."));
        });
        if (!result.candidates().isEmpty()) {
            parts.add(ReportData.figure(
                    () -> candidateMap(maps),
                    "Blue dots mark the candidate areas, not to scale. Grey land is excluded or has no data."));
            parts.add(rowShading(data));
            parts.add(candidates(data.amounts()));
            parts.add(Html.note("NPV and payback are at " + data.money().price() + "."));
        }
        return parts;
    }

    private Html candidates(Amounts amounts) {
        List<SitingResult.Candidate> found = result.candidates();
        return new ReportTable<>(IntStream.range(0, found.size()).boxed().toList())
                .number("Area", 0, i -> i + 1)
                .text(
                        "A point within it",
                        i -> (regions == null
                                        ? ""
                                        : names.get(found.get(i).site().regionRow()) + ", ")
                                + Words.position(found.get(i).site().place()))
                .number("Score\n0 to 1", 2, i -> found.get(i).statistics().score())
                .number("Size\nha", i -> found.get(i).site().areaHa())
                .totals(i -> found.get(i).statistics().fleet(), amounts)
                .profitability(i -> found.get(i).statistics().fleet(), amounts)
                .table()
                .sortable();
    }

    private byte[] candidateMap(RegionMaps maps) {
        MapFigure map = maps.layer(Catalogue.SCORE, "Siting score and candidate areas");
        List<SitingResult.Candidate> found = result.candidates();
        found.forEach(candidate -> maps.cell(candidate.site().place()).ifPresent(map::marker));
        for (int i = 0; i < Math.min(LABELLED, found.size()); i++) {
            String rank = String.valueOf(i + 1);
            maps.cell(found.get(i).site().place()).ifPresent(at -> map.label(rank, at, true));
        }
        return map.png("score, from 0 (worst) to 1 (best)");
    }
}
