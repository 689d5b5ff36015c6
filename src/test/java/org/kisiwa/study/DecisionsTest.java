package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.BatteryType;
import org.kisiwa.model.Design;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Scenario;
import org.kisiwa.sizing.Evaluator;

class DecisionsTest {
    @Test
    void eachBatteryWinsOnItsSideOfThePriceThatFlipsTheAnswer() {
        Scenario site = Fixtures.timbila("search.sizeWind=false");
        double price = BatteryPrice.find(site, Fixtures.LAB).pricePerKwh();
        ToDoubleFunction<Scenario> best =
                scenario -> Fixtures.optimize(scenario, 2).analysis().result().objective();
        assertThat(best.applyAsDouble(site.with(BatteryInputs.TYPE, BatteryType.LEAD_ACID)))
                .isStrictlyBetween(
                        best.applyAsDouble(site.with(BatteryInputs.CAPITAL_PER_KWH, 0.98 * price)),
                        best.applyAsDouble(site.with(BatteryInputs.CAPITAL_PER_KWH, 1.02 * price)));
    }

    @Test
    void whenTheBudgetCannotBuyTheLimitTheClosestDesignIsTheMostReliableThatItCanBuy() {
        Scenario site = Fixtures.timbila("generator.ratedKw=0 search.sizeWind=false search.maxCapital=60000");
        Analysis found = Fixtures.optimize(site, 1).analysis();
        assertThat(found.warnings()).anyMatch(text -> text.contains("within the budget"));
        assertThat(Metric.CAPITAL.of(found.result())).isBetween(59_000.0, 60_000.0);
        Evaluator evaluator = new Evaluator(site);
        double forPlant = 60_000 - Metric.CAPITAL.of(evaluator.evaluate(Design.NONE));
        double leastOnTheBudgetLine = IntStream.rangeClosed(0, (int) (forPlant / (0.255 * 1210)))
                .mapToDouble(modules -> evaluator
                        .evaluate(new Design(modules, 0, Math.floor((forPlant - modules * 0.255 * 1210) / 300), 0))
                        .worstDpsp())
                .min()
                .orElseThrow();
        assertThat(found.result().worstDpsp()).isCloseTo(leastOnTheBudgetLine, within(0.002));
    }
}
