package org.kisiwa.solver;

/** A local search from each of many evenly spread starts. */
final class MultiStart implements Solver {
    private static final int STARTS_PER_AXIS = 8;

    @Override
    public void minimize(Search search, long seed) {
        Sampling.fromEachStart(
                search, STARTS_PER_AXIS, seed, start -> Simplex.descend(search, search.toUnit(start), 0.15));
        Simplex.descend(search, search.toUnit(search.best()), 0.03);
    }
}
