package org.kisiwa.chart;

import java.util.Arrays;
import org.kisiwa.economics.BusinessCase;
import org.kisiwa.economics.CashFlows;
import org.kisiwa.model.CostKind;
import org.kisiwa.model.Costs;
import org.kisiwa.model.Result;
import org.kisiwa.model.Unit;
import org.kisiwa.time.Series;

/** The charts of the business case. */
public final class BusinessCharts {
    private BusinessCharts() {}

    public static Figure runningTotals(BusinessCase business) {
        Result result = business.result();
        Series years = Series.generate(business.years().size(), year -> year);
        return new Lines("Year", Unit.MONEY.symbol(result.settings()) + ", today's money")
                .add("This design", Palette.ACCENT, years, spent(result.costs()))
                .add(
                        "Generator alone",
                        Palette.GENERATOR,
                        years,
                        spent(result.baseline().costs()))
                .figure("Money spent on the plant so far, against a generator alone");
    }

    /** Needs a tariff. */
    public static Figure balance(BusinessCase business) {
        return new Bars(
                        "Year",
                        business.years().stream()
                                .map(year -> Integer.toString(year.year()))
                                .toList(),
                        Unit.MONEY.symbol(business.result().settings()) + ", today's money")
                .add("Still to be repaid", Palette.HEAT, year -> Math.min(0, business.cumulativeNet(year)))
                .add("In hand", Palette.ACCENT, year -> Math.max(0, business.cumulativeNet(year)))
                .standing("The operator's balance at the end of each year");
    }

    private static Series spent(Costs costs) {
        double[] total = CashFlows.byYear(costs).stream()
                .mapToDouble(year -> year.cost(flow -> flow.kind() != CostKind.SALVAGE))
                .toArray();
        Arrays.parallelPrefix(total, Double::sum);
        return Series.of(total);
    }
}
