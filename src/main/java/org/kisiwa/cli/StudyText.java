package org.kisiwa.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Settings;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.text.Numbers;

/** A study's rows for people to read. */
final class StudyText {
    private StudyText() {}

    static void print(
            PrintWriter out, List<Outcome> outcomes, List<Metric> metrics, BiPredicate<Outcome, Metric> best) {
        Settings settings = outcomes.get(0).result().settings();
        RowWarnings warnings = new RowWarnings(outcomes);
        TextTable table = new TextTable(column -> column == 0);
        table.add("", metrics.stream().map(Metric::shortLabel));
        table.add("", metrics.stream().map(metric -> metric.unit().symbol(settings)));
        for (Outcome outcome : outcomes) {
            table.add(
                    warnings.labelOf(
                            outcome, outcome.label() + (outcome.result().isFeasible() ? "" : " (infeasible)")),
                    metrics.stream()
                            .map(metric -> (best.test(outcome, metric) ? "*" : "") + metric.digits(outcome.result())));
        }
        table.print(out);
        if (outcomes.stream().anyMatch(outcome -> metrics.stream().anyMatch(metric -> best.test(outcome, metric)))) {
            out.println("  * best among the feasible candidates");
        }
        print(out, warnings);
    }

    private static void print(PrintWriter out, RowWarnings warnings) {
        ResultText.list(out, "Warnings on every row", warnings.common());
        ResultText.list(out, "Warnings on some rows", warnings.footnotes());
    }

    /** The paper's Table 3, best overall first. */
    static void printSolvers(PrintWriter out, List<Outcome> outcomes) {
        RowWarnings warnings = new RowWarnings(outcomes);
        TextTable table = new TextTable(column -> column == 0 || column == 5);
        table.add("", "Time (s)", "Objective", "Product", "Evaluations", "Design");
        outcomes.stream()
                .sorted(Comparator.comparingDouble(Outcome::overall))
                .forEach(outcome -> table.add(
                        warnings.labelOf(outcome, outcome.label()),
                        Numbers.fixed(outcome.row().stats().seconds(), 3),
                        Numbers.fixed(outcome.result().objective(), 6),
                        Numbers.fixed(outcome.overall(), 4),
                        Numbers.fixed(outcome.row().stats().evaluations(), 0),
                        outcome.result().design().describe() + (outcome.result().isFeasible() ? "" : " (infeasible)")));
        table.print(out);
        print(out, warnings);
    }

    static int exitCode(List<Outcome> outcomes, Terminal terminal) {
        if (outcomes.stream().anyMatch(Outcome::isCandidate)) {
            return 0;
        }
        terminal.note(
                "kisiwa: no feasible design: none meets search.maxDpsp and search.maxCapital. The closest are printed.");
        return KisiwaCommand.INFEASIBLE;
    }
}
