package org.tiltmap.core.economics.finance;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The cash flows of one kWp. The capital cost is paid at the start, and each year's income and operating cost fall at
 * that year's end. Flows are the owner's, after tax and loan payments. Every method takes the first year's yield in kWh/kWp.
 */
public final class Investment {
    /**
     * The terms shared by all mountings. Rates are nominal, in per cent a year, and act from the second year on.
     *
     * @param escalationPercent raises the price
     * @param inflationPercent raises the operating cost and the cost of the new inverter
     * @param subsidyPercent the share of the capex that a grant pays
     * @param inverterYear when the inverter is replaced, if the plant then still has a year to run
     */
    public record Terms(
            double pricePerKwh,
            double discountPercent,
            int years,
            double degradationPercent,
            double escalationPercent,
            double inflationPercent,
            double subsidyPercent,
            double inverterPerKwp,
            int inverterYear,
            Financing financing,
            SelfUse selfUse) {

        /** The output of a year, counted from 1, relative to the first. */
        public double degradationFactor(int year) {
            return Math.pow(1 - degradationPercent / 100, year - 1);
        }

        Terms over(int otherYears, double otherDiscountPercent) {
            return new Terms(
                    pricePerKwh,
                    otherDiscountPercent,
                    otherYears,
                    degradationPercent,
                    escalationPercent,
                    inflationPercent,
                    subsidyPercent,
                    inverterPerKwp,
                    inverterYear,
                    financing,
                    selfUse);
        }
    }

    /** Each year's flows after tax for one unit of first-year income, operating cost or net capital cost, and their present values. */
    private static final class Schedule {
        final Terms terms;
        final double[] income;
        final double[] opexFactor;
        final double[] inverter;
        final double[] capitalCharge;
        double presentCapitalCharge;
        double presentTaxOnIncome;
        double presentIncome;
        double presentOpexFactor;
        double presentInverter;
        double presentEnergy;

        Schedule(Terms terms) {
            this.terms = terms;
            income = new double[terms.years()];
            opexFactor = new double[terms.years()];
            inverter = new double[terms.years()];
            capitalCharge = new double[terms.years()];
            double tax = terms.financing().taxPercent() / 100;
            for (int year = 1; year <= terms.years(); year++) {
                double discount = Math.pow(1 + terms.discountPercent() / 100, -year);
                double gross = terms.degradationFactor(year) * Math.pow(1 + terms.escalationPercent() / 100, year - 1);
                income[year - 1] = (1 - tax) * gross;
                capitalCharge[year - 1] = terms.financing().capitalCharge(year, terms.years());
                opexFactor[year - 1] = (1 - tax) * Math.pow(1 + terms.inflationPercent() / 100, year - 1);
                inverter[year - 1] = year == terms.inverterYear() && year < terms.years()
                        ? terms.inverterPerKwp() * opexFactor[year - 1]
                        : 0;
                presentIncome += income[year - 1] * discount;
                presentTaxOnIncome += tax * gross * discount;
                presentCapitalCharge += capitalCharge[year - 1] * discount;
                presentOpexFactor += opexFactor[year - 1] * discount;
                presentInverter += inverter[year - 1] * discount;
                presentEnergy += terms.degradationFactor(year) * discount;
            }
        }
    }

    private final Schedule schedule;
    private final double capex;
    private final double opex;
    private final double price;
    private final double rent;
    private final double valuePerKwh;
    private final double netCapex;
    private final double outlay;
    private final double presentCost;
    private final double presentIncome;

    public Investment(double capexPerKwp, double opexPerKwpYear, Terms terms) {
        this(capexPerKwp, opexPerKwpYear, 0, terms.pricePerKwh(), new Schedule(terms));
    }

    private Investment(double capex, double opex, double rent, double price, Schedule schedule) {
        this.schedule = schedule;
        this.capex = capex;
        this.opex = opex;
        this.rent = rent;
        this.price = price;
        this.valuePerKwh = schedule.terms.selfUse().valuePerKwh(price);
        this.netCapex = capex * (1 - schedule.terms.subsidyPercent() / 100);
        this.outlay = netCapex * (1 - schedule.terms.financing().debtPercent() / 100);
        this.presentCost = outlay
                + netCapex * schedule.presentCapitalCharge
                + (opex + rent) * schedule.presentOpexFactor
                + schedule.presentInverter;
        this.presentIncome = valuePerKwh * schedule.presentIncome;
    }

    /** The same plant on rented land. The rent rises and is taxed like the operating cost. */
    public Investment renting(double rentPerKwpYear) {
        return new Investment(capex, opex, rentPerKwpYear, price, schedule);
    }

    /** The same terms and rent at other prices. Quick enough for every cell of a map. */
    public Investment priced(double capexPerKwp, double opexPerKwpYear, double pricePerKwh) {
        return new Investment(capexPerKwp, opexPerKwpYear, rent, pricePerKwh, schedule);
    }

    /** The same prices over another life or at another discount rate. */
    Investment over(int years, double discountPercent) {
        return new Investment(capex, opex, rent, price, new Schedule(schedule.terms.over(years, discountPercent)));
    }

    Terms terms() {
        return schedule.terms;
    }

    public double capexPerKwp() {
        return capex;
    }

    public double opexPerKwpYear() {
        return opex;
    }

    public double rentPerKwpYear() {
        return rent;
    }

    /** What the owner pays at the start: the capital cost less the subsidy and the loan. */
    public double outlayPerKwp() {
        return outlay;
    }

    /** Of the energy that is sold. */
    public double pricePerKwh() {
        return price;
    }

    public double npv(double yieldKwh) {
        return yieldKwh * presentIncome - presentCost;
    }

    /** The present value of the energy alone, sold or used, after tax. */
    public double presentIncome(double yieldKwh) {
        return yieldKwh * presentIncome;
    }

    /** The first-year selling price at which the net present value is zero; NaN if nothing is sold. It is negative if self-consumption alone pays for the plant. */
    public double breakEvenPrice(double yieldKwh) {
        return yieldKwh > 0
                ? terms().selfUse().priceFor(presentCost / (yieldKwh * schedule.presentIncome))
                : Double.NaN;
    }

    /** Levelised cost of a kWh, net of the subsidy; NaN with no yield. As in SAM, the tax paid at the assumed price is a cost. */
    public double lcoe(double yieldKwh) {
        double tax = yieldKwh * valuePerKwh * schedule.presentTaxOnIncome;
        return yieldKwh > 0 ? (presentCost + tax) / (yieldKwh * schedule.presentEnergy) : Double.NaN;
    }

    /** The highest rate at which the net present value is zero; NaN if none lies between -90 % and 10,000 %. */
    public double irrPercent(double yieldKwh) {
        double low = 0;
        double high = 100;
        // Late years that lose money give a second, meaningless root further down.
        while (npvAt(low, yieldKwh) <= 0) {
            high = low;
            low -= 0.05;
            if (low < -0.901) {
                return Double.NaN;
            }
        }
        for (double rate = 0.125; low == 0 && rate < high; rate *= 2) {
            if (npvAt(rate, yieldKwh) < 0) {
                high = rate;
            }
        }
        return npvAt(high, yieldKwh) > 0
                ? Double.NaN
                : 100 * new BrentSolver(1e-8).solve(200, rate -> npvAt(rate, yieldKwh), low, high);
    }

    /**
     * Years until undiscounted net revenue repays the outlay; NaN if never. If a new inverter, tax or a loan makes the balance
     * negative again, the later payback counts.
     */
    public double paybackYears(double yieldKwh) {
        double owed = outlay;
        double repaidAt = Double.NaN;
        for (int year = 0; year < schedule.income.length; year++) {
            double earned = netRevenue(year, yieldKwh);
            if (owed >= 0 && earned > 0 && earned >= owed) {
                repaidAt = year + owed / earned;
            } else if ((schedule.inverter[year] > 0 || !terms().financing().isNone()) && earned < owed) {
                repaidAt = Double.NaN;
            }
            owed -= earned;
        }
        return repaidAt;
    }

    /** The present value of all flows up to the end of each year. It starts with the outlay and ends at the NPV. */
    public double[] presentBalances(double yieldKwh) {
        double[] balances = new double[schedule.income.length + 1];
        balances[0] = -outlay;
        for (int year = 1; year < balances.length; year++) {
            balances[year] = balances[year - 1]
                    + netRevenue(year - 1, yieldKwh) * Math.pow(1 + terms().discountPercent() / 100, -year);
        }
        return balances;
    }

    private double netRevenue(int year, double yieldKwh) {
        return yieldKwh * valuePerKwh * schedule.income[year]
                - (opex + rent) * schedule.opexFactor[year]
                - schedule.inverter[year]
                - netCapex * schedule.capitalCharge[year];
    }

    private double npvAt(double rate, double yieldKwh) {
        double discount = 1 / (1 + rate);
        double value = 0;
        for (int year = schedule.income.length - 1; year >= 0; year--) {
            value = (value + netRevenue(year, yieldKwh)) * discount;
        }
        return value - outlay;
    }
}
