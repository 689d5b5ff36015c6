package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.Design;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.time.Series;

class ParetoTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "search.sizeGenerator=true search.maxDpsp=0.2"})
    void noPointDominatesAnotherAndAnyWeightsFindTheirBest(String change) {
        Scenario scenario = Fixtures.timbila(change);
        List<Outcome> front = Outcome.of(Pareto.DEFAULT.run(scenario, Fixtures.CONTEXT));
        assertThat(front).hasSize(200).allMatch(Outcome::isCandidate);
        List<double[]> points = front.stream().map(each -> goals(each.result())).toList();
        for (double[] one : points) {
            assertThat(points.stream().filter(other -> IntStream.range(0, 5).allMatch(i -> other[i] <= one[i])))
                    .hasSize(1);
        }
        Evaluator evaluator = new Evaluator(scenario);
        List<Design> designs = new ArrayList<>();
        for (double generatorKw : change.isEmpty() ? List.of(16.0) : List.of(0.0, 4.0, 9.0)) {
            IntStream.range(0, 28 * 6 * 30)
                    .forEach(i -> designs.add(Fixtures.design(
                            i % 28 * 20, List.of(0, 1, 2, 4, 8, 16).get(i / 28 % 6), i / 168 * 25, generatorKw)));
        }
        List<double[]> grid = evaluator.evaluateAll(designs, Fixtures.WORKERS, result -> result).stream()
                .filter(Result::isFeasible)
                .map(ParetoTest::goals)
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Series drawn = Series.generate(5, i -> Math.pow(random.nextDouble(), 3));
            double[] weights = drawn.times(1 / drawn.sum()).toArray();
            assertThat(best(points, weights)).isLessThan(best(grid, weights) + 0.005);
        }
    }

    private static double[] goals(Result result) {
        return Arrays.stream(Goal.values()).mapToDouble(goal -> goal.of(result)).toArray();
    }

    private static double best(List<double[]> points, double[] weights) {
        return points.stream()
                .mapToDouble(point -> MathArrays.linearCombination(point, weights))
                .min()
                .orElseThrow();
    }

    @Test
    void theMarkFollowsTheWeightsAndTheFrontStaysCurrent() {
        Pareto pareto = new Pareto(List.of(Goal.LCOE, Goal.EMISSIONS), 20);
        Study study = pareto.run(Fixtures.timbila(""), Fixtures.CONTEXT);
        assertThat(pareto.run(Fixtures.timbila(""), Fixtures.CONTEXT)).isEqualTo(study);
        Scenario costOnly =
                Fixtures.timbila("weights.emissions=0 weights.dpsp=0 weights.repg=0 weights.nonRenewable=0");
        Map<Pareto.Mark, Outcome> marks = pareto.marks(Outcome.of(study), costOnly.settings());
        assertThat(marks.get(Pareto.Mark.OPTIMUM))
                .isEqualTo(marks.get(Pareto.Mark.CHEAPEST))
                .isNotEqualTo(marks.get(Pareto.Mark.KNEE));
        assertThat(study.isCurrentFor(costOnly)).isTrue();
    }

    @Test
    void whereNothingIsFeasibleTheClosestIsGiven() {
        List<Outcome> front = Outcome.of(Pareto.DEFAULT.run(
                Fixtures.squareSite("generator.ratedKw=0 search.batteryMaxKwh=0"), Fixtures.CONTEXT));
        assertThat(front).singleElement().matches(only -> !only.isCandidate());
    }

    @Test
    void theBestOnTheFrontIsWhatOptimizeFinds() {
        Scenario timbila = Fixtures.timbila("");
        List<Outcome> front = Outcome.of(Pareto.DEFAULT.run(timbila, Fixtures.CONTEXT));
        assertThat(Pareto.DEFAULT
                        .marks(front, timbila.settings())
                        .get(Pareto.Mark.OPTIMUM)
                        .result()
                        .design())
                .isEqualTo(Fixtures.optimize(timbila, 1).analysis().result().design());
    }

    @Test
    void underThePresetTheFrontHasPlantsWithTheWholeBackupAndWithNone() {
        Scenario scenario = Fixtures.set(Sample.TIMBILA.open().current(), "finance.simulateEveryYear=false");
        Study study = new Pareto(List.of(Goal.LCOE, Goal.DPSP), 20).run(scenario, Fixtures.CONTEXT);
        List<Outcome> front = Outcome.of(study);
        double backupKw = new Evaluator(scenario).design().generatorKw();
        assertThat(front)
                .extracting(each -> each.result().design().generatorKw())
                .containsOnly(0.0, backupKw)
                .contains(0.0, backupKw);
        assertThat(front).anyMatch(each -> each.result().worstDpsp() > 0.005).allMatch(Outcome::isCandidate);
        assertThat(study.rows()).allMatch(row -> study.isCurrentFor(row.scenario()));
    }

    @Test
    void aDesignThatBreaksALimitIsNotMarked() {
        Scenario tooSmall = Fixtures.timbila("generator.ratedKw=0 battery.capacityKwh=20");
        Scenario reliable = Fixtures.timbila("battery.capacityKwh=2000");
        List<Outcome> rows = Outcome.of(Comparison.scenarios(List.of(tooSmall, reliable)));
        assertThat(rows).map(Outcome::isFeasible).containsExactly(false, true);
        assertThat(rows.get(0).result().lcoe()).isLessThan(rows.get(1).result().lcoe());
        assertThat(Pareto.DEFAULT.marks(rows, reliable.settings()).values()).containsOnly(rows.get(1));
    }
}
