package org.kisiwa.business;

import java.util.function.ToDoubleFunction;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.result.Metric;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Every figure of the business case, declared once for the window, the report and JSON. */
@SuppressWarnings("ImmutableEnumChecker") // units are records, and the functions hold no state
public enum BusinessFigure implements Choice {
    INVESTMENT("investment", Unit.MONEY, Basis.TODAY, BusinessCase::investment),
    CONNECTIONS("connections", Unit.NONE, Basis.NONE, BusinessCase::connections),
    PER_CONNECTION("costPerConnection", Unit.MONEY, Basis.TODAY, c -> c.investment() / c.connections()),
    BREAK_EVEN_TARIFF("breakEvenTariff", Unit.PER_KWH, Basis.TODAY, BusinessCase::breakEvenTariff),
    REVENUE("revenue", Unit.MONEY, Basis.TODAY, c -> c.revenue(1)),
    NPV("npv", Unit.MONEY, Basis.DISCOUNTED, BusinessCase::npv),
    IRR("irr", Unit.percent("/yr"), Basis.REAL, BusinessCase::irr),
    PAYBACK("paybackYears", Unit.YEARS, Basis.TODAY, BusinessCase::paybackYears),
    GRANT_NEEDED("grantNeeded", Unit.MONEY, Basis.DISCOUNTED, BusinessCase::grantNeeded),
    SAVED("savedAgainstGenerator", Unit.MONEY, Basis.DISCOUNTED, BusinessCase::savedAgainstGenerator),
    SAVED_PAYBACK("paybackAgainstGeneratorYears", Unit.YEARS, Basis.TODAY, BusinessCase::paybackAgainstGenerator),
    FUEL_AVOIDED(
            "fuelAvoided",
            Metric.FUEL.unit(),
            Basis.NONE,
            c -> c.result().baseline().fuel() - c.result().fuel()),
    CO2_AVOIDED(
            "co2AvoidedTonnes",
            Unit.of("t/yr"),
            Basis.NONE,
            c -> (c.result().baseline().co2Kg() - c.result().pollutantKg(Pollutant.CO2)) / 1000);

    /** How a figure counts money. */
    public enum Basis implements Choice {
        NONE,
        TODAY,
        DISCOUNTED,
        REAL
    }

    private final String key;

    private final Unit unit;
    private final Basis basis;
    private final ToDoubleFunction<BusinessCase> value;

    BusinessFigure(String key, Unit unit, Basis basis, ToDoubleFunction<BusinessCase> value) {
        this.key = key;

        this.unit = unit;
        this.basis = basis;
        this.value = value;
    }

    @Override
    public String key() {
        return key;
    }

    public Unit unit() {
        return unit;
    }

    public double of(BusinessCase business) {
        return value.applyAsDouble(business);
    }

    public Amount format(BusinessCase business) {
        return unit.format(of(business), business.result().settings());
    }

    /** How the figure counts money, or why there is no figure. */
    public Text remark(BusinessCase business) {
        if (Double.isFinite(of(business))) {
            return basis;
        }
        Text noTariff = Message.of("business.noTariff");
        return switch (this) {
            case CONNECTIONS, PER_CONNECTION -> Message.of("business.noConnections");
            case BREAK_EVEN_TARIFF -> Message.of("business.nothingServed");
            case IRR -> business.hasTariff() ? business.whyNoIrr() : noTariff;
            default -> business.hasTariff() || this == SAVED_PAYBACK ? Message.of("business.never") : noTariff;
        };
    }
}
