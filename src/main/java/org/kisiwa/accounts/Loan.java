package org.kisiwa.accounts;

import java.util.function.IntToDoubleFunction;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.time.Series;

/**
 * A loan that is drawn in year 0. Each series runs from year 0, in the project's currency and in money of the day.
 *
 * @param owed at the end of the year
 */
public record Loan(double drawn, Series interest, Series principal, Series owed) {

    /** Interest only during the grace, and then level payments in the loan's own currency. */
    public static Loan level(double drawn, Settings settings) {
        double rate = settings.get(FundingInputs.LOAN_RATE);
        double count = settings.get(FundingInputs.LOAN_YEARS) - settings.get(FundingInputs.GRACE_YEARS);
        double payment = rate == 0 ? drawn / count : drawn * rate / -Math.expm1(-count * Math.log1p(rate));
        return repaidBy(drawn, year -> payment, settings);
    }

    /** The loan that is repaid by these payments after the grace, which are in the project's currency. */
    public static Loan shaped(IntToDoubleFunction payment, Settings settings) {
        int grace = settings.get(FundingInputs.GRACE_YEARS).intValue();
        IntToDoubleFunction inLoanCurrency = year -> payment.applyAsDouble(year) / exchangeFactor(year, settings);
        double drawn = 0;
        for (int year = settings.get(FundingInputs.LOAN_YEARS).intValue(); year > grace; year--) {
            drawn = (drawn + inLoanCurrency.applyAsDouble(year)) / (1 + settings.get(FundingInputs.LOAN_RATE));
        }
        return repaidBy(drawn, inLoanCurrency, settings);
    }

    private static Loan repaidBy(double drawn, IntToDoubleFunction payment, Settings settings) {
        int lastYear = settings.get(FundingInputs.LOAN_YEARS).intValue();
        int grace = settings.get(FundingInputs.GRACE_YEARS).intValue();
        double[] interest = new double[settings.get(FinanceInputs.YEARS).intValue() + 1];
        double[] principal = new double[interest.length];
        double[] owed = new double[interest.length];
        double balance = drawn;
        owed[0] = drawn;
        for (int year = 1; year <= Math.min(lastYear, interest.length - 1); year++) {
            double factor = exchangeFactor(year, settings);
            double due = balance * settings.get(FundingInputs.LOAN_RATE);
            // The last payment clears what rounding has left.
            double repaid = year <= grace ? 0 : year == lastYear ? balance : payment.applyAsDouble(year) - due;
            balance -= repaid;
            interest[year] = due * factor;
            principal[year] = repaid * factor;
            owed[year] = balance * factor;
        }
        return new Loan(drawn, Series.of(interest), Series.of(principal), Series.of(owed));
    }

    /** What the loan's currency costs in a year, as a multiple of its price when the loan was drawn. */
    public static double exchangeFactor(int year, Settings settings) {
        return Math.pow(1 + settings.get(FundingInputs.CURRENCY_FALL), year);
    }

    public double service(int year) {
        return interest.get(year) + principal.get(year);
    }

    public Loan times(double factor) {
        return new Loan(drawn * factor, interest.times(factor), principal.times(factor), owed.times(factor));
    }
}
