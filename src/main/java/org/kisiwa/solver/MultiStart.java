package org.kisiwa.solver;

/** A local search from each of many evenly spread starts. */
final class MultiStart implements Solver {
    private static final int STARTS_PER_AXIS = 8;

    @Override
    public void minimize(Search search, long seed) {
        Simplex.descend(
                search,
                Sampling.starts(search, STARTS_PER_AXIS, seed).stream()
                        .map(search::toUnit)
                        .toList(),
                0.15);
        LocalSearch.finish(search, 0.03);
    }
}
