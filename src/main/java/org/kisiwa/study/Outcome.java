package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.InputException;
import org.kisiwa.model.Result;
import org.kisiwa.sizing.Evaluator;

/** A row of a study with its figures. */
public record Outcome(Study.Row row, Result result, List<String> warnings) {
    public Outcome {
        warnings = List.copyOf(warnings);
    }

    /** Simulates every row. */
    public static List<Outcome> of(Study study) {
        List<Outcome> outcomes = new ArrayList<>();
        Evaluator evaluator = null;
        for (Study.Row row : study.rows()) {
            try {
                evaluator = evaluator == null ? new Evaluator(row.scenario()) : evaluator.next(row.scenario());
            } catch (InputException e) {
                throw new InputException("In \"" + row.scenario().name() + "\": " + e.getMessage(), e);
            }
            Analysis analysis = evaluator.analyse();
            outcomes.add(new Outcome(row, analysis.result(), analysis.warnings()));
        }
        return outcomes;
    }

    public String label() {
        return row.scenario().name();
    }

    /** Whether it could be chosen: feasible, and no mere yardstick. */
    public boolean isCandidate() {
        return !row.reference() && result.isFeasible();
    }
}
