package org.kisiwa.report.workbook;

import java.util.Optional;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/** The terms that an analyst may change, with the results that matter most above them. */
final class InputsSheet {
    private static final int TITLE_LENGTH = 200;

    private final Page page = new Page(Message.of("workbook.inputs"), Page.Paper.UPRIGHT, 33, 16, 11, 44);
    private final Settings settings;

    private InputsSheet(Settings settings) {
        this.settings = settings;
    }

    static Page of(String title, String scenario, BusinessCase business) {
        InputsSheet sheet = new InputsSheet(business.result().settings());
        sheet.introduce(title, scenario, business);
        sheet.income();
        sheet.costs();
        Fuel.allOf(business.result()).forEach(sheet::fuel);
        sheet.funding();
        sheet.simulated();
        Checks.addTo(sheet.page, business);
        return sheet.page;
    }

    private void introduce(String title, String scenario, BusinessCase business) {
        page.paragraph(
                Cell.text(Message.of("workbook.project")), Cell.text(Text.name(Names.excerpt(title, TITLE_LENGTH))));
        page.paragraph(
                Cell.text(Message.of("workbook.scenario")),
                Cell.text(Text.name(Names.excerpt(scenario, TITLE_LENGTH))));
        page.paragraph(
                Cell.text(GeneralInputs.CURRENCY.label()), Cell.text(Text.of(settings.get(GeneralInputs.CURRENCY))));
        Conventions.notices(settings).forEach(notice -> page.paragraph(Cell.note(notice)));
        page.paragraph(
                Cell.text(Message.of("workbook.key.input")).as(Look.INPUT),
                Cell.note(Message.of("workbook.key.input.note")));
        page.paragraph(
                Cell.text(Message.of("workbook.key.simulated")).as(Look.SIMULATED),
                Cell.note(Message.of("workbook.key.simulated.note")));
        page.section(Message.of("workbook.results"));
        page.add(Cell.text(BusinessFigure.EQUITY_IRR), echo(RatiosSheet.equityIrr(business)));
        page.add(Cell.text(BusinessFigure.MIN_DSCR), echo(RatiosSheet.minDscr(business)));
        page.paragraph(Cell.text(Checks.TITLE), Checks.summary(business).named("checks"));
    }

    private static Cell echo(Cell named) {
        return new Cell(named.value(), named.name(), named.format(), Look.PLAIN, "", Optional.empty());
    }

    private void income() {
        page.section(Message.of("workbook.inputs.income"));
        input("tariff", BusinessInputs.TARIFF_PER_KWH, Message.of("workbook.note.general"));
        input("tariff_rise", BusinessInputs.TARIFF_INDEX, Message.of("workbook.note.tariffRise"));
        input("fixed_charge", BusinessInputs.FIXED_CHARGE, Message.of("workbook.note.fixed"));
        input("connection_fee", BusinessInputs.CONNECTION_FEE, Message.of("workbook.note.fee"));
        input("collection_rate", BusinessInputs.COLLECTION_RATE, Message.of("workbook.note.collection"));
    }

    private void costs() {
        page.section(Message.of("workbook.inputs.costs"));
        input("network_per_connection", BusinessInputs.NETWORK_PER_CONNECTION, Message.of("workbook.note.network"));
        input("other_network_costs", BusinessInputs.NETWORK_COST, Text.NONE);
        input("soft_cost_share", BusinessInputs.SOFT_COSTS, Message.of("workbook.note.soft"));
        input("staff_cost", BusinessInputs.STAFF, Text.NONE);
        input("network_upkeep_share", BusinessInputs.NETWORK_UPKEEP, Message.of("workbook.note.networkUpkeep"));
    }

    private void fuel(Fuel fuel) {
        NumberInput price = fuel.set().fuelPrice;
        row(
                fuel.label(price.label()),
                Cell.input(settings.get(price), price.unit(), price.range()).named(fuel.name("fuel_price")),
                price.unit(),
                Message.of(fuel.alone() ? "workbook.note.fuel" : "workbook.note.fuels"));
        if (Horizon.of(settings).everyYear()) {
            Unit unit = Unit.percent("/yr");
            row(
                    fuel.label(Message.of("workbook.fuelRise")),
                    Cell.input(fuel.generator().fuelEscalationPerYear(), unit, Range.of(-0.2, 0.3))
                            .named(fuel.name("fuel_rise")),
                    unit,
                    Message.of("workbook.note.fuelRise"));
        }
    }

    private void funding() {
        page.section(Message.of("workbook.inputs.funding"));
        input("upfront_grant", BusinessInputs.GRANT, Message.of("workbook.note.grant"));
        input(
                "grant_per_connection",
                BusinessInputs.GRANT_PER_CONNECTION,
                Message.of("workbook.note.grantPerConnection"));
        input("loan_share", FundingInputs.LOAN_SHARE, Message.of("workbook.note.loanShare"));
        input("loan_rate", FundingInputs.LOAN_RATE, Text.NONE);
        input("loan_years", FundingInputs.LOAN_YEARS, Message.of("workbook.note.loanYears"));
        input("grace_years", FundingInputs.GRACE_YEARS, Message.of("workbook.note.grace"));
        input("currency_fall", FundingInputs.CURRENCY_FALL, Message.of("workbook.note.fall"));
        page.section(Message.of("workbook.inputs.tax"));
        input("tax_rate", FundingInputs.TAX_RATE, Message.of("workbook.note.tax"));
        input("depreciation_years", FundingInputs.DEPRECIATION_YEARS, Message.of("workbook.note.depreciation"));
        input("inflation", FinanceInputs.INFLATION_RATE, Text.NONE);
        input("discount_rate", FinanceInputs.NOMINAL_RATE, Message.of("workbook.note.discount"));
    }

    private void simulated() {
        page.section(Message.of("workbook.inputs.simulated"));
        simulated("project_years", FinanceInputs.YEARS);
        simulated("line_losses", LoadInputs.LINE_LOSSES);
        if (Horizon.isStaged(settings)) {
            simulated("stage_year", LifetimeInputs.STAGE_YEAR);
        }
        page.paragraph(Cell.note(Message.of("workbook.note.simulated")));
    }

    private void input(String name, Numeric<?> input, Text note) {
        Cell.Allowed allowed = new Cell.Allowed(input.range(), input.unit(), input instanceof AutoInput);
        row(input.label(), Cell.input(input.numberIn(settings), allowed).named(name), input.unit(), note);
    }

    private void simulated(String name, NumberInput input) {
        row(
                input.label(),
                Cell.simulated(settings.get(input), Format.of(input.unit(), input.range()))
                        .named(name),
                input.unit(),
                Message.of("workbook.note.needsSimulation"));
    }

    private void row(Text label, Cell value, Unit unit, Text note) {
        page.add(Cell.text(label), value, Cell.note(symbol(unit, settings)), Cell.note(note));
    }

    /** The unit beside a figure. A share shows its own percent sign. */
    static Text symbol(Unit unit, Settings settings) {
        if (unit.isPercent()) {
            return Message.of("workbook.perYear").onlyIf(unit.pattern().endsWith("/yr"));
        }
        return unit.symbol(settings);
    }
}
