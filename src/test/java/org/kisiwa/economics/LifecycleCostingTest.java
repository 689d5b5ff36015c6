package org.kisiwa.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.model.Asset;
import org.kisiwa.model.Baseline;
import org.kisiwa.model.Costs;
import org.kisiwa.model.Design;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Generator;
import org.kisiwa.model.GeneratorUsage;
import org.kisiwa.model.Part;
import org.kisiwa.model.PartCost;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.YearTotals;

class LifecycleCostingTest {
    private static Finance finance(String assignments) {
        return Finance.of(Fixtures.settings(assignments));
    }

    private static Costs costs(Finance finance, Part part, double lifeYears) {
        return LifecycleCosting.of(finance, List.of(new Asset(part, 0, 1, lifeYears, 0)));
    }

    @Test
    void capitalRecoveryMatchesThePaperAndHomersManual() {
        assertThat(1 / finance("").annuity()).isCloseTo(0.0582, within(5e-5));
        assertThat(finance("finance.nominalRate=0.08 finance.inflationRate=0.035")
                        .realRate())
                .isCloseTo(0.0435, within(5e-5));
        assertThat(1
                        / finance("finance.nominalRate=0.07 finance.inflationRate=0 finance.years=5")
                                .annuity())
                .isCloseTo(0.2439, within(5e-5));
        assertThat(finance("finance.nominalRate=0.057").annuity()).isEqualTo(25);
    }

    @Test
    void netPresentCostMatchesHomersWorkedExample() {
        Costs costs = LifecycleCosting.of(
                finance("finance.nominalRate=0.06 finance.inflationRate=0"),
                List.of(new Asset(Part.GENERATOR, 96_000, 48_000, 3.52, 37_440)));
        assertThat(costs.npc()).isCloseTo(725_240, within(10.0));
    }

    @Test
    void aFifteenYearPartIsChargedOnceOrAsThePaperDoes() {
        assertThat(costs(finance("finance.salvage=false"), Part.BATTERY, 15).npc())
                .isCloseTo(0.63, within(0.005));
        assertThat(costs(finance("conventions=published"), Part.BATTERY, 15).npc())
                .isCloseTo(1.71, within(0.005));
        assertThat(costs(finance("conventions=published"), Part.WIND, 15).npc()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"25,0,0", "5,4,0", "10,2,-0.5", "100,0,-0.75", "Infinity,0,-1"})
    void replacementsAndSalvageAtARealRateOfZero(double lifeYears, double replacement, double salvage) {
        PartCost part = costs(finance("finance.nominalRate=0.057"), Part.PV, lifeYears)
                .parts()
                .get(0);
        assertThat(part.replacement()).isCloseTo(replacement, within(1e-12));
        assertThat(part.salvage()).isCloseTo(salvage, within(1e-12));
    }

    @Test
    void aReplacementIsBookedInItsYearAndDiscountedFromItsDate() {
        List<CashFlows.Year> years = CashFlows.byYear(costs(
                finance("finance.nominalRate=0.1 finance.inflationRate=0 finance.years=4 finance.salvage=false"),
                Part.BATTERY,
                1.5));
        assertThat(years).extracting(CashFlows.Year::cost).containsExactly(0.0, 0.0, 1.0, 1.0, 0.0);
        assertThat(years.get(2).discountedCost()).isCloseTo(Math.pow(1.1, -1.5), within(1e-12));
    }

    @Test
    void theCostsOfThePapersTableEightAddUp() {
        Settings settings = Fixtures.settings("conventions=published battery.replaceBy=cycles converter.ratedKw=12.52");
        YearTotals totals = new YearTotals(
                74_078, 0, 0, 0, 0, 0, 69, new GeneratorUsage(3978, 585, 0, 0, 8760), 0, 0, Shortfalls.NONE);
        Costs costs = LifecycleCosting.costs(
                Plant.of(settings, 15), Finance.of(settings), new Design(15.12, 4.31, 106.53, 16), totals);
        assertThat(costs.annualised()).isCloseTo(16_947, within(1.0));
    }

    @Test
    void breakEvenDistanceMatchesThePaper() {
        Costs costs = LifecycleCosting.of(finance(""), List.of(new Asset(Part.PV, 0, 0, 25, 17_097)));
        assertThat(costs.breakEvenKm(74_078)).isCloseTo(0.855, within(5e-4));
    }

    @Test
    void theBaselineRunsAllYear() {
        // 12.5 kW for a steady 10 kW: 0.246 × 87,600 + 0.08145 × 12.5 × 8,760 litres.
        Baseline baseline = Fixtures.simulate(Fixtures.squareSite("")).baseline();
        assertThat(baseline.fuel()).isCloseTo(30_468.375, within(1e-6));
        assertThat(baseline.emissionsKg()).isCloseTo(30_468.375 * 2.68, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"diesel,0.67751", "microturbine,0.655483"})
    void publishedEmissionsSumTableTwentyTwo(String type, double kgPerKwh) {
        Generator generator = Plant.of(Fixtures.settings("conventions=published generator.type=" + type), 1)
                .generator();
        assertThat(generator.emissionsKg(16, new GeneratorUsage(1, 1, 0, 0, 1))).isCloseTo(kgPerKwh, within(1e-9));
    }
}
