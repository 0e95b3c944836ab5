package org.tiltmap.layers.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.siting.SitingResult;
import org.tiltmap.layers.compute.siting.ZonalStatistics;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.render.html.Html;
import org.tiltmap.layers.store.Caveat;
import org.tiltmap.layers.store.InputFile;

/** The warnings that reports on land have in common. Each is empty where it does not apply. */
final class Caveats {
    /** In wider cells, the slope between neighbours says little of the ground under a plant. */
    private static final double MAX_CELL_FOR_SLOPE_M = 250;

    private Caveats() {}

    static Html html(List<Caveat> caveats) {
        return caveats.isEmpty()
                ? Html.EMPTY
                : Html.warnings(caveats.stream().map(Caveat::text).toList());
    }

    /** For the headline; empty if there is a DEM. */
    static Html levelGround(Provenance provenance) {
        return provenance.has(InputFile.Role.DEM) ? Html.EMPTY : Html.warning(Words.LEVEL_GROUND);
    }

    static Optional<Caveat> when(boolean applies, Caveat.Kind kind, String text) {
        return applies ? Optional.of(new Caveat(kind, text)) : Optional.empty();
    }

    static List<Caveat> sorted(Stream<Optional<Caveat>> caveats) {
        return caveats.flatMap(Optional::stream)
                .sorted(Comparator.comparing(Caveat::kind))
                .toList();
    }

    /** Those on the land and the climate of a comparison. */
    static Stream<Optional<Caveat>> ofLand(
            Scenario scenario, SitingResult result, List<String> names, Provenance provenance) {
        // Regions that came from no file are those of a named area.
        boolean builtinOutlines = !names.isEmpty() && !provenance.has(InputFile.Role.REGIONS);
        List<String> partial = IntStream.range(0, result.regions().size())
                .filter(i -> result.regions().get(i).partlyCovered())
                .mapToObj(i -> Text.format(
                        "%s (%.0f %%)",
                        names.get(i), Math.floor(result.regions().get(i).coverPercent())))
                .toList();
        return Stream.of(
                Optional.of(
                        provenance.has(InputFile.Role.EXCLUSION)
                                ? new Caveat(
                                        Caveat.Kind.OTHER_LAND_USE,
                                        "Towns, farms, water and protected areas count as suitable unless the given exclusions cover them.")
                                : new Caveat(
                                        Caveat.Kind.NO_EXCLUSIONS,
                                        "No map of excluded land was given, so towns, farms, "
                                                + (builtinOutlines ? "small lakes, rivers" : "water")
                                                + " and protected areas all count as suitable."
                                                + (builtinOutlines
                                                        ? " Only the sea and large lakes are left out."
                                                        : ""))),
                steepLand(result, provenance.has(InputFile.Role.DEM)),
                when(
                        Regions.areBuildings(result.regions().stream().mapToDouble(SitingResult.Region::areaKm2)),
                        Caveat.Kind.ROOFS,
                        "The regions are the size of buildings, but these totals are for plants on open land. They do not hold for roofs, which have a command of their own."),
                when(
                        !partial.isEmpty(),
                        Caveat.Kind.PARTIAL_COVER,
                        "The map covers only part of " + Words.list(partial, 4)
                                + ". Only the covered land is counted."),
                climate(result.uncertainty()),
                new MoneyWords(scenario).placeholders());
    }

    static Optional<Caveat> climate(Uncertainty uncertainty) {
        return when(
                !uncertainty.isKnown(),
                Caveat.Kind.CLIMATE,
                "No margin of error is given: " + uncertainty.climate().basis() + ".");
    }

    /** For totals at a plant's density whose yields are those of modules that stand alone. */
    static Optional<Caveat> rowShading(Scenario scenario, Collection<Mounting> mountings) {
        List<String> alone = mountings.stream()
                .filter(each -> scenario.design().groundCoverRatio(each) == 0)
                .map(Mounting::plural)
                .toList();
        return when(
                !alone.isEmpty(),
                Caveat.Kind.ROW_SHADING,
                "The figures for " + Words.list(alone)
                        + " ignore row shading. In a plant, each row shades the next, so it gives less energy, and fixed rows do best at a lower tilt.");
    }

    /** @param where such as "3 of the chosen plants" */
    static Optional<Caveat> trackersReplaced(Scenario scenario, boolean applies, String where) {
        return when(
                applies,
                Caveat.Kind.TRACKERS_REPLACED,
                "Fixed rows replace trackers on " + where + ", since the slope there reaches more than "
                        + scenario.text(SitingKeys.TRACKER_MAX_SLOPE) + " degrees.");
    }

    private static Optional<Caveat> steepLand(SitingResult result, boolean hasDem) {
        if (!hasDem || Double.isNaN(result.total().steepKm2())) {
            return when(
                    true,
                    Caveat.Kind.STEEP_LAND,
                    "No elevation model gave the slopes, so steep land counts as suitable.");
        }
        double share = result.total().steepKm2() / result.total().suitableKm2();
        double cellM = result.grid().cellSizeM();
        String steep = share > 0
                ? Text.format(
                        "%s of the suitable land is steeper than %.0f degrees, where plants cost more than is assumed, or cannot be built. ",
                        Text.capitalised(Words.share(share)), ZonalStatistics.STEEP_DEG)
                : "";
        String coarse = cellM > MAX_CELL_FOR_SLOPE_M
                ? "Cells of " + Amounts.distance(cellM)
                        + " smooth out the hills, so some land that looks gentle here is too steep to build on."
                : "";
        return when(!(steep + coarse).isEmpty(), Caveat.Kind.STEEP_LAND, (steep + coarse).strip());
    }
}
