package org.kisiwa.economics;

import org.kisiwa.model.Asset;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Part;

/** When one part is bought again, and what is left of it at the end. */
record Replacements(Asset asset, Finance finance) {
    /** A life that divides the project exactly must not buy a part on the last day through rounding. */
    static final double ROUNDING = 1e-9;

    /**
     * With a negative real rate, the paper's Eq. 12 grows without limit as a part's life lengthens. Its replacements
     * then count for at most this many times their price, which keeps the answer finite.
     */
    private static final double MAX_PUBLISHED_WORTH = 1e9;

    /** How many replacements are charged. */
    double count() {
        if (Double.isInfinite(asset.lifeYears()) || asset.replacementCost() == 0) {
            return 0;
        }
        if (finance.published()) {
            return asset.part() == Part.BATTERY || asset.part() == Part.GENERATOR ? finance.years() : 0;
        }
        return Math.max(0, Math.ceil(finance.years() / asset.lifeYears() - ROUNDING) - 1);
    }

    /** How many are booked up to and including a year. The last year takes those that fall after the project. */
    double countBy(int year) {
        return year >= finance.years() ? count() : Math.min(count(), Math.floor(year / asset.lifeYears() + ROUNDING));
    }

    /** The present worth of the first {@code count} replacements. */
    double worth(double count) {
        double factor = finance.worthOfSeries(asset.lifeYears(), count);
        return asset.replacementCost() * (finance.published() ? Math.min(factor, MAX_PUBLISHED_WORTH) : factor);
    }

    /** The value at the end of the project, in today's money. */
    double salvage() {
        double lifeLeft = Math.max(0, count() + 1 - finance.years() / asset.lifeYears());
        return finance.salvage() ? asset.replacementCost() * lifeLeft : 0;
    }
}
