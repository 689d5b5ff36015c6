package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.kisiwa.solver.FrontSearch.Point;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;

/** Picks a front's points from all that were scored. */
final class FrontSelection {
    /** By number of objectives: divisions that give about a thousand weightings. */
    private static final Map<Integer, Integer> PROBES = Map.of(2, 500, 3, 40, 4, 16, 5, 10);

    /** A front that is this near the best for every weighting is near enough. */
    private static final double NEAR = 5e-4;

    private FrontSelection() {}

    /** Every way of sharing a whole among {@code size} weights in so many equal parts. */
    static List<double[]> lattice(int size, int divisions) {
        return new NormalBoundaryIntersectionGenerator(size, new NormalBoundaryDivisions(divisions)).generate();
    }

    /** First the points that weightings choose, where most is lost without them; then those furthest from the chosen. */
    static List<Point> choose(Collection<Point> all, int wanted, double[] own) {
        List<Point> front =
                undominated(all.stream().filter(point -> point.violation() == 0).toList());
        if (front.isEmpty()) {
            return List.of(Collections.min(all, Comparator.comparingDouble(Point::violation)));
        }
        List<Point> chosen = new ArrayList<>(List.of(best(front, own)));
        List<double[]> probes = lattice(own.length, Objects.requireNonNull(PROBES.get(own.length)));
        List<Point> winners =
                probes.stream().map(weights -> best(front, weights)).toList();
        IntStream.range(0, probes.size())
                .filter(i -> Series.of(probes.get(i)).max() > 0.999)
                .mapToObj(winners::get)
                .distinct()
                .filter(extreme -> !chosen.contains(extreme))
                .limit(wanted - 1L)
                .forEach(chosen::add);
        addWorstServed(
                chosen,
                Math.max(chosen.size(), 3 * wanted / 4),
                NEAR,
                winners,
                (i, point) -> point.weighted(probes.get(i)) - winners.get(i).weighted(probes.get(i)));
        List<double[]> scaled = scaled(front);
        IdentityHashMap<Point, double[]> byPoint = new IdentityHashMap<>();
        IntStream.range(0, front.size()).forEach(i -> byPoint.put(front.get(i), scaled.get(i)));

        addWorstServed(chosen, wanted, 0, front, (i, point) -> MathArrays.distance(scaled.get(i), byPoint.get(point)));
        chosen.sort(Comparator.comparingDouble(point -> point.objectives().get(0)));
        return chosen;
    }

    /** Adds, again and again, the option that the chosen points serve worst, until none is worse off than {@code enough}. */
    private static void addWorstServed(
            List<Point> chosen,
            int limit,
            double enough,
            List<Point> options,
            ToDoubleBiFunction<Integer, Point> loss) {
        double[] least =
                Series.constant(options.size(), Double.POSITIVE_INFINITY).toArray();
        for (int counted = 0; chosen.size() < limit; counted++) {
            Point latest = chosen.get(counted);
            Arrays.setAll(least, i -> Math.min(least[i], loss.applyAsDouble(i, latest)));
            if (counted == chosen.size() - 1) {
                int worst = IntStream.range(0, least.length)
                        .reduce((a, b) -> least[b] > least[a] ? b : a)
                        .orElseThrow();
                if (least[worst] <= enough) {
                    return;
                }
                chosen.add(options.get(worst));
            }
        }
    }

    private static Point best(List<Point> points, double[] weights) {
        Point best = points.get(0);
        double lowest = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            double value = point.weighted(weights);
            best = value < lowest ? point : best;
            lowest = Math.min(lowest, value);
        }
        return best;
    }

    /** In dictionary order no point can be beaten by a later one. Of equal points, the first stays. */
    private static List<Point> undominated(List<Point> points) {
        List<Point> front = new ArrayList<>();
        List<double[]> kept = new ArrayList<>();
        Comparator<Map.Entry<Point, double[]>> order = Map.Entry.comparingByValue(Arrays::compare);
        for (Map.Entry<Point, double[]> entry : points.stream()
                .map(point -> Map.entry(point, point.objectives().toArray()))
                .sorted(order)
                .toList()) {
            if (!isCovered(entry.getValue(), kept)) {
                front.add(entry.getKey());
                kept.add(entry.getValue());
            }
        }
        return front;
    }

    private static boolean isCovered(double[] values, List<double[]> others) {
        for (int n = others.size() - 1; n >= 0; n--) {
            int i = 0;
            while (i < values.length && others.get(n)[i] <= values[i]) {
                i++;
            }
            if (i == values.length) {
                return true;
            }
        }
        return false;
    }

    /** Each objective on a scale from 0 to 1. */
    private static List<double[]> scaled(List<Point> points) {
        List<DoubleSummaryStatistics> ranges = IntStream.range(
                        0, points.get(0).objectives().size())
                .mapToObj(i -> points.stream()
                        .mapToDouble(point -> point.objectives().get(i))
                        .summaryStatistics())
                .toList();
        return points.stream()
                .map(point -> IntStream.range(0, ranges.size())
                        .mapToDouble(i -> Numbers.share(
                                point.objectives().get(i) - ranges.get(i).getMin(),
                                ranges.get(i).getMax() - ranges.get(i).getMin()))
                        .toArray())
                .toList();
    }
}
