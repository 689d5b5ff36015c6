package org.kisiwa.solver;

import java.util.List;
import java.util.Random;

/** A local search from each of many evenly spread starts. */
final class MultiStart implements Solver {
    private static final int STARTS_PER_AXIS = 8;

    @Override
    public void minimize(Search search, long seed) {
        List<Candidate> starts = search.score(
                Sampling.spread(search.axes(), STARTS_PER_AXIS * search.axes().size(), new Random(seed)));
        for (int i = 0; i < starts.size(); i++) {
            search.reached((double) i / starts.size());
            Simplex.descend(search, search.toUnit(starts.get(i)), 0.15);
        }
        Simplex.descend(search, search.toUnit(search.best()), 0.03);
    }
}
