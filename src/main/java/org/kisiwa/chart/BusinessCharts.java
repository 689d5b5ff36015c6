package org.kisiwa.chart;

import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.CostItem;
import org.kisiwa.accounts.Line;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.Questions;
import org.kisiwa.cost.Costs;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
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

    /** What a kWh costs, beside what it brings in. */
    public static Figure moneyPerKwh(BusinessCase business) {
        Accounts accounts = business.accounts();
        Text costs = Message.of("chart.costsBar");
        Bars bars = new Bars(
                        Message.of("chart.side"),
                        business.hasTariff() ? List.of(costs, Message.of("chart.incomeBar")) : List.of(costs),
                        Message.of("chart.perKwhSold", Unit.PER_KWH.symbol(accounts.settings())))
                .thick();
        for (CostItem item : CostItem.values()) {
            bars.add(item, Palette.of(item), bar -> bar == 0 ? accounts.perKwh(item.discounted(accounts)) : 0);
        }
        bars.add(
                Message.of("chart.fromCustomers"),
                Palette.REVENUE,
                bar -> bar == 1 ? accounts.perKwh(accounts.worth(business::revenue)) : 0);
        bars.add(
                Line.GRANT,
                Palette.GRANT,
                bar -> bar == 1 ? accounts.perKwh(business.grant(0) + accounts.worth(business::grant)) : 0);
        return bars.lying(Message.of("chart.moneyPerKwh"));
    }

    /** Needs a tariff. */
    public static Figure cashToOwners(BusinessCase business) {
        Series cash = business.statement().get(Line.TO_EQUITY);
        return Bars.numbered(
                        Message.of("figure.year"),
                        cash.size(),
                        Message.of(
                                "chart.moneyOfTheDay",
                                Unit.MONEY.symbol(business.result().settings())))
                .add(Message.of("chart.paidIn"), Palette.HEAT, year -> Math.min(0, cash.get(year)))
                .add(Message.of("chart.paidOut"), Palette.ACCENT, year -> Math.max(0, cash.get(year)))
                .standing(Message.of("chart.cashToOwners"));
    }

    /** Needs a tariff and a loan. */
    public static Figure dscr(BusinessCase business) {
        Settings settings = business.result().settings();
        Series years = Series.generate(settings.get(FundingInputs.LOAN_YEARS).intValue(), i -> i + 1);
        return new Lines(Message.of("figure.year"), Line.DSCR)
                .dotted(
                        Line.DSCR,
                        Palette.ACCENT,
                        years,
                        years.map(year -> business.statement().get(Line.DSCR, (int) year)))
                .add(
                        Message.of("chart.lendersTarget"),
                        Palette.HEAT,
                        years,
                        years.map(year -> settings.get(FundingInputs.TARGET_DSCR)))
                .padded()
                .adjusted(
                        (plot, words) -> plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits()))
                .figure(Message.of("chart.dscr"));
    }

    /** Needs a number of connections. */
    public static Figure tariffAgainstGrant(BusinessCase business) {
        Settings settings = business.result().settings();
        List<Questions.Mix> mixes = business.questions().tariffAgainstGrant();
        Text target = settings.display(FundingInputs.TARGET_RETURN);
        Lines lines = new Lines(
                        Unit.MONEY.heading(BusinessInputs.GRANT_PER_CONNECTION.label(), settings),
                        Unit.PER_KWH.heading(BusinessInputs.TARIFF_PER_KWH.label(), settings))
                .add(
                        Message.of("chart.atTarget", target),
                        Palette.ACCENT,
                        Series.generate(mixes.size(), i -> mixes.get(i).grantPerConnection()),
                        Series.generate(mixes.size(), i -> mixes.get(i).tariff()));
        if (business.hasTariff()) {
            lines.marks(
                    Message.of("chart.presentTerms"),
                    Palette.HEAT,
                    new Ellipse2D.Double(-5, -5, 10, 10),
                    Series.of(settings.get(BusinessInputs.GRANT_PER_CONNECTION)),
                    Series.of(business.accounts().clientele().meanTariff()));
        }
        return lines.padded().figure(Message.of("chart.tariffAgainstGrant"));
    }

    private static Series spent(Costs costs) {
        double[] total = Series.generate(costs.yearCount(), costs::spentIn).toArray();
        Arrays.parallelPrefix(total, Double::sum);
        return Series.of(total);
    }
}
