package org.kisiwa.report.workbook;

import java.util.Locale;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Statement;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The yearly statement. Its formulas say what {@link Statement} and {@link Loan} say in Java. */
final class StatementSheet {
    private final Page page = new Page(Message.of("workbook.statement"), Page.Paper.YEARS, 34, 11);
    private final Statement statement;

    private StatementSheet(Statement statement) {
        this.statement = statement;
    }

    static Page of(BusinessCase business) {
        StatementSheet sheet = new StatementSheet(business.statement());
        Page page = sheet.page;
        page.paragraph(
                Cell.BLANK,
                Cell.note(Message.of(
                        "workbook.statement.note", business.result().settings().get(GeneralInputs.CURRENCY))));
        page.yearHeadings(business.accounts().years());
        page.nameYears("year", page.headingRow());
        sheet.trade();
        sheet.cash(business.accounts().loanDrawn());
        sheet.loanAndTax();
        return page;
    }

    /** The key of a line's row, such as "to_equity". */
    static String key(Line line) {
        return line.name().toLowerCase(Locale.ROOT);
    }

    private void trade() {
        line(Line.CUSTOMERS, Line.CUSTOMERS, "0", "connections*[connected]");
        line(Line.SOLD, Line.SOLD, "0", "[served]*(1-line_losses)");
        page.section(Message.of("workbook.statement.trade"));
        line(
                Line.REVENUE,
                Line.REVENUE,
                "0",
                Phrases.withTariff(
                        "collection_rate*([sold]*mean_tariff+all_fixed_charges*[connected])*[tariff_index]+[joining]*all_fees*[price_index]"));
        line(Line.UPKEEP, less(Line.UPKEEP), "0", "[upkeep_today]*[price_index]");
        line(Line.FUEL, less(Line.FUEL), "0", "[fuel_today]*[price_index]");
        line(Line.STAFF, less(Line.STAFF), "0", "staff_cost*[price_index]");
        line(Line.NETWORK_UPKEEP, less(Line.NETWORK_UPKEEP), "0", "network_cost*network_upkeep_share*[price_index]");
        total(Line.EBITDA, "0", Phrases.withTariff("[revenue]-[upkeep]-[fuel]-[staff]-[network_upkeep]"));
    }

    private void cash(double drawn) {
        page.section(Message.of("workbook.statement.cash"));
        line(Line.GRANT, plus(Line.GRANT), "upfront_grant", "[joining]*connections*grant_per_connection");
        page.yearly(
                "drawn",
                Cell.text(plus(Message.of("workbook.drawn"))),
                year -> year == 0
                        ? Cell.formula("investment*loan_share", drawn, Format.WHOLE)
                        : Cell.number(0, Format.WHOLE));
        line(Line.SALVAGE, plus(Line.SALVAGE), "0", "[salvage_today]*[price_index]");
        line(Line.INVESTMENT, less(Line.INVESTMENT), "investment", "0");
        line(Line.RENEWALS, less(Line.RENEWALS), "[renewals_today]", "[renewals_today]*[price_index]");
        line(
                Line.TAX,
                less(Line.TAX),
                "0",
                Phrases.withTariff("tax_rate*MAX(0,[ebitda]-[depreciation]-[interest]-[losses-1])"));
        line(Line.INTEREST, less(Line.INTEREST), "0", "[balance-1]*loan_rate*[exchange]");
        line(Line.PRINCIPAL, less(Line.PRINCIPAL), "0", "[repaid]*[exchange]");
        String toEquity = "[ebitda]+[grant]+[drawn]+[salvage]-[investment]-[renewals]-[tax]-[interest]-[principal]";
        total(Line.TO_EQUITY, toEquity, Phrases.withTariff(toEquity));
    }

    private void loanAndTax() {
        page.section(Message.of("workbook.statement.loan"));
        line(Line.OWED, Line.OWED, "[balance]", "[balance]*[exchange]");
        page.yearly(
                "cash_for_debt",
                Cell.text(Message.of("workbook.cashForDebt")),
                year -> Cell.formula(
                        Phrases.withTariff("[ebitda]-[tax]"),
                        Double.isNaN(statement.cashForDebt(1)) ? Double.NaN : statement.cashForDebt(year),
                        Format.WHOLE));
        page.yearly(
                "debt_service",
                Cell.text(Message.of("workbook.service")),
                year -> Cell.formula(
                        "[interest]+[principal]",
                        statement.get(Line.INTEREST, year) + statement.get(Line.PRINCIPAL, year),
                        Format.WHOLE));
        String cover = Phrases.withTariff("IF([debt_service]>0,[cash_for_debt]/[debt_service]," + Phrases.DASH + ")");
        total(Line.DSCR, cover, cover);
        page.section(Message.of("workbook.statement.other"));
        line(
                Line.DEPRECIATION,
                Line.DEPRECIATION,
                "0",
                "SUMPRODUCT((year_by_year<[year])*(year_by_year>=[year]-depreciation_years)*(investment_by_year+renewals_by_year))/MAX(1,depreciation_years)");
        line(Line.LOSSES, Line.LOSSES, "0", Phrases.withTariff("MAX(0,[losses-1]+[depreciation]+[interest]-[ebitda])"));
        String toProject = "[ebitda]+[grant]+[salvage]-[investment]-[renewals]-[tax_without_loan]";
        line(Line.TO_PROJECT, Line.TO_PROJECT, toProject, Phrases.withTariff(toProject));
    }

    private static Text less(Text line) {
        return Message.of("workbook.less", line);
    }

    private static Text plus(Text line) {
        return Message.of("workbook.plus", line);
    }

    private void line(Line line, Text label, String atStart, String later) {
        page.yearly(key(line), Cell.text(label), year -> cell(line, year, year == 0 ? atStart : later));
    }

    private void total(Line line, String atStart, String later) {
        page.yearly(
                key(line),
                Cell.text(line).as(Look.TOTAL),
                year -> cell(line, year, year == 0 ? atStart : later).as(Look.TOTAL));
    }

    private Cell cell(Line line, int year, String formula) {
        Format format = line == Line.DSCR ? Format.DECIMAL : Format.WHOLE;
        return formula.equals("0") ? Cell.number(0, format) : Cell.formula(formula, statement.get(line, year), format);
    }
}
