package org.kisiwa.sizing;

import org.kisiwa.result.Analysis;

/**
 * The outcome of a search. If it is not feasible, nothing was, and this design came closest.
 *
 * @param analysis of the scenario with the best design in it
 */
public record Optimum(Analysis analysis, SearchStats stats) {
    public boolean isFeasible() {
        return analysis.result().isFeasible() && !stats.missesConfidence();
    }
}
