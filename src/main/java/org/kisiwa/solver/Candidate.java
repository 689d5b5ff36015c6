package org.kisiwa.solver;

import java.util.Comparator;
import org.kisiwa.time.Series;

/** A point that has been scored. */
public record Candidate(Series point, Score score) {
    public static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(Candidate::score);

    public boolean beats(Candidate other) {
        return score.beats(other.score);
    }
}
