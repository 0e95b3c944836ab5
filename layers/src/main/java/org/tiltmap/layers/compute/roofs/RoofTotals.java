package org.tiltmap.layers.compute.roofs;

import java.util.List;
import java.util.stream.Stream;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.simulation.roof.RoofSystem;

/**
 * The sums over some buildings.
 *
 * @param assessed how many of them have figures
 * @param suitable how many can carry modules
 * @param paying how many of those pay
 */
public record RoofTotals(
        int buildings, int assessed, int suitable, int paying, double roofM2, double usableM2, Fleet all, Fleet paid) {
    static RoofTotals of(List<Building> buildings, Economics economics) {
        List<RoofSystem> systems = buildings.stream()
                .flatMap(each -> Stream.ofNullable(each.system()))
                .toList();
        List<Fleet> suitable = systems.stream()
                .map(RoofSystem::fleet)
                .filter(fleet -> !fleet.isEmpty())
                .toList();
        List<Fleet> paying = suitable.stream().filter(fleet -> fleet.npv() > 0).toList();
        return new RoofTotals(
                buildings.size(),
                systems.size(),
                suitable.size(),
                paying.size(),
                systems.stream().mapToDouble(RoofSystem::roofM2).sum(),
                systems.stream().mapToDouble(RoofSystem::usableM2).sum(),
                sum(suitable, economics),
                sum(paying, economics));
    }

    private static Fleet sum(List<Fleet> fleets, Economics economics) {
        Fleet sum = new Fleet(economics);
        fleets.forEach(sum::add);
        return sum;
    }
}
