package org.kisiwa.sizing;

import org.kisiwa.result.Result;
import org.kisiwa.solver.Score;

/** A design from the full simulation, with its score under all limits, the confidence among them. */
record Found(Result result, Score score) {
    static Found inPlan(Result result) {
        return new Found(result, Searches.score(result));
    }

    /** This one where they tie. */
    Found orBetter(Found other) {
        return other.score.beats(score) ? other : this;
    }
}
