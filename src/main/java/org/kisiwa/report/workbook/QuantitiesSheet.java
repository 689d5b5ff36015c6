package org.kisiwa.report.workbook;

import java.util.List;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.CostItem;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.cost.CostKind;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Price;
import org.kisiwa.plant.Renewable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/** The bill of quantities. It holds the price of each part, from which all that part's costs follow. */
final class QuantitiesSheet {
    private final Page page = new Page(Message.of("workbook.quantities"), Page.Paper.WIDE, 34, 12, 13, 14, 15, 14);
    private final Accounts accounts;
    private final Design design;
    private final List<Purchase> purchases;

    private QuantitiesSheet(BusinessCase business, List<Purchase> purchases) {
        accounts = business.accounts();
        design = business.result().design();
        this.purchases = purchases;
    }

    static Page of(BusinessCase business, List<Purchase> purchases) {
        QuantitiesSheet sheet = new QuantitiesSheet(business, purchases);
        Settings settings = business.result().settings();
        sheet.page.paragraph(Cell.note(Message.of("workbook.quantities.note")));
        sheet.page.headings(
                Message.of("workbook.item"),
                Message.of("workbook.quantity"),
                Message.of("workbook.unit"),
                Unit.MONEY.heading(Message.of("workbook.unitPrice"), settings),
                Unit.MONEY.heading(Message.of("workbook.amount"), settings),
                Message.of("workbook.upkeepShare"),
                Unit.MONEY.heading(Message.of("workbook.upkeep"), settings),
                Message.of("workbook.replacementShare"));
        sheet.plant();
        sheet.project();
        if (sheet.design.hasSecondStage() && Horizon.isStaged(settings)) {
            sheet.secondStage(settings.get(LifetimeInputs.STAGE_YEAR).intValue());
        }
        return sheet.page;
    }

    private void plant() {
        double upkeep = 0;
        for (Purchase purchase : purchases) {
            part(purchase);
            if (purchase.part().component().equals(Equipment.HYDRO)) {
                civilWorks(purchase);
            }
            upkeep += purchase.part().price().upkeepPerYear(purchase.firstUnits());
        }
        sums(CostItem.PLANT, page.headingRow() + 1, "plant", accounts.plant().capital(), upkeep);
    }

    private void part(Purchase purchase) {
        Component component = purchase.part().component();
        Price price = purchase.part().price();
        double cost = purchase.firstUnits() * price.capitalPerUnit();
        page.add(
                Cell.text(label(purchase, design.first(component))),
                Cell.simulated(purchase.firstUnits(), Format.DECIMAL),
                Cell.text(purchase.unit()),
                Cell.input(
                                price.capitalPerUnit(),
                                component.price().unit(),
                                component.price().range())
                        .named(purchase.priceName()),
                Cell.formula("B#*D#", cost, Format.WHOLE),
                purchase.isInverter()
                        ? upkeepShare(purchase)
                        : Cell.input(price.omFraction(), Unit.PERCENT, Range.FRACTION)
                                .named(purchase.name("upkeep_share")),
                Cell.formula("E#*F#", cost * price.omFraction(), Format.WHOLE),
                purchase.isInverter()
                        ? Cell.simulated(price.replacementFraction(), Format.PERCENT)
                        : Cell.input(
                                        price.replacementFraction(),
                                        Unit.PERCENT,
                                        purchase.replacementShare().range())
                                .named(purchase.name("replacement_share")));
    }

    /** The row stands even at a price of zero, since every river needs some works. They are never replaced. */
    private void civilWorks(Purchase purchase) {
        Price price = purchase.part().price();
        page.add(
                Cell.text(Equipment.HYDRO.civilWorks.fullLabel()),
                Cell.simulated(1, Format.DECIMAL),
                Cell.text(Message.of("workbook.lumpSum")),
                Cell.input(price.fixedCapital(), Unit.MONEY, Range.PRICE).named(purchase.name("works")),
                Cell.formula("B#*D#", price.fixedCapital(), Format.WHOLE),
                upkeepShare(purchase),
                Cell.formula("E#*F#", price.fixedCapital() * price.omFraction(), Format.WHOLE));
    }

    private static Cell upkeepShare(Purchase purchase) {
        return Cell.formula(
                purchase.name("upkeep_share"), purchase.part().price().omFraction(), Format.PERCENT);
    }

    /** A source is not ordered by the kW, so its label has its count or its design flow. */
    private Text label(Purchase purchase, double size) {
        Component component = purchase.part().component();
        if (!(purchase.part() instanceof Renewable) || size == 0) {
            return purchase.label();
        }
        return Message.of(
                "value.named",
                component,
                component.size().isCount()
                        ? component.word("amount", size)
                        : component.size().input().unit().format(size, accounts.settings()));
    }

    private void project() {
        Settings settings = accounts.settings();
        double connections = accounts.clientele().connections();
        double each = settings.get(BusinessInputs.NETWORK_PER_CONNECTION);
        int first = page.nextRowNumber() + 1;
        page.add();
        page.add(
                Cell.text(BusinessInputs.NETWORK_PER_CONNECTION.label()),
                Cell.formula("connections", connections, Format.DECIMAL),
                Cell.text(Message.of("workbook.connections")),
                Cell.formula("network_per_connection", each, Format.PRICE),
                Cell.formula("B#*D#", connections * each, Format.WHOLE));
        sum(
                Look.PLAIN,
                BusinessInputs.NETWORK_COST.label(),
                "other_network_costs",
                settings.get(BusinessInputs.NETWORK_COST),
                "");
        sum(Look.TOTAL, CostItem.NETWORK, above("E", first), accounts.network(), "network_cost");
        page.add();
        sum(
                Look.PLAIN,
                CostItem.SOFT_COSTS,
                "(plant_cost+network_cost)*soft_cost_share",
                accounts.softCosts(),
                "soft_costs");
        sum(
                Look.TOTAL,
                BusinessFigure.INVESTMENT,
                "plant_cost+network_cost+soft_costs",
                accounts.investment(),
                "investment");
    }

    private void secondStage(int year) {
        page.section(Message.of("workbook.stage", year - 1));
        int first = page.nextRowNumber() - 1;
        double cost = 0;
        double upkeep = 0;
        for (Purchase purchase : purchases) {
            double units = purchase.laterUnits();
            if (units > 0) {
                Part part = purchase.part();
                laterPart(purchase);
                cost += part.price().capital(units);
                upkeep += part.price().upkeepPerYear(units);
            }
        }
        sums(CostKind.EXPANSION, first, "stage", cost, upkeep);
    }

    private void laterPart(Purchase purchase) {
        Price price = purchase.part().price();
        double units = purchase.laterUnits();
        page.add(
                Cell.text(label(purchase, design.later(purchase.part().component()))),
                Cell.simulated(units, Format.DECIMAL),
                Cell.text(purchase.unit()),
                Cell.formula(purchase.priceName(), price.capitalPerUnit(), Format.PRICE),
                Cell.formula("B#*D#", price.capital(units), Format.WHOLE),
                upkeepShare(purchase),
                Cell.formula("E#*F#", price.upkeepPerYear(units), Format.WHOLE));
    }

    /** The sums begin in the heading above their lines, so that they hold even without a line. */
    private void sums(Text label, int headingNumber, String key, double cost, double upkeep) {
        page.add(
                Look.TOTAL,
                Cell.text(label),
                Cell.BLANK,
                Cell.BLANK,
                Cell.BLANK,
                Cell.formula(above("E", headingNumber), cost, Format.WHOLE).named(key + "_cost"),
                Cell.BLANK,
                Cell.formula(above("G", headingNumber), upkeep, Format.WHOLE).named(key + "_upkeep"));
    }

    private void sum(Look look, Text label, String formula, double result, String name) {
        page.add(
                look,
                Cell.text(label),
                Cell.BLANK,
                Cell.BLANK,
                Cell.BLANK,
                Cell.formula(formula, result, Format.WHOLE).named(name));
    }

    private String above(String column, int firstNumber) {
        return "SUM(" + column + firstNumber + ":" + column + (page.nextRowNumber() - 1) + ")";
    }
}
