package org.kisiwa.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Uncertainty;

class ConverterNeedTest {
    private static final String GENERATOR_ALONE = "pv.count=0 battery.capacityKwh=0 generator.ratedKw=12 ";

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aSmallBudgetBuysAGeneratorAndNoConverter(long seed) {
        Scenario budgeted = Fixtures.sample(Sample.TAMALE, "search.sizeGenerator=true search.maxCapital=12000");
        Result best = Fixtures.optimize(budgeted, seed).analysis().result();

        assertThat(best.isFeasible()).isTrue();
        assertThat(best.design().generatorKw()).isCloseTo(12.4, within(1e-9));
        assertThat(Metric.CAPITAL.of(best)).isCloseTo(12.4 * 781.25, within(1e-6));
        assertThat(Metric.CONVERTER_KW.of(best)).isZero();
    }

    @Test
    void aRatingThatWasTypedIsBoughtWithAWarning() {
        Analysis typed = Fixtures.analyse(Fixtures.squareSite(GENERATOR_ALONE + "converter.ratedKw=10"));

        assertThat(Metric.CAPITAL.of(typed.result())).isCloseTo(12 * 781.25 + 10 * 223.64, within(1e-6));
        assertThat(typed.warnings()).anyMatch(warning -> warning.toString().contains("nothing to convert"));
    }

    @Test
    void theConverterComesWithTheStageThatNeedsIt() {
        Result staged = Fixtures.simulate(Fixtures.squareSite(
                GENERATOR_ALONE + "finance.simulateEveryYear=true stage.enabled=true stage.pvCount=5"));

        assertThat(Metric.CAPITAL.of(staged)).isCloseTo(12 * 781.25, within(1e-6));
        assertThat(Metric.LATER_CAPITAL.of(staged)).isCloseTo(5 * 1210 + 10 * 223.64, within(1e-6));
    }

    @Test
    void studiesOfAFixedDesignBuyNoConverterEither() {
        Scenario certain = Fixtures.squareSite(
                GENERATOR_ALONE
                        + "uncertainty.draws=10 uncertainty.demandSpread=0 uncertainty.fuelSpread=0 uncertainty.equipmentSpread=0");
        double lcoe =
                Fixtures.simulate(Fixtures.set(certain, "converter.ratedKw=0")).lcoe();

        Uncertainty futures = Uncertainty.run(certain, Optional.empty(), Fixtures.CONTEXT);
        assertThat(futures.designs().get(0).lcoe().max()).isCloseTo(lcoe, within(1e-12));
        assertThat(Fixtures.simulate(new Evaluator(certain).pinned()).lcoe()).isCloseTo(lcoe, within(1e-12));
    }
}
