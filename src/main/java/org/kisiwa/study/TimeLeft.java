package org.kisiwa.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Estimates how long a job still takes, from how its progress has grown. */
public final class TimeLeft {
    private static final double FIRST_ESTIMATE_S = 3;
    private static final double SAMPLE_INTERVAL_S = 0.25;

    private final LongSupplier clockNs;

    /** Progress by seconds since the start. Java speeds up as it compiles, so only the later half sets the pace. */
    private final TreeMap<Double, Double> samples = new TreeMap<>();

    private long startNs;
    private double lastDone;

    public TimeLeft(LongSupplier clockNs) {
        this.clockNs = clockNs;
        restart(0);
    }

    private void restart(double done) {
        startNs = clockNs.getAsLong();
        samples.clear();
        samples.put(0.0, done);
    }

    /** Seconds, or empty while too little is known. Progress that falls back begins a new part of the job. */
    public OptionalDouble secondsAt(double done) {
        if (done < lastDone / 2) {
            restart(done);
        }
        lastDone = done;
        double nowS = (clockNs.getAsLong() - startNs) / 1e9;
        if (nowS - samples.lastKey() >= SAMPLE_INTERVAL_S) {
            samples.put(nowS, done);
        }
        Map.Entry<Double, Double> halfway = Objects.requireNonNull(samples.floorEntry(nowS / 2));
        samples.headMap(halfway.getKey()).clear();
        return nowS >= FIRST_ESTIMATE_S && done > halfway.getValue()
                ? OptionalDouble.of((1 - done) * (nowS - halfway.getKey()) / (done - halfway.getValue()))
                : OptionalDouble.empty();
    }

    /** Such as "about 12 minutes left · 1,840 designs". */
    public static Text before(OptionalDouble seconds, Text news) {
        return seconds.isPresent()
                ? Text.join(" · ", List.of(Message.of("search.timeLeft", Amount.duration(seconds.getAsDouble())), news))
                : news;
    }
}
