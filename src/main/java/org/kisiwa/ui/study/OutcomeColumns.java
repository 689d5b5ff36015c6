package org.kisiwa.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** The columns of a table of designs. On screen they are packed to fit; a copy has each figure apart, and the warnings in full. */
public final class OutcomeColumns {
    private final Table.Column<Outcome> name;
    private final RowWarnings warnings;
    private final List<Table.Column<Outcome>> shown = new ArrayList<>();
    private final List<Table.Column<Outcome>> copied = new ArrayList<>();

    /** {@code name} comes first, and gets a sign in each row that has warnings of its own. */
    public OutcomeColumns(Table.Column<Outcome> name, RowWarnings warnings) {
        this.name = name;
        this.warnings = warnings;
        add(name.marked(this::marks));
    }

    public static Table.Column<Outcome> name(String title, double weight, Function<Outcome, String> text) {
        Function<Outcome, String> label = outcome ->
                outcome.isFeasible() ? text.apply(outcome) : Words.say("studyView.infeasible", text.apply(outcome));
        return Table.Column.text(title, weight, label)
                .styled(outcome -> outcome.isFeasible() ? outcome.row().reference() ? "reference" : "" : "infeasible");
    }

    public OutcomeColumns add(Table.Column<Outcome> column) {
        shown.add(column);
        copied.add(column);
        return this;
    }

    public OutcomeColumns add(List<Metric> metrics, Settings settings, BiPredicate<Outcome, Metric> best) {
        for (Metric metric : metrics) {
            Table.Column<Outcome> column = Table.Column.metric(metric, settings, Outcome::result)
                    .styled(outcome -> best.test(outcome, metric) ? "best" : outcome.isCandidate() ? "" : "reference");
            copied.add(column);
            if (metric == Metric.UNMET_HOURS) {
                String title = Words.say("studyView.column.shortfalls");
                shown.add(Table.Column.number(title, row -> metric.of(row.result()), OutcomeColumns::shortfalls)
                        .styled(column.styleClass()));
            } else if (!Metric.SHORTFALLS.contains(metric)) {
                shown.add(column);
            }
        }
        return this;
    }

    public void displayIn(Table<Outcome> table, List<Outcome> rows) {
        Table.Column<Outcome> inFull = Table.Column.text(
                Words.say("studyView.column.warnings"), 1, row -> Words.of(Text.join(" ", row.warnings())));
        List<Table.Column<Outcome>> forCopy =
                Stream.concat(copied.stream(), Stream.of(inFull)).toList();
        table.display(List.copyOf(shown), forCopy, rows);
    }

    private static String shortfalls(Outcome row) {
        return row.result().totals().shortfalls().any()
                ? Metric.SHORTFALLS.stream()
                        .map(metric -> Words.of(metric.digits(row.result())))
                        .collect(Collectors.joining(" / "))
                : "0";
    }

    private Optional<Node> marks(Outcome row) {
        List<Message> own = warnings.particularTo(row);
        if (own.isEmpty()) {
            return name.graphic().apply(row);
        }
        Label sign = new Label(
                RowWarningList.listsAll(warnings) ? warnings.marksOf(row).replace(" ", "") : "", WarningList.icon());
        sign.getStyleClass().add("row-sign");
        // In a long table nearly every row has one, and at full strength they would drown the rest.
        sign.setOpacity(RowWarningList.listsAll(warnings) ? 1 : 0.45);
        sign.setMinWidth(Region.USE_PREF_SIZE);
        sign.setTooltip(Widgets.tooltip(Words.of(Text.join("\n\n", own))));
        HBox marks = Widgets.row(4, sign);
        name.graphic().apply(row).ifPresent(graphic -> marks.getChildren().add(0, graphic));
        return Optional.of(marks);
    }
}
