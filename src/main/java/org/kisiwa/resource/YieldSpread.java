package org.kisiwa.resource;

import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/**
 * How far a source's yield may be from its long-term mean, in two independent parts. Each is a relative standard deviation.
 *
 * @param yearToYear what the weather does, which averages out over the years
 * @param ofMean the error of the mean itself, from the data and the model, which is the same in every year
 */
public record YieldSpread(double yearToYear, double ofMean) {
    /** The standard normal value that is exceeded one time in ten. */
    public static final double ONE_IN_TEN = 1.2815515655446004;

    /**
     * {@code whole} is the spread that the user gives for one year's yield. The record shows the weather's part of it, so only the
     * rest is left for the mean, but never less than the standard error of a mean of so few years.
     */
    public static YieldSpread of(Series yearlyYields, double whole) {
        double yearToYear =
                Numbers.share(new StandardDeviation().evaluate(yearlyYields.toArray()), yearlyYields.mean());
        double rest = Math.sqrt(Math.max(0, whole * whole - yearToYear * yearToYear));
        return new YieldSpread(yearToYear, Math.max(rest, yearToYear / Math.sqrt(yearlyYields.size())));
    }

    /** The share of the long-term mean that the mean of so many years exceeds nine times in ten. */
    public double p90Share(int years) {
        return Math.max(0, 1 - ONE_IN_TEN * Math.sqrt(ofMean * ofMean + yearToYear * yearToYear / years));
    }
}
