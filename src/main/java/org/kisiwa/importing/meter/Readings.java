package org.kisiwa.importing.meter;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One column of one meter, in order of time and without its gaps: in kW if the unit is one of power, else in kWh. */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
record Readings(int[] minutes, double[] values, Cadence cadence) {
    static Readings of(int[] orderedRows, int[] minutes, double[] column, Cadence cadence) {
        int[] rows = Arrays.stream(orderedRows)
                .filter(row -> !Double.isNaN(column[row]))
                .toArray();
        return new Readings(
                Arrays.stream(rows).map(row -> minutes[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> column[row]).toArray(),
                cadence);
    }

    int size() {
        return minutes.length;
    }

    /** One reading for each minute, from a logger that writes more often. */
    Readings byMinute(ToDoubleFunction<DoubleStream> merge) {
        int[] firsts = IntStream.rangeClosed(0, size())
                .filter(i -> i == 0 || i == size() || minutes[i] != minutes[i - 1])
                .toArray();
        return new Readings(
                IntStream.range(1, firsts.length)
                        .map(run -> minutes[firsts[run - 1]])
                        .toArray(),
                IntStream.range(1, firsts.length)
                        .mapToDouble(run -> merge.applyAsDouble(Arrays.stream(values, firsts[run - 1], firsts[run])))
                        .toArray(),
                cadence);
    }
}
