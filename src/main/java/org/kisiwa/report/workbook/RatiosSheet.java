package org.kisiwa.report.workbook;

import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.CostItem;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Statement;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The figures by which a lender judges the project, and where its money comes from. */
final class RatiosSheet {
    static final Message MEAN_TARIFF = Message.of("workbook.meanTariff");

    private static final Message NO_LOAN = Message.of("workbook.noLoan");

    private final Page page = new Page(Message.of("workbook.ratios"), Page.Paper.UPRIGHT, 33, 17, 9, 44);
    private final BusinessCase business;
    private final Accounts accounts;

    private RatiosSheet(BusinessCase business) {
        this.business = business;
        accounts = business.accounts();
    }

    static Page of(BusinessCase business) {
        RatiosSheet sheet = new RatiosSheet(business);
        sheet.page.paragraph(Cell.text(Checks.TITLE), Checks.summary(business));
        sheet.page.paragraph(Cell.text(Message.of("workbook.costsCounted")), sheet.costsCounted());
        sheet.returns();
        sheet.costs();
        sheet.sourcesAndUses();
        return sheet.page;
    }

    static Cell equityIrr(BusinessCase business) {
        return RateSearchSheet.rateOfReturn("equity", Line.TO_EQUITY, business);
    }

    static Cell minDscr(BusinessCase business) {
        String formula = Phrases.ifSound(Phrases.when("COUNT(dscr_by_year)=0", NO_LOAN, "MIN(dscr_by_year)"));
        double least = business.statement().minDscr();
        Cell cell = Double.isNaN(least)
                ? Cell.formula(formula, business.hasTariff() ? NO_LOAN : Phrases.NO_TARIFF, Format.DECIMAL)
                : Cell.formula(formula, least, Format.DECIMAL);
        return cell.named("min_dscr");
    }

    private Cell costsCounted() {
        Message missing = Message.of("workbook.missingCosts");
        String formula = Phrases.when("OR(network_cost=0,staff_cost=0)", missing, Phrases.quoted(Phrases.OK));
        return Cell.formula(formula, accounts.hasNetworkAndStaff() ? Phrases.OK : missing, Format.GENERAL)
                .as(Look.CHECK);
    }

    private void returns() {
        Statement statement = business.statement();
        page.section(Message.of("workbook.ratios.returns"));
        add(BusinessFigure.EQUITY_IRR, equityIrr(business), Message.of("workbook.note.equityIrr"));
        add(
                BusinessFigure.PROJECT_IRR,
                RateSearchSheet.rateOfReturn("project", Line.TO_PROJECT, business),
                Message.of("workbook.note.projectIrr"));
        add(BusinessFigure.MIN_DSCR, minDscr(business), Message.of("workbook.note.dscr"));
        add(
                Message.of("workbook.dscrYear"),
                Unit.NONE,
                Cell.formula(
                                "IF(ISNUMBER(min_dscr),MATCH(min_dscr,dscr_by_year,0)-1," + Phrases.DASH + ")",
                                Double.isNaN(statement.minDscr()) ? Double.NaN : statement.minDscrYear(),
                                Format.WHOLE)
                        .named("min_dscr_year"),
                Text.NONE);
        add(
                BusinessFigure.NPV,
                Cell.formula(
                                Phrases.withTariff(
                                        "SUMPRODUCT(revenue_by_year+grant_by_year,discount_by_year)-present_costs"),
                                business.npv(),
                                Format.WHOLE)
                        .named("net_present_value"),
                Message.of("workbook.note.npv"));
    }

    private void costs() {
        page.section(Message.of("workbook.ratios.costs"));
        add(
                BusinessFigure.PROJECT_LCOE,
                Cell.formula(
                                "IF(present_kwh>0.000001,present_costs/present_kwh," + Phrases.DASH + ")",
                                accounts.projectLcoe(),
                                Format.PRICE)
                        .named("project_lcoe"),
                Message.of("workbook.note.lcoe"));
        add(
                MEAN_TARIFF,
                Unit.PER_KWH,
                Cell.formula("mean_tariff", accounts.clientele().meanTariff(), Format.PRICE),
                Text.NONE);
        add(
                BusinessFigure.PER_CONNECTION,
                Cell.formula(
                                "IF(connections>0,investment/connections," + Phrases.DASH + ")",
                                accounts.costPerConnection(),
                                Format.WHOLE)
                        .named("cost_per_connection"),
                Text.NONE);
        add(
                Message.of("workbook.presentCosts"),
                Unit.MONEY,
                Cell.formula(
                                "investment+renewals_present_cost+SUMPRODUCT(upkeep_by_year+fuel_by_year+staff_by_year+network_upkeep_by_year,discount_by_year)",
                                accounts.discountedCosts(),
                                Format.WHOLE)
                        .named("present_costs"),
                Message.of("workbook.note.presentCosts"));
        add(
                Message.of("workbook.presentKwh"),
                Unit.KWH,
                Cell.formula(
                                "SUMPRODUCT(sold_by_year,price_index_by_year,discount_by_year)",
                                accounts.worth(accounts::soldKwh),
                                Format.WHOLE)
                        .named("present_kwh"),
                Text.NONE);
    }

    private void sourcesAndUses() {
        page.section(Message.of("workbook.ratios.uses"));
        sum(CostItem.PLANT, "plant_cost", accounts.plant().capital(), "");
        sum(CostItem.NETWORK, "network_cost", accounts.network(), "");
        sum(CostItem.SOFT_COSTS, "soft_costs", accounts.softCosts(), "");
        totalOfThree(Message.of("workbook.allUses"), "all_uses");
        page.section(Message.of("workbook.ratios.sources"));
        sum(BusinessFigure.LOAN, "INDEX(drawn_by_year,1,1)", accounts.loanDrawn(), "loan_drawn");
        sum(BusinessInputs.GRANT.label(), "upfront_grant", accounts.settings().get(BusinessInputs.GRANT), "");
        sum(BusinessFigure.EQUITY, "-INDEX(to_equity_by_year,1,1)", accounts.equity(), "equity");
        totalOfThree(Message.of("workbook.allSources"), "all_sources");
        page.add();
        add(
                BusinessFigure.GRANTS,
                Cell.formula(
                                "SUM(grant_by_year)",
                                business.statement().get(Line.GRANT).sum(),
                                Format.WHOLE)
                        .named("all_grants"),
                Message.of("workbook.note.grants"));
    }

    private void totalOfThree(Text label, String name) {
        int row = page.nextRowNumber();
        page.add(
                Look.TOTAL,
                Cell.text(label),
                Cell.formula("SUM(B" + (row - 3) + ":B" + (row - 1) + ")", accounts.investment(), Format.WHOLE)
                        .named(name),
                Cell.text(InputsSheet.symbol(Unit.MONEY, accounts.settings())));
    }

    private void sum(Text label, String formula, double result, String name) {
        add(label, Unit.MONEY, Cell.formula(formula, result, Format.WHOLE).named(name), Text.NONE);
    }

    private void add(BusinessFigure figure, Cell value, Text note) {
        add(figure, figure.unit(), value, note);
    }

    private void add(Text label, Unit unit, Cell value, Text note) {
        page.add(Cell.text(label), value, Cell.note(InputsSheet.symbol(unit, accounts.settings())), Cell.note(note));
    }
}
