package org.kisiwa.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.YearSample;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.solver.FrontSearch;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** The designs that cannot be improved on one goal without losing on another. */
public record Pareto(List<Goal> goals, int points) {
    public static final Range POINTS = Range.integers(1, 2000);
    public static final Pareto DEFAULT = new Pareto(List.of(Goal.values()), 200);

    /** The front so far is shown this often, as a share of the work. */
    private static final double INTERIM = 0.25;

    /** The years of each stage on which a front is sought, where every year is simulated. Its designs then meet all years. */
    private static final int SAMPLED_YEARS = 4;

    /** Three designs that stand out on a front. */
    public enum Mark implements Choice {
        OPTIMUM,
        CHEAPEST,
        KNEE
    }

    public Pareto {
        goals = goals.stream().distinct().sorted().toList();
        if (goals.size() < 2) {
            throw InputException.of("search.front.goals");
        }
        if (!POINTS.contains(points)) {
            throw InputException.of("search.front.points", POINTS.text(1));
        }
    }

    /** Reads goals such as "lcoe,emissions". A weight's own name serves too. */
    public static List<Goal> parseGoals(String list) {
        return Arrays.stream(list.split(","))
                .map(key -> key.replace("nonRenewable", Goal.NON_RENEWABLE.key()))
                .map(key -> Choice.parse(Message.of("search.front.objective"), List.of(Goal.values()), key))
                .toList();
    }

    public static Pareto of(Study study) {
        return new Pareto(parseGoals(study.options().getOrDefault("objectives", "")), (int)
                Numbers.parse(study.options().getOrDefault("points", "")));
    }

    /** A scenario with the weights of other settings. */
    public static Scenario weighted(Scenario scenario, Settings weights) {
        Settings settings = scenario.settings();
        for (Goal goal : Goal.values()) {
            settings = settings.copy(goal.weight(), weights);
        }
        return scenario.withSettings(settings);
    }

    public Study run(Scenario basis, StudyContext context) {
        Evaluator evaluator = new Evaluator(basis);
        FrontDesigns space = new FrontDesigns(evaluator);
        String keys = goals.stream().map(Goal::key).collect(Collectors.joining(","));
        Map<String, String> options = Map.of("objectives", keys, "points", Integer.toString(points));
        Study empty = Study.begin(Study.Kind.PARETO, basis, options);
        Function<List<FrontSearch.Point>, Study> study = front -> empty.withGiven(
                front.stream().map(point -> space.scenarioAt(point.position())).toList());
        Watcher watcher = context.watcher();
        double[] nextInterim = {INTERIM};
        // Said again before each batch, so that a search that is no longer wanted stops at once.
        AtomicReference<Runnable> lastProgress = new AtomicReference<>(() -> {});
        Function<List<Series>, List<Design>> designs = positions -> {
            Objects.requireNonNull(lastProgress.get()).run();
            return positions.stream().map(space::at).toList();
        };
        Function<Result, FrontSearch.Point> reading = result -> point(result, space);
        Function<List<Series>, List<FrontSearch.Point>> inFull =
                designs.andThen(batch -> evaluator.evaluateAll(batch, context.workers(), reading));
        // With one simulated year the sample is that year, and its results are exact.
        Result anchor = evaluator.evaluate(space.at(SearchBox.typicalPoint(space.axes())));
        YearSample sample = YearSample.around(evaluator, anchor, SAMPLED_YEARS, List.of());
        Function<List<Series>, List<FrontSearch.Point>> evaluate =
                designs.andThen(batch -> sample.estimateAll(batch, context.workers(), reading));
        FrontSearch search =
                new FrontSearch(space.axes(), goals.size(), points, evaluate, (done, evaluations, soFar) -> {
                    lastProgress.set(() -> watcher.progress(
                            done, () -> Message.of("search.front.progress", Amount.fixed(evaluations, 0))));
                    Objects.requireNonNull(lastProgress.get()).run();
                    if (done >= nextInterim[0] && watcher.showsInterim()) {
                        nextInterim[0] += INTERIM;
                        watcher.found(study.apply(soFar.get()));
                    }
                });
        double[] shares =
                goals.stream().mapToDouble(goal -> goal.share(basis.settings())).toArray();
        List<FrontSearch.Point> front = evaluator.simulatesEveryYear()
                ? search.runAndConfirm(context.seed(), shares, inFull)
                : search.run(context.seed(), shares);
        return study.apply(front).completed();
    }

    /** A plant that serves nothing has no cost per kWh, and counts as infeasible whatever the limit. */
    private FrontSearch.Point point(Result result, FrontDesigns space) {
        Series values = Series.generate(goals.size(), i -> goals.get(i).of(result));
        Series position = space.positionOf(result.design());
        return values.stream().allMatch(Double::isFinite)
                ? new FrontSearch.Point(position, result.violation(), values)
                : new FrontSearch.Point(position, 1, Series.constant(values.size(), 1));
    }

    /**
     * The marked designs among some of a front's. The knee is the one nearest to being best on every goal at once. An
     * unfinished front was chosen on estimates, and those of its designs that break a limit are passed over.
     */
    public Map<Mark, Outcome> marks(List<Outcome> outcomes, Settings weights) {
        List<Outcome> feasible = outcomes.stream().filter(Outcome::isFeasible).toList();
        return marksAmong(feasible.isEmpty() ? outcomes : feasible, weights);
    }

    private Map<Mark, Outcome> marksAmong(List<Outcome> outcomes, Settings weights) {
        if (outcomes.isEmpty()) {
            return Map.of();
        }
        List<DoubleSummaryStatistics> ranges = goals.stream()
                .map(goal -> Outcome.series(outcomes, goal::of).stream().summaryStatistics())
                .toList();
        Function<ToDoubleFunction<Result>, Outcome> least = measure ->
                Collections.min(outcomes, Comparator.comparingDouble(each -> measure.applyAsDouble(each.result())));
        Outcome optimum = least.apply(result -> result.objective(weights));
        Outcome knee = least.apply(result -> Series.generate(
                        goals.size(), i -> squaredGap(goals.get(i).of(result), ranges.get(i)))
                .sum());
        return new EnumMap<>(Map.of(Mark.OPTIMUM, optimum, Mark.CHEAPEST, least.apply(Result::lcoe), Mark.KNEE, knee));
    }

    private static double squaredGap(double value, DoubleSummaryStatistics range) {
        return Math.pow(Numbers.share(value - range.getMin(), range.getMax() - range.getMin()), 2);
    }
}
