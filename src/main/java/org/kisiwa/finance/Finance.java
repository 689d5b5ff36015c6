package org.kisiwa.finance;

import org.kisiwa.input.Conventions;
import org.kisiwa.input.Settings;

/**
 * How money is counted over the project.
 *
 * @param discountFactor what a cost in today's money is worth for each year that it is put off
 */
public record Finance(
        double discountFactor,
        int years,
        boolean salvage,
        double gridPricePerKwh,
        double gridExtensionPerKm,
        Conventions conventions) {
    public static Finance of(Settings s) {
        return new Finance(
                (1 + s.get(FinanceInputs.INFLATION_RATE)) / (1 + s.get(FinanceInputs.NOMINAL_RATE)),
                s.get(FinanceInputs.YEARS).intValue(),
                s.get(FinanceInputs.SALVAGE) && !s.isPublished(),
                s.get(FinanceInputs.GRID_PRICE_PER_KWH),
                s.get(FinanceInputs.GRID_EXTENSION_PER_KM),
                s.conventions());
    }

    /** The net present cost of building a line and buying the demand from the grid. */
    public double gridCost(double distanceKm, double demandKwh) {
        return distanceKm * gridExtensionPerKm + gridPricePerKwh * demandKwh * annuity();
    }

    public double realRate() {
        return 1 / discountFactor - 1;
    }

    /** The present worth of 1 paid at a time in years. */
    public double worthAt(double timeYears) {
        return Math.pow(discountFactor, timeYears);
    }

    /** The present worth of 1 paid {@code count} times, every {@code periodYears}, first after one period. */
    public double worthOfSeries(double periodYears, double count) {
        double exponent = count == 0 ? 0 : Math.log(discountFactor) * periodYears;
        if (exponent == 0) {
            return count;
        }
        // The geometric sum, in a form that stays exact as the real rate nears zero.
        return Math.expm1(exponent * count) / -Math.expm1(-exponent);
    }

    /** The present worth of 1 a year: the inverse of the capital recovery factor. */
    public double annuity() {
        return worthOfSeries(1, years);
    }
}
