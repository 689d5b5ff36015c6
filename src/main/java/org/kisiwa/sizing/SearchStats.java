package org.kisiwa.sizing;

import java.util.List;

/**
 * What a search cost, and how it came on.
 *
 * @param evaluations years simulated
 * @param convergence each improvement on the best feasible design
 */
public record SearchStats(int evaluations, double seconds, List<Improvement> convergence) {
    public static final SearchStats NONE = new SearchStats(0, 0, List.of());

    /** The best objective after so many evaluations. */
    public record Improvement(int evaluations, double objective) {}

    public SearchStats {
        convergence = List.copyOf(convergence);
    }
}
