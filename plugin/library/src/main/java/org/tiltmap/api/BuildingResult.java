package org.tiltmap.api;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tiltmap.core.simulation.roof.RoofSystem;
import org.tiltmap.layers.compute.roofs.Building;

/** One row of buildings.csv. A figure is NaN where the file leaves it empty, as for a building that is not assessed. */
public final class BuildingResult {
    private final Building building;

    BuildingResult(Building building) {
        this.building = building;
    }

    /** {@return its place in the file of buildings, from 1} */
    public int row() {
        return building.index() + 1;
    }

    /** {@return its name, or else its address, its identifier or its row} */
    public String name() {
        return building.name();
    }

    /** {@return its address; empty if it has none} */
    public String address() {
        return building.address();
    }

    /** {@return whether the surface model and the climate cover enough of it for figures} */
    public boolean isAssessed() {
        return building.system() != null;
    }

    /** {@return the share of its footprint that has heights} */
    public double coverPercent() {
        return building.roof().coverPercent();
    }

    /** {@return its place by the key {@code rank.by}, from 1; empty if no modules fit or it is not assessed} */
    public OptionalInt rank() {
        return building.rank() > 0 ? OptionalInt.of(building.rank()) : OptionalInt.empty();
    }

    /** {@return 0 if nothing fits, 1 for fair, 2 for good and 3 for very good; empty if it is not assessed} */
    public OptionalInt roofClass() {
        return Stream.ofNullable(building.system())
                .mapToInt(system -> system.rating().code())
                .findFirst();
    }

    /** {@return the area of its facets, along their slopes} */
    public double roofM2() {
        return building.figure(RoofSystem::roofM2);
    }

    /** {@return the part of that area which can be used} */
    public double usableM2() {
        return building.figure(RoofSystem::usableM2);
    }

    /** {@return its capacity} */
    public double kwp() {
        return building.figure(RoofSystem::kwp);
    }

    /** {@return the first year's energy} */
    public double kwhPerYear() {
        return building.figure(RoofSystem::kwhPerYear);
    }

    /** {@return the share of that energy which the building uses} */
    public double selfUsePercent() {
        return building.figure(RoofSystem::selfUsePercent);
    }

    /** {@return the CO2 that it avoids in the first year} */
    public double co2TonnesPerYear() {
        return building.figure(system -> 1e3 * system.fleet().co2KtPerYear());
    }

    /** {@return its whole capital cost, before any subsidy} */
    public double capex() {
        return building.figure(system -> system.fleet().capex());
    }

    /** {@return its whole net present value} */
    public double npv() {
        return building.figure(system -> system.fleet().npv());
    }

    /** {@return the undiscounted payback time; NaN if it never pays back} */
    public double paybackYears() {
        return building.figure(system -> system.fleet().paybackYears());
    }

    /** {@return the planes of its roof, with or without modules} */
    public List<FacetResult> facets() {
        RoofSystem system = building.system();
        return system == null
                ? List.of()
                : building.roof().facets().stream()
                        .map(face -> new FacetResult(
                                face.potential(), face.potential().modules(system.onFlat())))
                        .toList();
    }
}
