package org.kisiwa.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Result;
import org.kisiwa.text.InputException;
import org.kisiwa.time.Series;

class StatementTest {

    @ParameterizedTest
    @CsvSource({
        "1, 30307, 20831, 60000, 6000, 0, 0, 74831",
        "2, 36529, 26769, 20000, 6000, 7776, 0, 32992",
        "3, 46594, 36541, 20000, 5222, 8554, 2075, 40689",
        "8, 51988, 40334, 0, 0, 0, 6100, 2565",
        "9, 53548, 41544, 0, 0, 0, 5513, 36031",
        "12, 58513, 45396, 0, 0, 0, 12669, 32727"
    })
    void theWorkedExampleHasItsRows(ArgumentsAccessor row) {
        Statement statement = Examples.worked("").statement();
        List<Line> lines =
                List.of(Line.REVENUE, Line.EBITDA, Line.GRANT, Line.INTEREST, Line.PRINCIPAL, Line.TAX, Line.TO_EQUITY);
        for (int i = 0; i < lines.size(); i++) {
            assertThat(statement.get(lines.get(i), row.getInteger(0)))
                    .as(lines.get(i).key())
                    .isCloseTo(row.getDouble(i + 1), within(0.5));
        }
    }

    @Test
    void theWorkedExampleHasItsRatios() {
        Accounts accounts = Examples.worked("");
        assertThat(accounts.investment()).isEqualTo(200_000);
        assertThat(accounts.costPerConnection()).isEqualTo(500);
        assertThat(accounts.statement().minDscr()).isCloseTo(1.9431, within(5e-5));
        assertThat(accounts.statement().project().internalRate()).isCloseTo(0.19587, within(5e-6));
        assertThat(accounts.statement().equity().internalRate()).isCloseTo(0.24776, within(5e-6));
    }

    /** The values are those of the cash loan test in NREL's SAM. */
    @Test
    void aLevelLoanHasThePaymentsOfSam() {
        Loan loan = Loan.level(928_395.648, Fixtures.settings("loan.rate=0.04 loan.years=25"));
        assertThat(loan.service(1)).isCloseTo(59_428.4277, within(1e-4));
        assertThat(loan.service(25)).isCloseTo(59_428.4277, within(1e-4));
        assertThat(loan.interest().get(1)).isCloseTo(37_135.8259, within(1e-4));
        assertThat(loan.interest().get(2)).isCloseTo(36_244.1218, within(1e-4));
    }

    @Test
    void aLoanInHardCurrencyCostsMoreEachYear() {
        Loan loan = Loan.level(1000, Fixtures.settings("loan.rate=0 loan.years=2 loan.currencyFallPerYear=0.1"));
        assertThat(loan.service(1)).isCloseTo(550, within(1e-9));
        assertThat(loan.owed().get(1)).isCloseTo(550, within(1e-9));
        assertThat(loan.service(2)).isCloseTo(605, within(1e-9));
    }

    @Test
    void aFrozenTariffStaysAsItIsWhileFeesRise() {
        Statement statement = Examples.worked("business.tariffIndex=0 business.fixedChargePerMonth=1")
                .statement();
        assertThat(statement.get(Line.REVENUE, 2))
                .isCloseTo(0.95 * (57_600 * 0.6 + 12 * 320) + 80 * 20 * 1.03 * 1.03, within(1e-6));
    }

    @Test
    void theWholeCostOfEnergyIsAllDiscountedCostsOverTheEnergySold() {
        double factor = 1.03 / 1.09;
        double costs = 200_000 + 25_000 * Math.pow(factor, 8);
        double kwh = 0;
        for (int year = 1; year <= 12; year++) {
            costs += (3000 + 5000 + 1200) * Math.pow(factor, year);
            kwh += 0.96 * 72_000 * Math.min(1, 0.4 + 0.2 * year) * Math.pow(factor, year);
        }
        assertThat(Examples.worked("load.lossFraction=0.04").projectLcoe()).isCloseTo(costs / kwh, within(1e-12));
    }

    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sourcesEqualUsesAndTheLoanIsRepaid(long seed) {
        Accounts accounts = Examples.random(seed);
        Statement statement = accounts.statement();
        Settings settings = accounts.settings();
        double lent = settings.get(FundingInputs.LOAN_SHARE) * statement.get(Line.INVESTMENT, 0);
        ToDoubleFunction<List<Line>> sum = lines ->
                lines.stream().mapToDouble(line -> statement.get(line).sum()).sum();
        double uses = sum.applyAsDouble(List.of(
                Line.INVESTMENT,
                Line.RENEWALS,
                Line.UPKEEP,
                Line.FUEL,
                Line.STAFF,
                Line.NETWORK_UPKEEP,
                Line.TAX,
                Line.INTEREST,
                Line.PRINCIPAL,
                Line.TO_EQUITY));
        assertThat(lent + sum.applyAsDouble(List.of(Line.REVENUE, Line.GRANT, Line.SALVAGE)))
                .isCloseTo(uses, withinPercentage(1e-9));
        assertThat(accounts.equity()).isCloseTo(-statement.get(Line.TO_EQUITY, 0), within(1e-6));

        // In its own currency and at its own rate, the payments are worth what was lent.
        double lendersRate =
                (1 + settings.get(FundingInputs.LOAN_RATE)) * (1 + settings.get(FundingInputs.CURRENCY_FALL)) - 1;
        Series payments = Series.generate(
                statement.yearCount(),
                year -> statement.get(Line.INTEREST, year) + statement.get(Line.PRINCIPAL, year));
        assertThat(new Returns(payments).worthAt(lendersRate)).isCloseTo(lent, withinPercentage(1e-9));
        assertThat(statement.get(
                        Line.OWED, settings.get(FundingInputs.LOAN_YEARS).intValue()))
                .isZero();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void depreciationNeverExceedsWhatWasSpentBefore(long seed) {
        Statement statement = Examples.random(seed).statement();
        double bookValue = 0;
        for (int year = 0; year < statement.yearCount(); year++) {
            bookValue -= statement.get(Line.DEPRECIATION, year);
            assertThat(bookValue).isGreaterThan(-1e-6);
            assertThat(statement.get(Line.TAX, year)).isNotNegative();
            bookValue += statement.get(Line.INVESTMENT, year) + statement.get(Line.RENEWALS, year);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "loan.graceYears=7 | loan.graceYears | loan.years",
                "loan.years=13 | loan.years | finance.years",
                "business.ramp=0.6;0.5 | business.ramp | year 2",
                "business.ramp=60;80 | business.ramp | 60",
                "loan.fraction=1.2 | loan.fraction | 1.2",
                "finance.simulateEveryYear=false | business.ramp | finance.simulateEveryYear",
                "finance.perDollar=130 | finance.perDollar | convert"
            })
    void impossibleTermsAreNamed(String change, String first, String second) {
        assertThatThrownBy(() -> Fixtures.analyse(Fixtures.squareSite(Examples.TERMS + change)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(first, second);
    }

    @Test
    void thePlantSuppliesTheLossesAndTheRampAndNobodyPaysForTheLosses() {
        Result result = Fixtures.simulate(Fixtures.squareSite(Examples.TERMS + "load.lossFraction=0.2"));
        assertThat(result.years().get(0).totals().demandKwh()).isCloseTo(0.6 * 87_600 / 0.8, within(1e-6));
        assertThat(result.years().get(11).totals().demandKwh()).isCloseTo(87_600 / 0.8, within(1e-6));
        assertThat(result.accounts().statement().get(Line.SOLD, 2)).isCloseTo(0.8 * 87_600, within(1e-6));
        assertThat(result.design().generatorKw()).isCloseTo(1.25 * 12.5, within(1e-9));
    }

    @Test
    void withNoProjectAroundItTheWholeCostIsThePlants() {
        Result result = Fixtures.simulate(Fixtures.timbila(""));
        assertThat(result.accounts().projectLcoe()).isCloseTo(result.lcoe(), within(1e-12));
    }
}
