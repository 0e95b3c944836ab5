package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.plants.Plant;
import org.tiltmap.layers.compute.plants.PlantSupply;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.chart.XyChart;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.MapFigure;
import org.tiltmap.layers.store.Caveat;

/**
 * report.html for a plan.
 *
 * @param regions null if there are none
 * @param names one for each region
 */
public record PlanReport(
        Scenario scenario,
        SitingResult result,
        Plan plan,
        @Nullable Regions regions,
        List<String> names,
        Provenance provenance)
        implements LandReport {
    private static final int SHEETS = 6;
    private static final int NUMBERED = 3;
    private static final int MAX_ROWS = 30;
    private static final int OTHER_ROWS = 10;
    /** The supply curve is drawn up to this multiple of the chosen or leading plants' capacity, so that they stay visible. */
    private static final int SUPPLY_SHOWN = 10;

    @Override
    public String html() {
        RegionMaps maps = new RegionMaps(scenario, result, regions, names);
        LandSection land = new LandSection(result);
        List<Plant> described = PlanSummary.described(plan);
        Page page = new Page(scenario.get(SitingKeys.TITLE).orElse("A plan for solar plants"), land.subtitle(regions));
        page.section(
                "Summary",
                new PlanSummary(scenario, plan).html(uncertainty(), Caveats.levelGround(provenance)),
                Html.columns(List.of(plantMap(maps), maps.tilt())),
                Caveats.html(caveats()));
        if (!described.isEmpty()) {
            page.section("The leading plants", sheets(described));
            if (regions != null && !plan.chosen().isEmpty()) {
                page.section("By region", byRegion());
            }
            page.section("List of plants", list());
            page.section("Supply curve", supply());
            page.section(
                    "Uncertainty",
                    new UncertaintySection(scenario, Plant.fleetOf(described, plan.economics()), uncertainty()).html());
        }
        page.section("Suitable land", land.html());
        provenance.addTo(page, scenario, Preset.GROUND.scenario(), assumptions());
        return page.html();
    }

    @Override
    public List<Caveat> caveats() {
        List<Plant> described = PlanSummary.described(plan);
        boolean fixedAnyway = scenario.get(PlanKeys.MOUNTING).equals(MountingChoice.FIXED);
        long replaced = described.stream()
                .filter(plant -> !fixedAnyway && plant.returns().tooSteepForTrackers())
                .count();
        return Caveats.sorted(Stream.concat(
                Caveats.ofLand(scenario, result, names, provenance),
                Stream.of(
                        Caveats.when(
                                !plan.gridCounted(),
                                Caveat.Kind.NO_GRID,
                                "Connection to the grid is not counted, since no grid was given. Remote plants would cost far more, and the choice could change completely."),
                        Caveats.when(
                                plan.hasSearchZones(),
                                Caveat.Kind.SEARCH_ZONES,
                                "A cell of the map is larger than a plant. Each plant is therefore a search zone: one cell, in which a site for one plant is still to be found."),
                        Caveats.trackersReplaced(
                                scenario,
                                replaced > 0,
                                described.size() == 1
                                        ? "this plant"
                                        : Text.format("%,d of these %,d plants", replaced, described.size())),
                        Caveats.rowShading(
                                scenario,
                                described.stream()
                                        .map(Plant::mounting)
                                        .distinct()
                                        .toList()))));
    }

    /** That of the described plants' own places, which may differ from the map's. */
    private Uncertainty uncertainty() {
        List<Plant> described = PlanSummary.described(plan);
        return result.uncertainty()
                .ofAll(
                        described.stream()
                                .map(plant -> result.uncertaintyAt()
                                        .apply(plant.site().place()))
                                .toList(),
                        described.stream()
                                .map(plant -> Plant.fleetOf(List.of(plant), plan.economics()))
                                .toList());
    }

    private Html plantMap(RegionMaps maps) {
        List<Plant> described = PlanSummary.described(plan);
        if (described.isEmpty()) {
            return maps.yields();
        }
        String title = plan.chosen().isEmpty() ? "The cheapest plants" : "The chosen plants";
        return ReportData.figure(
                () -> {
                    MapFigure map = maps.suitableYields(title);
                    described.forEach(plant -> maps.cell(plant.site().place()).ifPresent(map::marker));
                    described.stream()
                            .limit(NUMBERED)
                            .forEach(plant -> maps.cell(plant.site().place())
                                    .ifPresent(at -> map.label(String.valueOf(plant.rank()), at, true)));
                    return maps.named(
                                    map,
                                    described.stream()
                                            .map(plant -> plant.site().regionRow())
                                            .distinct()
                                            .toList())
                            .png("yield of fixed rows, kWh/kWp a year");
                },
                "Blue dots mark the plants, not to scale. Grey land is excluded. The cheapest show their ranks, where these fit.");
    }

    private List<Html> sheets(List<Plant> described) {
        MoneyWords money = new MoneyWords(scenario);
        return List.of(
                Html.paragraph(
                        "Plants are ranked by their cost of energy, and small differences between them mean little. All money is "
                                + money.atCosts() + ". Payback and net present value (NPV) are at " + money.price()
                                + ". NPV is what a plant earns over its life less what it costs, in today's money. P90 should be exceeded in nine years out of ten."),
                Html.columns(described.stream()
                        .limit(SHEETS)
                        .map(plant -> new PlantSheet(
                                        scenario,
                                        plant,
                                        result.uncertaintyAt()
                                                .apply(plant.site().place()))
                                .html())
                        .toList()));
    }

    private Html byRegion() {
        Amounts amounts = Amounts.of(scenario);
        List<List<Plant>> groups = plan.chosen().stream()
                .collect(Collectors.groupingBy(
                        plant -> plant.site().regionRow(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .toList();
        Function<List<Plant>, Fleet> fleet = group -> Plant.fleetOf(group, plan.economics());
        return Html.join(
                new ReportTable<>(groups)
                        .text("Region", group -> group.get(0).region())
                        .number("Chosen\nplants", 0, List::size)
                        .totals(fleet, amounts)
                        .number(
                                "Cost of energy\n" + amounts.perKwh(),
                                group -> fleet.apply(group).lcoe())
                        .payback(fleet)
                        .table()
                        .sortable(),
                Html.note("NPV and payback are at " + new MoneyWords(scenario).price() + ". CO2 is at "
                        + new MoneyWords(scenario).carbon()
                        + ", and assumes that all the energy replaces the grid's."));
    }

    private Html list() {
        List<Plant> shown = Stream.concat(
                        plan.chosen().stream().limit(MAX_ROWS),
                        plan.plants().stream().filter(plant -> !plant.chosen()).limit(OTHER_ROWS))
                .sorted(Comparator.comparingInt(Plant::rank))
                .toList();
        ReportTable<Plant> table = new ReportTable<>(shown).number("Rank", 0, Plant::rank);
        if (plan.target() != null) {
            table.text("Chosen", plant -> plant.chosen() ? "yes" : "no");
        }
        table.text(
                        "Where",
                        plant -> (plant.region() + " "
                                        + Words.position(plant.site().place()))
                                .strip())
                .text("Mounting", plant -> plant.mounting().adjective)
                .number("Tilt if fixed\ndegrees", 0, plant -> plant.site().tiltDeg())
                .number("Area\nha", 0, plant -> plant.site().areaHa())
                .number("Capacity\nMWp", Plant::mwp)
                .number("Energy\nGWh/yr", Plant::gwhPerYear);
        if (plan.gridCounted()) {
            table.number("Grid\nkm", 1, plant -> plant.site().gridKm());
        }
        table.number("Cost of energy\n" + Amounts.of(scenario).perKwh(), Plant::lcoe)
                .payback(plant -> Plant.fleetOf(List.of(plant), plan.economics()));
        return Html.join(
                Html.paragraph(Text.format(
                        "The table shows %,d of the %s in plants.gpkg, which also holds their outlines. Payback is at %s.",
                        shown.size(), Words.count(plan.plants().size(), "plant"), new MoneyWords(scenario).price())),
                table.table().sortable());
    }

    private Html supply() {
        double chosenMwp = plan.chosenFleet().mwp();
        double shownMwp =
                Math.min(plan.supply().mwp(), chosenMwp > 0 ? SUPPLY_SHOWN * chosenMwp : Double.POSITIVE_INFINITY);
        double unitMwp = shownMwp >= 10_000 ? 1000 : 1;
        DoubleStream.Builder capacities = DoubleStream.builder();
        DoubleStream.Builder costs = DoubleStream.builder();
        double before = 0;
        for (PlantSupply.Step step : plan.supply().curve()) {
            if (before < shownMwp) {
                capacities.add(before / unitMwp).add(Math.min(shownMwp, step.mwp()) / unitMwp);
                costs.add(step.lcoe()).add(step.lcoe());
            }
            before = step.mwp();
        }
        XyChart chart = new XyChart(
                        "Cost of energy as more is built",
                        unitMwp > 1 ? "GWp" : "MWp",
                        Amounts.of(scenario).perKwh())
                .line("Supply", capacities.build().toArray(), costs.build().toArray())
                .yFromZero();
        plan.chosen().stream()
                .mapToDouble(Plant::lcoe)
                .max()
                .ifPresent(dearest -> chart.horizontalLine("Dearest chosen plant", dearest));
        return ReportData.figure(
                chart::png,
                "The cheapest plants come first, " + new MoneyWords(scenario).atCosts()
                        + (plan.gridCounted() ? " with" : " without")
                        + " connection. The curve shows what the land could hold, not what the grid could take or what is needed"
                        + (shownMwp < plan.supply().mwp()
                                ? ", and ends at " + SUPPLY_SHOWN + " times the chosen capacity."
                                : "."));
    }

    private List<String> assumptions() {
        MoneyWords money = new MoneyWords(scenario);
        List<String> all = new ArrayList<>(Provenance.plant(scenario));
        all.add("A plant takes " + scenario.text(PlanKeys.MIN_AREA) + " to " + scenario.text(PlanKeys.MAX_AREA)
                + " ha, and is at least " + scenario.text(PlanKeys.MIN_WIDTH) + " m wide. "
                + LandSection.densities(scenario));
        all.add(
                "A target in MW counts the modules' capacity (MWp), not the inverters'. Whole plants are chosen, so they may exceed it."
                        + scenario.get(PlanKeys.REGION_MAX)
                                .map(mwp -> " No region takes more than " + Text.number(mwp) + " MWp.")
                                .orElse(""));
        scenario.get(SitingKeys.TRACKER_MAX_SLOPE)
                .ifPresent(slope -> all.add(
                        "Trackers need slopes of at most " + Text.number(slope) + " degrees under the whole plant."));
        if (plan.gridCounted()) {
            all.add("Each plant has its own straight line to the grid, and pays for " + money.connection()
                    + ". The grid is taken to have room for every plant."
                    + scenario.get(PlanKeys.MAX_DISTANCE)
                            .map(km -> " Plants more than " + Text.number(km) + " km from it are left out.")
                            .orElse(""));
        }
        all.addAll(money.assumptions(Mounting.ALL, plan.gridCounted()));
        all.add("Nothing is known of ownership, soil, floods or permits. The plants are places to survey.");
        return all;
    }
}
