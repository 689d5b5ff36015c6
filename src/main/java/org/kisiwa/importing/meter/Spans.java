package org.kisiwa.importing.meter;

/** The energy that one part of a load used between pairs of times. It is NaN where it is not known. */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
record Spans(int[] starts, int[] ends, double[] kwh) {
    /** The energy of a longer span is shared out by the shape of a day. */
    static final int LONGEST_EVEN_MINUTES = 180;

    static Spans ofSize(int size) {
        return new Spans(new int[size], new int[size], new double[size]);
    }

    void set(int index, int start, int end, double energyKwh) {
        starts[index] = start;
        ends[index] = end;
        kwh[index] = energyKwh;
    }

    int size() {
        return starts.length;
    }

    int minutes(int index) {
        return ends[index] - starts[index];
    }

    boolean isKnown(int index) {
        return minutes(index) > 0 && !Double.isNaN(kwh[index]);
    }
}
