package org.kisiwa.ui.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Wording;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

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

    /** A sign and the numbers of a row's warnings. A copy of the table holds their text. */
    private static Table.Column<Outcome> warnings(RowWarnings warnings) {
        Function<Outcome, String> text = row -> Wording.LABELS.of(String.join("\n", warnings.footnotesOf(row)));
        return new Table.Column<>(
                "Warnings",
                row -> text.apply(row).replace('\n', ' '),
                row -> warnings.marksOf(row).replaceAll("[\\[\\] ]", ""),
                1.01,
                row -> "",
                row -> Optional.of(text.apply(row))
                        .filter(words -> !words.isEmpty())
                        .map(words -> {
                            Label sign =
                                    new Label("", Widgets.styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning-icon"));
                            sign.setTooltip(Widgets.tooltip(words));
                            return sign;
                        }));
    }

    /** A first column, one for each figure, and one for the warnings if rows differ in them. */
    public static List<Table.Column<Outcome>> of(
            Table.Column<Outcome> first,
            RowWarnings warnings,
            List<Metric> metrics,
            Settings settings,
            BiPredicate<Outcome, Metric> best) {
        Stream<Table.Column<Outcome>> figures = Stream.concat(
                Stream.of(first),
                metrics.stream()
                        .map(metric -> Table.Column.metric(metric, settings, Outcome::result)
                                .styled(outcome -> best.test(outcome, metric)
                                        ? "best"
                                        : outcome.isCandidate() ? "" : "reference")));
        return Stream.concat(figures, warnings.footnotes().isEmpty() ? Stream.empty() : Stream.of(warnings(warnings)))
                .toList();
    }
}
