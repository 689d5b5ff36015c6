package org.kisiwa.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.kisiwa.model.Metric;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Settings;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Wording;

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
                    warnings.labelOf(outcome, markInfeasible(outcome, outcome.label())),
                    metrics.stream()
                            .map(metric -> (best.test(outcome, metric) ? "*" : "") + metric.digits(outcome.result())));
        }
        table.print(out);
        if (outcomes.stream().anyMatch(outcome -> metrics.stream().anyMatch(metric -> best.test(outcome, metric)))) {
            out.println("  * " + Wording.KEYS.say("cli.study.best"));
        }
        print(out, warnings);
    }

    private static void print(PrintWriter out, RowWarnings warnings) {
        ResultText.list(out, Wording.KEYS.say("cli.study.commonWarnings"), warnings.common());
        ResultText.list(out, Wording.KEYS.say("cli.study.rowWarnings"), warnings.footnotes());
    }

    /** The paper's Table 3, best overall first. */
    static void printSolvers(PrintWriter out, List<Outcome> outcomes) {
        RowWarnings warnings = new RowWarnings(outcomes);
        TextTable table = new TextTable(column -> column == 0 || column == 5);
        table.add(
                "",
                Wording.KEYS.say("cli.study.seconds"),
                Wording.KEYS.say("cli.study.objective"),
                Wording.KEYS.say("cli.study.product"),
                Wording.KEYS.say("cli.study.evaluations"),
                Wording.KEYS.say("cli.study.design"));
        outcomes.stream()
                .sorted(Comparator.comparingDouble(Outcome::overall))
                .forEach(outcome -> table.add(
                        warnings.labelOf(outcome, outcome.label()),
                        Numbers.fixed(outcome.row().stats().seconds(), 3),
                        Numbers.fixed(outcome.result().objective(), 6),
                        Numbers.fixed(outcome.overall(), 4),
                        Numbers.fixed(outcome.row().stats().evaluations(), 0),
                        markInfeasible(outcome, outcome.result().design().describe())));
        table.print(out);
        print(out, warnings);
    }

    private static String markInfeasible(Outcome outcome, String name) {
        return outcome.result().isFeasible() ? name : Wording.KEYS.say("cli.study.infeasible", name);
    }

    static int exitCode(List<Outcome> outcomes, Terminal terminal) {
        if (outcomes.stream().anyMatch(Outcome::isCandidate)) {
            return 0;
        }
        terminal.note(Wording.KEYS.say(
                "cli.study.noneFeasible", SearchInputs.MAX_DPSP.key(), SearchInputs.MAX_CAPITAL.key()));
        return KisiwaCommand.INFEASIBLE;
    }
}
