package org.kisiwa.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Study;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Set alternatives side by side.",
        footer = "  kisiwa compare site.kisiwa --by technology")
final class CompareCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(
            names = "--by",
            required = true,
            paramLabel = "WHAT",
            description = {
                "technology: optimise each battery with each generator.",
                "stages: optimise over every year, built at once and in two stages.",
                "strategy: optimise each way of charging and replacing the battery.",
                "solver: optimise with each heuristic solver.",
                "scenario: each scenario with its saved design."
            })
    private String by = "";

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    public Integer call() throws IOException {
        Study.Kind kind = Choice.parse("--by", Comparison.KINDS, by);
        ProjectOptions.Opened opened = options.open();
        Study study = kind == Study.Kind.SCENARIO
                ? Comparison.scenarios(options.allScenarios(opened))
                : options.run(terminal, seed.value(), context -> Comparison.run(kind, opened.scenario(), context));
        List<Outcome> outcomes = Outcome.of(study);
        List<Message> notes = seed.after(Verdicts.notes(study, outcomes), study.hasSearched());
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.text("by", kind.key());
                json.objects("results", outcomes, outcome -> out -> {
                    out.outcome(outcome);
                    if (kind == Study.Kind.SOLVER) {
                        out.number("overall", outcome.overall());
                    }
                });
                json.messages("warnings", notes);
            });
        } else if (kind == Study.Kind.SOLVER) {
            StudyText.printSolvers(terminal.out(), outcomes);
            ResultText.notes(terminal.out(), new RowWarnings(outcomes).otherThanListed(notes));
        } else {
            StudyText.print(
                    terminal.out(),
                    outcomes,
                    Comparison.metricsFor(outcomes),
                    (outcome, metric) -> Verdicts.isBest(outcome, metric, outcomes));
            ResultText.notes(terminal.out(), new RowWarnings(outcomes).otherThanListed(notes));
        }
        return kind == Study.Kind.SCENARIO ? 0 : StudyText.exitCode(outcomes, terminal);
    }
}
