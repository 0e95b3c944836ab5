package org.tiltmap.api;

import org.tiltmap.layers.compute.roofs.RoofTotals;

/** The sums over a town or a region. Each building that can carry modules counts, whether or not it pays. */
public final class RoofSums {
    private final RoofTotals totals;

    RoofSums(RoofTotals totals) {
        this.totals = totals;
    }

    /** {@return the number of buildings} */
    public int buildings() {
        return totals.buildings();
    }

    /** {@return how many of them lie mostly on the surface model, and so have figures} */
    public int assessed() {
        return totals.assessed();
    }

    /** {@return how many can carry modules} */
    public int suitable() {
        return totals.suitable();
    }

    /** {@return how many have a positive net present value} */
    public int paying() {
        return totals.paying();
    }

    /** {@return the area of the facets, along their slopes} */
    public double roofM2() {
        return totals.roofM2();
    }

    /** {@return the part of that area which can be used} */
    public double usableM2() {
        return totals.usableM2();
    }

    /** {@return the capacity} */
    public double kwp() {
        return 1e3 * totals.all().mwp();
    }

    /** {@return the capacity of the buildings that pay} */
    public double kwpPaying() {
        return 1e3 * totals.paid().mwp();
    }

    /** {@return the first year's energy} */
    public double kwhPerYear() {
        return 1e6 * totals.all().gwhPerYear();
    }

    /** {@return the CO2 that is avoided in the first year} */
    public double co2TonnesPerYear() {
        return 1e3 * totals.all().co2KtPerYear();
    }

    /** {@return the capital cost, before any subsidy} */
    public double capex() {
        return totals.all().capex();
    }

    /** {@return the net present value} */
    public double npv() {
        return totals.all().npv();
    }
}
