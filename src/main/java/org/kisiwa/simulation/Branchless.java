package org.kisiwa.simulation;

/**
 * Decisions as arithmetic. Java turns a loop into vector instructions only if it has no branch.
 */
final class Branchless {
    /** Larger than any power. It stands for a limit that is never reached, since infinity would give NaN here. */
    static final double HUGE = 1e25;

    private Branchless() {}

    /** Exactly {@code max(0, x)}, in three instructions. With AVX2, {@link Math#max} takes five. */
    static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** 0 for zero, and 1 for any number above it that is below {@link #HUGE}. */
    static double oneIfAny(double x) {
        return Math.ceil(x * (1 / HUGE));
    }
}
