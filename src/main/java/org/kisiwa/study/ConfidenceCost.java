package org.kisiwa.study;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.kisiwa.advice.DesignAdvice;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.Chance;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * What each step of confidence costs: the best design for each, beside the best for the plan alone.
 *
 * @param planOnly the best design with no confidence asked for
 * @param chance how often that design keeps its limits
 * @param steps in rising order
 */
public record ConfidenceCost(Scenario basis, Optimum planOnly, Chance chance, List<Step> steps) {
    private static final List<Double> USUAL = List.of(0.7, 0.8, 0.9, 0.95, 0.99);

    /** That of which the summary speaks, where the scenario asks for none. */
    private static final double COMMON = 0.9;

    /** The best design for one confidence, if any has it. */
    public record Step(double confidence, Optional<Result> best) {}

    public static ConfidenceCost run(Scenario basis, StudyContext context) {
        Evaluator plain = new Evaluator(withoutConfidence(basis));
        TreeSet<Double> levels = new TreeSet<>(USUAL);
        basis.settings().get(SearchInputs.CONFIDENCE).ifPresent(levels::add);
        int count = levels.size() + 1;
        Optimum planOnly = context.optimize(plain, new Sizer.Plan(Method.PSO, context.seed()), 0, count);
        Deque<Step> steps = new ArrayDeque<>();
        Optional<Result> best = Optional.empty();
        // From the top down, since a design that has one confidence has every lower one too.
        for (double confidence : levels.descendingSet()) {
            boolean isFree = best.filter(above ->
                            above.design().equals(planOnly.analysis().result().design()))
                    .isPresent();
            if (planOnly.isFeasible() && !isFree) {
                Scenario asked = basis.with(SearchInputs.CONFIDENCE, OptionalDouble.of(confidence))
                        .named(Amount.percent(confidence));
                Optimum found = context.optimize(
                        plain.next(asked), new Sizer.Plan(Method.PSO, context.seed()), steps.size() + 1, count);
                Stream<Result> own = Stream.of(found)
                        .filter(Optimum::isFeasible)
                        .map(each -> each.analysis().result());
                best = Stream.concat(own, best.stream()).min(Comparator.comparingDouble(Result::objective));
            }
            steps.push(new Step(confidence, best));
        }
        return new ConfidenceCost(
                basis, planOnly, context.chance(planOnly.analysis().scenario()), List.copyOf(steps));
    }

    private static Scenario withoutConfidence(Scenario scenario) {
        return scenario.with(SearchInputs.CONFIDENCE, OptionalDouble.empty());
    }

    /** Whether a study of one scenario holds for another. To choose a step does not put it out of date. */
    public static boolean holdsFor(Scenario basis, Scenario now) {
        OptionalDouble any = OptionalDouble.of(COMMON);
        return basis.with(SearchInputs.CONFIDENCE, any).posesSameProblem(now.with(SearchInputs.CONFIDENCE, any));
    }

    /** The steps that some design reaches. */
    public List<Step> reached() {
        return steps.stream().filter(step -> step.best().isPresent()).toList();
    }

    /** The share by which a figure of a reached step's design lies above that of the design for the plan alone. */
    public double extra(Step step, Metric metric) {
        return metric.of(step.best().orElseThrow())
                        / metric.of(planOnly.analysis().result())
                - 1;
    }

    /** Whether the design for the plan alone is the best at every step, so that there is nothing to draw. */
    public boolean isFree() {
        return steps.stream().allMatch(this::isFree);
    }

    private boolean isFree(Step step) {
        return step.best()
                .filter(best ->
                        best.design().equals(planOnly.analysis().result().design()))
                .isPresent();
    }

    /** Speaks of the step that the settings ask for, if it is among the steps. */
    public Text describe(Settings now) {
        if (!planOnly.isFeasible()) {
            return Message.warning("confidence.cost.nothing");
        }
        Message base = Message.of("confidence.cost.base", Amount.percent(chance.share()));
        if (isFree()) {
            return base.followedBy(
                    planOnly.analysis().result().design().generatorKw() > 0
                            ? Message.of("confidence.cost.generator")
                            : Message.of("confidence.cost.free"));
        }
        double wanted = now.get(SearchInputs.CONFIDENCE).orElse(COMMON);
        Text price = reached().stream()
                .filter(step -> step.confidence() == wanted)
                .findFirst()
                .<Text>map(this::price)
                .orElse(Text.NONE);
        Text beyond = steps.stream()
                .filter(step -> step.best().isEmpty())
                .findFirst()
                .<Text>map(step -> Message.of("confidence.cost.beyond", Amount.percent(step.confidence())))
                .orElse(Text.NONE);
        Text converter = DesignAdvice.onFixedConverter(planOnly.analysis().result())
                .<Text>map(advice -> advice)
                .orElse(Text.NONE);
        Text backup = Message.of("confidence.cost.backup").onlyIf(lacksGenerator());
        return base.followedBy(price, backup, beyond, converter.onlyIf(reached().size() < steps.size()));
    }

    /** Whether the search was not free to choose a generator, which is often the cheapest cover for bad years. */
    private boolean lacksGenerator() {
        return planOnly.analysis().result().design().generatorKw() == 0
                && !Components.GENERATOR.size().isSearched(basis.settings());
    }

    private Message price(Step step) {
        Result from = planOnly.analysis().result();
        Result to = step.best().orElseThrow();
        Text confidence = Amount.percent(step.confidence());
        return isFree(step)
                ? Message.of("confidence.cost.stepFree", confidence)
                : Message.of(
                        "confidence.cost.step",
                        confidence,
                        Metric.LCOE.format(from),
                        Metric.LCOE.format(to),
                        Metric.CAPITAL.format(from),
                        Metric.CAPITAL.format(to));
    }
}
