package org.kisiwa.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Workers;

class SizerTest {
    private static final String SMALL_BOX =
            "load.scale=0.5 pv.unitKw=2 search.pvMax=24 search.windMax=3 search.batteryMinKwh=80 search.batteryMaxKwh=130 ";

    @Test
    void findsTheBestOfEveryWholeDesign() {
        Scenario scenario = Fixtures.timbila(SMALL_BOX);
        Evaluator evaluator = new Evaluator(scenario);
        Result best = IntStream.range(0, 25 * 4 * 51)
                .mapToObj(i -> evaluator.evaluate(Fixtures.design(i % 25, i / 25 % 4, 80 + i / 100, 16)))
                .min(Comparator.comparingDouble(Result::objective))
                .orElseThrow();
        assertThat(Fixtures.optimize(scenario, 3).analysis().result().design()).isEqualTo(best.design());
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Scenario scenario = Fixtures.timbila("search.wholeUnits=false");
        try (Workers one = new Workers(1);
                Workers five = new Workers(5)) {
            Optimum first = Sizer.optimize(new Evaluator(scenario), new Sizer.Plan(Method.PSO, 7), one, Monitor.NONE);
            Optimum second = Sizer.optimize(new Evaluator(scenario), new Sizer.Plan(Method.PSO, 7), five, Monitor.NONE);
            assertThat(second.analysis().result()).isEqualTo(first.analysis().result());
            assertThat(second.stats().convergence()).isEqualTo(first.stats().convergence());
            assertThat(first.analysis().result().design().first(Equipment.PV) % 1)
                    .isNotZero();
        }
    }

    @Test
    void sizesTheGeneratorDownToTheReliabilityLimit() {
        // A steady 10 kW of which 20% may go unmet needs 8 kW, and the least generator is the cleanest.
        Result result = Fixtures.optimize(
                        Fixtures.squareSite(
                                "search.sizeGenerator=true search.sizePv=false search.sizeBattery=false search.maxDpsp=0.2"
                                        + " weights.lcoe=0 weights.dpsp=0"),
                        1)
                .analysis()
                .result();
        assertThat(result.design()).isEqualTo(Fixtures.design(0, 0, 0, 8));
    }

    @Test
    void warnsOfABoundThatHoldsTheDesignBack() {
        Optimum optimum = Fixtures.optimize(Fixtures.timbila("search.pvMax=50"), 1);
        assertThat(optimum.analysis().result().design().first(Equipment.PV)).isEqualTo(50);
        assertThat(optimum.analysis().warnings())
                .filteredOn(warning -> warning.toString().contains("search.pvMax"))
                .hasSize(1);
    }

    @Test
    void widensAutomaticBoundsUntilSomethingIsFeasible() {
        // Ten dark days need 2,400 kWh at the load, more than three times the first bound of three days.
        Scenario site = Fixtures.squareSite("generator.ratedKw=0 search.maxDpsp=0");
        Optimum optimum = Fixtures.optimize(
                site.withData(site.data().with(Quantity.PV_YIELD, Fixtures.hourly(hour -> hour < 240 ? 0 : 0.3))), 1);
        assertThat(optimum.isFeasible()).isTrue();
        assertThat(optimum.analysis().result().design().batteryKwh())
                .isBetween(2400 / 0.9 / Math.sqrt(0.9) / 0.8, 3600.0);
    }

    @Test
    void saysSoWhenNothingIsFeasible() {
        Optimum optimum = Fixtures.optimize(Fixtures.squareSite("generator.ratedKw=0 search.batteryMaxKwh=0"), 1);
        assertThat(optimum.isFeasible()).isFalse();
        assertThat(optimum.analysis().result().totals().dpsp()).isCloseTo(0.5, within(1e-9));
        assertThat(optimum.analysis().warnings().get(0).toString()).contains("No design");
    }

    @Test
    void reportsProgressAndStopsWhenCancelled() {
        List<Integer> seen = new ArrayList<>();
        assertThatThrownBy(() -> Sizer.optimize(
                        new Evaluator(Fixtures.timbila("")),
                        new Sizer.Plan(Method.PSO, 1),
                        Fixtures.WORKERS,
                        progress -> {
                            seen.add(progress.evaluations());
                            if (seen.size() == 3) {
                                throw new CancellationException();
                            }
                        }))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).hasSize(3).isSorted().doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void everySampleOpensOnAnOptimisedDesignAndSaysItIsSynthetic(Sample sample) {
        Project project = sample.open();
        assertThat(Fixtures.simulate(project.current()).objective())
                .isCloseTo(
                        Fixtures.optimize(project.current(), 99)
                                .analysis()
                                .result()
                                .objective(),
                        withinPercentage(0.2));
        assertThat(project.notes()).startsWith("Synthetic");
    }
}
