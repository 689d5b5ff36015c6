package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathArrays;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/**
 * Regis and Shoemaker's method: a cubic radial basis function through all points so far predicts the objective, and of
 * many random candidates only the most promising are scored.
 */
final class Surrogate implements Solver {
    private static final int ROUNDS_PER_AXIS = 18;
    private static final int CANDIDATES = 300;

    /** How much each pick of a round trusts the prediction, as against keeping away from known points. */
    private static final double[] TRUST = {0.8, 0.95, 1};

    private static final double TRUST_AFAR = 0.65;
    private static final double AFAR = 0.4;

    private static final double WIDEST = 0.2;
    private static final double NARROWEST = 0.001;

    @Override
    public void minimize(Search search, long seed) {
        Random random = new Random(seed);
        int size = search.axes().size();
        Set<Candidate> known = new LinkedHashSet<>(search.score(Sampling.spread(search.axes(), 20 * size, random)));
        known.add(search.best());
        double reach = WIDEST;
        for (int round = 1; round <= ROUNDS_PER_AXIS * size; round++) {
            search.reached((double) round / (ROUNDS_PER_AXIS * size));
            List<double[]> points =
                    new ArrayList<>(known.stream().map(search::toUnit).toList());
            ToDoubleFunction<double[]> model = fit(
                    List.copyOf(points),
                    known.stream().mapToDouble(each -> each.score().penalised()).toArray());
            Candidate before = search.best();
            List<double[]> candidates = candidates(search, reach, random);
            double[] predicted = candidates.stream().mapToDouble(model).toArray();
            // One pick of each round looks anywhere along the axes, or the search would never leave its first valley.
            List<double[]> afar = candidates(search, AFAR, random);
            points.add(pick(afar, afar.stream().mapToDouble(model).toArray(), points, TRUST_AFAR));
            for (double trust : TRUST) {
                points.add(pick(candidates, predicted, points, trust));
            }
            known.addAll(search.scoreUnit(points.subList(points.size() - TRUST.length - 1, points.size())));
            reach = search.best().beats(before) ? reach : reach < NARROWEST ? WIDEST : 0.65 * reach;
        }
    }

    /** Allowed points round the best, some of which move along one axis only. */
    private static List<double[]> candidates(Search search, double reach, Random random) {
        List<Axis> axes = search.axes();
        return Stream.generate(() -> IntStream.range(0, axes.size())
                        .mapToDouble(i -> {
                            Axis axis = axes.get(i);
                            double move = random.nextInt(4) == 0
                                    ? 0
                                    : Math.max(reach * axis.span(), 0.6 * axis.step()) * random.nextGaussian();
                            return (axis.snap(search.best().point().get(i) + move) - axis.min()) / axis.span();
                        })
                        .toArray())
                .limit(CANDIDATES)
                .toList();
    }

    private static double[] pick(List<double[]> candidates, double[] predicted, List<double[]> known, double trust) {
        Series distance = Series.generate(candidates.size(), i -> ScatterSearch.distance(candidates.get(i), known));
        double low = Series.of(predicted).min();
        double range = Series.of(predicted).max() - low;
        double furthest = distance.max();
        return candidates.get(IntStream.range(0, candidates.size())
                .filter(i -> distance.get(i) > 1e-9)
                .boxed()
                .min(Comparator.comparingDouble(i ->
                        trust * Numbers.share(predicted[i] - low, range) - (1 - trust) * distance.get(i) / furthest))
                .orElse(0));
    }

    /** Values above the median are cut down to it, so that a few awful points do not make the surface swing. */
    private static ToDoubleFunction<double[]> fit(List<double[]> points, double[] values) {
        int count = points.size();
        int size = count + points.get(0).length + 1;
        double median = new Median().evaluate(values);
        double[][] matrix = new double[size][size];
        for (int row = 0; row < count; row++) {
            matrix[row] = terms(points, points.get(row));
            for (int column = count; column < size; column++) {
                matrix[column][row] = matrix[row][column];
            }
        }
        // A trace on the diagonal keeps the system solvable where points crowd or lie in a plane.
        IntStream.range(0, size).forEach(i -> matrix[i][i] += i < count ? 1e-10 : -1e-10);
        double[] wanted = Arrays.copyOf(
                Arrays.stream(values).map(value -> Math.min(value, median)).toArray(), size);
        RealVector weights = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(wanted, false));
        return point -> weights.dotProduct(new ArrayRealVector(terms(points, point), false));
    }

    /** The cubed distance to each centre, then a linear tail. */
    private static double[] terms(List<double[]> centres, double[] point) {
        double[] terms = new double[centres.size() + point.length + 1];
        for (int i = 0; i < centres.size(); i++) {
            double distance = MathArrays.distance(centres.get(i), point);
            terms[i] = distance * distance * distance;
        }
        System.arraycopy(point, 0, terms, centres.size(), point.length);
        terms[terms.length - 1] = 1;
        return terms;
    }
}
