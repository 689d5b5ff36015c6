package org.kisiwa.flow;

import org.kisiwa.text.Message;

/**
 * When some load goes unserved in a year. One percent of the energy may be one dark week, or an hour on most evenings.
 *
 * @param hours in which any load is unmet
 * @param days that have such an hour
 * @param longestHours the longest unbroken run of such hours
 */
public record Shortfalls(double hours, double days, double longestHours) {
    public static final Shortfalls NONE = new Shortfalls(0, 0, 0);

    /** Less unmet load than this is rounding. */
    public static final double THRESHOLD_KW = 1e-6;

    /** The worse of each figure. */
    public Shortfalls max(Shortfalls other) {
        return new Shortfalls(
                Math.max(hours, other.hours), Math.max(days, other.days), Math.max(longestHours, other.longestHours));
    }

    public boolean any() {
        return hours > 0;
    }

    /** Such as "461 hours on 108 days, for up to 9 hours in a row". */
    public Message describe() {
        return Message.of(
                "figure.shortfalls",
                Message.of("text.hours", hours),
                Message.of("text.days", days),
                Message.of("text.hours", longestHours));
    }
}
