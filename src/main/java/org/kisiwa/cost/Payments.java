package org.kisiwa.cost;

import org.kisiwa.finance.Finance;
import org.kisiwa.plant.Component;

/**
 * One entry of the ledger: a run of equal payments, in today's money. Income is negative.
 *
 * @param firstDateYears counted from the start of the project
 */
public record Payments(
        Component component, CostKind kind, double amount, double firstDateYears, double periodYears, double count) {
    /** A life that divides the project exactly must not move a purchase into another year through rounding. */
    public static final double ROUNDING_YEARS = 1e-9;

    public static Payments once(Component component, CostKind kind, double amount, double dateYears) {
        return new Payments(component, kind, amount, dateYears, 1, 1);
    }

    /** How many are made up to the end of a year. The last year takes any that fall after the project. */
    double countBy(int year, Finance finance) {
        double due = Math.floor((year + ROUNDING_YEARS - firstDateYears) / periodYears) + 1;
        return year >= finance.years() ? count : Math.max(0, Math.min(count, due));
    }

    /** The present worth of the first {@code made} of them, each discounted from its own date. */
    double worth(double made, Finance finance) {
        double factor =
                made == 0 ? 0 : finance.worthAt(firstDateYears) * (1 + finance.worthOfSeries(periodYears, made - 1));
        return amount
                * (kind == CostKind.REPLACEMENT
                        ? Math.min(factor, finance.conventions().mostReplacementWorth())
                        : factor);
    }
}
