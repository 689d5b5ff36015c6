package org.kisiwa.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.Design;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;

/** The search that screens on a few years, against designs that all met every year. */
class ScreenedSearchTest {
    private static final String GROWING =
            "finance.years=12 load.growthPerYear=0.04 pv.unitKw=5 search.batteryUnitKwh=20 search.sizeWind=false ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "generator.ratedKw=0",
                "generator.ratedKw=0 search.maxUnmetHours=30",
                "generator.ratedKw=0 battery.type=lead-acid search.batteryMinKwh=100",
                "search.maxCapital=75000"
            })
    void comesWithinAThirdOfAPercentOfTheBestOfEveryDesign(String setting) {
        Scenario scenario = Fixtures.set(
                Sample.LODWAR.open().current(), GROWING + "search.pvMax=24 search.batteryMaxKwh=500 " + setting);
        Optimum proved = Sizer.optimize(
                new Evaluator(scenario), new Sizer.Plan(Method.EXHAUSTIVE, 1), Fixtures.WORKERS, Monitor.NONE);

        Optimum screened = Fixtures.optimize(scenario, 5);

        assertThat(proved.isFeasible()).isTrue();
        assertThat(screened.isFeasible()).isTrue();
        assertThat(objective(screened)).isCloseTo(objective(proved), withinPercentage(0.3));
    }

    @Test
    void matchesTheUnscreenedSearchInTwoStagesOnFarFewerYears() {
        Evaluator evaluator = new Evaluator(Fixtures.set(
                Sample.TAMALE.open().current(),
                "finance.years=16 load.growthPerYear=0.05 search.sizeWind=false stage.enabled=true stage.year=8"));
        Sizer.Plan plan = new Sizer.Plan(Method.PSO, 2);
        Optimum unscreened = Sizer.optimizeUnscreened(evaluator, plan, Fixtures.WORKERS);

        Optimum screened = Sizer.optimize(evaluator, plan, Fixtures.WORKERS, Monitor.NONE);

        assertThat(objective(screened)).isLessThan(1.003 * objective(unscreened));
        assertThat(screened.stats().simulatedYears())
                .isLessThan(unscreened.stats().simulatedYears() / 2);
    }

    /** The record's three years have 0, 10 and 20 dark days, and repeat. Only the darkest sizes the battery. */
    @ParameterizedTest
    @ValueSource(ints = {10, 11, 12})
    void findsTheDarkestYearWhereverItFallsInTheProject(int years) {
        Scenario site = Records.threeYears(
                "finance.simulateEveryYear=true finance.years=" + years
                        + " search.maxDpsp=0 weights.repg=0 search.sizePv=false search.batteryMaxKwh=20000 battery.fadePerCycle=0 battery.selfDischargePerMonth=0");

        Optimum optimum = Fixtures.optimize(site, 1);

        // 10 kW for 20 days and a night, through the converter and one way of the battery, from 80% of its capacity.
        double neededKwh = 10 * (20 * 24 + 12) / 0.9 / Math.sqrt(0.9) / 0.8;
        assertThat(optimum.isFeasible()).isTrue();
        assertThat(optimum.analysis().result().design().batteryKwh()).isBetween(neededKwh, 1.003 * neededKwh);
    }

    @Test
    void everyFigureOfItsProgressComesFromTheFullSimulation() {
        Optimum optimum = Fixtures.optimize(Fixtures.set(Sample.LODWAR.open().current(), GROWING), 1);

        Result alone = Fixtures.simulate(optimum.analysis().scenario());
        List<SearchStats.Improvement> steps = optimum.stats().convergence();
        assertThat(optimum.analysis().result()).isEqualTo(alone);
        assertThat(steps.get(steps.size() - 1).objective()).isCloseTo(alone.objective(), within(1e-8));
    }

    @Test
    void isNeverWorseThanTheDesignThatItStartsFrom() {
        Scenario scenario = Fixtures.set(Sample.TAMALE.open().current(), "finance.years=10 load.growthPerYear=0.05");
        Optimum first = Fixtures.optimize(scenario, 1);
        Sizer.Plan fromIt =
                new Sizer.Plan(Method.PSO, 2, List.of(first.analysis().result().design()));

        Optimum second = Sizer.optimize(new Evaluator(scenario), fromIt, Fixtures.WORKERS, Monitor.NONE);

        assertThat(objective(second)).isLessThanOrEqualTo(objective(first));
    }

    @Test
    void aFrontThatWasScreenedHoldsOnlyDesignsThatKeepTheLimitsInEveryYear() {
        Scenario scenario = Fixtures.set(
                Sample.LODWAR.open().current(),
                "finance.years=12 load.growthPerYear=0.04 search.sizeWind=false generator.ratedKw=0 search.maxUnmetHours=100");

        List<Outcome> front = Outcome.of(new Pareto(List.of(Goal.LCOE, Goal.DPSP), 20).run(scenario, Fixtures.CONTEXT));

        assertThat(front).hasSize(20).allSatisfy(row -> {
            Result alone = Fixtures.simulate(row.row().scenario());
            assertThat(row.result()).isEqualTo(alone);
            assertThat(alone.shortfalls().hours()).isLessThanOrEqualTo(100);
        });
        assertThat(front.get(0).result().lcoe())
                .isCloseTo(Fixtures.optimize(scenario, 1).analysis().result().lcoe(), withinPercentage(0.3));
    }

    private static double objective(Optimum optimum) {
        return optimum.analysis().result().objective();
    }

    @Test
    void aQuickStepAfterAChangeOfPriceComesCloseToTheWholeSearch() {
        Evaluator evaluator = new Evaluator(Fixtures.set(Sample.TIMBILA.open().current(), "generator.fuelPrice=2.5"));
        double best = Sizer.optimizeUnscreened(evaluator, new Sizer.Plan(Method.PSO, 1), Fixtures.WORKERS)
                .analysis()
                .result()
                .lcoe();

        Design step = Sizer.nearby(evaluator, 1, Fixtures.WORKERS, Monitor.NONE).orElseThrow();

        assertThat(evaluator.evaluate(step).lcoe())
                .isLessThan(evaluator.evaluate(evaluator.design()).lcoe())
                .isCloseTo(best, withinPercentage(1));
    }
}
