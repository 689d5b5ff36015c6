package org.kisiwa.solver;

/** A method of minimising. The same seed gives the same result, however the scoring is spread over threads. */
public interface Solver {
    /** Scores points until it is satisfied. The search remembers the best. */
    void minimize(Search search, long seed);

    /** Finds the right valley, for a caller that goes on to refine the result. A solver may stop sooner than it otherwise would. */
    default void explore(Search search, long seed) {
        minimize(search, seed);
    }
}
