package org.tiltmap.core.economics.finance;

/**
 * Income tax and a loan, as in the Single Owner model of NREL's System Advisor Model (SAM). Both apply to the capital
 * cost net of any subsidy. Years are counted from 1.
 *
 * @param taxPercent of income less operating costs, interest and depreciation; a year's loss earns a refund
 * @param depreciationYears 0 for no depreciation
 * @param debtPercent the share of the net capital cost that is borrowed
 */
public record Financing(
        double taxPercent, int depreciationYears, double debtPercent, double interestPercent, int debtYears) {
    boolean isNone() {
        return taxPercent == 0 && debtPercent == 0;
    }

    /** What a year's loan payment costs, less the tax that interest and depreciation save, per unit of net capital cost. */
    double capitalCharge(int year, int lifeYears) {
        int term = Math.min(debtYears, lifeYears);
        double payment = year <= term ? debtPercent / 100 / annuityFactor(term) : 0;
        double interest = year <= term ? payment * annuityFactor(term - year + 1) * interestPercent / 100 : 0;
        return payment - taxPercent / 100 * (interest + depreciation(year));
    }

    /** Straight-line with the half-year convention: half a share in the first year, and half in the year after the last. */
    private double depreciation(int year) {
        if (depreciationYears == 0 || year > depreciationYears + 1) {
            return 0;
        }
        return (year == 1 || year > depreciationYears ? 0.5 : 1) / depreciationYears;
    }

    /** The debt that payments of 1 a year repay. */
    private double annuityFactor(int years) {
        double rate = interestPercent / 100;
        return rate == 0 ? years : -Math.expm1(-years * Math.log1p(rate)) / rate;
    }
}
