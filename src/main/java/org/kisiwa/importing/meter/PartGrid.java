package org.kisiwa.importing.meter;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kisiwa.importing.time.Timeline;
import org.kisiwa.time.Series;

/** One part of a load on even steps, from its first known step to its last. */
final class PartGrid {
    private final int stepMinutes;
    private final int firstSlot;
    private final double[] kwh;
    private final int[] coveredMinutes;
    private double spreadHours;
    private boolean borrowedShape;

    /** {@code dayShape} has 24 hours. It shapes long spans if the part has no whole day of short ones. */
    PartGrid(Spans spans, int stepMinutes, Supplier<Series> dayShape) {
        this.stepMinutes = stepMinutes;
        int[] known = IntStream.range(0, spans.size()).filter(spans::isKnown).toArray();
        firstSlot = Math.floorDiv(
                Arrays.stream(known).map(i -> spans.starts()[i]).min().orElse(0), stepMinutes);
        int endSlot = Math.floorDiv(
                Arrays.stream(known).map(i -> spans.ends()[i]).max().orElse(0) + stepMinutes - 1, stepMinutes);
        kwh = new double[endSlot - firstSlot];
        coveredMinutes = new int[kwh.length];
        IntPredicate isLong = i -> spans.minutes(i) > Spans.LONGEST_EVEN_MINUTES;
        Arrays.stream(known).filter(isLong.negate()).forEach(i -> lay(spans, i, slot -> 1));
        if (Arrays.stream(known).anyMatch(isLong)) {
            IntToDoubleFunction shape = shape(dayShape);
            Arrays.stream(known).filter(isLong).forEach(i -> {
                lay(spans, i, shape);
                spreadHours += spans.minutes(i) / 60.0;
            });
        }
    }

    private IntToDoubleFunction shape(Supplier<Series> dayShape) {
        double[] own = usualDayKw();
        borrowedShape = Arrays.stream(own).anyMatch(Double::isNaN);
        if (!borrowedShape) {
            return slot -> own[Math.floorMod(slot, own.length)];
        }
        Series hours = dayShape.get();
        return slot -> hours.get(Math.floorMod(slot, own.length) * stepMinutes / 60);
    }

    private void lay(Spans spans, int index, IntToDoubleFunction shape) {
        int start = spans.starts()[index];
        int end = spans.ends()[index];
        int from = Math.floorDiv(start, stepMinutes);
        int to = Math.floorDiv(end - 1, stepMinutes);
        IntUnaryOperator overlap =
                slot -> Math.min(end, (slot + 1) * stepMinutes) - Math.max(start, slot * stepMinutes);
        double whole = 0;
        for (int slot = from; slot <= to; slot++) {
            whole += shape.applyAsDouble(slot) * overlap.applyAsInt(slot);
        }
        for (int slot = from; slot <= to; slot++) {
            int minutes = overlap.applyAsInt(slot);
            double share = whole > 0 ? shape.applyAsDouble(slot) * minutes / whole : (double) minutes / (end - start);
            kwh[slot - firstSlot] += share * spans.kwh()[index];
            coveredMinutes[slot - firstSlot] += minutes;
        }
    }

    /** Slots count steps from 1970. */
    int firstSlot() {
        return firstSlot;
    }

    int endSlot() {
        return firstSlot + kwh.length;
    }

    /** NaN where there is no reading. Two readings of one step are averaged. */
    double kw(int slot) {
        return 60 * kwh[slot - firstSlot] / coveredMinutes[slot - firstSlot];
    }

    /** The mean of each step of the day; NaN for one that was never read. */
    double[] usualDayKw() {
        double[] sums = new double[Timeline.DAY / stepMinutes];
        int[] counts = new int[sums.length];
        for (int slot = firstSlot; slot < endSlot(); slot++) {
            if (coveredMinutes[slot - firstSlot] > 0) {
                sums[Math.floorMod(slot, sums.length)] += kw(slot);
                counts[Math.floorMod(slot, sums.length)]++;
            }
        }
        Arrays.setAll(sums, time -> sums[time] / counts[time]);
        return sums;
    }

    /** The hours whose energy is known only as part of a longer span. */
    double spreadHours() {
        return spreadHours;
    }

    boolean borrowedShape() {
        return borrowedShape;
    }
}
