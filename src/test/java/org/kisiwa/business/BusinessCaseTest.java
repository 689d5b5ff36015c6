package org.kisiwa.business;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.accounts.Returns;
import org.kisiwa.cost.Baseline;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.cost.Payments;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.time.Series;

class BusinessCaseTest {
    /** PV alone for 10,000, with no upkeep or replacement, serving 1,000 kWh a year: an annuity. */
    private static BusinessCase annuity(String assignments) {
        Scenario scenario =
                Fixtures.squareSite("finance.years=20 finance.nominalRate=0.08 finance.inflationRate=0 " + assignments);
        Result any = Fixtures.simulate(scenario);
        Costs costs = Costs.of(
                List.of(Payments.once(Equipment.PV, CostKind.CAPITAL, 10_000, 0)),
                any.costs().finance());
        YearTotals totals = new YearTotals(
                1000,
                0,
                1000,
                1000,
                0,
                0,
                0,
                Collections.nCopies(3, new GeneratorUsage(0, 0, 0, 0, 8760)),
                0,
                0,
                0,
                0,
                Shortfalls.NONE);
        Costs alone = Costs.of(
                List.of(
                        Payments.once(Equipment.GENERATOR, CostKind.CAPITAL, 1000, 0),
                        new Payments(Equipment.GENERATOR, CostKind.REPLACEMENT, 1000, 2, 2, 9),
                        new Payments(Equipment.GENERATOR, CostKind.FUEL, 1500, 1, 1, 20)),
                costs.finance());
        Baseline baseline = new Baseline(1, alone, 0, 0, 0, 0);
        Result result =
                new Result(any.settings(), List.of(), any.plant(), any.design(), totals, costs, baseline, List.of());
        return new BusinessCase(result);
    }

    private static double annuityFactor(double rate) {
        return (1 - Math.pow(1 + rate, -20)) / rate;
    }

    @Test
    void theBreakEvenTariffIsTheCapitalRecoveredEachYearOverTheEnergyPaidFor() {
        assertThat(annuity("").breakEvenTariff()).isCloseTo(10_000 / annuityFactor(0.08) / 1000, within(1e-12));
        assertThat(annuity("business.collectionRate=0.8 business.grant=5000 business.networkCost=2000")
                        .breakEvenTariff())
                .isCloseTo(7000 / annuityFactor(0.08) / 800, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.05, 0.03, 0.08, 0.6})
    void theIrrOfAnAnnuityIsTheRateThatPricedIt(double rate) {
        double income = 10_000 / annuityFactor(rate);
        BusinessCase business = annuity("business.tariffPerKwh=" + income / 1000);
        assertThat(business.irr()).isCloseTo(rate, within(1e-9));
        assertThat(business.npv()).isCloseTo(income * annuityFactor(0.08) - 10_000, within(1e-6));
        assertThat(business.grantNeeded()).isCloseTo(Math.max(0, 10_000 - income * annuityFactor(0.08)), within(1e-6));
        assertThat(business.paybackYears()).isCloseTo(rate < 0 ? Double.NaN : 10_000 / income, within(1e-9));
    }

    @Test
    void aMissingIrrIsExplained() {
        assertThat(BusinessFigure.IRR.remark(annuity("")).toString()).isEqualTo("No tariff is given");
        assertThat(BusinessFigure.IRR.remark(annuity("business.tariffPerKwh=0")).toString())
                .contains("No IRR exists", "never repays");
        BusinessCase granted = annuity("business.tariffPerKwh=1 business.grant=10000");
        assertThat(BusinessFigure.IRR.remark(granted).toString()).contains("No IRR exists", "grant");
        // The roots are 10%, 20% and 30%.
        assertThat(new Returns(Series.of(-1000, 3600, -4310, 1716)).roots()).hasSize(3);
    }

    @Test
    void paybackCountsReplacements() {
        // The generator costs 1,000, then 1,500 a year and 1,000 every second year: 9,000 by year 4 and 10,500 by year
        // 5.
        assertThat(annuity("").paybackAgainstGenerator()).isCloseTo(4 + 1000.0 / 1500, within(1e-9));
        assertThat(new Returns(Series.of(-10, 6, 6, -5, 6, 6)).paybackYears()).isCloseTo(3.5, within(1e-12));
    }
}
