package org.kisiwa.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.Fixtures;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;

class SoldSizesTest {
    private static final String SOLD =
            "search.sizeGenerator=true search.generatorRatingsKw=22;7.5;13 search.batteryUnitKwh=14.3 search.sizeConverter=true search.converterUnitKw=5"
                    + " search.sizeWind=false search.pvMin=200 search.pvMax=230 search.batteryMaxKwh=300 ";

    @ParameterizedTest
    @EnumSource(Method.class)
    void everySolverKeepsToThemAndComesNearTheBestOfAll(Method method) {
        Function<Method, Result> best = solver -> Sizer.optimize(
                        new Evaluator(Fixtures.timbila(SOLD)),
                        new Sizer.Plan(solver, 1),
                        Fixtures.WORKERS,
                        Monitor.NONE)
                .analysis()
                .result();
        Result found = best.apply(method);
        assertSold(found);
        assertThat(found.objective()).isCloseTo(best.apply(Method.EXHAUSTIVE).objective(), withinPercentage(2));
    }

    private static void assertSold(Result result) {
        assertThat(result.design().generatorKw()).isIn(0.0, 7.5, 13.0, 22.0);
        assertThat(Math.IEEEremainder(result.design().batteryKwh(), 14.3)).isCloseTo(0, within(1e-9));
        assertThat(Metric.CONVERTER_KW.of(result) % 5).isZero();
    }

    @Test
    void soDoesTheFront() {
        List<Outcome> front = Outcome.of(
                new Pareto(List.of(Goal.LCOE, Goal.EMISSIONS), 12).run(Fixtures.timbila(SOLD), Fixtures.CONTEXT));
        assertThat(front).hasSizeGreaterThan(3).allSatisfy(row -> assertSold(row.result()));
    }

    @Test
    void automaticRatingsAreRoundedUp() {
        Result result = Fixtures.simulate(
                Fixtures.squareSite("pv.count=5 search.generatorRatingsKw=22;7.5;13 search.converterUnitKw=4"));
        assertThat(result.design().generatorKw()).isEqualTo(13);
        assertThat(Metric.CONVERTER_KW.of(result)).isEqualTo(12);
    }

    @Test
    void boundsThatHoldNoSoldSizeAreRefused() {
        assertThatThrownBy(() -> Fixtures.simulate(Fixtures.timbila(SOLD + "search.generatorMinKw=30")))
                .hasMessageContaining("search.generatorMinKw");
    }

    /** A steady 10 kW needs 10 kW of converter, and more earns nothing. */
    @Test
    void theConverterIsSearchedLikeAnySize() {
        Scenario site = Fixtures.squareSite("search.sizeConverter=true generator.ratedKw=0 search.maxDpsp=0");
        assertThat(Metric.CONVERTER_KW.of(Fixtures.optimize(site, 1).analysis().result()))
                .isEqualTo(10);
    }
}
