package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.result.Metric;

/** PV gives 10 kW more than the load by day. At night a generator runs anyway, so a further kWh costs only its fuel. */
class WaitingValueTest {
    private static final String PLANT =
            "pv.count=20 battery.capacityKwh=0 converter.efficiency=1 converter.ratedKw=20 generator.fuelPrice=1 deferrable.kwhPerDay=24 ";
    private static final double NEED_KWH = 24 * 365;

    private static WaitingValue valueOf(String changes) {
        return WaitingValue.of(Fixtures.analyse(Fixtures.squareSite(PLANT + changes)));
    }

    @Test
    void aDaysStoreMovesAllOfTheNeedIntoTheSunshine() {
        WaitingValue value = valueOf("");
        double dumpedKwh = 10 * 12 * 365;

        // The store starts full and ends the year six hours after sunset.
        assertThat(value.spareShare()).isCloseTo(1, within(0.001));
        assertThat(value.without().totals().dumpedKwh()).isCloseTo(dumpedKwh, within(1e-6));
        assertThat(value.ordinary().totals().dumpedKwh()).isCloseTo(dumpedKwh - NEED_KWH / 2, within(1e-6));
        assertThat(value.waiting().totals().dumpedKwh()).isCloseTo(dumpedKwh - NEED_KWH, within(6.001));
        assertThat(value.addedCost()).isCloseTo(0, within(1e-6));
        assertThat(Metric.TAC.of(value.ordinary()) - Metric.TAC.of(value.without()))
                .isCloseTo(0.246 * NEED_KWH / 2, within(1e-6));
    }

    @Test
    void anAutomaticGeneratorKeepsItsRatingInAllThreeCases() {
        WaitingValue value = valueOf("");
        assertThat(List.of(value.waiting(), value.ordinary(), value.without()))
                .extracting(result -> result.design().generatorKw())
                .containsOnly(1.25 * 11);
    }

    @Test
    void theRevenueIsWhatIsCollectedForTheNeed() {
        assertThat(valueOf("business.tariffPerKwh=0.5 business.collectionRate=0.9 load.lossFraction=0.05")
                        .revenue())
                .isCloseTo(NEED_KWH * 0.5 * 0.9, within(1e-6));
        assertThat(valueOf("").revenue()).isNaN();
    }
}
