package org.kisiwa.solver;

/** Direct search on a shrinking mesh, from many starts as in the paper. */
final class PatternSearch implements Solver {
    private static final int STARTS_PER_AXIS = 8;

    @Override
    public void minimize(Search search, long seed) {
        Sampling.fromEachStart(search, STARTS_PER_AXIS, seed, start -> LocalSearch.refine(search, start, 0.5));
    }
}
