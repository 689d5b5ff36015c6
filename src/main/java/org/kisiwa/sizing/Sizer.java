package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kisiwa.advice.DesignAdvice;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Score;
import org.kisiwa.solver.Search;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Finds a scenario's best design. */
public final class Sizer {
    public static final long DEFAULT_SEED = 1;

    private static final int MAX_WIDENINGS = 2;

    /** Among designs that the weights rate alike, this much weight on cost picks the cheapest. */
    private static final double TIE_BREAK = 1e-9;

    /**
     * How to search.
     *
     * @param hints designs that were best for similar inputs, to try first
     */
    public record Plan(Method method, long seed, List<Design> hints) {
        public Plan(Method method, long seed) {
            this(method, seed, List.of());
        }
    }

    private final Evaluator evaluator;
    private final Plan plan;
    private final Workers workers;
    private final Monitor monitor;
    private final List<SearchStats.Improvement> convergence = new ArrayList<>();
    private Score bestSoFar = new Score(Double.POSITIVE_INFINITY, Double.NaN);
    private int evaluations;

    private Sizer(Evaluator evaluator, Plan plan, Workers workers, Monitor monitor) {
        this.evaluator = evaluator;
        this.plan = plan;
        this.workers = workers;
        this.monitor = monitor;
    }

    public static Optimum optimize(Evaluator evaluator, Plan plan, Workers workers, Monitor monitor) {
        return new Sizer(evaluator, plan, workers, monitor).optimize();
    }

    private Optimum optimize() {
        long startNs = System.nanoTime();
        boolean exhaustive = plan.method() == Method.EXHAUSTIVE;
        SearchBox box = exhaustive ? Enumeration.box(evaluator) : SearchBox.of(evaluator);
        Result best = search(box);
        for (int widenings = 0; widenings < MAX_WIDENINGS && !exhaustive; widenings++) {
            Optional<SearchBox> wider = box.widenedFor(best);
            if (wider.isEmpty()) {
                break;
            }
            box = wider.get();
            Result found = search(box);
            best = score(found).beats(score(best)) ? found : best;
        }
        SearchStats stats = new SearchStats(evaluations, (System.nanoTime() - startNs) / 1e9, convergence);
        return new Optimum(
                withAdvice(
                        evaluator
                                .next(evaluator.scenario().withSearched(best.design()))
                                .analyse(),
                        box),
                stats);
    }

    private Result search(SearchBox box) {
        Design fixed = evaluator.design();
        if (box.variables().isEmpty()) {
            evaluations++;
            return evaluator.evaluate(box.design(Series.of(), fixed));
        }
        Search search = new Search(
                box.axes(),
                points -> evaluator.evaluateAll(
                        points.stream().map(point -> box.design(point, fixed)).toList(), workers, Sizer::score),
                this::record);
        // The two corners settle whether anything is feasible, and whether building nothing is best.
        List<double[]> first = new ArrayList<>(List.of(
                box.axes().stream().mapToDouble(Axis::min).toArray(),
                box.axes().stream().mapToDouble(Axis::max).toArray()));
        plan.hints().forEach(hint -> first.add(box.point(hint)));
        search.score(first);
        plan.method().solver().minimize(search, plan.seed());
        if (plan.method() != Method.EXHAUSTIVE) {
            searchGeneratorAlone(search, box, fixed);
        }
        evaluations += search.evaluations();
        return evaluator.evaluate(box.design(search.best().point(), fixed));
    }

    /** A generator alone saves the converter. Such designs lie on one edge of the box, which a solver seldom lands on. */
    private void searchGeneratorAlone(Search search, SearchBox box, Design fixed) {
        int generator = box.variables().indexOf(Components.GENERATOR.size());
        double[] corner = box.axes().stream().mapToDouble(Axis::min).toArray();
        if (generator >= 0 && !evaluator.plant().converter().isUsedBy(box.design(Series.of(corner), fixed))) {
            search.alongAxis(corner, generator);
        }
    }

    private void record(Monitor.Progress step) {
        int total = evaluations + step.evaluations();
        if (step.best().beats(bestSoFar)) {
            bestSoFar = step.best();
            if (bestSoFar.isFeasible() && Double.isFinite(bestSoFar.value())) {
                convergence.add(new SearchStats.Improvement(total, bestSoFar.value()));
            }
        }
        monitor.report(new Monitor.Progress(step.done(), total, bestSoFar));
    }

    static Score score(Result result) {
        double cost =
                Numbers.share(result.costs().npc(), result.baseline().costs().npc());
        return new Score(result.violation(), result.objective() + TIE_BREAK * cost);
    }

    private static Analysis withAdvice(Analysis found, SearchBox box) {
        return found.withLeadingWarnings(DesignAdvice.onSearch(
                found.result(), box.variables(), size -> box.axis(size).max()));
    }
}
