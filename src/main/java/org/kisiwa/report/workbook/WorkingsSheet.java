package org.kisiwa.report.workbook;

import java.util.function.IntToDoubleFunction;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Loan;
import org.kisiwa.accounts.Statement;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The steps behind the statement that a reader seldom needs. */
final class WorkingsSheet {
    private final Page page = new Page(Message.of("workbook.workings"), Page.Paper.YEARS, 34, 11);
    private final Accounts accounts;
    private final Statement statement;

    private WorkingsSheet(BusinessCase business) {
        accounts = business.accounts();
        statement = business.statement();
    }

    static Page of(BusinessCase business) {
        WorkingsSheet sheet = new WorkingsSheet(business);
        sheet.page.yearHeadings(business.accounts().years());
        sheet.indices();
        sheet.loan();
        sheet.withoutLoan();
        return sheet.page;
    }

    private void indices() {
        Horizon horizon = Horizon.of(accounts.settings());
        double discountRate = accounts.settings().get(FinanceInputs.NOMINAL_RATE);
        factor("price_index", Message.of("workbook.priceIndex"), "(1+inflation)^[year]", accounts::priceIndex);
        factor(
                "tariff_index",
                Message.of("workbook.tariffIndex"),
                "(1+IF(ISNUMBER(tariff_rise),tariff_rise,inflation))^[year]",
                accounts::tariffIndex);
        factor(
                "discount",
                Message.of("workbook.discount"),
                "1/(1+discount_rate)^[year]",
                year -> Math.pow(1 + discountRate, -year));
        factor("exchange", Message.of("workbook.exchange"), "(1+currency_fall)^[year]", this::exchange);
        fromYearOne(
                "joining",
                Message.of("workbook.joining"),
                "[connected]-[connected-1]",
                year -> horizon.connectedShare(year) - horizon.connectedShare(year - 1),
                Format.PERCENT);
    }

    private void loan() {
        page.section(Message.of("workbook.workings.loan"));
        // The last payment clears what rounding has left, so that no later year has a DSCR.
        fromYearOne(
                "repaid",
                Line.PRINCIPAL,
                "IF([year]<=grace_years,0,IF([year]>=loan_years,[balance-1],PMT(loan_rate,loan_years-grace_years,-loan_drawn)-[balance-1]*loan_rate))",
                year -> statement.get(Line.PRINCIPAL, year) / exchange(year),
                Format.WHOLE);
        page.yearly(
                "balance",
                Cell.text(Line.OWED),
                year -> Cell.formula(
                        year == 0 ? "[drawn]" : "[balance-1]-[repaid]",
                        statement.get(Line.OWED, year) / exchange(year),
                        Format.WHOLE));
    }

    private void withoutLoan() {
        Statement unlevered = accounts.statement(Loan.level(0, accounts.settings()));
        page.section(Message.of("workbook.workings.noLoan"));
        fromYearOne(
                "losses_without_loan",
                Line.LOSSES,
                Phrases.withTariff("MAX(0,[losses_without_loan-1]+[depreciation]-[ebitda])"),
                unlevered.get(Line.LOSSES)::get,
                Format.WHOLE);
        fromYearOne(
                "tax_without_loan",
                Line.TAX,
                Phrases.withTariff("tax_rate*MAX(0,[ebitda]-[depreciation]-[losses_without_loan-1])"),
                unlevered.get(Line.TAX)::get,
                Format.WHOLE);
    }

    private double exchange(int year) {
        return Loan.exchangeFactor(year, accounts.settings());
    }

    private void factor(String key, Text label, String formula, IntToDoubleFunction result) {
        page.yearly(key, Cell.text(label), year -> Cell.formula(formula, result.applyAsDouble(year), Format.FACTOR));
    }

    private void fromYearOne(String key, Text label, String formula, IntToDoubleFunction result, Format format) {
        page.yearly(
                key,
                Cell.text(label),
                year -> year == 0 ? Cell.number(0, format) : Cell.formula(formula, result.applyAsDouble(year), format));
    }
}
