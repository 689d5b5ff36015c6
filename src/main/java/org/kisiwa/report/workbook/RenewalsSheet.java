package org.kisiwa.report.workbook;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.CostItem;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Payments;
import org.kisiwa.finance.Finance;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Price;
import org.kisiwa.text.Message;

/** Each replacement, second stage and salvage value as a dated line, so that each is discounted from its own date. */
final class RenewalsSheet {
    private static final Set<CostKind> KINDS = Set.of(CostKind.EXPANSION, CostKind.REPLACEMENT, CostKind.SALVAGE);

    /** The published conventions date replacements thousands of years ahead. A power beyond this one is an error in a spreadsheet. */
    private static final int LARGEST_EXPONENT = 500;

    private final Page page = new Page(Message.of("workbook.renewals"), Page.Paper.WIDE, 24, 17, 13);
    private final Finance finance;

    private record Renewal(Purchase purchase, Payments run) {}

    private RenewalsSheet(Finance finance) {
        this.finance = finance;
    }

    static Page of(Accounts accounts, List<Purchase> purchases) {
        RenewalsSheet sheet = new RenewalsSheet(accounts.plant().costs().finance());
        Page page = sheet.page;
        Settings settings = accounts.settings();
        page.paragraph(Cell.note(Message.of("workbook.renewals.note")));
        page.headings(
                Message.of("workbook.item"),
                Message.of("workbook.kind"),
                Message.of("workbook.date"),
                Message.of("workbook.paidIn"),
                Message.of("workbook.quantity"),
                Message.of("workbook.unit"),
                Unit.MONEY.heading(Message.of("workbook.cost"), settings),
                Unit.MONEY.heading(CostKind.SALVAGE, settings),
                Message.of("workbook.discount"),
                Unit.MONEY.heading(Message.of("workbook.worth"), settings));
        purchases.stream()
                .flatMap(purchase -> purchase.payments().stream().map(run -> new Renewal(purchase, run)))
                .filter(each -> KINDS.contains(each.run.kind()))
                .sorted(Comparator.comparing((Renewal each) -> each.run.kind() == CostKind.SALVAGE)
                        .thenComparingDouble(each -> each.run.firstDateYears()))
                .forEach(each -> sheet.add(each.purchase, each.run));
        page.nameColumn("renewal_years", 3);
        page.nameColumn("renewal_costs", 6);
        page.nameColumn("renewal_salvage", 7);
        String worth = "SUM(J" + (page.headingRow() + 1) + ":J" + (page.nextRowNumber() - 1) + ")";
        page.add(
                Look.TOTAL,
                Cell.text(Message.of("workbook.total")),
                Cell.BLANK,
                Cell.BLANK,
                Cell.BLANK,
                Cell.BLANK,
                Cell.BLANK,
                Cell.formula("SUM(renewal_costs)", accounts.plant().renewals().sum(), Format.WHOLE),
                Cell.formula("SUM(renewal_salvage)", accounts.plant().salvage().sum(), Format.WHOLE),
                Cell.BLANK,
                Cell.formula(worth, CostItem.RENEWALS.discounted(accounts), Format.WHOLE)
                        .named("renewals_present_cost"));
        return page;
    }

    private void add(Purchase purchase, Payments run) {
        Price price = purchase.part().price();
        boolean salvage = run.kind() == CostKind.SALVAGE;
        boolean atFullPrice = run.kind() == CostKind.EXPANSION || purchase.isInverter();
        double units = Math.abs(run.amount());
        double money = atFullPrice ? price.capital(units) : price.replacement(units);
        Cell sum = Cell.formula(
                "E#*" + purchase.priceName() + (atFullPrice ? "" : "*" + purchase.name("replacement_share")),
                money,
                Format.WHOLE);
        double most = run.kind() == CostKind.REPLACEMENT
                ? finance.conventions().mostReplacementWorth()
                : Double.POSITIVE_INFINITY;
        int first = page.nextRowNumber();
        double counted = 0;
        for (int made = 0; made < run.count(); made++) {
            double date = run.firstDateYears() + (made == 0 ? 0 : made * run.periodYears());
            double factor = Math.min(finance.worthAt(date), Math.max(0, most - counted));
            counted += factor;
            page.add(
                    Cell.text(purchase.label()),
                    Cell.text(run.kind()),
                    Cell.simulated(date, Format.DECIMAL),
                    Cell.simulated(
                            Math.min(finance.years(), Math.max(0, Math.ceil(date - Payments.ROUNDING_YEARS))),
                            Format.WHOLE),
                    Cell.simulated(units, Format.DECIMAL),
                    Cell.text(purchase.unit()),
                    salvage ? Cell.BLANK : sum,
                    salvage ? sum : Cell.BLANK,
                    Cell.formula(discountFactor(most, first), factor, Format.FACTOR),
                    Cell.formula(salvage ? "-H#*I#" : "G#*I#", (salvage ? -money : money) * factor, Format.WHOLE));
        }
    }

    /** {@code most} limits the sum of a run's factors, from the row in which it begins. */
    private String discountFactor(double most, int first) {
        String real = "((1+inflation)/(1+discount_rate))";
        if (Double.isInfinite(most)) {
            return real + "^C#";
        }
        int row = page.nextRowNumber();
        String left = Math.round(most) + (row == first ? "" : "-SUM(I" + first + ":I" + (row - 1) + ")");
        return "MAX(0,MIN(" + left + ",EXP(MEDIAN(-" + LARGEST_EXPONENT + ",C#*LN" + real + "," + LARGEST_EXPONENT
                + "))))";
    }
}
