package org.kisiwa.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.time.Series;

class ReliabilityTest {
    private static final String FADING = "generator.ratedKw=0 pv.count=282 battery.capacityKwh=138 ";

    @ParameterizedTest
    @ValueSource(ints = {60, 15})
    void anOutageOverMidnightIsOneOutageOnTwoDays(int stepMinutes) {
        Scenario site = Fixtures.squareSite("generator.ratedKw=10 operation.stepMinutes=" + stepMinutes);
        Set<Integer> overloaded = Set.of(22, 23, 24, 25, 26, 30, 8759);
        Scenario spiky = site.withData(
                site.data().with(Quantity.LOAD, Fixtures.hourly(hour -> overloaded.contains(hour) ? 11 : 9)));

        assertThat(Fixtures.simulate(spiky).totals().shortfalls()).isEqualTo(new Shortfalls(7, 3, 5));
    }

    @Test
    void aSmallGeneratorIsShownWithItsHoursAndDaysAndAWarning() {
        Analysis found = Fixtures.optimize(Fixtures.sample(Sample.TAMALE, "search.sizeGenerator=true"), 1)
                .analysis();

        assertThat(Metric.UNMET_HOURS.of(found.result())).isEqualTo(461);
        assertThat(Metric.UNMET_DAYS.of(found.result())).isEqualTo(108);
        assertThat(found.warnings())
                .anyMatch(text -> text.toString().contains("3.6 kW alone cannot supply the load")
                        && text.toString().contains("461 hours on 108 days"));
    }

    @Test
    void everyYearGivesTheShortfallsOfTheWorst() {
        Result result = Fixtures.simulate(Fixtures.squareSite(
                "finance.simulateEveryYear=true finance.years=3 load.growthPerYear=0.1 generator.ratedKw=11.5"));

        assertThat(YearFigure.UNMET_HOURS.shown(result)).isEqualTo(Series.of(0, 0, 8760));
        assertThat(result.totals().shortfalls()).isEqualTo(new Shortfalls(8760, 365, 8760));
    }

    @Test
    void aDesignThatFadeTakesOverItsLimitIsWarnedOf() {
        Analysis analysis = Fixtures.analyse(Fixtures.sample(Sample.TAMALE, FADING));

        assertThat(analysis.result().isFeasible()).isTrue();
        assertThat(analysis.warnings())
                .anyMatch(text -> text.toString().contains("exceeds 1% in year 2")
                        && text.toString().contains("8.2%"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "battery.capacityKwh=200",
                "generator.ratedKw=16",
                "finance.years=1",
                "finance.simulateEveryYear=true"
            })
    void oneThatHoldsOrSaysSoItselfIsNot(String change) {
        assertThat(Fixtures.analyse(Fixtures.sample(Sample.TAMALE, FADING + change))
                        .warnings())
                .noneMatch(text -> text.toString().contains("while it is new"));
    }

    @Test
    void theLifeCheckCountsModulesThatDegrade() {
        Scenario sound = Fixtures.sample(Sample.TAMALE, "generator.ratedKw=0 pv.count=300 battery.capacityKwh=250");

        assertThat(Fixtures.analyse(sound).warnings())
                .noneMatch(text -> text.toString().contains("while it is new"));
        assertThat(Fixtures.analyse(Fixtures.set(sound, "pv.degradationPerYear=0.01"))
                        .warnings())
                .anyMatch(text -> text.toString().contains("while it is new"));
    }
}
