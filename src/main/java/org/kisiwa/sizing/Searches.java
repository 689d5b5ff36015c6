package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.YearSample;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.solver.Axis;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Score;
import org.kisiwa.solver.Search;
import org.kisiwa.solver.Workers;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** What the steps of one optimisation share: the problem, the count of designs tried, and the record of its progress. */
final class Searches {
    private static final Score NOTHING_YET = new Score(Double.POSITIVE_INFINITY, Double.NaN);

    /** Among designs that the weights rate alike, this much weight on cost picks the cheapest. */
    private static final double TIE_BREAK = 1e-9;

    /** A search with a confidence repeats its parts several times, so each is a smaller share of the work. */
    private static final double PACE_WITH_CONFIDENCE = 0.35;

    final Evaluator evaluator;
    final Sizer.Plan plan;
    final Workers workers;
    private final Monitor monitor;
    private final Design fixed;
    private final double pace;
    private final List<SearchStats.Improvement> convergence = new ArrayList<>();
    private Score bestSoFar = NOTHING_YET;
    private int evaluations;
    private long simulatedYears;
    private double done;
    private double partBegins;
    private double partEnds = 1;

    Searches(Evaluator evaluator, Sizer.Plan plan, Workers workers, Monitor monitor) {
        this.evaluator = evaluator;
        this.plan = plan;
        this.workers = workers;
        this.monitor = monitor;
        fixed = evaluator.design();
        pace = evaluator.scenario().settings().get(SearchInputs.CONFIDENCE).isPresent() ? PACE_WITH_CONFIDENCE : 1;
    }

    static Score score(Result result) {
        double cost =
                Numbers.share(result.costs().npc(), result.baseline().costs().npc());
        return new Score(result.violation(), result.objective() + TIE_BREAK * cost);
    }

    Design design(SearchBox box, Series point) {
        return box.design(point, fixed);
    }

    /** A search that simulates each design in full. */
    Search inFull(SearchBox box, Guard guard) {
        return search(
                box,
                guard,
                evaluator.simulatedYears(),
                designs -> evaluator.evaluateAll(designs, workers, Searches::score),
                this::found);
    }

    /** A search on a few years. Its scores are estimates, and never count as the best so far. */
    Search onSample(SearchBox box, Guard guard, YearSample sample) {
        return search(
                box,
                guard,
                sample.size(),
                designs -> sample.estimateAll(designs, workers, Searches::score),
                score -> {});
    }

    private Search search(
            SearchBox box,
            Guard guard,
            int yearsEach,
            Function<List<Design>, List<Score>> scores,
            Consumer<Score> onBest) {
        return new Search(
                box.axes(),
                points -> {
                    evaluations += points.size();
                    countYears((long) yearsEach * points.size());
                    List<Design> designs =
                            points.stream().map(point -> design(box, point)).toList();
                    return guard.check(designs, scores.apply(designs));
                },
                step -> {
                    onBest.accept(step.best());
                    report(step.done());
                });
    }

    /** Simulates one design in full, and counts it as tried. */
    Result simulate(Design design) {
        evaluations++;
        countYears(evaluator.simulatedYears());
        return evaluator.evaluate(design);
    }

    void countYears(long more) {
        simulatedYears += more;
    }

    /** Tries the hints, and the two corners, which settle whether anything is feasible and whether building nothing is best. */
    void begin(Search search, SearchBox box) {
        List<double[]> first = new ArrayList<>(List.of(corner(box, Axis::min), corner(box, Axis::max)));
        plan.hints().forEach(hint -> first.add(box.point(hint)));
        search.score(first);
    }

    /** A generator alone saves the converter. Such designs lie on one edge of the box, which a solver seldom lands on. */
    void tryGeneratorAlone(Search search, SearchBox box) {
        int generator = box.variables().indexOf(Components.GENERATOR.size());
        double[] corner = corner(box, Axis::min);
        if (generator >= 0 && !evaluator.plant().converter().isUsedBy(design(box, Series.of(corner)))) {
            search.alongAxis(corner, generator);
        }
    }

    private static double[] corner(SearchBox box, ToDoubleFunction<Axis> end) {
        return box.axes().stream().mapToDouble(end).toArray();
    }

    /** Notes a score that comes from the full simulation. */
    void found(Score score) {
        if (score.beats(bestSoFar)) {
            bestSoFar = score;
            if (score.isFeasible() && Double.isFinite(score.value())) {
                convergence.add(new SearchStats.Improvement(evaluations, score.value()));
            }
        }
    }

    /** The limits have changed, so what was best may no longer be feasible. */
    void forgetBest() {
        bestSoFar = NOTHING_YET;
        convergence.clear();
    }

    /** The next part of the work takes this share of what is left. */
    void nextPart(double shareOfRest) {
        partBegins = done;
        partEnds = done + pace * shareOfRest * (1 - done);
    }

    /** Tells the monitor how much of the present part is done. This is where a search that is no longer wanted stops. */
    void report(double shareOfPart) {
        done = partBegins + shareOfPart * (partEnds - partBegins);
        monitor.report(new Monitor.Progress(done, evaluations, bestSoFar));
    }

    SearchStats stats(double seconds, boolean missesConfidence) {
        return new SearchStats(evaluations, simulatedYears, seconds, convergence, missesConfidence);
    }
}
