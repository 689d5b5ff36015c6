package org.kisiwa.economics;

import org.kisiwa.model.Asset;
import org.kisiwa.model.CostKind;

/** One purchase of a part, followed through the years: it ages, wears, and is replaced on the day that either ends it. */
public final class InstalledAsset {

    private final Asset asset;
    private final double lifeUse;
    private final int firstYear;
    private double ageYears;
    private double used;

    /** {@code lifeUse} is in cycles or running hours, and endless for a part that only ages. */
    public InstalledAsset(Asset asset, double lifeUse, int firstYear) {
        this.asset = asset;
        this.lifeUse = lifeUse;
        this.firstYear = firstYear;
    }

    public boolean serves(int year) {
        return year >= firstYear;
    }

    public double ageYears() {
        return ageYears;
    }

    /** Its cycles or running hours since it was new. */
    public double used() {
        return used;
    }

    /** Books a year in which it was used so much, evenly. */
    public void pass(int year, double use, Ledger ledger) {
        if (!serves(year)) {
            return;
        }
        if (year == firstYear) {
            ledger.book(
                    year - 1,
                    year - 1,
                    asset.part(),
                    year == 1 ? CostKind.CAPITAL : CostKind.EXPANSION,
                    asset.capital());
        }
        double end = year == ledger.lastYear() ? 1 - Replacements.ROUNDING : 1 + Replacements.ROUNDING;
        double elapsed = 0;
        for (double left = yearsLeft(use); elapsed + left < end; left = yearsLeft(use)) {
            elapsed += left;
            ledger.book(year, year - 1 + elapsed, asset.part(), CostKind.REPLACEMENT, asset.replacementCost());
            ageYears = 0;
            used = 0;
        }
        ageYears += 1 - elapsed;
        used += use * (1 - elapsed);
        ledger.book(year, year, asset.part(), CostKind.UPKEEP, asset.fixedUpkeepPerYear());
        if (year == ledger.lastYear() && ledger.creditsSalvage()) {
            double worn = Math.max(ageYears / asset.lifeYears(), used / lifeUse);
            ledger.book(year, year, asset.part(), CostKind.SALVAGE, -asset.replacementCost() * Math.max(0, 1 - worn));
        }
    }

    private double yearsLeft(double usePerYear) {
        return Math.min(
                asset.lifeYears() - ageYears,
                usePerYear > 0 ? (lifeUse - used) / usePerYear : Double.POSITIVE_INFINITY);
    }
}
