package org.kisiwa.ui.controls;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Settings;
import org.kisiwa.study.Outcome;

/** The columns of a table of designs. */
public final class OutcomeColumns {
    private OutcomeColumns() {}

    public static Table.Column<Outcome> name(String title, double weight, Function<Outcome, String> text) {
        return Table.Column.<Outcome>text(
                        title,
                        weight,
                        outcome -> text.apply(outcome) + (outcome.result().isFeasible() ? "" : " (infeasible)"))
                .styled(outcome ->
                        outcome.result().isFeasible() ? outcome.row().reference() ? "reference" : "" : "infeasible");
    }

    /** A first column, and then one for each figure. */
    public static List<Table.Column<Outcome>> of(
            Table.Column<Outcome> first, List<Metric> metrics, Settings settings, BiPredicate<Outcome, Metric> best) {
        return Stream.concat(
                        Stream.of(first),
                        metrics.stream()
                                .map(metric -> Table.Column.metric(metric, settings, Outcome::result)
                                        .styled(outcome -> best.test(outcome, metric)
                                                ? "best"
                                                : outcome.isCandidate() ? "" : "reference")))
                .toList();
    }
}
