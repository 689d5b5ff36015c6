package org.kisiwa.accounts;

import org.kisiwa.time.Series;

/**
 * Tax on a run of yearly profits. A loss is carried forward without limit, and is set against the next profits.
 *
 * @param lossesCarried at the end of each year
 */
record Tax(Series due, Series lossesCarried) {

    static Tax on(Series profit, double rate) {
        double[] due = new double[profit.size()];
        double[] losses = new double[profit.size()];
        for (int year = 1; year < due.length; year++) {
            double taxable = profit.get(year) - losses[year - 1];
            due[year] = rate * Math.max(0, taxable);
            losses[year] = Math.max(0, -taxable);
        }
        return new Tax(Series.of(due), Series.of(losses));
    }
}
