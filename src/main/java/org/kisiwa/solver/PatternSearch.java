package org.kisiwa.solver;

import java.util.List;

/** Direct search on a shrinking mesh, from many starts as in the paper. */
final class PatternSearch implements Solver {
    private static final int STARTS_PER_AXIS = 8;

    @Override
    public void minimize(Search search, long seed) {
        List<Candidate> starts = Sampling.starts(search, STARTS_PER_AXIS, seed);
        LocalSearch.runTogether(
                starts.stream()
                        .map(start -> new LocalSearch(search, start, 0.5, LocalSearch.FINEST))
                        .toList(),
                search::score);
    }
}
