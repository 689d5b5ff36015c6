package org.kisiwa.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.time.Series;

/** Rounds sums to multiples of a step. */
record Rounding(double step) {
    static final Rounding WHOLE = new Rounding(1);

    /** Three significant digits of the total, or more where a part would else vanish. */
    static Rounding suiting(double total, Series parts) {
        double least =
                parts.stream().map(Math::abs).filter(part -> part >= 1).min().orElse(1);
        return new Rounding(Math.max(1, Math.min(decade(total) / 100, decade(least))));
    }

    private static double decade(double sum) {
        return Math.pow(10, Math.floor(Math.log10(sum)));
    }

    double of(double sum) {
        return step * Math.round(sum / step);
    }

    /** Parts that add up to their rounded total: those that are nearest to the next step are rounded up, and the others down. */
    Series parts(Series parts, double total) {
        double[] steps = parts.map(part -> Math.floor(part / step)).toArray();
        long missing = Math.round(of(total) / step - Arrays.stream(steps).sum());
        List<Integer> raised = IntStream.range(0, steps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> steps[i] - parts.get(i) / step))
                .limit(Math.max(0, missing))
                .toList();
        return Series.generate(steps.length, i -> step * (steps[i] + (raised.contains(i) ? 1 : 0)));
    }
}
