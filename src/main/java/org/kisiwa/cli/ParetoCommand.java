package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Study;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "pareto",
        description = "Find the designs that trade the goals off best.",
        footer = "  kisiwa pareto site.kisiwa --objectives lcoe,emissions --points 30")
final class ParetoCommand extends SeededCommand {
    @Option(names = "--points", paramLabel = "N", description = "How many designs, at most. Default: 200.")
    private int points = Pareto.DEFAULT.points();

    @Option(
            names = "--objectives",
            paramLabel = "LIST",
            description = "Two to five of lcoe, emissions, dpsp, repg, non-renewable. Default: all.")
    private @Nullable String objectives;

    @Override
    public Integer call() {
        Pareto pareto = new Pareto(objectives == null ? Pareto.DEFAULT.goals() : Pareto.parseGoals(objectives), points);
        Scenario basis = open().scenario();
        Study study = run(context -> pareto.run(basis, context));
        List<Outcome> outcomes = run(context -> Outcome.of(study, List.of(), context.watcher()));
        Map<Pareto.Mark, Outcome> marks = pareto.marks(outcomes, basis.settings());
        List<Message> notes = withSeedWarning(Verdicts.notes(study, outcomes), hasSizesToSearch(basis));

        if (asJson) {
            terminal.json(json -> {
                json.texts("objectives", pareto.goals().stream().map(Goal::key).toList());
                json.objects("results", outcomes, outcome -> {
                    ResultJson.outcome(json, outcome);
                    Stream<Pareto.Mark> own = marks.keySet().stream().filter(mark -> outcome.equals(marks.get(mark)));
                    json.texts("marks", own.map(Pareto.Mark::key).toList());
                });
                json.messages("warnings", notes);
            });
        } else {
            print(outcomes, marks);
            terminal.notes(notes);
        }
        return StudyText.exitCode(outcomes, terminal);
    }

    private void print(List<Outcome> outcomes, Map<Pareto.Mark, Outcome> marks) {
        List<Metric> metrics = Comparison.metricsFor(outcomes).stream()
                .dropWhile(metric -> metric != Metric.LCOE)
                .toList();
        StudyText.print(terminal, outcomes, metrics, (outcome, metric) -> false);

        RowWarnings warnings = new RowWarnings(outcomes);
        List<Message> marked = new ArrayList<>();
        marks.forEach((mark, outcome) ->
                marked.add(Message.of("text.about", mark, warnings.labelOf(outcome, Text.name(outcome.label())))));
        terminal.list(Message.of("cli.pareto.marked"), marked);
    }
}
