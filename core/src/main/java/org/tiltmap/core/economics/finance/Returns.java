package org.tiltmap.core.economics.finance;

import org.tiltmap.core.pv.array.Mounting;

/** What one kWp gives at a place: all that money and carbon need to know, whether fresh from the sun or stored. */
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

    default Mounting bestMounting() {
        return Mounting.best(npv(Mounting.FIXED), npv(Mounting.ONE_AXIS), npv(Mounting.TWO_AXES));
    }
}
