package org.kisiwa.solver;

import java.util.concurrent.CancellationException;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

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
        public Text describe() {
            if (Double.isInfinite(best.violation())) {
                // Nothing has a score from the full simulation yet.
                return Message.of("search.front.progress", Amount.fixed(evaluations, 0));
            }
            return best.isFeasible() && Double.isFinite(best.value())
                    ? Message.of("search.progress", Amount.fixed(evaluations, 0), Amount.fixed(best.value(), 4))
                    : Message.of("search.progressInfeasible", Amount.fixed(evaluations, 0));
        }
    }

    /** Called after each batch, on the job's thread. Throw {@link CancellationException} to stop the job. */
    void report(Progress progress);
}
