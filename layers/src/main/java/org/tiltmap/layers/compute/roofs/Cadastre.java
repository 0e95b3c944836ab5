package org.tiltmap.layers.compute.roofs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.SelfUse;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.RoofKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.MonthlyShares;
import org.tiltmap.core.simulation.point.PlantNotices;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.simulation.roof.RoofAssessor;
import org.tiltmap.core.simulation.roof.RoofSystem;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.layers.input.buildings.Buildings;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.Regions;

/**
 * A town's roofs, priced and ranked.
 *
 * @param buildings in the order of their rows
 * @param districts null if none were given
 * @param districtTotals one for each district
 * @param bestPoaKwhM2 the irradiation of the best unshaded plane at the first roof; bestYieldKwh likewise
 */
public record Cadastre(
        Buildings given,
        List<Building> buildings,
        RoofTotals total,
        @Nullable Regions districts,
        List<RoofTotals> districtTotals,
        Uncertainty uncertainty,
        double bestPoaKwhM2,
        double bestYieldKwh) {
    /** Where facets fill less of the footprints than this, the two files cannot show the same buildings. */
    private static final double MIN_ROOF_SHARE = 0.2;

    /** Refuses a scenario that could not be priced or ranked. Call it before the work, not after. */
    public static void check(Buildings given, Scenario scenario, Notices notices) {
        if (scenario.get(SitingKeys.RANK_BY) == RankBy.SCORE) {
            throw new BadInputException(
                    "Roofs have no siting score to rank by. Set rank.by to npv, total-npv, yield or energy.");
        }
        new LocalPrices(RoofKeys.selling(scenario), given.footprints().table(), notices).close();
    }

    public static Cadastre of(
            RoofTiles tiles, List<MappedRoof> roofs, @Nullable Regions districts, Scenario scenario, Notices notices) {
        Buildings given = tiles.buildings();
        review(tiles, roofs, notices);
        Coordinate at = roofs.stream()
                .flatMap(roof -> roof.facets().stream())
                .findFirst()
                .orElseThrow()
                .outline()
                .getCoordinate();
        Place place = new Place(at.y, Math.IEEEremainder(at.x, 360));
        ClimateSource source = tiles.climate().source();
        Climate climate = source.at(place).orElseThrow();
        SimulationModel alone = RoofAssessor.alone(tiles.model());
        PlantNotices.reviewSnow(alone, climate, notices);
        List<Building> buildings = ranked(
                priced(given, roofs, MonthlyShares.of(alone, place, climate), scenario, notices),
                scenario.get(SitingKeys.RANK_BY));
        Economics economics = MoneyKeys.economics(RoofKeys.selling(scenario));
        Assessment best = alone.assess(place, climate, Horizon.OPEN, Ground.LEVEL);
        return new Cadastre(
                given,
                buildings,
                RoofTotals.of(buildings, economics),
                districts,
                districts == null
                        ? List.of()
                        : byDistrict(given, buildings, districts, notices).stream()
                                .map(own -> RoofTotals.of(own, economics))
                                .toList(),
                SitingKeys.uncertainty(scenario, source.errorAt(place)),
                best.poaKwhM2(),
                best.fixedYield());
    }

    /** Those that have a rank, the best first. */
    public List<Building> ranking() {
        return buildings.stream()
                .filter(each -> each.rank() > 0)
                .sorted(Comparator.comparingInt(Building::rank))
                .toList();
    }

    /** The share of the assessed footprints that is facets. */
    public double roofShare() {
        return roofShare(buildings.stream().map(Building::roof).toList());
    }

    private static double roofShare(List<MappedRoof> roofs) {
        return roofs.stream().mapToDouble(MappedRoof::roofPlanM2).sum()
                / roofs.stream().mapToDouble(MappedRoof::footprintM2).sum();
    }

    private static void review(RoofTiles tiles, List<MappedRoof> roofs, Notices notices) {
        String source = tiles.buildings().source();
        long assessed = roofs.stream().filter(MappedRoof::assessed).count();
        if (assessed == 0) {
            throw new BadInputException("No footprint of " + source + " lies mostly on cells of " + tiles.surfaceName()
                    + " that have a height. Check that both cover the same place, and the nodata value.");
        }
        if (!(roofShare(roofs) >= MIN_ROOF_SHARE)) {
            throw new BadInputException(Message.of(Text.format(
                            "Only %.0f %% of the footprints in %s show a roof in %s. It may be a model of the bare ground, or the footprints may lie beside their buildings. Give a surface model with buildings, and compare the two in a GIS.",
                            100 * roofShare(roofs), source, tiles.surfaceName()))
                    .remedy("If the footprints' CRS is wrong, give it with ", Setting.CRS, "."));
        }
        long overlapping = roofs.stream().filter(MappedRoof::overlaps).count();
        if (overlapping > 0) {
            notices.add(Text.format(
                    "%s: %,d footprints overlap earlier ones. Each part of a roof is counted once, for the first.",
                    source, overlapping));
        }
    }

    private static List<Building> priced(
            Buildings given, List<MappedRoof> roofs, MonthlyShares months, Scenario scenario, Notices notices) {
        double systemCost = scenario.get(RoofKeys.SYSTEM_COST);
        double assumedPercent = scenario.get(MoneyKeys.SELF_USE);
        Optional<Double> retail = scenario.get(MoneyKeys.RETAIL_PRICE);
        List<Building> buildings = new ArrayList<>();
        try (LocalPrices prices =
                new LocalPrices(RoofKeys.selling(scenario), given.footprints().table(), notices)) {
            for (int row = 0; row < roofs.size(); row++) {
                MappedRoof roof = roofs.get(row);
                RoofSystem system = null;
                if (roof.assessed()) {
                    Economics economics =
                            prices.at(row, given.footprints().inside(row).orElseThrow());
                    double demandKwh = given.demandKwh()[row];
                    DoubleFunction<SelfUse> selfUse = kwh -> new SelfUse(
                            Double.isNaN(demandKwh)
                                    ? assumedPercent
                                    : SelfUse.percentUsed(kwh, demandKwh, month -> months.share(Mounting.FIXED, month)),
                            retail.orElse(economics.fixed().pricePerKwh()));
                    system = RoofSystem.best(
                            roof.facets().stream()
                                    .map(MappedRoof.Face::potential)
                                    .toList(),
                            new RoofSystem.Prices(economics, systemCost, selfUse));
                }
                buildings.add(new Building(
                        row, given.names().get(row), given.addresses().get(row), roof, system, 0));
            }
        }
        return buildings;
    }

    private static List<Building> ranked(List<Building> buildings, RankBy by) {
        double[] values = buildings.stream()
                .mapToDouble(each -> each.figure(system -> by.value(system.fleet(), 0)))
                .toArray();
        List<Building> order = buildings.stream()
                .filter(each -> !Double.isNaN(values[each.index()]))
                .sorted(Comparator.comparingDouble(each -> -values[each.index()]))
                .toList();
        List<Building> ranked = new ArrayList<>(buildings);
        for (int i = 0; i < order.size(); i++) {
            Building each = order.get(i);
            ranked.set(
                    each.index(),
                    new Building(each.index(), each.name(), each.address(), each.roof(), each.system(), i + 1));
        }
        return List.copyOf(ranked);
    }

    /** A building counts whole in each district that holds a point inside it, but on a shared border only in the first. */
    private static List<List<Building>> byDistrict(
            Buildings given, List<Building> buildings, Regions districts, Notices notices) {
        List<IndexedPointInAreaLocator> locators =
                districts.shapes().stream().map(IndexedPointInAreaLocator::new).toList();
        List<List<Building>> members = Stream.<List<Building>>generate(ArrayList::new)
                .limit(locators.size())
                .toList();
        int outside = 0;
        for (Building building : buildings) {
            Coordinate point = given.footprints()
                    .shapes()
                    .get(building.index())
                    .getInteriorPoint()
                    .getCoordinate();
            boolean found = false;
            for (int district = 0; point != null && district < locators.size(); district++) {
                int location = locators.get(district).locate(point);
                if (location == Location.INTERIOR || (location == Location.BOUNDARY && !found)) {
                    members.get(district).add(building);
                    found = true;
                }
            }
            outside += found || point == null ? 0 : 1;
        }
        if (members.stream().allMatch(List::isEmpty)) {
            throw new BadInputException("No building lies in a region of "
                    + districts.table().source() + ". Check that both cover the same place, and their CRSs.");
        }
        if (outside > 0) {
            notices.add(Text.format(
                    "%,d buildings lie in no region of %s. They count only in the town's total.",
                    outside, districts.table().source()));
        }
        return members;
    }
}
