package org.tiltmap.layers.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.roof.RoofLayout;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.roof.FacetPotential;
import org.tiltmap.core.simulation.roof.RoofClass;
import org.tiltmap.core.simulation.roof.RoofSystem;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.roofs.Building;
import org.tiltmap.layers.compute.roofs.Cadastre;
import org.tiltmap.layers.compute.roofs.MappedRoof;
import org.tiltmap.layers.compute.roofs.RoofTiles;
import org.tiltmap.layers.compute.roofs.RoofTotals;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.table.RowNames;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.render.html.Page;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.render.map.MapFigure;
import org.tiltmap.layers.store.Caveat;
import org.tiltmap.layers.store.InputFile;

/** The report on a town's roofs. */
public record RoofReport(Scenario scenario, Cadastre cadastre, Grid grid, Provenance provenance) {
    private static final int LISTED = 25;
    private static final int LABELLED = 5;
    private static final int FACETS_SHOWN = 4;
    private static final int UNASSESSED_RGB = 0xdcdcdc;

    /** In real towns, facets fill about four fifths of the footprints. */
    private static final double LOW_ROOF_SHARE = 0.6;

    public String html() {
        RoofTotals total = cadastre.total();
        Page page = new Page(
                scenario.get(SitingKeys.TITLE).orElse("Solar roofs"),
                cadastre.given().source() + ": " + Words.count(total.buildings(), "building"));
        List<String> answer = new RoofSummary(scenario, cadastre).answer();
        page.section(
                "Summary",
                Html.lead(Html.text(answer.get(0))),
                Html.join(answer.stream().skip(1).map(Html::paragraph).toList()),
                cards(),
                Caveats.html(caveats()),
                ReportData.figure(
                        this::map,
                        Text.format(
                                "The class compares the yield of a roof's modules with that of the best unshaded plane, about %,.0f kWh/kWp here: very good from 90 %%, and good from 80 %%. The numbers are the first ranks.",
                                cadastre.bestYieldKwh())));
        page.section(
                "Find a building",
                Html.lookup(
                        "Name or address",
                        List.of(
                                "Address",
                                "Class",
                                "Rank",
                                "Roof",
                                "Capacity",
                                "Energy",
                                "CO2 avoided",
                                "Used in the building",
                                "Cost",
                                "Net present value",
                                "Payback",
                                "Largest arrays"),
                        cadastre.buildings().stream().map(this::facts).toList()));
        if (total.suitable() > 0) {
            page.section(
                    "The best buildings",
                    Html.paragraph("Ranked by "
                            + scenario.get(SitingKeys.RANK_BY).phrase() + ". The file buildings.csv has all of them."),
                    best());
            page.section("Classes", classes());
        }
        Regions districts = cadastre.districts();
        if (districts != null) {
            page.section("Districts", districts(RowNames.of(districts.table(), null, new Notices())));
        }
        if (total.suitable() > 0) {
            page.section(
                    "Uncertainty",
                    new UncertaintySection(scenario, total.all(), cadastre.uncertainty())
                            .p90(total.all().yieldKwh()),
                    Html.paragraph(
                            "The capacity is less certain than the yield. A surface model does not show skylights, flat vents or modules that are already there."));
        }
        provenance.addTo(page, scenario, Preset.ROOF.scenario(), new RoofAssumptions(scenario, cadastre).all());
        return page.html();
    }

    /** The warnings of the first page. */
    public List<Caveat> caveats() {
        RoofTotals total = cadastre.total();
        long partial = cadastre.buildings().stream()
                .filter(each -> each.roof().assessed() && each.roof().coverPercent() < 95)
                .count();
        int missing = total.buildings() - total.assessed();
        List<String> placeholders = new RoofAssumptions(scenario, cadastre).placeholders();
        return Caveats.sorted(Stream.of(
                Caveats.when(
                        true,
                        Caveat.Kind.ROOFS,
                        "The strength and age of the roofs, protected buildings and the limits of the grid are not known. Have a roof inspected before spending on it."),
                Caveats.when(
                        missing > 0,
                        Caveat.Kind.PARTIAL_COVER,
                        "Left out, since the surface model or the climate covers less than half of each: "
                                + Words.count(missing, "building") + "."),
                Caveats.when(
                        partial > 0,
                        Caveat.Kind.PARTIAL_COVER,
                        "Counted only as far as the surface model covers them: " + Words.count(partial, "building")
                                + "."),
                Caveats.when(
                        cadastre.roofShare() < LOW_ROOF_SHARE,
                        Caveat.Kind.SURFACE_MODEL,
                        "Facets fill only " + Words.share(cadastre.roofShare())
                                + " of the footprints. The surface model may be noisy or older than the buildings, or the footprints may be offset, so the totals may be too low."),
                Caveats.when(
                        grid.cellSizeM() > 0.75,
                        Caveat.Kind.SURFACE_MODEL,
                        "Cells of " + Amounts.distance(grid.cellSizeM())
                                + " miss small obstacles, and facets that are narrower than three cells."),
                Caveats.when(
                        !provenance.has(InputFile.Role.CANOPY),
                        Caveat.Kind.SURFACE_MODEL,
                        "Trees cast shade only if the surface model shows them."),
                Caveats.when(
                        !provenance.has(InputFile.Role.FAR_TERRAIN),
                        Caveat.Kind.SURFACE_MODEL,
                        "Hills beyond the surface model cast no shade."),
                Caveats.climate(cadastre.uncertainty()),
                Caveats.when(
                        !placeholders.isEmpty(),
                        Caveat.Kind.PLACEHOLDERS,
                        "Enter local figures for these placeholders before deciding: " + Words.list(placeholders)
                                + ".")));
    }

    private Html cards() {
        RoofTotals total = cadastre.total();
        return Html.cards(List.of(
                Html.card(
                        Amounts.number(total.usableM2()),
                        "m\u00b2",
                        "usable, of " + Amounts.number(total.roofM2()) + " m\u00b2 of roof"),
                card(Amounts.capacity(total.all()), "on all suitable roofs"),
                card(Amounts.energy(total.all()), "in the first year"),
                card(Amounts.co2(total.all()), "of CO2 avoided a year")));
    }

    private static Html card(String amount, String meaning) {
        int space = amount.indexOf(' ');
        return Html.card(amount.substring(0, space), amount.substring(space + 1), meaning);
    }

    private byte[] map() {
        MapFigure map = new MapFigure(
                "Roofs by class", new ColourScale(RoofTiles.LAYER, 0, 1), grid.extent(), grid.middleFrame());
        List<Outline> outlines = Outline.of(cadastre.given().footprints().shapes(), grid);
        for (Building building : cadastre.buildings()) {
            RoofSystem system = building.system();
            map.fillWith(outlines.get(building.index()).path(), system == null ? UNASSESSED_RGB : system.rating().rgb);
        }
        Regions districts = cadastre.districts();
        if (districts != null) {
            map.boundaries(Outline.of(districts.shapes(), grid).stream()
                    .map(Outline::path)
                    .toList());
        }
        cadastre.ranking().stream()
                .limit(LABELLED)
                .forEach(building -> cadastre.given()
                        .footprints()
                        .inside(building.index())
                        .flatMap(place -> grid.cell(place.longitudeDeg(), place.latitudeDeg()))
                        .ifPresent(at -> map.label(String.valueOf(building.rank()), at, false)));
        Map<String, Integer> key = new LinkedHashMap<>();
        Arrays.stream(RoofClass.values())
                .sorted(Comparator.reverseOrder())
                .forEach(each -> key.put(each.title, each.rgb));
        if (cadastre.total().assessed() < cadastre.total().buildings()) {
            key.put("Not covered", UNASSESSED_RGB);
        }
        return map.png(key);
    }

    /** Its name, and then a value for each of the lookup's labels. */
    private List<String> facts(Building building) {
        RoofSystem system = building.system();
        String address = building.address().equals(building.name()) ? "" : building.address();
        if (system == null) {
            return List.of(
                    building.name(),
                    address,
                    Text.format(
                            "Not assessed: %.0f %% of it is on the surface model",
                            building.roof().coverPercent()));
        }
        String roof = Amounts.number(system.roofM2()) + " m\u00b2, of which " + Amounts.number(system.usableM2())
                + " are usable";
        if (system.fleet().isEmpty()) {
            return List.of(
                    building.name(),
                    address,
                    system.rating().title,
                    "",
                    system.roofM2() > 0 ? roof : "The surface model shows none");
        }
        Amounts amounts = Amounts.of(scenario);
        Fleet fleet = system.fleet();
        String arrays = building.roof().facets().stream()
                .map(MappedRoof.Face::potential)
                .filter(facet -> facet.modules(system.onFlat()).kwp() > 0)
                .sorted(Comparator.comparingDouble(
                        facet -> -facet.modules(system.onFlat()).kwp()))
                .limit(FACETS_SHOWN)
                .map(facet -> array(facet, system.onFlat()))
                .collect(Collectors.joining("; "));
        return List.of(
                building.name(),
                address,
                system.rating().title,
                Text.format("%,d of %,d", building.rank(), cadastre.total().suitable()),
                roof,
                Amounts.capacity(fleet),
                Amounts.number(system.kwhPerYear()) + " kWh a year",
                Amounts.co2(fleet) + " a year",
                Math.round(system.selfUsePercent()) + " %",
                amounts.money(fleet.capex()),
                amounts.money(fleet.npv()),
                Words.payback(fleet.paybackYears()) + (Double.isNaN(fleet.paybackYears()) ? "" : " years"),
                arrays);
    }

    private static String array(FacetPotential facet, RoofLayout onFlat) {
        FacetPotential.Modules modules = facet.modules(onFlat);
        return Amounts.number(modules.kwp()) + " kWp "
                + (modules.layout() != RoofLayout.FLUSH
                        ? "in " + modules.layout().phrase
                        : Math.round(facet.slopeDeg()) + "\u00b0 " + Words.compass(facet.aspectDeg()));
    }

    private Html best() {
        String currency = Amounts.of(scenario).currency();
        return new ReportTable<>(cadastre.ranking().stream().limit(LISTED).toList())
                .number("Rank", 0, Building::rank)
                .text("Building", Building::name)
                .text("Class", each -> Objects.requireNonNull(each.system()).rating().title)
                .number("Capacity\nkWp", each -> each.figure(RoofSystem::kwp))
                .number("Energy\nkWh/yr", 0, each -> each.figure(RoofSystem::kwhPerYear))
                .number(
                        "Yield\nkWh/kWp",
                        0,
                        each -> each.figure(system -> system.fleet().yieldKwh()))
                .number(
                        "NPV\n" + currency + "/kWp",
                        0,
                        each -> each.figure(system -> system.fleet().npvPerKwp()))
                .number(
                        "NPV\n" + currency,
                        0,
                        each -> each.figure(system -> system.fleet().npv()))
                .payback(each -> Objects.requireNonNull(each.system()).fleet())
                .table()
                .sortable();
    }

    private Html classes() {
        Map<RoofClass, List<RoofSystem>> systems = cadastre.buildings().stream()
                .flatMap(each -> Stream.ofNullable(each.system()))
                .collect(Collectors.groupingBy(
                        RoofSystem::rating,
                        () -> new TreeMap<>(Comparator.<RoofClass>reverseOrder()),
                        Collectors.toList()));
        return new ReportTable<>(List.copyOf(systems.entrySet()))
                .text("Class", each -> each.getKey().title)
                .number("Buildings", 0, each -> each.getValue().size())
                .number(
                        "Capacity\nkWp",
                        0,
                        each -> each.getValue().stream()
                                .mapToDouble(RoofSystem::kwp)
                                .sum())
                .number(
                        "Energy\nMWh/yr",
                        each -> each.getValue().stream()
                                        .mapToDouble(RoofSystem::kwhPerYear)
                                        .sum()
                                / 1e3)
                .table()
                .plain();
    }

    private Html districts(List<String> names) {
        List<RoofTotals> totals = cadastre.districtTotals();
        Function<ToDoubleFunction<RoofTotals>, ToDoubleFunction<Integer>> known =
                value -> row -> totals.get(row).assessed() > 0 ? value.applyAsDouble(totals.get(row)) : Double.NaN;
        return new ReportTable<>(IntStream.range(0, names.size()).boxed().toList())
                .text("District", names::get)
                .number("Buildings", 0, row -> totals.get(row).buildings())
                .number("Assessed", 0, row -> totals.get(row).assessed())
                .number("Capacity\nkWp", 0, known.apply(each -> 1e3 * each.all().mwp()))
                .number("Energy\nMWh/yr", known.apply(each -> 1e3 * each.all().gwhPerYear()))
                .number("CO2\nt/yr", known.apply(each -> 1e3 * each.all().co2KtPerYear()))
                .number(
                        "Capacity that pays\nkWp",
                        0,
                        known.apply(each -> 1e3 * each.paid().mwp()))
                .table()
                .sortable();
    }
}
