package org.kisiwa.economics;

import java.util.function.ToDoubleFunction;
import org.kisiwa.model.Pollutant;
import org.kisiwa.model.Unit;
import org.kisiwa.text.Choice;

/** Every figure of the business case, declared once for the window, the report and JSON. */
@SuppressWarnings("ImmutableEnumChecker") // units are records, and the functions hold no state
public enum BusinessFigure implements Choice {
    INVESTMENT("investment", "Investment, with the network", Unit.MONEY, Basis.TODAY, BusinessCase::investment),
    CONNECTIONS("connections", "Connections", Unit.NONE, Basis.NONE, BusinessCase::connections),
    PER_CONNECTION(
            "costPerConnection",
            "Investment per connection",
            Unit.MONEY,
            Basis.TODAY,
            c -> c.investment() / c.connections()),
    BREAK_EVEN_TARIFF(
            "breakEvenTariff", "Tariff that breaks even", Unit.PER_KWH, Basis.TODAY, BusinessCase::breakEvenTariff),
    REVENUE("revenue", "Income in the first year", Unit.MONEY, Basis.TODAY, c -> c.revenue(1)),
    NPV("npv", "Net present value (NPV)", Unit.MONEY, Basis.DISCOUNTED, BusinessCase::npv),
    IRR("irr", "Internal rate of return (IRR)", Unit.percent("/yr"), Basis.REAL, BusinessCase::irr),
    PAYBACK("paybackYears", "Payback", Unit.YEARS, Basis.TODAY, BusinessCase::paybackYears),
    GRANT_NEEDED("grantNeeded", "Grant needed at this tariff", Unit.MONEY, Basis.DISCOUNTED, BusinessCase::grantNeeded),
    SAVED(
            "savedAgainstGenerator",
            "Lifetime saving against a generator alone",
            Unit.MONEY,
            Basis.DISCOUNTED,
            BusinessCase::savedAgainstGenerator),
    SAVED_PAYBACK(
            "paybackAgainstGeneratorYears",
            "Payback against a generator alone",
            Unit.YEARS,
            Basis.TODAY,
            BusinessCase::paybackAgainstGenerator),
    FUEL_AVOIDED(
            "fuelAvoided",
            "Fuel avoided",
            Unit.of("{fuel}/yr"),
            Basis.NONE,
            c -> c.result().baseline().fuel() - c.result().fuel()),
    CO2_AVOIDED(
            "co2AvoidedTonnes",
            "CO₂ avoided",
            Unit.of("t/yr"),
            Basis.NONE,
            c -> (c.result().baseline().co2Kg() - c.result().pollutantKg(Pollutant.CO2)) / 1000);

    /** How a figure counts money. */
    public enum Basis implements Choice {
        NONE(""),
        TODAY("today's money"),
        DISCOUNTED("discounted"),
        REAL("above inflation");
        private final String label;

        Basis(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    private final String key;
    private final String label;
    private final Unit unit;
    private final Basis basis;
    private final ToDoubleFunction<BusinessCase> value;

    BusinessFigure(String key, String label, Unit unit, Basis basis, ToDoubleFunction<BusinessCase> value) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.basis = basis;
        this.value = value;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public double of(BusinessCase business) {
        return value.applyAsDouble(business);
    }

    public String format(BusinessCase business) {
        return unit.format(of(business), business.result().settings());
    }

    /** How the figure counts money, or why there is no figure. */
    public String remark(BusinessCase business) {
        if (Double.isFinite(of(business))) {
            return basis.label();
        }
        return switch (this) {
            case CONNECTIONS, PER_CONNECTION -> "No number of connections is given";
            case BREAK_EVEN_TARIFF -> "Nothing is served";
            case IRR -> business.hasTariff() ? business.whyNoIrr() : "No tariff is given";
            default ->
                business.hasTariff() || this == SAVED_PAYBACK ? "Not within the project's life" : "No tariff is given";
        };
    }
}
