package org.kisiwa.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Study;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "pareto",
        description = "Find the designs that trade the goals off best.",
        footer = "  kisiwa pareto site.kisiwa --objectives lcoe,emissions --points 30")
final class ParetoCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(names = "--points", paramLabel = "N", description = "How many designs, at most. Default: 200.")
    private int points = Pareto.DEFAULT.points();

    @Option(
            names = "--objectives",
            paramLabel = "LIST",
            description = "Two to five of lcoe, emissions, dpsp, repg, non-renewable. Default: all.")
    private @Nullable String objectives;

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    public Integer call() throws IOException {
        Pareto pareto = new Pareto(objectives == null ? Pareto.DEFAULT.goals() : Pareto.parseGoals(objectives), points);
        Scenario basis = options.open().scenario();
        Study study = options.run(terminal, seed.value(), context -> pareto.run(basis, context));
        List<Outcome> outcomes =
                options.run(terminal, seed.value(), context -> Outcome.of(study, List.of(), context.watcher()));
        Map<Pareto.Mark, Outcome> marks = pareto.marks(outcomes, basis.settings());
        List<Message> notes = seed.after(
                Verdicts.notes(study, outcomes),
                !SearchBox.of(new Evaluator(basis)).variables().isEmpty());
        RowWarnings warnings = new RowWarnings(outcomes);
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.texts("objectives", pareto.goals().stream().map(Goal::key).toList());
                json.objects("results", outcomes, outcome -> out -> {
                    out.outcome(outcome);
                    out.texts(
                            "marks",
                            marks.keySet().stream()
                                    .filter(mark -> outcome.equals(marks.get(mark)))
                                    .map(Pareto.Mark::key)
                                    .toList());
                });
                json.messages("warnings", notes);
            });
        } else {
            StudyText.print(
                    terminal.out(),
                    outcomes,
                    Comparison.metricsFor(outcomes).stream()
                            .dropWhile(metric -> metric != Metric.LCOE)
                            .toList(),
                    (outcome, metric) -> false);
            ResultText.list(
                    terminal.out(),
                    Message.of("cli.pareto.marked"),
                    marks.entrySet().stream()
                            .map(mark -> Message.of(
                                    "text.about",
                                    mark.getKey(),
                                    warnings.labelOf(
                                            mark.getValue(),
                                            Text.of(mark.getValue().label()))))
                            .toList());
            ResultText.notes(terminal.out(), notes);
        }
        return StudyText.exitCode(outcomes, terminal);
    }
}
