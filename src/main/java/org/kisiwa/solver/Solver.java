package org.kisiwa.solver;

/** A method of minimising. The same seed gives the same result, however the scoring is spread over threads. */
public interface Solver {
    /** Scores points until it is satisfied. The search remembers the best. */
    void minimize(Search search, long seed);
}
