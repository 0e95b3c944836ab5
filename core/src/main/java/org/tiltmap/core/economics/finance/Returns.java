package org.tiltmap.core.economics.finance;

import org.tiltmap.core.pv.array.Mounting;

/**
 * The yields and prices of one kWp at a place, from which money and carbon follow. Yields may be computed or stored.
 */
public interface Returns {
    /** In the first year, in kWh/kWp. */
    double yieldKwh(Mounting mounting);

    Economics economics();

    default double npv(Mounting mounting) {
        return economics().of(mounting).npv(yieldKwh(mounting));
    }

    default double breakEvenPrice(Mounting mounting) {
        return economics().of(mounting).breakEvenPrice(yieldKwh(mounting));
    }

    default double co2Kg(Mounting mounting) {
        return economics().carbon().firstYearKg(yieldKwh(mounting));
    }

    /** The one with the highest net present value; of equals, the simplest. */
    default Mounting bestMounting() {
        Mounting best = Mounting.FIXED;
        double highest = npv(best);
        for (int i = 0; i < Mounting.TRACKERS.size(); i++) {
            double npv = npv(Mounting.TRACKERS.get(i));
            if (npv > highest) {
                best = Mounting.TRACKERS.get(i);
                highest = npv;
            }
        }
        return best;
    }
}
