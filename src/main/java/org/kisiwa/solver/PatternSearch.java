package org.kisiwa.solver;

import java.util.List;
import java.util.Random;

/** Direct search on a shrinking mesh, from many starts as in the paper. */
final class PatternSearch implements Solver {
    private static final int STARTS_PER_AXIS = 8;

    @Override
    public void minimize(Search search, long seed) {
        List<Candidate> starts = search.score(
                Sampling.spread(search.axes(), STARTS_PER_AXIS * search.axes().size(), new Random(seed)));
        for (int i = 0; i < starts.size(); i++) {
            search.reached((double) i / starts.size());
            LocalSearch.refine(search, starts.get(i), 0.5);
        }
    }
}
