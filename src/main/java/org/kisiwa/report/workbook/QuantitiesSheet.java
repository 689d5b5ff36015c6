package org.kisiwa.report.workbook;

import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.CostItem;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.cost.CostKind;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Price;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/** The bill of quantities. It holds the price of each part, from which all that part's costs follow. */
final class QuantitiesSheet {
    private final Page page = new Page(Message.of("workbook.quantities"), Page.Paper.WIDE, 34, 12, 13, 14, 15, 14);
    private final Accounts accounts;
    private final Design design;
    private final Purchases purchases;

    private QuantitiesSheet(BusinessCase business, Purchases purchases) {
        accounts = business.accounts();
        design = business.result().design();
        this.purchases = purchases;
    }

    static Page of(BusinessCase business, Purchases purchases) {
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
        for (Part part : purchases.plant().parts()) {
            double units = purchases.units(part, CostKind.CAPITAL);
            if (units + purchases.units(part, CostKind.EXPANSION) > 0) {
                part(part, units);
                upkeep += part.price().upkeepPerYear(units);
            }
        }
        sums(CostItem.PLANT, page.headingRow() + 1, "plant", accounts.plant().capital(), upkeep);
    }

    private void part(Part part, double units) {
        Component component = part.component();
        Price price = part.price();
        page.add(
                Cell.text(label(component, component instanceof VariableSource ? design.first(component) : 0)),
                Cell.simulated(units, Format.DECIMAL),
                Cell.text(Purchases.unitOf(component)),
                Cell.input(
                                price.capitalPerUnit(),
                                component.price().unit(),
                                component.price().range())
                        .named(Purchases.name(component, "price")),
                Cell.formula("B#*D#", price.capital(units), Format.WHOLE),
                Cell.input(price.omFraction(), Unit.PERCENT, Range.FRACTION)
                        .named(Purchases.name(component, "upkeep_share")),
                Cell.formula("E#*F#", price.upkeepPerYear(units), Format.WHOLE),
                Cell.input(
                                price.replacementFraction(),
                                Unit.PERCENT,
                                Purchases.replacementShare(component).range())
                        .named(Purchases.name(component, "replacement_share")));
    }

    /** A source is bought by the piece, so its label says how many. */
    private static Text label(Component component, double pieces) {
        return pieces > 0 ? Message.of("value.named", component, component.word("amount", pieces)) : component;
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
        for (Part part : purchases.plant().parts()) {
            double units = purchases.units(part, CostKind.EXPANSION);
            if (units > 0) {
                laterPart(part, units);
                cost += part.price().capital(units);
                upkeep += part.price().upkeepPerYear(units);
            }
        }
        sums(CostKind.EXPANSION, first, "stage", cost, upkeep);
    }

    private void laterPart(Part part, double units) {
        Component component = part.component();
        Price price = part.price();
        page.add(
                Cell.text(label(component, component instanceof VariableSource ? design.later(component) : 0)),
                Cell.simulated(units, Format.DECIMAL),
                Cell.text(Purchases.unitOf(component)),
                Cell.formula(Purchases.name(component, "price"), price.capitalPerUnit(), Format.PRICE),
                Cell.formula("B#*D#", price.capital(units), Format.WHOLE),
                Cell.formula(Purchases.name(component, "upkeep_share"), price.omFraction(), Format.PERCENT),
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
