package org.kisiwa.economics;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kisiwa.model.Asset;
import org.kisiwa.model.CashFlow;
import org.kisiwa.model.CostKind;
import org.kisiwa.model.Costs;
import org.kisiwa.model.Finance;
import org.kisiwa.model.Part;

/** Lifecycle costs laid out by year. Their discounted costs add up to the net present cost. */
public final class CashFlows {
    /** The payments of one project year. */
    public record Year(int year, List<CashFlow> flows) {
        public double cost() {
            return cost(flow -> true);
        }

        public double cost(Predicate<CashFlow> which) {
            return flows.stream().filter(which).mapToDouble(CashFlow::cost).sum();
        }

        public double discountedCost() {
            return flows.stream().mapToDouble(CashFlow::discountedCost).sum();
        }
    }

    private CashFlows() {}

    /** Every year from 0 to the last. A replacement is discounted from its own date within its year. */
    public static List<Year> byYear(Costs costs) {
        return IntStream.rangeClosed(0, costs.finance().years())
                .mapToObj(year -> new Year(
                        year,
                        !costs.ledger().isEmpty()
                                ? costs.ledger().stream()
                                        .filter(flow -> flow.year() == year)
                                        .toList()
                                : costs.parts().stream()
                                        .flatMap(part -> inYear(year, part.asset(), costs.finance()).stream())
                                        .toList()))
                .toList();
    }

    private static List<CashFlow> inYear(int year, Asset asset, Finance finance) {
        Part part = asset.part();
        if (year == 0) {
            return List.of(new CashFlow(0, part, CostKind.CAPITAL, asset.capital(), asset.capital()));
        }
        Replacements replacements = new Replacements(asset, finance);
        double before = replacements.countBy(year - 1);
        double after = replacements.countBy(year);
        double salvage = year == finance.years() ? -replacements.salvage() : 0;
        double worth = finance.worthAt(year);
        return List.of(
                new CashFlow(
                        year,
                        part,
                        CostKind.REPLACEMENT,
                        (after - before) * asset.replacementCost(),
                        replacements.worth(after) - replacements.worth(before)),
                new CashFlow(year, part, CostKind.UPKEEP, asset.upkeepPerYear(), asset.upkeepPerYear() * worth),
                new CashFlow(year, part, CostKind.FUEL, asset.fuelPerYear(), asset.fuelPerYear() * worth),
                new CashFlow(year, part, CostKind.SALVAGE, salvage, salvage * worth));
    }
}
