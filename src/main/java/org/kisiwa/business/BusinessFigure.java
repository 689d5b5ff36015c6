package org.kisiwa.business;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Returns;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Every figure of the business case, declared once for the window, the report and JSON. */
@SuppressWarnings("ImmutableEnumChecker") // units are records, and the functions hold no state
public enum BusinessFigure implements Choice {
    INVESTMENT("investment", Topic.PROJECT, Unit.MONEY, c -> today(c.accounts().investment())),
    CONNECTIONS(
            "connections",
            Topic.PROJECT,
            Unit.NONE,
            c -> Answer.of(c.accounts().connections(), Basis.NONE, () -> Answer.NO_CONNECTIONS)),
    PER_CONNECTION(
            "costPerConnection",
            Topic.PROJECT,
            Unit.MONEY,
            c -> Answer.of(c.accounts().costPerConnection(), Basis.TODAY, () -> Answer.NO_CONNECTIONS)),
    BREAK_EVEN_TARIFF("breakEvenTariff", Topic.BEFORE_FUNDING, Unit.PER_KWH, c -> ifServed(c.breakEvenTariff())),
    REVENUE("revenue", Topic.BEFORE_FUNDING, Unit.MONEY, withTariff(c -> today(c.revenue(1)))),
    NPV("npv", Topic.BEFORE_FUNDING, Unit.MONEY, withTariff(c -> new Answer(c.npv(), Basis.DISCOUNTED))),
    IRR("irr", Topic.BEFORE_FUNDING, Unit.percent("/yr"), withTariff(c -> Answer.of(c.irr(), Basis.REAL, c::whyNoIrr))),
    PAYBACK("paybackYears", Topic.BEFORE_FUNDING, Unit.YEARS, withTariff(c -> payback(c.paybackYears()))),
    GRANT_NEEDED(
            "grantNeeded",
            Topic.BEFORE_FUNDING,
            Unit.MONEY,
            withTariff(c -> new Answer(c.grantNeeded(), Basis.DISCOUNTED))),
    SAVED(
            "savedAgainstGenerator",
            Topic.SAVINGS,
            Unit.MONEY,
            c -> new Answer(c.savedAgainstGenerator(), Basis.DISCOUNTED)),
    SAVED_PAYBACK("paybackAgainstGeneratorYears", Topic.SAVINGS, Unit.YEARS, c -> payback(c.paybackAgainstGenerator())),
    FUEL_AVOIDED(
            "fuelAvoided",
            Topic.SAVINGS,
            new Unit("{fuel}/yr", 1, settings -> baselineType(settings).fuelUnit()),
            c -> new Answer(
                    c.result().baseline().fuel()
                            - c.result()
                                    .fuel(
                                            baselineType(c.result().settings()),
                                            c.result().totals()),
                    Basis.NONE)),
    CO2_AVOIDED(
            "co2AvoidedTonnes",
            Topic.SAVINGS,
            Unit.of("t/yr"),
            c -> avoided(c, c.result().baseline().co2Kg(), Message.of("business.co2.own"))),
    CO2_FOR_FUNDERS("co2AvoidedCdmTonnes", Topic.SAVINGS, Unit.of("t/yr"), BusinessFigure::fundersCarbon),
    PROJECT_LCOE(
            "projectLcoe",
            Topic.PROJECT,
            Unit.PER_KWH,
            c -> ifServed(c.accounts().projectLcoe())),
    LOAN("loan", Topic.FUNDING, Unit.MONEY, c -> today(c.accounts().loanDrawn())),
    EQUITY("equity", Topic.FUNDING, Unit.MONEY, c -> today(c.accounts().equity())),
    GRANTS(
            "grants",
            Topic.FUNDING,
            Unit.MONEY,
            c -> new Answer(c.statement().get(Line.GRANT).sum(), Basis.OF_THE_DAY)),
    PROJECT_IRR(
            "projectIrr",
            Topic.FUNDING,
            Unit.percent("/yr"),
            withTariff(c -> rate(c.statement().project()))),
    EQUITY_IRR(
            "equityIrr",
            Topic.FUNDING,
            Unit.percent("/yr"),
            withTariff(c -> rate(c.statement().equity()))),
    MIN_DSCR(
            "minDscr",
            Topic.FUNDING,
            Line.DSCR.unit(),
            withTariff(c -> Answer.of(
                    c.statement().minDscr(),
                    Message.of("business.inYear", c.statement().minDscrYear()),
                    () -> Message.of("business.noLoan")))),
    TARIFF_FOR_RETURN(
            "tariffForTargetIrr",
            Topic.QUESTIONS,
            Unit.PER_KWH,
            c -> c.questions().tariffForReturn()),
    GRANT_FOR_RETURN(
            "grantPerConnectionForTargetIrr",
            Topic.QUESTIONS,
            Unit.MONEY,
            c -> c.questions().grantForReturn()),
    LARGEST_LOAN("largestLoan", Topic.QUESTIONS, Unit.MONEY, c -> c.questions().largestLoan()),
    LARGEST_SHAPED_LOAN(
            "largestSculptedLoan",
            Topic.QUESTIONS,
            Unit.MONEY,
            c -> c.questions().largestShapedLoan()),
    COST_OF_SERVICE("costOfServiceTariff", Topic.QUESTIONS, Unit.PER_KWH, c -> CostOfService.of(c.accounts())),
    GRID_COMPENSATION(
            "gridCompensation",
            Topic.GRID_ARRIVAL,
            Unit.MONEY,
            ofGrid(grid -> new Answer(grid.compensation(), Basis.OF_THE_DAY))),
    GRID_LOAN_OWED(
            "gridLoanOwed",
            Topic.GRID_ARRIVAL,
            Unit.MONEY,
            ofGrid(grid -> new Answer(grid.loanOwed(), Basis.OF_THE_DAY))),
    GRID_LEFT(
            "gridLeftToOwners",
            Topic.GRID_ARRIVAL,
            Unit.MONEY,
            ofGrid(grid -> new Answer(grid.left(), Message.of("business.grid.left")))),
    GRID_EQUITY_IRR("gridEquityIrr", Topic.GRID_ARRIVAL, Unit.percent("/yr"), ofGrid(grid -> rate(grid.equity())));

    /** How a figure counts money. */
    public enum Basis implements Choice {
        NONE,
        TODAY,
        DISCOUNTED,
        REAL,
        OF_THE_DAY,
        NOMINAL
    }

    /** The headings under which figures are listed. */
    public enum Topic implements Choice {
        PROJECT,
        FUNDING,
        QUESTIONS,
        GRID_ARRIVAL,
        BEFORE_FUNDING,
        SAVINGS;

        public List<BusinessFigure> figures() {
            return Arrays.stream(BusinessFigure.values())
                    .filter(figure -> figure.topic == this)
                    .toList();
        }

        /** Whether it has anything to say under these settings. */
        public boolean matters(Settings settings) {
            return this != GRID_ARRIVAL || settings.get(FundingInputs.GRID_YEAR).isPresent();
        }
    }

    private final String key;
    private final Topic topic;
    private final Unit unit;
    private final Function<BusinessCase, Answer> answer;

    BusinessFigure(String key, Topic topic, Unit unit, Function<BusinessCase, Answer> answer) {
        this.key = key;
        this.topic = topic;
        this.unit = unit;
        this.answer = answer;
    }

    private static Answer today(double sum) {
        return new Answer(sum, Basis.TODAY);
    }

    private static GeneratorType baselineType(Settings settings) {
        return Components.GENERATOR.part(settings, 0).type().baseline();
    }

    private static Answer ifServed(double price) {
        return Answer.of(price, Basis.TODAY, () -> Message.of("business.nothingServed"));
    }

    private static Answer payback(double years) {
        return Answer.of(years, Basis.TODAY, () -> Message.of("business.never"));
    }

    private static Answer rate(Returns flows) {
        return Answer.of(flows.internalRate(), Basis.NOMINAL, flows::whyNoRate);
    }

    private static Answer avoided(BusinessCase business, double otherwiseKg, Text remark) {
        return new Answer((otherwiseKg - business.result().pollutantKg(Pollutant.CO2)) / 1000, remark);
    }

    private static Answer fundersCarbon(BusinessCase business) {
        boolean anyHomes = business.accounts().clientele().groups().stream().anyMatch(Clientele.Group::homes);
        return avoided(
                business,
                FundersCarbon.baselineKg(business.accounts()),
                Message.of(anyHomes ? "business.co2.funders" : "business.co2.noHomes"));
    }

    private static Function<BusinessCase, Answer> withTariff(Function<BusinessCase, Answer> figure) {
        return business -> business.hasTariff() ? figure.apply(business) : Answer.none(Answer.NO_TARIFF);
    }

    private static Function<BusinessCase, Answer> ofGrid(Function<GridArrival, Answer> figure) {
        return business -> GridArrival.answer(business.accounts(), figure);
    }

    @Override
    public String key() {
        return key;
    }

    public Unit unit() {
        return unit;
    }

    /** Its value and its remark together, which spares a second root search. */
    public Answer answer(BusinessCase business) {
        return answer.apply(business);
    }

    public double of(BusinessCase business) {
        return answer(business).value();
    }

    public Amount format(BusinessCase business) {
        return unit.format(of(business), business.result().settings());
    }

    /** How the figure counts money, or why there is no figure. */
    public Text remark(BusinessCase business) {
        return answer(business).remark();
    }
}
