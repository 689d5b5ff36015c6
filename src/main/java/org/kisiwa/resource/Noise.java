package org.kisiwa.resource;

import java.util.Arrays;
import java.util.Random;

/** Seeded random sequences. {@link Random}'s algorithm is fixed by its specification, so a seed means one year for good. */
public final class Noise {
    /** Each quantity draws from a stream of its own, so that changing one leaves the others as they were. */
    private static final long STREAM_SPACING = 0x9E3779B97F4A7C15L;

    private final Random random;

    Noise(double seed, int stream) {
        this((long) seed, stream);
    }

    public Noise(long seed, int stream) {
        random = new Random(new Random(seed + stream * STREAM_SPACING).nextLong());
    }

    /** Standard normal values, each correlated with the one before. */
    public double[] persistent(int size, double correlation) {
        double[] values = new double[size];
        double fresh = Math.sqrt(1 - correlation * correlation);
        for (int i = 0; i < size; i++) {
            values[i] = i == 0 ? random.nextGaussian() : correlation * values[i - 1] + fresh * random.nextGaussian();
        }
        return values;
    }

    /** A factor that lies evenly within {@code spread} of one. */
    public double factor(double spread) {
        return 1 + spread * (2 * random.nextDouble() - 1);
    }

    /**
     * Replaces each value by its rank, as a probability. Every seed then draws the whole of a distribution, and differs
     * from the next only in order.
     */
    static double[] ranks(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, from, to);
        Arrays.sort(sorted);
        return Arrays.stream(values, from, to)
                .map(value -> (Arrays.binarySearch(sorted, value) + 0.5) / sorted.length)
                .toArray();
    }
}
