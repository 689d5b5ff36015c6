package org.kisiwa.chart;

import java.util.Arrays;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.cost.Costs;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/** The charts of the business case. */
public final class BusinessCharts {
    private BusinessCharts() {}

    public static Figure runningTotals(BusinessCase business) {
        Result result = business.result();
        Series years = Series.generate(result.costs().yearCount(), year -> year);
        Costs baseline = result.baseline().costs();
        return new Lines(Message.of("figure.year"), Bars.todaysMoney(result))
                .add(Message.of("chart.thisDesign"), Palette.ACCENT, years, spent(result.costs()))
                .add(Message.of("chart.generatorAlone"), Palette.GENERATOR, years, spent(baseline))
                .figure(Message.of("chart.spent"));
    }

    /** Needs a tariff. */
    public static Figure balance(BusinessCase business) {
        return Bars.ofYears(business.result())
                .add(Message.of("chart.toRepay"), Palette.HEAT, year -> Math.min(0, business.cumulativeNet(year)))
                .add(Message.of("chart.inHand"), Palette.ACCENT, year -> Math.max(0, business.cumulativeNet(year)))
                .standing(Message.of("chart.balance"));
    }

    private static Series spent(Costs costs) {
        double[] total = Series.generate(costs.yearCount(), costs::spentIn).toArray();
        Arrays.parallelPrefix(total, Double::sum);
        return Series.of(total);
    }
}
