package org.kisiwa.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;

/** What must hold for any plant. */
class ModelPropertiesTest {
    private static final double TOLERANCE = 1e-8;

    static LongStream seeds() {
        return LongStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void holdsFor(long seed) {
        Analysis analysis =
                Fixtures.analyse(seed % 3 == 0 ? RandomScenarios.withRules(seed) : RandomScenarios.of(seed));
        energyBalancesInEveryHour(analysis);
        limitsHoldInEveryHour(analysis);
        cashFlowsAddUp(analysis.result());
        figuresAreFinite(analysis.result());
    }

    private static void energyBalancesInEveryHour(Analysis analysis) {
        Plant plant = analysis.result().plant();
        double converterEfficiency = plant.converter().efficiency();
        assertThat(analysis.series(s -> Math.abs(s.directKw() + s.invertedKw() + s.unmetKw() - s.loadKw()))
                        .max())
                .as("load")
                .isLessThan(TOLERANCE);
        assertThat(analysis.series(s -> Math.abs(s.renewableKw()
                                + s.dischargeKw()
                                + converterEfficiency
                                        * (s.generatorKw()
                                                - s.directKw()
                                                        / plant.generator().toLoadEfficiency())
                                - s.invertedKw() / converterEfficiency
                                - s.chargeKw()
                                - s.dumpedKw()))
                        .max())
                .as("DC bus")
                .isLessThan(TOLERANCE);
        Battery battery = plant.battery();
        double capacityKwh = analysis.result().design().batteryKwh();
        double stepH = analysis.year().stepH();
        double storedKwh = (battery.socStart() - battery.socMin()) * capacityKwh;
        double worstGain = 0;
        double worstLoss = 0;
        for (Step step : analysis.steps()) {
            double lostKwh = storedKwh
                    + stepH * step.chargeKw() * battery.chargeEfficiency()
                    - stepH * step.dischargeKw() / battery.dischargeEfficiency()
                    - step.storedKwh();
            worstGain = Math.max(worstGain, -lostKwh);
            worstLoss = Math.max(
                    worstLoss,
                    lostKwh
                            - stepH * battery.selfDischargePerHour() * storedKwh
                            - battery.fadePerCycle() * capacityKwh);
            storedKwh = step.storedKwh();
        }
        assertThat(worstGain).as("energy from nowhere").isLessThan(TOLERANCE);
        assertThat(worstLoss).as("loss beyond self-discharge and fade").isLessThan(TOLERANCE);
        assertThat(stepH * analysis.series(Step::unmetKw).sum())
                .isCloseTo(analysis.result().totals().unmetKwh(), within(1e-6));
    }

    private static void limitsHoldInEveryHour(Analysis analysis) {
        Plant plant = analysis.result().plant();
        Design design = analysis.result().design();
        assertThat(analysis.series(s -> DoubleStream.of(
                                        s.chargeKw(),
                                        s.dischargeKw(),
                                        s.dumpedKw(),
                                        s.unmetKw(),
                                        s.storedKwh(),
                                        s.invertedKw())
                                .min()
                                .orElseThrow())
                        .min())
                .isGreaterThan(-TOLERANCE);
        assertThat(analysis.series(s -> Math.max(s.chargeKw(), s.dischargeKw())).max())
                .isLessThan(plant.battery().powerKw(design.batteryKwh()) + TOLERANCE);
        assertThat(analysis.series(s -> s.chargeKw() * s.dischargeKw()).max()).isZero();
        assertThat(analysis.series(Step::invertedKw).max())
                .isLessThan(plant.converter().limitKw(analysis.result().design()) + TOLERANCE);
        assertThat(analysis.series(Step::generatorKw).stream()
                        .filter(kw -> kw > 0)
                        .allMatch(kw -> kw >= plant.generator().minLoadFraction() * design.generatorKw()
                                && kw <= design.generatorKw()))
                .isTrue();
        if (design.batteryKwh() > 0) {
            assertThat(analysis.series(Step::soc).min())
                    .isGreaterThan(plant.battery().socMin() - TOLERANCE);
            assertThat(analysis.series(Step::soc).max())
                    .isLessThan(plant.battery().socMax() + TOLERANCE);
        }
    }

    private static void cashFlowsAddUp(Result result) {
        double sum = IntStream.range(0, result.costs().yearCount())
                .mapToDouble(result.costs()::discountedIn)
                .sum();
        assertThat(sum).isCloseTo(result.costs().npc(), within(1e-9 * Math.abs(sum) + 1e-6));
    }

    private static void figuresAreFinite(Result result) {
        Set<Metric> undefined = new HashSet<>(List.of(
                Metric.BATTERY_LIFE_YEARS,
                Metric.OUTGROWN_YEAR,
                Metric.PER_CONNECTION,
                Metric.EQUITY_IRR,
                Metric.MIN_DSCR));
        if (result.totals().servedKwh() < 1e-3) {
            undefined.addAll(List.of(Metric.LCOE, Metric.PROJECT_LCOE, Metric.LCOE_RATIO, Metric.OBJECTIVE));
        }
        for (Metric metric :
                Metric.ALL.stream().filter(each -> !undefined.contains(each)).toList()) {
            assertThat(metric.of(result)).as(metric.key()).isFinite();
        }
    }

    @Test
    void twiceThePlantForTwiceTheLoadCostsTheSamePerKwh() {
        String free = "generator.startCost=0 generator.stopCost=0 ";
        Result one = Fixtures.simulate(Fixtures.timbila(free + "pv.count=100 wind.count=1 battery.capacityKwh=50"));
        Result two = Fixtures.simulate(
                Fixtures.timbila(
                        free
                                + "pv.count=200 wind.count=2 battery.capacityKwh=100 load.scale=2 generator.ratedKw=32 generator.baselineKw=32"));
        assertThat(two.lcoe()).isCloseTo(one.lcoe(), within(1e-9));
        assertThat(two.objective()).isCloseTo(one.objective(), within(1e-9));
    }
}
