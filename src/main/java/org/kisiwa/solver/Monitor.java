package org.kisiwa.solver;

import java.util.concurrent.CancellationException;
import org.kisiwa.text.Numbers;

/** Watches a long job, and can stop it. */
public interface Monitor {
    Monitor NONE = progress -> {};

    /**
     * Where a job stands.
     *
     * @param done a rough share of the work, from 0 to 1
     */
    record Progress(double done, int evaluations, Score best) {
        /** Such as "1,840 designs · best 0.1264". */
        public String describe() {
            boolean found = best.isFeasible() && Double.isFinite(best.value());
            return Numbers.fixed(evaluations, 0) + " designs · "
                    + (found ? "best " + Numbers.fixed(best.value(), 4) : "none feasible yet");
        }
    }

    /** Called after each batch, on the job's thread. Throw {@link CancellationException} to stop the job. */
    void report(Progress progress);
}
