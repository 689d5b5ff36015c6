package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.kisiwa.time.Series;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.weights.NormalBoundaryDivisions;

/**
 * Finds a Pareto front. NSGA-III spreads over it; a local search for each of a lattice of weights then makes sure of the
 * points that a weighted sum would choose. Every point ever scored is a candidate for the result.
 */
public final class FrontSearch {
    private static final int GENERATIONS = 40;
    /** Exact scores push some points off a front that was chosen on estimates, so others are chosen in their place. */
    private static final int CONFIRMING_ROUNDS = 3;

    private static final Refinement EXACT_REFINEMENT = new Refinement(96, 1, 1e-3);

    /** Local searches that run side by side, to fill a batch. Later ones start from what earlier ones found. */
    private static final int REFINED_TOGETHER = 32;

    /** By number of objectives: divisions that give about 200 reference directions, and about 100 weightings. */
    private static final Map<Integer, Integer> DIRECTIONS = Map.of(2, 199, 3, 19, 4, 9, 5, 6);

    private static final Map<Integer, Integer> WEIGHTINGS = Map.of(2, 40, 3, 10, 4, 6, 5, 5);

    /** A scored point. All its objectives are to be minimised. */
    public record Point(Series position, double violation, Series objectives) {
        double weighted(double[] weights) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * objectives.get(i);
            }
            return sum;
        }

        /** Among points that the weights rate alike, the first objective decides. */
        Score score(double[] weights) {
            return new Score(violation, weighted(weights) + 1e-9 * objectives.get(0));
        }
    }

    /** Told of each step. Throw {@link CancellationException} to stop. */
    public interface Listener {
        void reached(double done, int evaluations, Supplier<List<Point>> frontSoFar);
    }

    private final List<Axis> axes;
    private final int objectives;
    private final int wanted;
    private Function<List<Series>, List<Point>> scorer;
    private final Listener listener;
    private Map<Series, Point> archive = new LinkedHashMap<>();

    public FrontSearch(
            List<Axis> axes,
            int objectives,
            int wanted,
            Function<List<Series>, List<Point>> scorer,
            Listener listener) {
        this.axes = axes;
        this.objectives = objectives;
        this.wanted = wanted;
        this.scorer = scorer;
        this.listener = listener;
    }

    /** At most the wanted number of points, none dominating another; if nothing is feasible, the closest. {@code own} are the user's weights. */
    public List<Point> run(long seed, double[] own) {
        score(List.of(
                axes.stream().mapToDouble(Axis::min).toArray(),
                axes.stream().mapToDouble(Axis::max).toArray()));
        if (!axes.isEmpty()) {
            evolve(seed);
            // The objective has small steps, on which a local search alone can stop short of the user's own optimum.
            new ParticleSwarm().minimize(searchFor(own), seed);
            List<double[]> weightings = new ArrayList<>(
                    FrontSelection.lattice(objectives, Objects.requireNonNull(WEIGHTINGS.get(objectives))));
            weightings.add(own);
            for (int from = 0; from < weightings.size(); from += REFINED_TOGETHER) {
                int to = Math.min(weightings.size(), from + REFINED_TOGETHER);
                LocalSearch.runTogether(
                        weightings.subList(from, to).stream()
                                .map(this::refinement)
                                .toList(),
                        this::score);
                report(0.4 + 0.55 * to / weightings.size(), own);
            }
        }
        return FrontSelection.choose(archive.values(), wanted, own);
    }

    /** The same where the scorer only estimates. Every point that is returned has its score from {@code exactScorer}. */
    public List<Point> runAndConfirm(long seed, double[] own, Function<List<Series>, List<Point>> exactScorer) {
        List<Point> front = run(seed, own);
        Map<Series, Point> mixed = archive;
        archive = new LinkedHashMap<>();
        scorer = exactScorer;
        for (int round = 0; round < CONFIRMING_ROUNDS; round++) {
            score(positions(round == 0 ? front : FrontSelection.choose(mixed.values(), wanted, own)));
            mixed.putAll(archive);
        }
        // These two are the ones that people take: the best for their own weights, and on the first objective alone.
        for (double[] weights :
                List.of(own, Series.generate(objectives, i -> i == 0 ? 1 : 0).toArray())) {
            Search search = searchFor(weights);
            search.score(positions(mixed.values().stream()
                    .sorted(Comparator.comparing(point -> point.score(weights)))
                    .limit(EXACT_REFINEMENT.batch())
                    .toList()));
            if (!axes.isEmpty()) {
                EXACT_REFINEMENT.minimize(search, seed);
            }
        }
        return FrontSelection.choose(archive.values(), wanted, own);
    }

    private static List<double[]> positions(List<Point> points) {
        return points.stream().map(point -> point.position().toArray()).toList();
    }

    private void report(double done, double[] own) {
        listener.reached(done, archive.size(), () -> FrontSelection.choose(archive.values(), wanted, own));
    }

    private List<Point> score(List<double[]> positions) {
        List<Series> points =
                positions.stream().map(position -> Search.snap(axes, position)).toList();
        scorer.apply(points.stream()
                        .filter(point -> !archive.containsKey(point))
                        .distinct()
                        .toList())
                .forEach(point -> archive.put(point.position(), point));
        return points.stream()
                .map(point -> Objects.requireNonNull(archive.get(point)))
                .toList();
    }

    private void evolve(long seed) {
        // The framework draws from one generator for the whole program.
        synchronized (FrontSearch.class) {
            PRNG.setRandom(new Random(seed));
            NSGAIII algorithm =
                    new NSGAIII(
                            new Shape(),
                            new NormalBoundaryDivisions(Objects.requireNonNull(DIRECTIONS.get(objectives)))) {
                        @Override
                        public void evaluateAll(Solution[] solutions) {
                            evaluateAll(Arrays.asList(solutions));
                        }

                        @Override
                        public void evaluateAll(Iterable<Solution> solutions) {
                            fill(StreamSupport.stream(solutions.spliterator(), false)
                                    .toList());
                        }
                    };
            double[] even = Series.constant(objectives, 1).toArray();
            for (int generation = 1; generation <= GENERATIONS; generation++) {
                algorithm.step();
                report(0.4 * generation / GENERATIONS, even);
            }
        }
    }

    private void fill(List<Solution> solutions) {
        List<Point> points = score(solutions.stream().map(RealVariable::getReal).toList());
        for (int i = 0; i < points.size(); i++) {
            solutions.get(i).setObjectiveValues(points.get(i).objectives().toArray());
            solutions.get(i).setConstraintValue(0, points.get(i).violation());
        }
    }

    private LocalSearch refinement(double[] weights) {
        Point start = Collections.min(archive.values(), Comparator.comparing(point -> point.score(weights)));
        return new LocalSearch(searchFor(weights), new Candidate(start.position(), start.score(weights)), 0.04, 1e-3);
    }

    private Search searchFor(double[] weights) {
        return new Search(
                axes,
                positions -> score(positions.stream().map(Series::toArray).toList()).stream()
                        .map(point -> point.score(weights))
                        .toList(),
                Monitor.NONE);
    }

    /** The problem as the framework sees it. */
    private final class Shape extends AbstractProblem {
        Shape() {
            super(axes.size(), objectives, 1);
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(axes.size(), objectives, 1);
            for (int i = 0; i < axes.size(); i++) {
                solution.setVariable(
                        i, new RealVariable(axes.get(i).min(), axes.get(i).max()));
            }
            return solution;
        }

        @Override
        public void evaluate(Solution solution) {
            fill(List.of(solution));
        }
    }
}
