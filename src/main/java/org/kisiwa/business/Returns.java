package org.kisiwa.business;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.kisiwa.time.Series;

/** What a run of net payments, one at the end of each year from year 0, earns. Income is positive. */
record Returns(Series net) {
    private static final double LOWEST_RATE = -0.99;
    private static final double HIGHEST_RATE = 1000;
    private static final int SCAN_STEPS = 2000;

    double worthAt(double rate) {
        double worth = 0;
        for (int year = net.size() - 1; year >= 0; year--) {
            worth = net.get(year) + worth / (1 + rate);
        }
        return worth;
    }

    /** Each rate at which the payments are worth nothing, lowest first. Payments that change sign again can give several. */
    List<Double> roots() {
        double factor = Math.pow((1 + HIGHEST_RATE) / (1 + LOWEST_RATE), 1.0 / SCAN_STEPS);
        List<Double> rates = new ArrayList<>();
        for (int step = 0; step < SCAN_STEPS; step++) {
            double low = (1 + LOWEST_RATE) * Math.pow(factor, step) - 1;
            double high = (1 + LOWEST_RATE) * Math.pow(factor, step + 1) - 1;
            if ((worthAt(low) > 0) != (worthAt(high) > 0)) {
                rates.add(new BisectionSolver(1e-13).solve(200, this::worthAt, low, high));
            }
        }
        return rates;
    }

    /** The one rate below which the payments are a gain and above which they are a loss, or NaN if there is no such rate. */
    double internalRate() {
        List<Double> rates = roots();
        return rates.size() == 1 && worthAt(LOWEST_RATE) > 0 ? rates.get(0) : Double.NaN;
    }

    /** The years until the running total turns positive for good, or NaN if it ends below zero. */
    double paybackYears() {
        double total = net.sum();
        if (total < 0) {
            return Double.NaN;
        }
        for (int year = net.size() - 1; year > 0; year--) {
            total -= net.get(year);
            if (total < -1e-9) {
                return year - 1 - total / net.get(year);
            }
        }
        return 0;
    }
}
