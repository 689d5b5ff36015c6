package org.kisiwa.accounts;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.input.Settings;
import org.kisiwa.time.Series;

/** The project's accounts, a row a year from year 0. Without a tariff, revenue and all that follows from it are NaN. */
public final class Statement {
    private final Map<Line, Series> lines = new EnumMap<>(Line.class);
    private final Settings settings;
    private final int yearCount;

    Statement(Accounts accounts, Loan loan) {
        settings = accounts.settings();
        yearCount = accounts.years() + 1;
        trade(accounts);
        invest(accounts);
        finance(loan);
    }

    private void trade(Accounts accounts) {
        Horizon horizon = Horizon.of(settings);
        Clientele customers = accounts.clientele();
        double connections = customers.connections();
        double tariff = customers.meanTariff();
        double fixed = customers.fixedPerYear();
        double fees = customers.fees();
        double networkUpkeep = accounts.network() * settings.get(BusinessInputs.NETWORK_UPKEEP);
        IntToDoubleFunction joining = year -> horizon.connectedShare(year) - horizon.connectedShare(year - 1);

        put(Line.CUSTOMERS, year -> connections * horizon.connectedShare(year));
        put(Line.SOLD, accounts::soldKwh);
        fromYearOne(Line.REVENUE, year -> {
            double billed =
                    (get(Line.SOLD, year) * tariff + fixed * horizon.connectedShare(year)) * accounts.tariffIndex(year);
            return settings.get(BusinessInputs.COLLECTION_RATE) * billed
                    + joining.applyAsDouble(year) * fees * accounts.priceIndex(year);
        });
        put(Line.UPKEEP, year -> accounts.plant().upkeep().get(year) * accounts.priceIndex(year));
        put(Line.FUEL, year -> accounts.plant().fuel().get(year) * accounts.priceIndex(year));
        fromYearOne(Line.STAFF, year -> settings.get(BusinessInputs.STAFF) * accounts.priceIndex(year));
        fromYearOne(Line.NETWORK_UPKEEP, year -> networkUpkeep * accounts.priceIndex(year));
        put(Line.EBITDA, year -> get(Line.REVENUE, year) - runningCosts(year));
        put(
                Line.GRANT,
                year -> year == 0
                        ? settings.get(BusinessInputs.GRANT)
                        : joining.applyAsDouble(year)
                                * connections
                                * settings.get(BusinessInputs.GRANT_PER_CONNECTION));
    }

    private void invest(Accounts accounts) {
        int years = settings.get(FundingInputs.DEPRECIATION_YEARS).intValue();
        put(Line.INVESTMENT, year -> year == 0 ? accounts.investment() : 0);
        put(Line.RENEWALS, year -> accounts.plant().renewals().get(year) * accounts.priceIndex(year));
        put(Line.SALVAGE, year -> accounts.plant().salvage().get(year) * accounts.priceIndex(year));
        put(Line.DEPRECIATION, year -> {
            double inUse = 0;
            for (int paid = Math.max(0, year - years); paid < year; paid++) {
                inUse += get(Line.INVESTMENT, paid) + get(Line.RENEWALS, paid);
            }
            return inUse / years;
        });
    }

    private void finance(Loan loan) {
        double rate = settings.get(FundingInputs.TAX_RATE);
        IntToDoubleFunction profit = year -> get(Line.EBITDA, year) - get(Line.DEPRECIATION, year);
        Tax tax = Tax.on(
                Series.generate(
                        yearCount,
                        year -> profit.applyAsDouble(year) - loan.interest().get(year)),
                rate);
        Tax withoutLoan = Tax.on(Series.generate(yearCount, profit), rate);
        lines.put(Line.INTEREST, loan.interest());
        lines.put(Line.PRINCIPAL, loan.principal());
        lines.put(Line.OWED, loan.owed());
        lines.put(Line.LOSSES, tax.lossesCarried());
        lines.put(Line.TAX, tax.due());
        put(Line.DSCR, year -> loan.service(year) > 0 ? cashForDebt(year) / loan.service(year) : Double.NaN);
        put(
                Line.TO_EQUITY,
                year -> beforeLoanAndTax(year)
                        - get(Line.TAX, year)
                        - loan.service(year)
                        + (year == 0 ? loan.drawn() : 0));
        put(Line.TO_PROJECT, year -> beforeLoanAndTax(year) - withoutLoan.due().get(year));
    }

    private void put(Line line, IntToDoubleFunction amount) {
        lines.put(line, Series.generate(yearCount, amount));
    }

    private void fromYearOne(Line line, IntToDoubleFunction amount) {
        put(line, year -> year == 0 ? 0 : amount.applyAsDouble(year));
    }

    /** The number of rows, year 0 included. */
    public int yearCount() {
        return yearCount;
    }

    public Series get(Line line) {
        return Objects.requireNonNull(lines.get(line));
    }

    public double get(Line line, int year) {
        return get(line).get(year);
    }

    public double runningCosts(int year) {
        return get(Line.UPKEEP, year) + get(Line.FUEL, year) + get(Line.STAFF, year) + get(Line.NETWORK_UPKEEP, year);
    }

    /** What a lender counts on for interest and principal. Grants and renewals are no part of it. */
    public double cashForDebt(int year) {
        return get(Line.EBITDA, year) - get(Line.TAX, year);
    }

    public double beforeLoanAndTax(int year) {
        return get(Line.EBITDA, year)
                + get(Line.GRANT, year)
                + get(Line.SALVAGE, year)
                - get(Line.RENEWALS, year)
                - get(Line.INVESTMENT, year);
    }

    /** NaN without a loan. */
    public double minDscr() {
        return get(Line.DSCR).stream().filter(Double::isFinite).min().orElse(Double.NaN);
    }

    /** The first year in which the DSCR is at its lowest, or 0 without a loan. */
    public int minDscrYear() {
        double least = minDscr();
        return IntStream.range(0, yearCount)
                .filter(year -> get(Line.DSCR, year) == least)
                .findFirst()
                .orElse(0);
    }

    public Returns equity() {
        return new Returns(get(Line.TO_EQUITY));
    }

    public Returns project() {
        return new Returns(get(Line.TO_PROJECT));
    }
}
