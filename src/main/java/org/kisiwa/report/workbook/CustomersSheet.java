package org.kisiwa.report.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The classes of customers, with their prices and their bills. */
final class CustomersSheet {
    private static final List<CustomerClass.Term> PRICES =
            List.of(CustomerClass.Term.TARIFF, CustomerClass.Term.FIXED, CustomerClass.Term.FEE);

    private final Page page = new Page(Message.of("workbook.customers"), Page.Paper.WIDE, 30, 13);
    private final Accounts accounts;
    private final Settings settings;

    private CustomersSheet(Accounts accounts) {
        this.accounts = accounts;
        settings = accounts.settings();
    }

    static Page of(Accounts accounts) {
        CustomersSheet sheet = new CustomersSheet(accounts);
        sheet.headings();
        int first = sheet.page.nextRowNumber();
        List<Clientele.Group> groups = accounts.clientele().groups();
        for (int i = 0; i < groups.size(); i++) {
            sheet.add(groups.get(i), "class_" + (i + 1) + "_");
        }
        sheet.totals(first, sheet.page.nextRowNumber() - 1);
        return sheet.page;
    }

    private void headings() {
        page.paragraph(Cell.note(Message.of("workbook.customers.note")));
        List<Text> headings = new ArrayList<>(
                List.of(Message.of("business.column.class"), CustomerClass.Term.COUNT, CustomerClass.Term.SHARE));
        PRICES.forEach(term -> headings.add(term.unit().heading(Message.of("workbook.ownPrice", term), settings)));
        PRICES.forEach(term -> headings.add(term.unit().heading(Message.of("workbook.paidPrice", term), settings)));
        headings.add(new Heading(Message.of("business.column.use"), "kWh/month"));
        headings.add(CustomerClass.Term.FIXED.unit().heading(Message.of("business.column.bill"), settings));
        page.headings(headings.toArray(Text[]::new));
    }

    private void add(Clientele.Group group, String prefix) {
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.text(Text.name(group.name())),
                Cell.input(group.count(), Unit.NONE, CustomerClass.Term.COUNT.range())
                        .in(Format.WHOLE)
                        .named(prefix + "count"),
                Cell.simulated(group.share(), Format.PERCENT)));
        for (CustomerClass.Term term : PRICES) {
            OptionalDouble own = group.origin() == Clientele.Origin.REST
                    ? OptionalDouble.empty()
                    : settings.get(BusinessInputs.CLASSES).get(group.name()).get(term);
            cells.add(Cell.input(own, new Cell.Allowed(term.range(), term.unit(), true))
                    .named(prefix + term.key()));
        }
        cells.add(Cell.formula(
                "IF(ISNUMBER(D#),D#,IF(ISNUMBER(tariff),tariff," + Phrases.DASH + "))", group.tariff(), Format.PRICE));
        cells.add(Cell.formula("IF(ISNUMBER(E#),E#,fixed_charge)", group.fixedPerMonth(), Format.PRICE));
        cells.add(Cell.formula("IF(ISNUMBER(F#),F#,connection_fee)", group.fee(), Format.PRICE));
        cells.add(Cell.formula(
                "IF(B#>0,C#*full_year_kwh/B#/12," + Phrases.DASH + ")",
                group.monthlyKwh(accounts.fullYearKwh()),
                Format.DECIMAL));
        cells.add(Cell.formula(
                "IF(COUNT(G#,J#)=2,J#*G#+H#," + Phrases.DASH + ")",
                group.monthlyBill(accounts.fullYearKwh()),
                Format.DECIMAL));
        page.add(cells);
    }

    private void totals(int first, int last) {
        UnaryOperator<String> column = letter -> letter + first + ":" + letter + last;
        Clientele all = accounts.clientele();
        String counts = column.apply("B");
        String shares = column.apply("C");
        String tariffs = column.apply("G");
        page.section(Message.of("workbook.customers.all"));
        total(BusinessFigure.CONNECTIONS, "connections", "SUM(" + counts + ")", all.connections(), Format.WHOLE);
        total(
                Message.of("workbook.fullYear"),
                "full_year_kwh",
                "INDEX(sold_by_year,1,2)/INDEX(connected_by_year,1,2)",
                accounts.fullYearKwh(),
                Format.WHOLE);
        total(
                Unit.PER_KWH.heading(RatiosSheet.MEAN_TARIFF, settings),
                "mean_tariff",
                "IF(SUMPRODUCT((" + shares + ">0)*ISTEXT(" + tariffs + "))>0," + Phrases.DASH + ",SUMPRODUCT(" + shares
                        + "," + tariffs + "))",
                all.meanTariff(),
                Format.PRICE);
        total(
                Unit.MONEY.heading(Message.of("workbook.allFixed"), settings),
                "all_fixed_charges",
                "12*SUMPRODUCT(" + counts + "," + column.apply("H") + ")",
                all.fixedPerYear(),
                Format.WHOLE);
        total(
                Unit.MONEY.heading(Message.of("workbook.allFees"), settings),
                "all_fees",
                "SUMPRODUCT(" + counts + "," + column.apply("I") + ")",
                all.fees(),
                Format.WHOLE);
    }

    private void total(Text label, String name, String formula, double result, Format format) {
        page.add(Cell.text(label), Cell.formula(formula, result, format).named(name));
    }
}
