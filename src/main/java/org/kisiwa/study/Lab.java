package org.kisiwa.study;

import org.kisiwa.model.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Workers;

/** What a study runs with. */
public record Lab(Workers workers, Watcher watcher, long seed) {
    /** Optimises one of {@code count} scenarios, reporting it as that share of the whole. */
    public Optimum optimize(Scenario scenario, Method method, int index, int count) {
        return Sizer.optimize(
                scenario,
                method.solver(),
                seed,
                workers,
                progress -> watcher.progress(
                        (index + progress.done()) / count,
                        () -> (count > 1 ? scenario.name() + " · " : "") + progress.describe()));
    }

    /** Adds a row to a study and tells the watcher. */
    Study add(Study study, Study.Row row) {
        Study next = study.plus(row);
        watcher.found(next);
        return next;
    }
}
