package org.kisiwa.cost;

import java.util.List;
import java.util.function.Predicate;
import org.kisiwa.finance.Finance;
import org.kisiwa.plant.Component;
import org.kisiwa.time.Series;

/**
 * A plant's lifecycle costs. Every sum, table and chart of costs is read from this one ledger.
 *
 * @param npc the net present cost: the worth of the whole ledger
 */
public record Costs(List<Payments> ledger, Finance finance, double npc) {
    public static Costs of(List<Payments> ledger, Finance finance) {
        return new Costs(List.copyOf(ledger), finance, worth(ledger, finance, any -> true));
    }

    /** The present worth of some entries. */
    private double worth(Predicate<Payments> which) {
        return worth(ledger, finance, which);
    }

    private static double worth(List<Payments> ledger, Finance finance, Predicate<Payments> which) {
        double worth = 0;
        for (Payments entry : ledger) {
            worth += which.test(entry) ? entry.worth(entry.count(), finance) : 0;
        }
        return worth;
    }

    public double total(CostKind kind) {
        return worth(entry -> entry.kind() == kind);
    }

    public double total(Component component) {
        return worth(entry -> entry.component().equals(component));
    }

    public double total(Component component, CostKind kind) {
        return worth(entry -> entry.component().equals(component) && entry.kind() == kind);
    }

    /** What some entries come to in a year from 0, in today's money. */
    public double paidIn(int year, Predicate<Payments> which) {
        return ledger.stream()
                .filter(which)
                .mapToDouble(
                        entry -> entry.amount() * (entry.countBy(year, finance) - entry.countBy(year - 1, finance)))
                .sum();
    }

    public double paidIn(int year) {
        return paidIn(year, any -> true);
    }

    /** What some entries come to in each year from 0, in today's money. */
    public Series byYear(Predicate<Payments> which) {
        double[] paid = new double[yearCount()];
        for (Payments entry : ledger) {
            double before = which.test(entry) ? 0 : entry.count();
            for (int year = (int) Math.min(entry.firstDateYears(), finance.years()); before < entry.count(); year++) {
                double made = entry.countBy(year, finance);
                paid[year] += entry.amount() * (made - before);
                before = made;
            }
        }
        return Series.of(paid);
    }

    /** The same without salvage, which is a book value and pays nobody. */
    public double spentIn(int year) {
        return paidIn(year, entry -> entry.kind() != CostKind.SALVAGE);
    }

    /** The present worth of a year's payments. Over all years these add up to the net present cost. */
    public double discountedIn(int year) {
        return ledger.stream()
                .mapToDouble(entry -> entry.worth(entry.countBy(year, finance), finance)
                        - entry.worth(entry.countBy(year - 1, finance), finance))
                .sum();
    }

    /** The number of years in a table of them, year 0 included. */
    public int yearCount() {
        return finance.years() + 1;
    }

    /** The total annualised cost (TAC): the equal yearly payment that is worth the net present cost. */
    public double annualised() {
        return npc / finance.annuity();
    }

    /** The levelised cost of energy. NaN where nothing is served. */
    public double lcoe(double demandKwh, double servedKwh) {
        double kwh = finance.conventions().costedKwh(servedKwh, demandKwh);
        return kwh > 1e-9 * demandKwh ? annualised() / kwh : Double.NaN;
    }

    /** The distance from the grid beyond which this plant is cheaper than a line. Negative if it always is. */
    public double breakEvenKm(double demandKwh) {
        return (npc - finance.gridCost(0, demandKwh)) / finance.gridExtensionPerKm();
    }
}
