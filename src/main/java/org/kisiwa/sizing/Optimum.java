package org.kisiwa.sizing;

import java.util.List;
import org.kisiwa.model.Analysis;
import org.kisiwa.solver.Monitor;

/**
 * The outcome of a search. If the analysis is not feasible, nothing was, and this design came closest.
 *
 * @param analysis of the scenario with the best design in it
 * @param evaluations years simulated
 * @param convergence each improvement on the best design, and the end of the search
 */
public record Optimum(Analysis analysis, int evaluations, double seconds, List<Monitor.Progress> convergence) {
    public Optimum {
        convergence = List.copyOf(convergence);
    }

    public boolean isFeasible() {
        return analysis.result().isFeasible();
    }
}
