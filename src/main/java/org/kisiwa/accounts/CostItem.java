package org.kisiwa.accounts;

import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Choice;

/** What the whole project's money goes to. */
public enum CostItem implements Choice {
    PLANT,
    NETWORK,
    SOFT_COSTS,
    /** Replacements and a second stage, less salvage. */
    RENEWALS,
    /** Of plant and network. */
    UPKEEP,
    FUEL,
    STAFF;

    /** Its present worth over the project. */
    public double discounted(Accounts accounts) {
        Costs costs = accounts.plant().costs();
        Settings settings = accounts.settings();
        double annuity = costs.finance().annuity();
        return switch (this) {
            case PLANT -> accounts.plant().capital();
            case NETWORK -> accounts.network();
            case SOFT_COSTS -> accounts.softCosts();
            case RENEWALS ->
                costs.total(CostKind.REPLACEMENT) + costs.total(CostKind.EXPANSION) + costs.total(CostKind.SALVAGE);
            case UPKEEP ->
                costs.total(CostKind.UPKEEP)
                        + annuity * accounts.network() * settings.get(BusinessInputs.NETWORK_UPKEEP);
            case FUEL -> costs.total(CostKind.FUEL);
            case STAFF -> annuity * settings.get(BusinessInputs.STAFF);
        };
    }
}
