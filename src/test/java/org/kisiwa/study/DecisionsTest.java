package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;

class DecisionsTest {
    @Test
    void eachBatteryWinsOnItsSideOfThePriceThatFlipsTheAnswer() {
        Scenario site = Fixtures.timbila("search.sizeWind=false battery.capitalPerKwh=900 quotes.leadAcidPerKwh=180");
        BatteryPrice flip = BatteryPrice.find(site, Fixtures.CONTEXT);
        Scenario lead = Fixtures.set(site, "battery.type=lead-acid battery.capitalPerKwh=180");
        ToDoubleFunction<Scenario> best =
                scenario -> Fixtures.optimize(scenario, 2).analysis().result().objective();
        ToDoubleBiFunction<Scenario, Double> at =
                (scenario, price) -> best.applyAsDouble(scenario.with(Equipment.BATTERY.capitalPerKwh, price));
        assertThat(best.applyAsDouble(lead))
                .isStrictlyBetween(
                        at.applyAsDouble(site, 0.98 * flip.pricePerKwh()),
                        at.applyAsDouble(site, 1.02 * flip.pricePerKwh()));
        assertThat(best.applyAsDouble(site))
                .isStrictlyBetween(
                        at.applyAsDouble(lead, 0.98 * flip.rivalPricePerKwh()),
                        at.applyAsDouble(lead, 1.02 * flip.rivalPricePerKwh()));
    }

    @Test
    void anotherCurrencyNeedsAQuoteForTheOtherBattery() {
        assertThatThrownBy(() -> BatteryPrice.find(Fixtures.timbila("finance.currency=KES"), Fixtures.CONTEXT))
                .hasMessageContaining("quotes.leadAcidPerKwh");
    }

    @Test
    void aTypeWithDollarPricesIsNotComparedInAnotherCurrency() {
        Scenario site = Fixtures.squareSite("finance.currency=KES quotes.leadAcidPerKwh=18500 quotes.gasPerMmbtu=900");
        Study study = Comparison.run(Study.Kind.TECHNOLOGY, site, Fixtures.CONTEXT);
        List<Outcome> rows = Outcome.of(study);
        assertThat(rows)
                .filteredOn(row -> !row.row().reference())
                .extracting(Outcome::label)
                .containsExactly("Li-ion + diesel", "Lead-acid + diesel");
        assertThat(Verdicts.notes(study, rows))
                .anyMatch(note -> note.toString().endsWith("your currency: quotes.microturbinePerKw."));
    }

    @Test
    void eachPairIsPricedByItsQuotesAndOnlyThisComparisonGoesOutOfDateWithThem() {
        Scenario site = Fixtures.squareSite(
                "search.sizePv=false search.sizeBattery=false battery.capacityKwh=10 generator.ratedKw=20 converter.ratedKw=0"
                        + " battery.capitalPerKwh=400 generator.capitalPerKw=500 quotes.leadAcidPerKwh=100 quotes.microturbinePerKw=1000");
        Study study = Comparison.run(Study.Kind.TECHNOLOGY, site, Fixtures.CONTEXT);
        assertThat(Outcome.of(study).stream().limit(4).map(row -> Metric.CAPITAL.of(row.result())))
                .containsExactly(14_000.0, 24_000.0, 11_000.0, 21_000.0);
        Scenario requoted = Fixtures.set(site, "quotes.leadAcidPerKwh=120");
        assertThat(study.isCurrentFor(requoted)).isFalse();
        assertThat(site.posesSameProblem(requoted)).isTrue();
    }

    @Test
    void whenTheBudgetCannotBuyTheLimitTheClosestDesignIsTheMostReliableThatItCanBuy() {
        Scenario site = Fixtures.timbila("generator.ratedKw=0 search.sizeWind=false search.maxCapital=60000");
        Analysis found = Fixtures.optimize(site, 1).analysis();
        assertThat(found.warnings()).anyMatch(text -> text.toString().contains("within the budget"));
        assertThat(Metric.CAPITAL.of(found.result())).isBetween(59_000.0, 60_000.0);
        Evaluator evaluator = new Evaluator(site);
        double forPlant = 60_000 - 223.64 * evaluator.year().loadKw().max();
        double leastOnTheBudgetLine = IntStream.rangeClosed(0, (int) (forPlant / (0.255 * 1210)))
                .mapToDouble(modules -> evaluator
                        .evaluate(Fixtures.design(modules, 0, Math.floor((forPlant - modules * 0.255 * 1210) / 300), 0))
                        .worstDpsp())
                .min()
                .orElseThrow();
        assertThat(found.result().worstDpsp()).isCloseTo(leastOnTheBudgetLine, within(0.002));
    }
}
