package org.kisiwa.study;

import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.kisiwa.model.Numbers;

/** Estimates how long a job still takes, from how its progress has grown. */
public final class TimeLeft {
    /** Java runs slowly at first, so the pace of the first moments is left out. */
    private static final double WARM_UP_S = 1;

    private static final double LEAST_SAMPLE_S = 2;

    private final LongSupplier clockNs;
    private long startNs;
    private double lastDone;
    private double sampleStartS = Double.NaN;
    private double sampleStartDone;

    public TimeLeft(LongSupplier clockNs) {
        this.clockNs = clockNs;
        startNs = clockNs.getAsLong();
    }

    /** Seconds, or empty while too little is known. Progress that falls back begins a new part of the job. */
    public OptionalDouble secondsAt(double done) {
        if (done < lastDone / 2) {
            startNs = clockNs.getAsLong();
            sampleStartS = Double.NaN;
        }
        lastDone = done;
        double nowS = (clockNs.getAsLong() - startNs) / 1e9;
        if (Double.isNaN(sampleStartS) && nowS >= WARM_UP_S) {
            sampleStartS = nowS;
            sampleStartDone = done;
        }
        boolean known = nowS - sampleStartS >= LEAST_SAMPLE_S && done > sampleStartDone;
        return known
                ? OptionalDouble.of((1 - done) * (nowS - sampleStartS) / (done - sampleStartDone))
                : OptionalDouble.empty();
    }

    /** Such as "about 12 minutes left · ", or nothing, to put before other news of the job. */
    public static String prefix(OptionalDouble seconds) {
        return seconds.isPresent() ? "about " + Numbers.duration(seconds.getAsDouble()) + " left · " : "";
    }
}
