package org.kisiwa.business;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Examples;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;

class QuestionsTest {

    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachAnswerMeetsItsTargetWhenEntered(long seed) {
        Accounts accounts = Examples.random(seed);
        Questions questions = new Questions(accounts);
        double target = accounts.settings().get(FundingInputs.TARGET_RETURN);
        assertMeets(questions.tariffForReturn(), accounts::withMeanTariff, target);
        assertMeets(
                questions.grantForReturn(), grant -> accounts.with(BusinessInputs.GRANT_PER_CONNECTION, grant), target);

        double loan = questions.largestLoan().value();
        double cover = accounts.with(FundingInputs.LOAN_SHARE, Math.max(1e-9, loan / accounts.investment()))
                .statement()
                .minDscr();
        if (loan == 0) {
            assertThat(cover).isNegative();
        } else if (loan < accounts.investment() - accounts.settings().get(BusinessInputs.GRANT)) {
            assertThat(cover).isCloseTo(1.3, within(1e-8));
        } else {
            assertThat(cover).isGreaterThanOrEqualTo(1.3);
        }
    }

    private static void assertMeets(Answer answer, DoubleFunction<Accounts> entered, double target) {
        if (answer.value() > 0) {
            assertThat(entered.apply(answer.value()).statement().equity().internalRate())
                    .isCloseTo(target, within(1e-8));
        } else if (answer.exists()) {
            assertThat(entered.apply(0).statement().equity().worthAt(target)).isNotNegative();
        } else {
            assertThat(answer.remark().toString()).contains("no single IRR");
        }
    }

    @Test
    void mostRandomProjectsHaveAnAnswer() {
        assertThat(seeds().filter(seed -> new Questions(Examples.random(seed))
                                        .tariffForReturn()
                                        .value()
                                > 0)
                        .count())
                .isGreaterThan(80);
    }

    /** The value is that of the single owner test in NREL's SAM, whose prices are those of year 1. */
    @Test
    void theLargestSculptedLoanIsThatOfSam() {
        Settings settings = Fixtures.settings(
                "finance.inflationRate=0.025 business.tariffIndex=0.01 loan.years=18 loan.rate=0.07 business.tariffPerKwh="
                        + 0.24 / 1.01);
        Questions questions = new Questions(Examples.of(settings, 1e9, 83_646_400 / 1.025, 0, 1, 756_864_000));
        assertThat(questions.largestShapedLoan().value()).isCloseTo(734_600_910.59, within(0.01));
        assertThat(questions.largestLoan().value()).isLessThan(734_600_910.59);
    }

    @Test
    void withLevelCashBothLoansAreTheAnnuity() {
        Settings settings =
                Fixtures.settings("finance.inflationRate=0 business.tariffPerKwh=0.5 loan.years=6 loan.graceYears=1");
        Questions questions = new Questions(Examples.of(settings, 1e6, 2000, 0, 1, 30_000));
        double annuity = 13_000 / 1.3 * (1 - Math.pow(1.1, -5)) / 0.1;
        assertThat(questions.largestLoan().value()).isCloseTo(annuity, within(1e-6));
        assertThat(questions.largestShapedLoan().value()).isCloseTo(annuity, within(1e-6));
    }

    /** Depreciation and a return on the book value are worth exactly what was invested, whatever the period. */
    @Test
    void withNoGrantAndNoTaxTheCostOfServiceIsTheWholeCostOfEnergy() {
        Accounts accounts = Examples.worked("business.grantPerConnection=0 tax.rate=0 tax.depreciationYears=4");
        assertThat(CostOfService.of(accounts).value()).isCloseTo(accounts.projectLcoe(), within(1e-10));
    }

    /** One year: 100 of upkeep, 1,000 of depreciation, and 10% after a tax of 20% on the 600 that no grant paid. */
    @Test
    void theCostOfServiceHasTheTaxOnItsOwnReturn() {
        Settings settings = Fixtures.settings(
                "finance.years=1 finance.inflationRate=0 business.allowedReturn=0.1 business.grant=400 tax.rate=0.2 tax.depreciationYears=1");
        assertThat(CostOfService.of(Examples.of(settings, 1000, 100, 0, 1, 1000))
                        .value())
                .isCloseTo((100 + 1000 + 60 / 0.8) / 1000, within(1e-10));
    }

    @Test
    void theGridPaysForTheNetworkAndAYearOfRevenue() {
        GridArrival arrival =
                GridArrival.of(Examples.worked("business.gridArrivalYear=3")).orElseThrow();
        assertThat(arrival.compensation()).isCloseTo(0.7 * 75_000 + 46_594, within(0.5));
        assertThat(arrival.loanOwed()).isCloseTo(60_000 - 7776 - 8554, within(1.0));
        assertThat(arrival.equity().net().get(3)).isCloseTo(40_689 + 99_094 - 43_670, within(2.0));
        assertThat(GridArrival.of(Examples.worked("business.gridArrivalYear=12")))
                .isEmpty();
    }

    /** Renewvia's example: 300 homes at 100 kWh, and 20,000 kWh of other use. */
    @Test
    void fundersCountAHomesFirstKwhAsKerosene() {
        Settings settings =
                Inputs.set(Settings.DEFAULTS, Map.of("business.classes", "Households: count=300 share=0.6"));
        assertThat(FundersCarbon.baselineKg(Examples.of(settings, 1, 0, 0, 1, 50_000)))
                .isCloseTo(71_680, within(1e-6));
    }

    @Test
    void theRealFiguresTakeInTheNewCostsAndIncome() {
        Scenario scenario = Fixtures.timbila(
                Examples.TERMS
                        + "business.tariffPerKwh=0.2 business.fixedChargePerMonth=1 business.tariffIndex=0.01 load.lossFraction=0.04");
        BusinessCase business = BusinessCase.of(Fixtures.analyse(scenario));
        for (String entered : List.of(
                "business.tariffPerKwh=" + business.breakEvenTariff(), "business.grant=" + business.grantNeeded())) {
            assertThat(BusinessCase.of(Fixtures.analyse(Fixtures.set(scenario, entered)))
                            .npv())
                    .isCloseTo(0, within(1e-6));
        }
        assertThat(BusinessCase.of(Fixtures.analyse(Fixtures.set(scenario, "loan.fraction=0 tax.rate=0")))
                        .npv())
                .isEqualTo(business.npv())
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "business.staffPerYear=0 | No staff",
                "loan.fraction=0.9 business.grant=200000 | loan.fraction and business.grant",
                "business.tariffPerKwh=0.25 | does not cover the loan",
                "business.grantPerConnection=2000 | grants add up",
                "business.classes=Nobody:fee=1 | Nobody",
                "business.classes=Mills:share=0.2 | no customers",
                "conventions=published business.ramp=1 finance.simulateEveryYear=false | describe no real project"
            })
    void aLoanOfficersObjectionsAreWarnings(String change, String words) {
        assertThat(BusinessCase.of(Fixtures.analyse(Fixtures.timbila(Examples.TERMS + "business.tariffPerKwh=0.9")))
                        .warnings())
                .noneMatch(warning -> warning.toString().contains(words));
        assertThat(BusinessCase.of(Fixtures.analyse(Fixtures.timbila(Examples.TERMS + change)))
                        .warnings())
                .anyMatch(warning -> warning.toString().contains(words));
    }
}
