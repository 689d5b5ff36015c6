package org.kisiwa.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;

/** The limit on the hours that fall short, on a steady 10 kW with sun from 06:00 to 18:00. */
class UnmetHoursTest {
    private static final String SUN_ALONE =
            "pv.count=40 generator.ratedKw=0 search.sizePv=false search.maxDpsp=1 battery.fadePerCycle=0 battery.selfDischargePerMonth=0 ";

    @Test
    void theSearchBuysTheLeastBatteryThatLastsEnoughOfEachNight() {
        Scenario site = Fixtures.squareSite(
                SUN_ALONE + "weights.dpsp=0 weights.repg=0 battery.capitalPerKwh=3000 search.maxUnmetHours=" + 4 * 365);

        Result result = Fixtures.optimize(site, 1).analysis().result();

        // Eight of the twelve dark hours, through the converter and one way of the battery, from 80% of its capacity.
        assertThat(result.design().batteryKwh()).isEqualTo(Math.ceil(8 * 10 / 0.9 / Math.sqrt(0.9) / 0.8));
        assertThat(result.isFeasible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"4380, true", "4379, false"})
    void aDesignIsFeasibleUpToTheLimitAndIsWarnedOfBeyondIt(int limit, boolean feasible) {
        Analysis analysis = Fixtures.analyse(Fixtures.squareSite(SUN_ALONE + "search.maxUnmetHours=" + limit));

        assertThat(analysis.result().isFeasible()).isEqualTo(feasible);
        assertThat(analysis.warnings().toString().contains("up to 4,380 hours of a year"))
                .isEqualTo(!feasible);
    }

    @Test
    void thePlantIsOutgrownInTheFirstYearWithTooManyHours() {
        // 10.5 kW carry a load that grows by 2% a year for three years: 10, 10.2 and 10.4 kW.
        Analysis analysis = Fixtures.analyse(
                Fixtures.squareSite(
                        "generator.ratedKw=10.5 finance.simulateEveryYear=true finance.years=6 load.growthPerYear=0.02 search.maxDpsp=0.5 search.maxUnmetHours=100"));

        assertThat(analysis.result().outgrownYear()).isEqualTo(4);
        assertThat(analysis.warnings().toString())
                .contains("too small in year 4", "up to 8,760 hours")
                .doesNotContain("Unmet load reaches");
    }

    @Test
    void oneSimulatedYearWarnsThatAFadingBatteryWillBreakIt() {
        // A new battery of 185 kWh just carries the night, which takes 176.
        Analysis analysis = Fixtures.analyse(Fixtures.squareSite(
                "pv.count=40 generator.ratedKw=0 battery.capacityKwh=185 search.maxDpsp=0.5 search.maxUnmetHours=10"));

        assertThat(analysis.result().isFeasible()).isTrue();
        assertThat(analysis.warnings().toString())
                .contains("only in the one year that was simulated", "above the limit of 10 h/yr");
    }

    @Test
    void aSearchThatCannotKeepItNamesIt() {
        Optimum optimum = Fixtures.optimize(
                Fixtures.squareSite(SUN_ALONE + "search.batteryMaxKwh=50 search.maxUnmetHours=100"), 1);

        assertThat(optimum.isFeasible()).isFalse();
        assertThat(optimum.analysis().warnings().get(0).toString()).contains("search.maxUnmetHours");
    }
}
