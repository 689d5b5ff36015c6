package org.kisiwa.accounts;

import java.util.function.IntToDoubleFunction;
import org.kisiwa.cost.CostKind;
import org.kisiwa.cost.Costs;
import org.kisiwa.time.Series;

/**
 * What the accounts need to know of a plant. Each series runs from year 0, in today's money.
 *
 * @param renewals replacements and a second stage
 * @param salvage as income, so it is positive
 * @param servedKwh at the plant's terminals, before line losses
 */
public record PlantYears(
        Costs costs, double capital, Series upkeep, Series fuel, Series renewals, Series salvage, Series servedKwh) {

    /** {@code servedKwh} gives the energy of a year from 1. */
    public static PlantYears of(Costs costs, IntToDoubleFunction servedKwh) {
        return new PlantYears(
                costs,
                costs.total(CostKind.CAPITAL),
                costs.byYear(entry -> entry.kind() == CostKind.UPKEEP),
                costs.byYear(entry -> entry.kind() == CostKind.FUEL),
                costs.byYear(entry -> entry.kind() == CostKind.REPLACEMENT || entry.kind() == CostKind.EXPANSION),
                costs.byYear(entry -> entry.kind() == CostKind.SALVAGE).map(cost -> 0 - cost),
                Series.generate(costs.yearCount(), year -> year == 0 ? 0 : servedKwh.applyAsDouble(year)));
    }

    public int years() {
        return costs.finance().years();
    }
}
