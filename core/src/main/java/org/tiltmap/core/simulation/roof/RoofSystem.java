package org.tiltmap.core.simulation.roof;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.economics.finance.PricedYields;
import org.tiltmap.core.economics.finance.SelfUse;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.roof.RoofLayout;

/**
 * The modules of one building, on all of its usable area, and their money.
 *
 * @param onFlat the layout of its flat facets
 * @param selfUsePercent of its energy; NaN if nothing fits
 * @param fleet empty if nothing fits. Its price is the mean value of a kWh, sold or used
 */
public record RoofSystem(
        RoofLayout onFlat, double roofM2, double usableM2, double selfUsePercent, RoofClass rating, Fleet fleet) {
    /**
     * One building's prices.
     *
     * @param economics at the selling price, without self-consumption
     * @param systemCost the capital cost that does not grow with size
     * @param selfUse from the yearly generation in kWh
     */
    public record Prices(Economics economics, double systemCost, DoubleFunction<SelfUse> selfUse) {}

    /** With the layout on flat facets that has the higher net present value. Any modules come before none. */
    public static RoofSystem best(List<FacetPotential> facets, Prices prices) {
        return RoofLayout.ON_FLAT.stream()
                .map(layout -> of(facets, layout, prices))
                .max(Comparator.comparingDouble(
                        system -> system.fleet.isEmpty() ? Double.NEGATIVE_INFINITY : system.fleet.npv()))
                .orElseThrow();
    }

    public double kwp() {
        return 1e3 * fleet.mwp();
    }

    public double kwhPerYear() {
        return 1e6 * fleet.gwhPerYear();
    }

    private static RoofSystem of(List<FacetPotential> facets, RoofLayout onFlat, Prices prices) {
        double roofM2 = 0;
        double usableM2 = 0;
        double kwp = 0;
        double kwh = 0;
        double bestKwh = 0;
        for (FacetPotential facet : facets) {
            FacetPotential.Modules modules = facet.modules(onFlat);
            roofM2 += facet.areaM2();
            usableM2 += modules.usableM2();
            kwp += modules.kwp();
            kwh += modules.kwhPerYear();
            bestKwh += modules.kwp() * facet.bestYieldKwh();
        }
        Fleet fleet = new Fleet(prices.economics());
        if (kwp == 0) {
            return new RoofSystem(onFlat, roofM2, 0, Double.NaN, RoofClass.UNSUITABLE, fleet);
        }
        Investment plant = prices.economics().fixed();
        SelfUse own = prices.selfUse().apply(kwh);
        Economics economics = prices.economics()
                .local(
                        own.valuePerKwh(plant.pricePerKwh()),
                        plant.capexPerKwp() + prices.systemCost() / kwp,
                        Double.NaN,
                        Double.NaN);
        double yieldKwh = kwh / kwp;
        fleet.add(kwp, PricedYields.of(mounting -> yieldKwh, 0, economics), Mounting.FIXED);
        return new RoofSystem(onFlat, roofM2, usableM2, own.percent(), RoofClass.of(kwh / bestKwh), fleet);
    }
}
