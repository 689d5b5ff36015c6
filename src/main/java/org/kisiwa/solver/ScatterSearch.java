package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Glover's scatter search: a small set of good and diverse points is combined pair by pair, and the best are refined locally. */
final class ScatterSearch implements Solver {
    private static final int SAMPLE_PER_AXIS = 70;
    private static final int GOOD = 5;
    private static final int DIVERSE = 5;
    private static final int ROUNDS = 10;

    /** A point this near an earlier local search's start would end in the same place. */
    private static final double SAME_BASIN = 0.05;

    @Override
    public void minimize(Search search, long seed) {
        Random random = new Random(seed);
        List<Candidate> pool = search.score(
                Sampling.spread(search.axes(), SAMPLE_PER_AXIS * search.axes().size(), random));
        List<double[]> starts = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {

            List<Candidate> reference = referenceSet(search, pool);
            pool = new ArrayList<>(search.scoreUnit(
                    combinations(reference.stream().map(search::toUnit).toList(), random)));
            pool.addAll(reference);
            Optional<double[]> start = pool.stream()
                    .sorted(Candidate.BEST_FIRST)
                    .map(search::toUnit)
                    .filter(unit -> distance(unit, starts) > SAME_BASIN)
                    .findFirst();
            start.ifPresent(starts::add);
        }
        starts.add(search.toUnit(search.best()));
        Simplex.descend(search, starts, 0.05);
        LocalSearch.finish(search, 0.02);
    }

    private static List<Candidate> referenceSet(Search search, List<Candidate> pool) {
        List<Candidate> reference = new ArrayList<>(pool.stream()
                .distinct()
                .sorted(Candidate.BEST_FIRST)
                .limit(GOOD)
                .toList());
        for (int i = 0; i < DIVERSE; i++) {
            List<double[]> taken = reference.stream().map(search::toUnit).toList();
            reference.add(Collections.max(
                    pool, Comparator.comparingDouble(candidate -> distance(search.toUnit(candidate), taken))));
        }
        return reference;
    }

    /** For each pair, a point between them and one beyond each. */
    private static List<double[]> combinations(List<double[]> points, Random random) {
        List<double[]> trials = new ArrayList<>();
        for (int a = 0; a < points.size(); a++) {
            for (double[] other : points.subList(0, a)) {
                double[] own = points.get(a);
                for (double from : new double[] {-0.5, 0.25, 1}) {
                    trials.add(IntStream.range(0, own.length)
                            .mapToDouble(i -> own[i] + (from + 0.5 * random.nextDouble()) * (other[i] - own[i]))
                            .toArray());
                }
            }
        }
        return trials;
    }

    /** To the nearest of the others. */
    static double distance(double[] point, List<double[]> others) {
        return others.stream()
                .mapToDouble(other -> MathArrays.distance(point, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
