package org.kisiwa.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** What a run of net payments, one at the end of each year from year 0, earns. Income is positive. */
public record Returns(Series net) {
    public static final double LOWEST_RATE = -0.99;
    public static final double HIGHEST_RATE = 1000;
    public static final int SCAN_STEPS = 2000;

    public double worthAt(double rate) {
        double worth = 0;
        for (int year = net.size() - 1; year >= 0; year--) {
            worth = net.get(year) + worth / (1 + rate);
        }
        return worth;
    }

    /** Each rate at which the payments are worth nothing, lowest first. Payments that change sign again can give several. */
    public List<Double> roots() {
        // By Descartes' rule there are no more roots than changes of sign, so one change needs no fine scan.
        int steps = signChanges() > 1 ? SCAN_STEPS : 1;
        double factor = Math.pow((1 + HIGHEST_RATE) / (1 + LOWEST_RATE), 1.0 / steps);
        List<Double> rates = new ArrayList<>();
        double low = LOWEST_RATE;
        boolean gains = worthAt(low) > 0;
        for (int step = 0; step < steps; step++) {
            double high = (1 + low) * factor - 1;
            if ((worthAt(high) > 0) != gains) {
                rates.add(new BisectionSolver(1e-13).solve(200, this::worthAt, low, high));
                gains = !gains;
            }
            low = high;
        }
        return rates;
    }

    private long signChanges() {
        double[] signs =
                net.stream().filter(amount -> amount != 0).map(Math::signum).toArray();
        return IntStream.range(1, signs.length)
                .filter(i -> signs[i] * signs[i - 1] < 0)
                .count();
    }

    /** The one rate below which the payments are a gain and above which they are a loss, or NaN if there is no such rate. */
    public double internalRate() {
        List<Double> rates = roots();
        return rates.size() == 1 && worthAt(LOWEST_RATE) > 0 ? rates.get(0) : Double.NaN;
    }

    /** Meant for when {@link #internalRate} is NaN. */
    public Message whyNoRate() {
        List<Double> roots = roots();
        if (roots.size() > 1) {
            Stream<Text> rates = roots.stream().map(Amount::percent);
            return Message.of(
                    "business.irr.several",
                    rates.reduce((first, next) -> Message.of("business.irr.andAt", first, next))
                            .orElseThrow());
        }
        if (net.get(0) >= 0) {
            return Message.of("business.irr.noStake");
        }
        return Message.of(worthAt(HIGHEST_RATE) > 0 ? "business.irr.huge" : "business.irr.loss");
    }

    /** The years until the running total turns positive for good, or NaN if it ends below zero. */
    public double paybackYears() {
        double total = net.sum();
        if (!(total >= 0)) {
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
