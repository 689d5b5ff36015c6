package org.kisiwa.ui.tradeoffs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kisiwa.chart.Scatter;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.time.Series;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.StudyView;
import org.kisiwa.ui.text.Words;

/** A front as the page shows it: filtered, marked for the present weights, and with the design that is on show. */
record Front(
        List<Goal> goals,
        List<Outcome> all,
        List<Outcome> kept,
        RowWarnings warnings,
        Map<Pareto.Mark, Outcome> marks,
        Optional<Result> selected) {
    static Front of(StudyView.Shown shown, Predicate<Result> filter, Workbench workbench) {
        Pareto pareto = Pareto.of(shown.study());
        List<Outcome> kept = shown.outcomes().stream()
                .filter(outcome -> filter.test(outcome.result()))
                .toList();
        Map<Pareto.Mark, Outcome> marks = new TreeMap<>(pareto.marks(kept, workbench.settings()));
        if (Goal.LCOE.share(workbench.settings()) == 1) {
            // The best design for the weights is then the cheapest, and needs no second mark.
            marks.remove(Pareto.Mark.OPTIMUM);
        }

        return new Front(pareto.goals(), shown.outcomes(), kept, shown.warnings(), marks, workbench.latestResult());
    }

    Scatter scatter(Metric x, Metric y, Optional<Metric> color, boolean trend) {
        return new Scatter(all, kept, x, y, color, marks, selected, trend);
    }

    /** A figure as it is judged for these designs: where every year is simulated, unmet load is the worst year's. */
    Metric suited(Metric metric) {
        return metric.suitedTo(all.get(0).settings());
    }

    boolean varies(Metric metric) {
        Series values = Outcome.series(all, suited(metric)::shown);
        return all.size() < 2 || values.max() - values.min() > 1e-6;
    }

    String marksOf(Outcome outcome) {
        return marks.entrySet().stream()
                .filter(mark -> mark.getValue().row().equals(outcome.row()))
                .map(mark -> Words.of(mark.getKey()))
                .collect(Collectors.joining(", "));
    }
}
