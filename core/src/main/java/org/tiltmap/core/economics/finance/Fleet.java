package org.tiltmap.core.economics.finance;

import java.nio.DoubleBuffer;
import java.util.function.DoubleConsumer;
import org.tiltmap.core.pv.array.Mounting;

/**
 * Plants added together. Present values are linear in capex, opex, rent and first-year income, so the sums are exact for
 * plants with different yields and prices. Means are NaN while it is empty.
 */
public final class Fleet {
    private final Investment terms;
    private double kwp;
    private double kwh;
    private double income;
    private double capex;
    private double opex;
    private double rent;
    private double co2Kg;

    /** @param economics gives the rates and the life, which all the plants share */
    public Fleet(Economics economics) {
        this.terms = economics.fixed();
    }

    public void add(double addedKwp, Returns place, Mounting mounting) {
        Investment plant = place.economics().of(mounting);
        double energy = addedKwp * place.yieldKwh(mounting);
        kwp += addedKwp;
        kwh += energy;
        income += energy * plant.pricePerKwh();
        capex += addedKwp * plant.capexPerKwp();
        opex += addedKwp * plant.opexPerKwpYear();
        rent += addedKwp * plant.rentPerKwpYear();
        co2Kg += addedKwp * place.co2Kg(mounting);
    }

    public void add(Fleet other) {
        kwp += other.kwp;
        kwh += other.kwh;
        income += other.income;
        capex += other.capex;
        opex += other.opex;
        rent += other.rent;
        co2Kg += other.co2Kg;
    }

    public boolean isEmpty() {
        return kwp == 0;
    }

    public double mwp() {
        return kwp / 1e3;
    }

    public double gwhPerYear() {
        return kwh / 1e6;
    }

    public double co2KtPerYear() {
        return co2Kg / 1e6;
    }

    /** Before any subsidy. */
    public double capex() {
        return capex;
    }

    public double yieldKwh() {
        return kwh / kwp;
    }

    /** The mean kWp of the fleet. */
    public Investment mean() {
        return terms.priced(capex / kwp, opex / kwp, kwh > 0 ? income / kwh : terms.pricePerKwh())
                .renting(rent / kwp);
    }

    public double npvPerKwp() {
        return mean().npv(yieldKwh());
    }

    public double npv() {
        return isEmpty() ? 0 : kwp * npvPerKwp();
    }

    /** The one first-year price at which they break even together. */
    public double breakEvenPrice() {
        return mean().breakEvenPrice(yieldKwh());
    }

    public double lcoe() {
        return mean().lcoe(yieldKwh());
    }

    /** Of the summed cash flow; NaN if it never repays the outlay. */
    public double paybackYears() {
        return mean().paybackYears(yieldKwh());
    }

    /** Gives its sums, for {@link #add(DoubleBuffer)} on another machine. */
    public void write(DoubleConsumer out) {
        for (double sum : new double[] {kwp, kwh, income, capex, opex, rent, co2Kg}) {
            out.accept(sum);
        }
    }

    public void add(DoubleBuffer written) {
        kwp += written.get();
        kwh += written.get();
        income += written.get();
        capex += written.get();
        opex += written.get();
        rent += written.get();
        co2Kg += written.get();
    }
}
