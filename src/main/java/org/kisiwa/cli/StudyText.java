package org.kisiwa.cli;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** A study's rows for people to read. */
final class StudyText {
    private StudyText() {}

    static void print(
            Terminal terminal, List<Outcome> outcomes, List<Metric> metrics, BiPredicate<Outcome, Metric> best) {
        Settings settings = outcomes.get(0).result().settings();
        RowWarnings warnings = new RowWarnings(outcomes);
        TextTable table = new TextTable(column -> column == 0);
        table.add("", metrics.stream().map(Metric::shortLabel));
        table.add("", metrics.stream().map(metric -> metric.unit().symbol(settings)));
        for (Outcome outcome : outcomes) {
            table.add(
                    warnings.labelOf(outcome, markInfeasible(outcome, Text.of(outcome.label()))),
                    metrics.stream()
                            .map(metric -> (best.test(outcome, metric) ? "*" : "") + metric.digits(outcome.result())));
        }
        table.print(terminal);
        if (outcomes.stream().anyMatch(outcome -> metrics.stream().anyMatch(metric -> best.test(outcome, metric)))) {
            terminal.out().println("  * " + Wording.KEYS.say("cli.study.best"));
        }
        print(terminal, warnings);
    }

    private static void print(Terminal terminal, RowWarnings warnings) {
        terminal.list(Message.of("cli.study.commonWarnings"), warnings.common());
        terminal.list(Message.of("cli.study.rowWarnings"), warnings.footnotes());
    }

    /** The paper's Table 3, best overall first. */
    static void printSolvers(Terminal terminal, List<Outcome> outcomes) {
        RowWarnings warnings = new RowWarnings(outcomes);
        TextTable table = new TextTable(column -> column == 0 || column == 5);
        table.add(List.of(
                "",
                Message.of("cli.study.seconds"),
                Message.of("cli.study.objective"),
                Message.of("cli.study.product"),
                Message.of("cli.study.evaluations"),
                Message.of("cli.study.design")));
        outcomes.stream()
                .sorted(Comparator.comparingDouble(Outcome::overall))
                .forEach(outcome -> table.add(List.of(
                        warnings.labelOf(outcome, Text.of(outcome.label())),
                        Numbers.fixed(outcome.row().stats().seconds(), 3),
                        Numbers.fixed(outcome.result().objective(), 6),
                        Numbers.fixed(outcome.overall(), 4),
                        Numbers.fixed(outcome.row().stats().evaluations(), 0),
                        markInfeasible(outcome, outcome.result().design().describe()))));
        table.print(terminal);
        print(terminal, warnings);
    }

    private static Text markInfeasible(Outcome outcome, Text name) {
        return outcome.isFeasible() ? name : Message.of("cli.study.infeasible", name);
    }

    static int exitCode(List<Outcome> outcomes, Terminal terminal) {
        if (outcomes.stream().anyMatch(Outcome::isCandidate)) {
            return 0;
        }
        terminal.tell(Message.of(
                "cli.study.noneFeasible",
                Text.join(", ", ReliabilityLimits.inputsOfSearch(outcomes.get(0).settings())),
                SearchInputs.MAX_CAPITAL));
        return KisiwaCommand.INFEASIBLE;
    }
}
