package org.kisiwa.solver;

/**
 * One variable of a search.
 *
 * @param step the spacing of the values that it may take, or zero for any value. The ends are always allowed.
 */
public record Axis(double min, double max, double step) {
    public double span() {
        return max - min;
    }

    /** The allowed value that lies this share of the way up. */
    public double at(double share) {
        return snap(min + share * span());
    }

    /** How many values a stepped axis has. */
    public long count() {
        return (long) Math.ceil(max / step - 1e-9) - (long) Math.floor(min / step + 1e-9) + 1;
    }

    double valueAt(long index) {
        return snap((Math.floor(min / step + 1e-9) + (double) index) * step);
    }

    /** The allowed value nearest to {@code value}. */
    public double snap(double value) {
        // Dividing by 10 gives 0.3 where multiplying by 0.1 gives 0.30000000000000004.
        double onGrid = step == 0
                ? value
                : step < 1 ? Math.rint(value / step) / Math.rint(1 / step) : Math.rint(value / step) * step;
        return value <= min ? min : value >= max ? max : Math.max(min, Math.min(max, onGrid));
    }
}
