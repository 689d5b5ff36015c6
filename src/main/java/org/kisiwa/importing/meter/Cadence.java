package org.kisiwa.importing.meter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kisiwa.importing.time.Timeline;

/**
 * How often a meter is read.
 *
 * @param stepMinutes the usual time between two readings; 0 if there are not two
 * @param regular false for a logger that writes when something changes
 * @param exact whether most readings are exactly one step apart
 */
record Cadence(int stepMinutes, boolean regular, boolean exact) {
    static final int MONTH = 30 * Timeline.DAY;

    private static final int[] USUAL = {
        1,
        2,
        3,
        5,
        10,
        15,
        20,
        30,
        60,
        120,
        180,
        240,
        360,
        720,
        Timeline.DAY,
        7 * Timeline.DAY,
        MONTH,
        2 * MONTH,
        3 * MONTH
    };
    private static final double MOST = 0.6;

    static Cadence of(int[] minutes) {
        return ofGaps(gaps(minutes).sorted().toArray());
    }

    /** The times between neighbouring readings, in whatever order they come. */
    private static IntStream gaps(int[] minutes) {
        int[] sorted = Arrays.stream(minutes).sorted().toArray();
        return IntStream.range(1, sorted.length)
                .map(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0);
    }

    private static Cadence ofGaps(int[] gaps) {
        if (gaps.length == 0) {
            return new Cadence(0, true, false);
        }
        int commonest = commonest(gaps);
        if (share(gaps, gap -> gap == commonest) > MOST
                || (commonest >= 5 && commonest <= Timeline.DAY && share(gaps, gap -> gap % commonest == 0) > 0.9)) {
            return new Cadence(commonest, true, true);
        }
        // The commonest gap of a clock that wanders may be 14 or 16 minutes.
        int median = gaps[gaps.length / 2];
        int step = Arrays.stream(USUAL)
                .boxed()
                .min(Comparator.comparingDouble(usual -> Math.abs(Math.log((double) usual / median))))
                .orElseThrow();
        IntPredicate near = gap -> Math.abs(gap - step) <= step / 2.0 + 0.5;
        double mean = Arrays.stream(gaps).filter(near).average().orElse(0);
        return new Cadence(step, share(gaps, near) > MOST && Math.abs(mean / step - 1) < 0.05, false);
    }

    private static int commonest(int[] sorted) {
        int best = sorted[0];
        int most = 0;
        for (int from = 0, to = 1; to <= sorted.length; to++) {
            if (to == sorted.length || sorted[to] != sorted[from]) {
                best = to - from > most ? sorted[from] : best;
                most = Math.max(most, to - from);
                from = to;
            }
        }
        return best;
    }

    private static double share(int[] gaps, IntPredicate test) {
        return (double) Arrays.stream(gaps).filter(test).count() / gaps.length;
    }

    /** Whether a step is too long to show the shape of a day. */
    boolean isCoarse() {
        return stepMinutes > Spans.LONGEST_EVEN_MINUTES;
    }

    boolean isMonthly() {
        return Math.abs(stepMinutes - MONTH) <= 2 * Timeline.DAY;
    }

    /**
     * How long after the round time this meter reports: 7 for 00:07, 00:22 and so on. It is negative for one that is a little
     * early. The mean is taken round the step, as on a clock face.
     */
    int lagMinutes(int[] minutes) {
        if (!regular || stepMinutes > 60 || stepMinutes < 2) {
            return 0;
        }
        int[] counts = new int[stepMinutes];
        Arrays.stream(minutes).forEach(minute -> counts[Math.floorMod(minute, stepMinutes)]++);
        double turn = 2 * Math.PI / stepMinutes;
        double x = IntStream.range(0, stepMinutes)
                .mapToDouble(lag -> counts[lag] * Math.cos(turn * lag))
                .sum();
        double y = IntStream.range(0, stepMinutes)
                .mapToDouble(lag -> counts[lag] * Math.sin(turn * lag))
                .sum();
        int lag = Math.hypot(x, y) < 0.2 * minutes.length
                ? stepMinutes / 2
                : Math.floorMod(Math.round(Math.atan2(y, x) / turn), stepMinutes);
        return lag >= 0.9 * stepMinutes ? lag - stepMinutes : lag;
    }
}
