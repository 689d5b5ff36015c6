package org.kisiwa.finance;

import org.kisiwa.input.Settings;

/** How the load changes over the project. Years count from 1. With one year simulated nothing changes. */
public record Horizon(boolean everyYear, int years, double growth, int growthStopsYear, int stageYear) {

    public static Horizon of(Settings s) {
        boolean everyYear = s.get(LifetimeInputs.EVERY_YEAR);
        return new Horizon(
                everyYear,
                s.get(FinanceInputs.YEARS).intValue(),
                everyYear ? s.get(LifetimeInputs.LOAD_GROWTH) : 0,
                s.get(LifetimeInputs.GROWTH_STOPS).intValue(),
                s.get(LifetimeInputs.STAGE_YEAR).intValue());
    }

    public static boolean isStaged(Settings s) {
        return s.get(LifetimeInputs.STAGED) && s.get(LifetimeInputs.EVERY_YEAR);
    }

    public double loadFactor(int year) {
        return Math.pow(1 + growth, Math.min(year, growthStopsYear) - 1.0);
    }

    public double highestLoadFactor() {
        return Math.max(1, loadFactor(years));
    }

    /** How many years of the project each simulated year stands for. A typical year is the case in which all are alike. */
    public int yearsAlike() {
        return everyYear ? 1 : years;
    }
}
