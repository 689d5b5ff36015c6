package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.solver.Workers;

class UncertaintyTest {
    private static final String SURE =
            "uncertainty.shuffleWeather=false uncertainty.sunSpread=0 uncertainty.windSpread=0 uncertainty.growthSpread=0 uncertainty.equipmentSpread=0 ";

    private static Uncertainty.Spread own(Scenario scenario) {
        return Uncertainty.run(scenario, Optional.empty(), Fixtures.CONTEXT)
                .designs()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withNoSpreadEveryDrawIsThePlainResult(boolean everyYear) {
        Scenario scenario = Fixtures.timbila(SURE
                + "uncertainty.demandSpread=0 uncertainty.fuelSpread=0 uncertainty.draws=10 load.growthPerYear=0.02 finance.simulateEveryYear="
                + everyYear);
        Result plain = Fixtures.simulate(scenario);
        assertThat(own(scenario).lcoe().toArray()).hasSize(10).containsOnly(plain.lcoe());
    }

    @Test
    void thePercentilesOfCostFollowThoseOfTheFuelPrice() {
        Scenario scenario = Fixtures.timbila(
                SURE
                        + "uncertainty.demandSpread=0 uncertainty.fuelSpread=0.3 uncertainty.draws=2000 pv.count=0 generator.fuelPrice=1");
        double p90Price = Math.exp(1.2816 * Math.sqrt(Math.log(1.09)));
        Result dear = Fixtures.simulate(scenario.with(Equipment.GENERATOR.fuelPrice, p90Price));
        assertThat(Uncertainty.Spread.percentile(own(scenario).lcoe(), 90)).isCloseTo(dear.lcoe(), withinPercentage(3));
    }

    @Test
    void aGeneratorThatJustMeetsAFlatLoadMissesTheLimitHalfTheTime() {
        Scenario site =
                Fixtures.timbila(SURE + "pv.count=0 battery.capacityKwh=0 generator.ratedKw=10 search.maxDpsp=0");
        assertThat(own(site.withData(site.data().with(Quantity.LOAD, Fixtures.hourly(hour -> 10))))
                        .chanceOfMissingLimit())
                .isCloseTo(0.5, within(0.05));
    }

    @Test
    void pinnedDesignsMeetTheSameFuturesOnAnyNumberOfThreads() {
        Scenario scenario = Fixtures.timbila("uncertainty.draws=50");
        Optional<Study> pins = Optional.of(Pins.toggle(Optional.empty(), scenario, scenario.withName("Twin")));
        try (Workers one = new Workers(1)) {
            List<Uncertainty.Spread> both = Uncertainty.run(
                            scenario, pins, new StudyContext(one, (done, text) -> {}, 1))
                    .designs();
            assertThat(both.get(1).lcoe())
                    .isEqualTo(both.get(0).lcoe())
                    .isEqualTo(own(scenario).lcoe());
            assertThat(both.get(0).lcoe().max())
                    .isGreaterThan(1.1 * both.get(0).lcoe().min());
        }
    }
}
