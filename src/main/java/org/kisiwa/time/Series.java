package org.kisiwa.time;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An unchanging run of numbers. Those that span the model year have equal steps of an hour or less. */
public final class Series {
    private final double[] values;

    /** NaN until it is asked for. Each future asks several times for the sum of each of its series. */
    private volatile double knownSum = Double.NaN;

    private Series(double[] values) {
        this.values = values;
    }

    public static Series of(double... values) {
        return new Series(values.clone());
    }

    public static Series generate(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return new Series(values);
    }

    public static Series constant(int size, double value) {
        return generate(size, index -> value);
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return values.clone();
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    /** Kahan's compensated sum. A loop, because a stream would cost more than the adding. */
    public double sum() {
        if (Double.isNaN(knownSum)) {
            knownSum = compensatedSum();
        }
        return knownSum;
    }

    private double compensatedSum() {
        double sum = 0;
        double lost = 0;
        for (double value : values) {
            double term = value - lost;
            double next = sum + term;
            lost = Double.isFinite(next) ? (next - sum) - term : 0;
            sum = next;
        }
        return sum - lost;
    }

    public double mean() {
        return sum() / size();
    }

    /** A loop, because every future and every row of a study asks for its peak load. */
    public double max() {
        double most = values.length == 0 ? 0 : values[0];
        for (double value : values) {
            most = Math.max(most, value);
        }
        return most;
    }

    public double min() {
        return stream().min().orElse(0);
    }

    public Series map(DoubleUnaryOperator change) {
        return generate(size(), index -> change.applyAsDouble(values[index]));
    }

    public Series times(double factor) {
        if (factor == 1) {
            return this;
        }
        double[] scaled = new double[values.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = values[i] * factor;
        }
        return new Series(scaled);
    }

    /** Moves every value later by some steps, wrapping round the end. */
    public Series shifted(int steps) {
        return steps == 0 ? this : generate(size(), index -> values[Math.floorMod(index - steps, size())]);
    }

    /** Each block of so many steps taken from its own offset later, wrapping round the end. */
    public Series withBlocksFrom(int blockSteps, IntUnaryOperator offsetOfBlock) {
        double[] moved = new double[values.length];
        for (int first = 0; first < moved.length; first += blockSteps) {
            int steps = Math.min(blockSteps, moved.length - first);
            int from = Math.floorMod(first + offsetOfBlock.applyAsInt(first / blockSteps), moved.length);
            int beforeEnd = Math.min(steps, moved.length - from);
            System.arraycopy(values, from, moved, first, beforeEnd);
            System.arraycopy(values, 0, moved, first + beforeEnd, steps - beforeEnd);
        }
        return new Series(moved);
    }

    /** The mean of each calendar month, for a series that spans the year. */
    public Series monthlyMeans() {
        int perDay = size() / ModelYear.DAYS;
        return generate(
                12,
                month -> Arrays.stream(
                                values, ModelYear.firstDay(month) * perDay, ModelYear.firstDay(month + 1) * perDay)
                        .average()
                        .orElse(0));
    }

    /** The mean of each day, for a series that spans the year. */
    public Series dailyMeans() {
        return means(ModelYear.DAYS);
    }

    /** The same span in another number of steps: means where they are longer, repeats where they are shorter. */
    public Series resampled(int count) {
        if (size() % count == 0) {
            return means(count);
        }
        int common = size()
                / BigInteger.valueOf(size()).gcd(BigInteger.valueOf(count)).intValue()
                * count;
        return generate(common, index -> values[index / (common / size())]).means(count);
    }

    /** The means of {@code count} equal runs. */
    public Series means(int count) {
        int each = size() / count;
        return each == 1
                ? this
                : generate(
                        count,
                        run -> Arrays.stream(values, run * each, (run + 1) * each)
                                        .sum()
                                / each);
    }

    /** The mean of each step of the day, for a series that spans the year. */
    public Series averageDay() {
        int perDay = size() / ModelYear.DAYS;
        return generate(
                perDay,
                step -> IntStream.range(0, ModelYear.DAYS)
                        .mapToDouble(day -> values[day * perDay + step])
                        .average()
                        .orElse(0));
    }

    /**
     * The time of day, in hours, on which a year's series is centred: about 12 for sunshine. The mean is taken round
     * the clock face, so that it also holds for a day that straddles midnight. NaN if there is nothing to weigh.
     */
    public double centreHour() {
        Series day = averageDay();
        double x = 0;
        double y = 0;
        for (int step = 0; step < day.size(); step++) {
            double angle = 2 * Math.PI * (step + 0.5) / day.size();
            x += day.get(step) * Math.cos(angle);
            y += day.get(step) * Math.sin(angle);
        }
        return Math.hypot(x, y) <= 1e-9 * day.sum() ? Double.NaN : (Math.atan2(y, x) * 12 / Math.PI + 24) % 24;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Series that && Arrays.equals(values, that.values));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return size() <= 24 ? Arrays.toString(values) : size() + " values, mean " + mean();
    }
}
