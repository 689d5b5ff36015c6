package org.kisiwa.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.Finance;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Plant;

class LedgerTest {
    private static Finance finance(String assignments) {
        return Finance.of(Fixtures.settings(assignments));
    }

    /** A battery that is bought for 1, and replaced for 1. */
    private static Costs battery(String assignments, double cyclesPerYear) {
        return Fixtures.ledgerOfOneUnit(
                        Fixtures.settings("battery.capitalPerKwh=1 battery.replacementFraction=1 battery.omFraction=0 "
                                + assignments),
                        Equipment.BATTERY,
                        cyclesPerYear)
                .costs();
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
        Costs costs = battery(
                "finance.nominalRate=0.06 finance.inflationRate=0 battery.capitalPerKwh=96000 battery.replacementFraction=0.5 battery.lifeYears=3.52 battery.omFraction=0.39",
                0);
        assertThat(costs.npc()).isCloseTo(725_240, within(10.0));
    }

    @Test
    void aFifteenYearPartIsChargedOnceOrAsThePaperDoes() {
        assertThat(battery("", 0).total(CostKind.REPLACEMENT)).isCloseTo(0.63, within(0.005));
        assertThat(battery("conventions=published", 0).total(CostKind.REPLACEMENT))
                .isCloseTo(1.71, within(0.005));
        assertThat(Fixtures.ledgerOfOneUnit(
                                Fixtures.settings("conventions=published wind.lifeYears=15"), Equipment.WIND, 0)
                        .costs()
                        .total(CostKind.REPLACEMENT))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"25,0,0", "5,4,0", "10,2,-0.5", "100,0,-0.75", "Infinity,0,-1"})
    void replacementsAndSalvageAtARealRateOfZero(double lifeYears, double replacement, double salvage) {
        Costs costs = battery("finance.nominalRate=0.057 battery.replaceBy=cycles", 5475 / lifeYears);
        assertThat(costs.total(CostKind.REPLACEMENT)).isCloseTo(replacement, within(1e-12));
        assertThat(costs.total(CostKind.SALVAGE)).isCloseTo(salvage, within(1e-12));
    }

    @Test
    void aReplacementIsBookedInItsYearAndDiscountedFromItsDate() {
        Costs costs = battery(
                "finance.nominalRate=0.1 finance.inflationRate=0 finance.years=4 finance.salvage=false battery.lifeYears=1.5",
                0);
        assertThat(IntStream.rangeClosed(0, 4).mapToDouble(costs::paidIn)).containsExactly(1.0, 0.0, 1.0, 1.0, 0.0);
        assertThat(costs.discountedIn(2)).isCloseTo(Math.pow(1.1, -1.5), within(1e-12));
    }

    @Test
    void theCostsOfThePapersTableEightAddUp() {
        Settings settings = Fixtures.settings("conventions=published battery.replaceBy=cycles converter.ratedKw=12.52");
        YearTotals totals = new YearTotals(
                74_078,
                0,
                0,
                0,
                0,
                0,
                69,
                List.of(new GeneratorUsage(3978, 585, 0, 0, 8760)),
                0,
                0,
                0,
                0,
                Shortfalls.NONE);
        Plant plant = Plant.of(settings, 15);
        Design design = Fixtures.design(15.12, 4.31, 106.53, 16);
        Ledger ledger = new Ledger(Finance.of(settings));
        plant.parts().stream()
                .filter(part -> part.firstUnits(design) > 0)
                .forEach(part ->
                        new InstalledAsset(part, part.firstUnits(design), 1).pass(1, 25, part.use(totals), ledger));
        ledger.run(1, 25, plant.generator(), 16, totals.generator());
        assertThat(ledger.costs().annualised()).isCloseTo(16_947, within(1.0));
    }

    @Test
    void breakEvenDistanceMatchesThePaper() {
        Costs costs = Costs.of(List.of(new Payments(Equipment.PV, CostKind.UPKEEP, 17_097, 1, 1, 25)), finance(""));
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
