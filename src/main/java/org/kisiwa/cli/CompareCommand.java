package org.kisiwa.cli;

import java.util.List;
import org.kisiwa.result.Metric;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Study;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Set alternatives side by side.",
        footer = "  kisiwa compare site.kisiwa --by technology")
final class CompareCommand extends SeededCommand {
    @Option(
            names = "--by",
            required = true,
            paramLabel = "WHAT",
            description = {
                "system: optimise each combination of the parts on offer, on each bus.",
                "technology: optimise each battery with each generator.",
                "stages: optimise over every year, built at once and in two stages.",
                "strategy: optimise each way of charging and replacing the battery.",
                "solver: optimise with each heuristic solver.",
                "scenario: each scenario with its saved design."
            })
    private String by = "";

    @Override
    public Integer call() {
        Study.Kind kind = Choice.parse("--by", Comparison.KINDS, by);
        Opened opened = open();
        Study study = kind == Study.Kind.SCENARIO
                ? Comparison.scenarios(allScenarios(opened))
                : run(context -> Comparison.run(kind, opened.scenario(), context));
        List<Outcome> outcomes = Outcome.of(study);
        List<Message> notes = withSeedWarning(Verdicts.notes(study, outcomes), study.hasSearched());
        if (asJson) {
            terminal.json(json -> {
                json.text("by", kind.key());
                json.objects("results", outcomes, outcome -> {
                    ResultJson.outcome(json, outcome);
                    if (kind == Study.Kind.SOLVER) {
                        json.number("overall", outcome.overall());
                    }
                });
                json.messages("warnings", notes);
            });
        } else {
            if (kind == Study.Kind.SOLVER) {
                StudyText.printSolvers(terminal, outcomes);
            } else {
                List<Metric> metrics = Comparison.metricsFor(outcomes);
                StudyText.print(terminal, outcomes, metrics, (row, metric) -> Verdicts.isBest(row, metric, outcomes));
            }
            terminal.notes(new RowWarnings(outcomes).otherThanListed(notes));
        }
        return kind == Study.Kind.SCENARIO ? 0 : StudyText.exitCode(outcomes, terminal);
    }
}
