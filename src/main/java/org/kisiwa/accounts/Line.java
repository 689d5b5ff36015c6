package org.kisiwa.accounts;

import org.kisiwa.input.Unit;
import org.kisiwa.text.Choice;

/** A line of the statement. Money is in money of the day, and costs are positive. */
@SuppressWarnings("ImmutableEnumChecker") // units are records that never change
public enum Line implements Choice {
    CUSTOMERS("customers", Unit.NONE),
    SOLD("soldKwh", Unit.KWH),
    REVENUE("revenue", Unit.MONEY),
    UPKEEP("upkeep", Unit.MONEY),
    FUEL("fuel", Unit.MONEY),
    STAFF("staff", Unit.MONEY),
    NETWORK_UPKEEP("networkUpkeep", Unit.MONEY),
    EBITDA("ebitda", Unit.MONEY),
    INVESTMENT("investment", Unit.MONEY),
    GRANT("grant", Unit.MONEY),
    RENEWALS("renewals", Unit.MONEY),
    SALVAGE("salvage", Unit.MONEY),
    DEPRECIATION("depreciation", Unit.MONEY),
    INTEREST("interest", Unit.MONEY),
    PRINCIPAL("principal", Unit.MONEY),
    OWED("loanBalance", Unit.MONEY),
    LOSSES("lossesCarriedForward", Unit.MONEY),
    TAX("tax", Unit.MONEY),
    DSCR("dscr", Unit.of("×")),
    TO_EQUITY("toEquity", Unit.MONEY),
    /** What would go to the owners with no loan, after the tax that would then be due. */
    TO_PROJECT("toProject", Unit.MONEY);

    private final String key;
    private final Unit unit;

    Line(String key, Unit unit) {
        this.key = key;
        this.unit = unit;
    }

    @Override
    public String key() {
        return key;
    }

    public Unit unit() {
        return unit;
    }
}
