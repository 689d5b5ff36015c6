package org.kisiwa.cost;

import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Price;

/** One purchase of a part, followed through the years: it ages, wears, and is replaced on the day that either ends it. */
public final class InstalledAsset {
    private final Part part;
    private final Price price;
    private final double units;
    private final int firstYear;
    private double ageYears;
    private double used;

    /** {@code units} are kW, or kWh for a battery. It is paid for at the end of the year before its first. */
    public InstalledAsset(Part part, double units, int firstYear) {
        this(part, part.price(), units, firstYear);
    }

    /** The same purchase at another price than the part's own. */
    public InstalledAsset(Part part, Price price, double units, int firstYear) {
        this.part = part;
        this.price = price;
        this.units = units;
        this.firstYear = firstYear;
    }

    public Part part() {
        return part;
    }

    /** Its kW or kWh in a year, which are none before it is bought. */
    public double unitsIn(int year) {
        return year >= firstYear ? units : 0;
    }

    public double ageYears() {
        return ageYears;
    }

    /** Its cycles or running hours since it was new. */
    public double used() {
        return used;
    }

    /** Books so many years from {@code year} on, in each of which it is used alike and evenly. */
    public void pass(int year, int years, double usePerYear, Ledger ledger) {
        if (year < firstYear) {
            return;
        }
        Component component = part.component();

        if (year == firstYear) {
            ledger.book(Payments.once(
                    component, year == 1 ? CostKind.CAPITAL : CostKind.EXPANSION, price.capital(units), year - 1));
        }
        ledger.book(new Payments(component, CostKind.UPKEEP, price.upkeepPerYear(units), year, 1, years));
        boolean endsProject = year - 1 + years == ledger.finance.years();
        // What wears out on the project's last day is not bought again.
        age(year, years, years + (endsProject ? -1 : 1) * Payments.ROUNDING_YEARS, usePerYear, ledger);
        if (endsProject && ledger.finance.salvage()) {
            double lifeLeft = Math.max(0, 1 - Math.max(ageYears / part.lifeYears(), used / part.lifeUse()));
            ledger.book(Payments.once(
                    component, CostKind.SALVAGE, -price.replacement(units) * lifeLeft, ledger.finance.years()));
        }
    }

    private void age(int year, int years, double replacedUntil, double usePerYear, Ledger ledger) {
        double yearsLeft = lifeFrom(ageYears, used, usePerYear);
        double life = lifeFrom(0, 0, usePerYear);
        double count = yearsLeft < replacedUntil ? Math.ceil((replacedUntil - yearsLeft) / life) : 0;
        boolean wears = (part instanceof Battery || part instanceof Generator) && Double.isFinite(life);
        ledger.book(new Payments(
                part.component(),
                CostKind.REPLACEMENT,
                price.replacement(units),
                year - 1 + yearsLeft,
                life,
                ledger.finance.conventions().replacements(count, wears, years)));
        double served = count == 0 ? years : years - yearsLeft - (count - 1) * life;
        ageYears = (count == 0 ? ageYears : 0) + served;
        used = (count == 0 ? used : 0) + usePerYear * served;
    }

    private double lifeFrom(double age, double use, double usePerYear) {
        return Math.min(
                part.lifeYears() - age,
                usePerYear > 0 ? (part.lifeUse() - use) / usePerYear : Double.POSITIVE_INFINITY);
    }
}
