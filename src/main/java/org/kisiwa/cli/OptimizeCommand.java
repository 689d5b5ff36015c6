package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.project.JsonWriter;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.Chance;
import org.kisiwa.sizing.Enumeration;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.PriceOfWeights;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "optimize",
        aliases = "optimise",
        description = "Find the sizes that best meet the weighted goals.",
        footer = "  kisiwa optimize site.kisiwa --set search.sizeGenerator=true --save")
final class OptimizeCommand extends SeededCommand {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description =
                    "pso (the default), ga, multistart, annealing, global, pattern, surrogate; or exhaustive, which tries every whole design within the bounds.")
    private String solver = Method.PSO.key();

    @Option(names = "--save", description = "Store the design, and every --set, in the project.")
    private boolean save;

    @Option(
            names = "--cheapest",
            description = "Take the design with the cheapest energy within the limits, whatever the weights are.")
    private boolean cheapest;

    @Override
    public Integer call() {
        Method method = Choice.parse("--solver", List.of(Method.values()), solver);
        Opened opened = open();
        Optimum found = run(context -> {
            if (method == Method.EXHAUSTIVE) {
                terminal.tell(Enumeration.estimate(new Evaluator(opened.scenario()), context.workers())
                        .describe());
            }
            return context.optimize(opened.scenario(), method);
        });
        // An exhaustive search draws nothing, and its answer must not come to depend on a seed.
        boolean draws = method != Method.EXHAUSTIVE && found.stats().evaluations() > 1;
        Optional<PriceOfWeights> price =
                run(draws ? seed() : Sizer.DEFAULT_SEED, context -> context.priceOfWeights(found));
        Analysis taken = price.map(
                        each -> cheapest ? each.cheapest() : found.analysis().withLeadingWarnings(each.warnings()))
                .orElse(found.analysis());
        Optional<Chance> chance = run(context -> context.chanceIfAsked(taken.scenario()));
        Optimum optimum = new Optimum(
                taken.withWarnings(withSeedWarning(taken.warnings(), draws || chance.isPresent())), found.stats());
        if (asJson) {
            terminal.json(json -> write(json, optimum, method, price, chance));
        } else {
            print(optimum, method, price, chance);
        }
        if (!optimum.isFeasible()) {
            terminal.tell(Message.of(
                    save ? "cli.optimize.infeasibleNotSaved" : "cli.optimize.infeasible",
                    Text.join(", ", ReliabilityLimits.inputsOfSearch(taken.settings())),
                    SearchInputs.MAX_CAPITAL));
            return KisiwaCommand.INFEASIBLE;
        }
        if (save) {
            ProjectFile.save(opened.project().withScenario(opened.index(), taken.scenario()), file);
            terminal.tell(Message.of("cli.optimize.saved", file));
        }
        return 0;
    }

    private void write(
            JsonWriter json, Optimum optimum, Method method, Optional<PriceOfWeights> price, Optional<Chance> chance) {
        ResultJson.analysis(json, optimum.analysis(), optimum.isFeasible());
        json.text("solver", method.key());
        json.integer("seed", seed());
        ResultJson.stats(json, optimum.stats());
        json.number("costOfWeights", price.map(PriceOfWeights::extraCost).orElse(Double.NaN));
        if (price.isPresent()) {
            Analysis design = price.get().cheapest();
            json.object("cheapest", () -> ResultJson.result(json, design.result(), design.warnings()));
        } else {
            json.raw("cheapest", "null");
        }
        json.number(
                "confidence",
                optimum.analysis().settings().get(SearchInputs.CONFIDENCE).orElse(Double.NaN));
        json.number("chanceOfKeepingLimits", chance.map(Chance::share).orElse(Double.NaN));
    }

    private void print(Optimum optimum, Method method, Optional<PriceOfWeights> price, Optional<Chance> chance) {
        ResultText.print(terminal, optimum.analysis());
        chance.ifPresent(known -> terminal.list(
                SearchInputs.CONFIDENCE.label(),
                List.of(known.describe(optimum.analysis().result()))));
        price.ifPresent(known -> printPrice(known, optimum.analysis()));
        Amount designs = Amount.fixed(optimum.stats().evaluations(), 0);
        Amount seconds = Amount.fixed(optimum.stats().seconds(), 2);
        terminal.heading(Message.of("cli.optimize.stats", method, seed(), designs, seconds));
    }

    private void printPrice(PriceOfWeights price, Analysis printed) {
        Text cost = price.costsMore()
                ? Message.of(cheapest ? "cli.optimize.cheapestTaken" : "cli.optimize.cheapestOffered", price.describe())
                : price.describe();
        terminal.list(
                Message.of(price.hasWeights() ? "cli.optimize.priceOfWeights" : "cli.optimize.cheaperDesigns"),
                List.of(cost));
        if (price.costsMore() && !cheapest) {
            List<Message> warnings = new ArrayList<>(price.cheapest().warnings());
            warnings.removeAll(printed.warnings());
            terminal.list(Message.of("cli.optimize.cheapestWarnings"), warnings);
        }
    }
}
