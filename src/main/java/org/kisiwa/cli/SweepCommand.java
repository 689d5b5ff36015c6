package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.SweepPreset;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Vary inputs, and optimise again at each value.",
        footer = "  kisiwa sweep site.kisiwa --vary battery.capitalPerKwh=100:400:7")
final class SweepCommand extends SeededCommand {
    @Option(
            names = "--vary",
            paramLabel = "KEY=FROM:TO:COUNT",
            description = "A numeric input and its values; repeat it for a grid.")
    private List<String> axes = new ArrayList<>();

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "One of the paper's sweeps: generator, fuel, interest, inflation, battery, weight-lcoe, weight-emissions, weight-dpsp, weight-repg, weight-non-renewable.")
    private @Nullable String preset;

    @Option(names = "--hold", description = "Keep the saved design, in place of optimising.")
    private boolean hold;

    @Override
    public Integer call() {
        if (axes.isEmpty() == (preset == null)) {
            throw InputException.of("cli.sweep.varyOrPreset");
        }
        Scenario basis = open().scenario();
        Sweep sweep = sweepOf(basis);
        Study study = run(context -> sweep.run(basis, context));
        List<Outcome> outcomes = run(context -> Outcome.of(study, List.of(), context.watcher()));
        List<Message> notices = new ArrayList<>(Conventions.notices(basis.settings()));
        notices.addAll(sweep.idleNotes(outcomes));
        List<Message> notes = withSeedWarning(notices, study.hasSearched());
        if (asJson) {
            terminal.json(json -> {
                json.objects("results", outcomes, outcome -> {
                    Settings settings = outcome.result().settings();
                    json.object("values", () -> {
                        for (Vary axis : sweep.axes()) {
                            json.number(axis.input().key(), axis.in(settings));
                        }
                    });
                    ResultJson.outcome(json, outcome);
                });
                json.messages("warnings", notes);
            });
        } else {
            List<String> keys =
                    sweep.axes().stream().map(axis -> axis.input().key()).toList();
            terminal.out().println(String.join(", ", keys));
            List<Metric> metrics = new ArrayList<>(Sweep.metricsFor(outcomes));
            metrics.add(Metric.BASELINE_LCOE);
            StudyText.print(terminal, outcomes, metrics, (outcome, metric) -> false);
            terminal.notes(notes);
        }
        return hold ? 0 : StudyText.exitCode(outcomes, terminal);
    }

    private Sweep sweepOf(Scenario basis) {
        if (preset == null) {
            return new Sweep(axes.stream().map(Vary::parse).toList(), hold, false);
        }
        SweepPreset chosen = Choice.parse("--preset", List.of(SweepPreset.values()), preset);
        double peakKw = new Evaluator(basis).year().loadKw().max();
        return chosen.sweep(basis.settings(), peakKw, hold);
    }
}
