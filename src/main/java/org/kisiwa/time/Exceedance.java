package org.kisiwa.time;

/** A duration curve: the values of a series from the largest to the smallest. */
public record Exceedance(Series falling) {
    /** A flow that is reached for this share of the year is called firm, or Q95. */
    public static final double FIRM = 0.95;

    public static Exceedance of(Series values) {
        double[] rising = values.stream().sorted().toArray();
        return new Exceedance(Series.generate(rising.length, index -> rising[rising.length - 1 - index]));
    }

    /** The value that is reached or exceeded for a share of the time. */
    public double at(double share) {
        return falling.get(falling.size() - 1 - (int) Math.round((1 - share) * (falling.size() - 1)));
    }
}
