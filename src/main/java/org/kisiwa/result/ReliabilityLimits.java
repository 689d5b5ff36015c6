package org.kisiwa.result;

import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.time.ModelYear;

/**
 * The most that may go unserved in any year.
 *
 * @param maxHours in which any load is unmet; infinite if there is no such limit
 */
public record ReliabilityLimits(double maxDpsp, double maxHours) {
    /** Rounding leaves about this much of the demand unmet even where every hour is served. */
    static final double TOLERANCE = 1e-9;

    public static ReliabilityLimits of(Settings settings) {
        return new ReliabilityLimits(
                settings.get(SearchInputs.MAX_DPSP),
                settings.get(SearchInputs.MAX_UNMET_HOURS).orElse(Double.POSITIVE_INFINITY));
    }

    /** How far a year lies beyond the limit that binds it most, as a share of its demand or of its hours. It is negative within both limits. */
    public double strain(YearTotals year) {
        return Math.max(year.dpsp() - maxDpsp, (year.shortfalls().hours() - maxHours) / ModelYear.HOURS);
    }

    /** The strain where it breaks a limit, and otherwise zero. */
    public static double excess(double strain) {
        return strain > TOLERANCE ? strain : 0;
    }
}
