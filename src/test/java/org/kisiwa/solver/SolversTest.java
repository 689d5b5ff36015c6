package org.kisiwa.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.time.Series;

/** Standard test functions, whose minima are known. */
class SolversTest {
    private record Problem(
            String name, List<Axis> axes, Function<Series, Score> score, double minimum, double tolerance) {}

    private static List<Axis> box(int size, double min, double max) {
        return Collections.nCopies(size, new Axis(min, max, 0));
    }

    private static Score free(double value) {
        return new Score(0, value);
    }

    private static final List<Problem> PROBLEMS = List.of(
            new Problem("sphere", box(4, -5, 7), x -> free(x.map(v -> v * v).sum()), 0, 1e-3),
            new Problem(
                    "Rosenbrock",
                    box(2, -2, 2),
                    x -> free(100 * Math.pow(x.get(1) - x.get(0) * x.get(0), 2) + Math.pow(1 - x.get(0), 2)),
                    0,
                    0.05),
            new Problem(
                    "six-hump camel",
                    box(2, -3, 3),
                    x -> free((4 - 2.1 * Math.pow(x.get(0), 2) + Math.pow(x.get(0), 4) / 3) * Math.pow(x.get(0), 2)
                            + x.get(0) * x.get(1)
                            + (4 * Math.pow(x.get(1), 2) - 4) * Math.pow(x.get(1), 2)),
                    -1.0316,
                    2e-3),
            new Problem(
                    "Styblinski-Tang",
                    box(3, -5, 5),
                    x -> free(x.map(v -> (Math.pow(v, 4) - 16 * v * v + 5 * v) / 2)
                            .sum()),
                    -117.4985,
                    0.1),
            new Problem(
                    "a product of at least 4",
                    box(2, 0, 10),
                    x -> new Score(Math.max(0, 4 - x.get(0) * x.get(1)), x.sum()),
                    4,
                    0.05),
            new Problem(
                    "one whole number", List.of(new Axis(0, 50, 1)), x -> free(Math.abs(x.get(0) - 17.4)), 0.4, 1e-9));

    private static Search solve(Method method, List<Axis> axes, Function<Series, Score> score, long seed) {
        Search search = new Search(axes, points -> points.stream().map(score).toList(), Monitor.NONE);
        method.solver().minimize(search, seed);
        return search;
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EXHAUSTIVE")
    void findsEachKnownMinimumAndRepeatsItself(Method method) {
        for (Problem problem : PROBLEMS) {
            Candidate best = solve(method, problem.axes(), problem.score(), 1).best();
            assertThat(best.score().isFeasible()).isTrue();
            assertThat(best.score().value())
                    .as(problem.name())
                    .isCloseTo(problem.minimum(), within(problem.tolerance()));
            assertThat(solve(method, problem.axes(), problem.score(), 1).best()).isEqualTo(best);
        }
    }

    @Test
    void exhaustiveFindsANeedleAndCountsEveryPoint() {
        Search search = solve(
                Method.EXHAUSTIVE,
                List.of(new Axis(0, 99, 1), new Axis(0.25, 5, 0.1)),
                x -> free(x.equals(Series.of(73, 0.3)) ? 0 : 1),
                1);
        assertThat(search.best().point()).isEqualTo(Series.of(73, 0.3));
        assertThat(search.evaluations()).isEqualTo(100 * 49);
    }

    @Test
    void theFrontOfZdt2IsFoundThoughNoWeightingWouldChooseItsMiddle() {
        List<FrontSearch.Point> front = new FrontSearch(
                        box(3, 0, 1),
                        2,
                        21,
                        points -> points.stream()
                                .map(x -> {
                                    double g = 1 + 4.5 * (x.get(1) + x.get(2));
                                    return new FrontSearch.Point(
                                            x, 0, Series.of(x.get(0), g * (1 - Math.pow(x.get(0) / g, 2))));
                                })
                                .toList(),
                        (done, evaluations, soFar) -> {})
                .run(1, new double[] {1, 1});
        assertThat(front)
                .hasSize(21)
                .allSatisfy(point -> assertThat(point.objectives().get(1))
                        .isCloseTo(1 - Math.pow(point.objectives().get(0), 2), within(0.02)));
        assertThat(IntStream.range(1, 21)
                        .mapToDouble(i -> front.get(i).objectives().get(0)
                                - front.get(i - 1).objectives().get(0))
                        .max()
                        .orElseThrow())
                .isLessThan(0.15);
    }
}
