package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Design;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Series;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Score;
import org.kisiwa.solver.Search;
import org.kisiwa.solver.Solver;
import org.kisiwa.solver.Workers;

/** Finds a scenario's best design. */
public final class Sizer {
    public static final long DEFAULT_SEED = 1;

    private static final int MAX_WIDENINGS = 2;

    /** Among designs that the weights rate alike, this much weight on cost picks the cheapest. */
    private static final double TIE_BREAK = 1e-9;

    private final Evaluator evaluator;
    private final Workers workers;
    private final Monitor monitor;
    private final List<Effort.Improvement> convergence = new ArrayList<>();
    private Score bestSoFar = new Score(Double.POSITIVE_INFINITY, Double.NaN);
    private int evaluations;

    private Sizer(Evaluator evaluator, Workers workers, Monitor monitor) {
        this.evaluator = evaluator;
        this.workers = workers;
        this.monitor = monitor;
    }

    public static Optimum optimize(Scenario scenario, Solver solver, long seed, Workers workers, Monitor monitor) {
        return new Sizer(new Evaluator(scenario), workers, monitor).optimize(solver, seed);
    }

    private Optimum optimize(Solver solver, long seed) {
        long startNs = System.nanoTime();
        Scenario scenario = evaluator.scenario();
        SearchBox box = SearchBox.of(scenario.settings(), evaluator.year(), evaluator.plant());
        Result best = search(box, solver, seed);
        for (int widenings = 0; widenings < MAX_WIDENINGS; widenings++) {
            Optional<SearchBox> wider = box.widenedFor(best);
            if (wider.isEmpty()) {
                break;
            }
            box = wider.get();
            Result found = search(box, solver, seed);
            best = score(found).beats(score(best)) ? found : best;
        }
        double seconds = (System.nanoTime() - startNs) / 1e9;

        return new Optimum(
                withAdvice(new Evaluator(scenario.withSearched(best.design())).analyse(), box),
                new Effort(evaluations, seconds, convergence));
    }

    private Result search(SearchBox box, Solver solver, long seed) {
        Design fixed = evaluator.design();
        if (box.variables().isEmpty()) {
            evaluations++;
            return evaluator.evaluate(box.design(Series.of(), fixed));
        }
        Search search = new Search(
                box.variables().stream().map(box::axis).toList(),
                points ->
                        evaluator
                                .evaluateAll(
                                        points.stream()
                                                .map(point -> box.design(point, fixed))
                                                .toList(),
                                        workers)
                                .stream()
                                .map(Sizer::score)
                                .toList(),
                this::record);
        // The two corners settle whether anything is feasible, and whether building nothing is best.
        search.score(List.of(
                search.axes().stream().mapToDouble(Axis::min).toArray(),
                search.axes().stream().mapToDouble(Axis::max).toArray()));
        solver.minimize(search, seed);
        evaluations += search.evaluations();
        return evaluator.evaluate(box.design(search.best().point(), fixed));
    }

    private void record(Monitor.Progress step) {
        int total = evaluations + step.evaluations();
        if (step.best().beats(bestSoFar)) {
            bestSoFar = step.best();
            if (bestSoFar.isFeasible() && Double.isFinite(bestSoFar.value())) {
                convergence.add(new Effort.Improvement(total, bestSoFar.value()));
            }
        }
        monitor.report(new Monitor.Progress(step.done(), total, bestSoFar));
    }

    static Score score(Result result) {
        double cost =
                Numbers.share(result.costs().npc(), result.baseline().costs().npc());
        return new Score(result.excessDpsp(), result.objective() + TIE_BREAK * cost);
    }

    private static Analysis withAdvice(Analysis found, SearchBox box) {
        List<String> warnings = new ArrayList<>(DesignAdvice.onSearch(found.result(), box));
        warnings.addAll(found.warnings());
        return new Analysis(
                found.scenario(),
                found.year(),
                found.result(),
                found.steps(),
                warnings.stream().distinct().toList());
    }
}
