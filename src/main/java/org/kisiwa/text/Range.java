package org.kisiwa.text;

/** The values that a number may take, ends included. */
public record Range(double min, double max, boolean whole) {
    public static final Range FRACTION = of(0, 1);
    public static final Range EFFICIENCY = of(0.01, 1);
    public static final Range SIZE = of(0, 1e9);
    public static final Range PRICE = of(0, 1e12);
    public static final Range LIFE_YEARS = of(0.1, 200);
    public static final Range SEED = integers(0, Integer.MAX_VALUE);

    public static Range of(double min, double max) {
        return new Range(min, max, false);
    }

    public static Range integers(double min, double max) {
        return new Range(min, max, true);
    }

    public double nearest(double value) {
        return Math.max(min, Math.min(max, value));
    }

    public boolean contains(double value) {
        return value >= min && value <= max && (!whole || value == Math.rint(value));
    }

    private static Amount end(double value) {
        return value >= 1e5 ? Amount.fixed(value, 0) : Amount.plain(value);
    }

    /** Such as "a whole number from 1 to 100", with the ends multiplied by {@code scale}. */
    public Message text(double scale) {
        return Message.of(whole ? "text.wholeRange" : "text.range", end(min * scale), end(max * scale));
    }
}
