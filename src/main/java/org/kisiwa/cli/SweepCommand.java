package org.kisiwa.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.Conventions;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.SweepPreset;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Vary inputs, and optimise again at each value.",
        footer = "  kisiwa sweep site.kisiwa --vary battery.capitalPerKwh=100:400:7")
final class SweepCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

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

    @Mixin
    private SeedOption seed = new SeedOption();

    @Override
    public Integer call() throws IOException {
        if (axes.isEmpty() == (preset == null)) {
            throw InputException.of("cli.sweep.varyOrPreset");
        }
        Scenario basis = options.open().scenario();
        Sweep sweep = preset == null
                ? new Sweep(axes.stream().map(Vary::parse).toList(), hold, false)
                : Choice.parse("--preset", List.of(SweepPreset.values()), preset)
                        .sweep(
                                basis.settings(),
                                new Evaluator(basis).year().loadKw().max(),
                                hold);
        Study study = options.run(terminal, seed.value(), context -> sweep.run(basis, context));
        List<Outcome> outcomes =
                options.run(terminal, seed.value(), context -> Outcome.of(study, List.of(), context.watcher()));
        List<Message> notes = seed.after(
                Stream.concat(Conventions.notices(basis.settings()).stream(), sweep.idleNotes(outcomes).stream())
                        .toList(),
                study.hasSearched());
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.objects("results", outcomes, outcome -> out -> {
                    out.object("values", values -> {
                        for (Vary axis : sweep.axes()) {
                            values.number(
                                    axis.input().key(), axis.in(outcome.result().settings()));
                        }
                    });
                    out.outcome(outcome);
                });
                json.messages("warnings", notes);
            });
        } else {
            terminal.out()
                    .println(sweep.axes().stream()
                            .map(axis -> axis.input().key())
                            .collect(Collectors.joining(", ")));
            StudyText.print(
                    terminal.out(),
                    outcomes,
                    Stream.concat(Comparison.metricsFor(outcomes).stream(), Stream.of(Metric.BASELINE_LCOE))
                            .toList(),
                    (outcome, metric) -> false);
            ResultText.notes(terminal.out(), notes);
        }
        return hold ? 0 : StudyText.exitCode(outcomes, terminal);
    }
}
