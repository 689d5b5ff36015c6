package org.kisiwa.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;

class StartingChargeTest {
    /** Without losses, 8,000 kWh in store carry the steady 10 kW for 800 hours. */
    private static final String LARGE_BATTERY =
            "battery.capacityKwh=10000 battery.roundTripEfficiency=1 converter.efficiency=1"
                    + " battery.selfDischargePerMonth=0 battery.fadePerCycle=0 generator.ratedKw=10 ";

    @ParameterizedTest
    @ValueSource(
            strings = {"", "generator.chargesBattery=false", "generator.ratedKw=0", "finance.simulateEveryYear=true"})
    void isNotRenewable(String more) {
        assertThat(Metric.RENEWABLE_SHARE.of(Fixtures.simulate(Fixtures.squareSite(LARGE_BATTERY + more))))
                .isZero();
    }

    @Test
    void isNotCreditedToOneSmallModule() {
        Result result = Fixtures.simulate(Fixtures.squareSite(LARGE_BATTERY + "pv.count=0.1"));

        // The module gives 438 kWh, and the generator all that the module and the store do not.
        assertThat(Metric.RENEWABLE_SHARE.of(result)).isCloseTo(438.0 / (87_600 - 8000), within(1e-9));
    }

    @Test
    void leavesAPlantWithoutAGeneratorWhollyRenewable() {
        assertThat(Metric.RENEWABLE_SHARE.of(
                        Fixtures.simulate(Fixtures.squareSite(LARGE_BATTERY + "pv.count=19 generator.ratedKw=0"))))
                .isOne();
    }

    @Test
    void isUsedOnceAndNotEveryJanuary() {
        Analysis first =
                Fixtures.analyse(Fixtures.squareSite(LARGE_BATTERY + "finance.simulateEveryYear=true finance.years=3"));

        assertThat(first.result().years())
                .extracting(year -> Math.round(year.totals().generator().kwh()))
                .containsExactly(79_600L, 87_600L, 87_600L);
        Analysis second = Evaluator.inYear(first, 2);
        assertThat(second.steps().get(0).generatorKw()).isEqualTo(10);
        assertThat(second.result().plant().battery().socStart()).isEqualTo(0.1);
    }

    @Test
    void comesWithTheBatteryOfASecondStage() {
        Result result = Fixtures.simulate(
                Fixtures.squareSite(
                        LARGE_BATTERY
                                + "finance.simulateEveryYear=true finance.years=3 stage.enabled=true stage.year=2 stage.batteryKwh=1000"));

        assertThat(result.years())
                .extracting(year -> Math.round(year.totals().generator().kwh()))
                .containsExactly(79_600L, 86_800L, 87_600L);
    }
}
