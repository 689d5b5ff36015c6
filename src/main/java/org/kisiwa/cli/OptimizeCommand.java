package org.kisiwa.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.Enumeration;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.PriceOfWeights;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        aliases = "optimise",
        description = "Find the sizes that best meet the weighted goals.",
        footer = "  kisiwa optimize site.kisiwa --set search.sizeGenerator=true --save")
final class OptimizeCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description =
                    "pso (the default), ga, multistart, annealing, global, pattern, surrogate; or exhaustive, which tries every whole design within the bounds.")
    private String solver = Method.PSO.key();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Option(names = "--save", description = "Store the design, and every --set, in the project.")
    private boolean save;

    @Option(
            names = "--cheapest",
            description = "Take the design with the cheapest energy within the limits, whatever the weights are.")
    private boolean cheapest;

    @Override
    public Integer call() throws IOException {
        Method method = Choice.parse("--solver", List.of(Method.values()), solver);
        ProjectOptions.Opened opened = options.open();
        Optimum found = options.run(terminal, seed.value(), context -> {
            if (method == Method.EXHAUSTIVE) {
                terminal.note(Enumeration.estimate(new Evaluator(opened.scenario()), context.workers())
                        .describe());
            }
            return context.optimize(opened.scenario(), method);
        });
        // An exhaustive search draws nothing, and its answer must not come to depend on a seed.
        boolean draws = method != Method.EXHAUSTIVE && found.stats().evaluations() > 1;
        Optional<PriceOfWeights> price = options.run(
                terminal, draws ? seed.value() : Sizer.DEFAULT_SEED, context -> context.priceOfWeights(found));
        Analysis taken = price.map(
                        each -> cheapest ? each.cheapest() : found.analysis().withLeadingWarnings(each.warnings()))
                .orElse(found.analysis());
        Optimum optimum = new Optimum(taken.withWarnings(seed.after(taken.warnings(), draws)), found.stats());
        print(optimum, method, price);
        if (!optimum.isFeasible()) {
            terminal.note(Message.of(
                    save ? "cli.optimize.infeasibleNotSaved" : "cli.optimize.infeasible",
                    SearchInputs.MAX_DPSP,
                    SearchInputs.MAX_CAPITAL));
            return KisiwaCommand.INFEASIBLE;
        }
        if (save) {
            ProjectFile.save(
                    opened.project()
                            .withScenario(opened.index(), optimum.analysis().scenario()),
                    options.file());
            terminal.note(Message.of("cli.optimize.saved", options.file()));
        }
        return 0;
    }

    private void print(Optimum optimum, Method method, Optional<PriceOfWeights> price) throws IOException {
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.analysis(optimum.analysis());
                json.text("solver", method.key());
                json.integer("seed", seed.value());
                json.stats(optimum.stats(), optimum.analysis().result());
                json.number(
                        "costOfWeights", price.map(PriceOfWeights::extraCost).orElse(Double.NaN));
                json.objectOrNull(
                        "cheapest",
                        price.map(PriceOfWeights::cheapest)
                                .map(design -> out -> out.result(design.result(), design.warnings())));
            });
        } else {
            ResultText.print(terminal.out(), optimum.analysis());
            ResultText.list(
                    terminal.out(),
                    Message.of("cli.optimize.priceOfWeights"),
                    price.stream()
                            .map(each -> each.costsMore()
                                    ? Message.of(
                                            cheapest ? "cli.optimize.cheapestTaken" : "cli.optimize.cheapestOffered",
                                            each.describe())
                                    : each.describe())
                            .toList());
            ResultText.list(
                    terminal.out(),
                    Message.of("cli.optimize.cheapestWarnings"),
                    price.filter(each -> each.costsMore() && !cheapest).stream()
                            .flatMap(each -> each.cheapest().warnings().stream())
                            .filter(warning -> !optimum.analysis().warnings().contains(warning))
                            .toList());
            terminal.out().println();
            terminal.print(Message.of(
                    "cli.optimize.stats",
                    method,
                    seed.value(),
                    Amount.fixed(optimum.stats().evaluations(), 0),
                    Amount.fixed(optimum.stats().seconds(), 2)));
        }
    }
}
