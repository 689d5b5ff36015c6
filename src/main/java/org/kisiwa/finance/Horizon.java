package org.kisiwa.finance;

import java.util.stream.IntStream;
import org.kisiwa.input.Settings;
import org.kisiwa.time.Series;

/**
 * How the load changes over the project. Years count from 1. With one year simulated nothing changes.
 *
 * @param ramp the share of customers that are connected in each of the first years
 */
public record Horizon(boolean everyYear, int years, double growth, int growthStopsYear, int stageYear, Series ramp) {

    public static Horizon of(Settings s) {
        boolean everyYear = s.get(LifetimeInputs.EVERY_YEAR);
        return new Horizon(
                everyYear,
                s.get(FinanceInputs.YEARS).intValue(),
                everyYear ? s.get(LifetimeInputs.LOAD_GROWTH) : 0,
                s.get(LifetimeInputs.GROWTH_STOPS).intValue(),
                s.get(LifetimeInputs.STAGE_YEAR).intValue(),
                s.get(BusinessInputs.RAMP));
    }

    public static boolean isStaged(Settings s) {
        return s.get(LifetimeInputs.STAGED) && s.get(LifetimeInputs.EVERY_YEAR);
    }

    /** The share of customers that are connected in a year. None are in year 0. */
    public double connectedShare(int year) {
        return year == 0 ? 0 : ramp.get(Math.min(year, ramp.size()) - 1);
    }

    public double loadFactor(int year) {
        return connectedShare(year) * Math.pow(1 + growth, Math.min(year, growthStopsYear) - 1.0);
    }

    public double highestLoadFactor() {
        return IntStream.rangeClosed(1, years)
                .mapToDouble(this::loadFactor)
                .max()
                .orElseThrow();
    }

    /** How many years of the project each simulated year stands for. A typical year is the case in which all are alike. */
    public int yearsAlike() {
        return everyYear ? 1 : years;
    }
}
