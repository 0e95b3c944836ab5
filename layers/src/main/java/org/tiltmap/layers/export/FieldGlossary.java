package org.tiltmap.layers.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.simulation.roof.RoofClass;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.siting.SitingTables;
import org.tiltmap.layers.render.map.FieldNote;

/** The meaning and unit of each column that Tiltmap adds to a vector file. */
final class FieldGlossary {
    private static final String YIELD = Catalogue.YIELD.unit();
    private static final List<FieldNote> COLUMNS = List.of(
            new FieldNote("rank", "Rank, 1 is best", ""),
            new FieldNote("rank_from", "Best rank that the uncertainty allows", ""),
            new FieldNote("rank_to", "Worst rank that the uncertainty allows", ""),
            new FieldNote("lat", "Latitude on WGS 84", "deg"),
            new FieldNote("lon", "Longitude on WGS 84", "deg"),
            new FieldNote("area_km2", "Area", "km2"),
            new FieldNote("cover_pct", "Share that the map covers", "%"),
            new FieldNote("suit_km2", "Suitable land", "km2"),
            new FieldNote("suitable", "Suitable share of the mapped land", Layer.FRACTION),
            new FieldNote("mwp", "Capacity", "MWp"),
            new FieldNote("mwp_full", "Capacity if all of the area were built on", "MWp"),
            new FieldNote("gwh_yr", "Energy in the first year", "GWh/yr"),
            new FieldNote("co2_kt_yr", "CO2 avoided in the first year", "kt/yr"),
            new FieldNote("npv_total", "Net present value of the capacity", "money"),
            new FieldNote("npv_kwp", "Net present value for each kWp of the capacity", "money/kWp"),
            new FieldNote("even_price", "First-year price at which the capacity breaks even", "money/kWh"),
            new FieldNote("p50", "Expected yield of the capacity, P50", YIELD),
            new FieldNote("p90", "Yield exceeded with 90 % probability in one year", YIELD),
            new FieldNote("p90_life", "Yield exceeded with 90 % probability over the plant's life", YIELD),
            new FieldNote("npv_chance", "Chance that the net present value is positive", "%"),
            new FieldNote("score", "Mean siting score of the suitable land", Layer.FRACTION),
            new FieldNote("chosen_n", "Number of chosen plants", ""),
            new FieldNote("chosen_mwp", "Capacity of the chosen plants", "MWp"),
            new FieldNote("chosen_gwh", "Energy of the chosen plants in the first year", "GWh/yr"),
            new FieldNote("is_zone", "The polygon is a search zone, larger than the plant", Layer.YES_OR_NO),
            new FieldNote("what_if", "Settings that differ from the stored run", ""));

    /** Some have the name of a layer, but describe the plant as it would be built. */
    private static final List<FieldNote> PLANT_COLUMNS = List.of(
            new FieldNote("rank", "Rank by levelised cost, 1 is cheapest", ""),
            new FieldNote("chosen", "Chosen for the target", Layer.YES_OR_NO),
            new FieldNote("region", "Region", ""),
            new FieldNote("area_ha", "Area", "ha"),
            new FieldNote("slope", "Mean slope of the ground", "deg"),
            new FieldNote("slope_max", "Steepest slope of the ground", "deg"),
            new FieldNote("mounting", "Mounting", ""),
            new FieldNote("tilt", "Tilt of fixed rows", "deg"),
            new FieldNote("azimuth", "Azimuth of fixed rows, clockwise from true north", "deg"),
            new FieldNote("yield", "Yield on its mounting in the first year", YIELD),
            new FieldNote("grid_km", "Distance from its edge to the grid", "km"),
            new FieldNote("grid_cost", "Cost of the connection", "money"),
            new FieldNote("capex", "Capital cost with any connection, before subsidy", "money"),
            new FieldNote("lcoe", "Levelised cost of energy with any connection", "money/kWh"),
            new FieldNote("payback", "Undiscounted payback time; empty if it never pays", "yr"));

    /** Of buildings, their facets and their districts. */
    private static final List<FieldNote> ROOF_COLUMNS = List.of(
            new FieldNote("cover_pct", "Share of the footprint that the surface model covers", "%"),
            new FieldNote("roof_m2", "Area of the facets, along their slope", "m2"),
            new FieldNote("area_m2", "Area along the slope", "m2"),
            new FieldNote("usable_m2", "Area that can carry modules, along the slope", "m2"),
            new FieldNote("kwp", "Capacity", "kWp"),
            new FieldNote("kwp_paying", "Capacity of the buildings whose net present value is positive", "kWp"),
            new FieldNote("kwh_yr", "Energy in the first year", "kWh/yr"),
            new FieldNote("co2_t_yr", "CO2 avoided in the first year", "t/yr"),
            new FieldNote("npv", "Net present value", "money"),
            new FieldNote("capex", "Capital cost, before subsidy", "money"),
            new FieldNote("self_use", "Share of the energy that the building uses", "%"),
            new FieldNote(
                    "class",
                    "Class by yield: "
                            + Arrays.stream(RoofClass.values())
                                    .map(each -> each.code() + " " + each.title.toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining(", ")),
                    ""),
            new FieldNote("rank", "Rank, 1 is best", ""),
            new FieldNote("building", "Row of its building, from 1", ""),
            new FieldNote("buildings", "Number of buildings", ""),
            new FieldNote("assessed", "Number of buildings that the surface model covers", ""),
            new FieldNote("slope", "Slope", "deg"),
            new FieldNote("aspect", "Aspect, clockwise from true north; empty if level", "deg"),
            new FieldNote("poa", "Mean irradiation of the whole facet, with shading", "kWh/m2/yr"),
            new FieldNote("yield", "Yield of its modules in the first year", YIELD),
            new FieldNote("layout", "How the modules stand: flush, rows or east-west", ""));

    private FieldGlossary() {}

    static Optional<FieldNote> ofRoof(String name, String currency) {
        return inCurrency(ROOF_COLUMNS, currency)
                .filter(note -> note.name().equals(name))
                .findFirst()
                .or(() -> ofPlant(name, currency));
    }

    static Optional<FieldNote> ofPlant(String name, String currency) {
        return inCurrency(PLANT_COLUMNS, currency)
                .filter(note -> note.name().equals(name))
                .findFirst()
                .or(() -> ofArea(name, currency));
    }

    static FieldNote of(Layer layer, String currency) {
        return new FieldNote(
                layer.name(),
                layer.description() + layer.classKey(),
                layer.classes().isEmpty() ? layer.inCurrency(currency).unit() : "");
    }

    /** A column of regions or candidate areas. A layer's is a figure for the whole area. */
    static Optional<FieldNote> ofArea(String name, String currency) {

        Stream<FieldNote> ofLayers = Catalogue.all().stream().flatMap(layer -> {
            FieldNote note = of(layer, currency);
            String figure = !layer.classes().isEmpty()
                    ? ", commonest"
                    : layer.cashFlowRatio().isPresent() ? ", of the summed cash flow" : ", mean";
            return Stream.of(
                    new FieldNote(layer.name(), note.meaning() + figure, note.unit()),
                    new FieldNote(
                            SitingTables.deviationName(layer.name()),
                            note.meaning() + ", standard deviation",
                            note.unit()));
        });
        return Stream.concat(inCurrency(COLUMNS, currency), ofLayers)
                .filter(note -> note.name().equals(name))
                .findFirst();
    }

    /** A column of sites. */
    static Optional<FieldNote> ofSite(String name, int directions, String currency) {
        return Catalogue.all().stream()
                .flatMap(layer -> of(layer, directions, currency).stream())
                .filter(note -> note.name().equals(name))
                .findFirst()
                .or(() -> ofArea(name, currency));
    }

    /** One for each band. */
    static List<FieldNote> of(Layer layer, int directions, String currency) {
        List<String> names = layer.bandNames(directions);
        List<String> meanings = layer.bandDescriptions(directions);
        return IntStream.range(0, names.size())
                .mapToObj(band -> new FieldNote(
                        names.get(band), meanings.get(band), of(layer, currency).unit()))
                .toList();
    }

    private static Stream<FieldNote> inCurrency(List<FieldNote> notes, String currency) {
        return notes.stream()
                .map(note ->
                        new FieldNote(note.name(), note.meaning(), note.unit().replace("money", currency)));
    }
}
