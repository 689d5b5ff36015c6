package org.kisiwa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The five goals of some designs as webs. Every goal falls towards the rim, so the larger web is the better design. */
public final class Radars {
    private static final List<Goal> GOALS = List.of(Goal.values());

    /** Unmet load is a few percent at most, and would not leave the rim of a spoke that ran to 100%. */
    private static final double UNMET_AT_CENTRE = 0.05;

    private Radars() {}

    /**
     * Designs that share a baseline, beside that baseline. The first is the subject, and has its values written out. The
     * scales run to zero and seldom change, so that a web moves only when its design does.
     */
    public static Figure againstGenerator(Map<Text, Result> designs) {
        List<RadarPlot.Web> webs = new ArrayList<>();
        designs.forEach((name, result) -> webs.add(web(
                name,
                Palette.alternative(webs.size()),
                result,
                webs.isEmpty() ? RadarPlot.Role.SUBJECT : RadarPlot.Role.RIVAL)));
        Series alone = ofGoals(goal -> goal == Goal.DPSP || goal == Goal.REPG ? 0 : 1);
        webs.add(new RadarPlot.Web(Message.of("chart.generatorAlone"), Palette.MUTED, alone, RadarPlot.Role.YARDSTICK));
        Result subject = designs.values().iterator().next();
        return figure(webs, goal -> {
            // The generator's own web stays clear of the centre, where it would be a mere line.
            double worst = values(webs, goal).getMax();
            double step = goal == Goal.DPSP ? UNMET_AT_CENTRE : 0.25;
            double least = goal == Goal.LCOE || goal == Goal.EMISSIONS ? 1.25 : goal == Goal.DPSP ? UNMET_AT_CENTRE : 1;
            return spoke(goal, Math.max(least, step * Math.ceil(worst / step)), 0, subject);
        });
    }

    /** Rivals, on scales that span the differences between them. {@code first} has the baseline that they share. */
    static Figure ofRivals(List<RadarPlot.Web> webs, Result first) {
        return figure(webs, goal -> {
            DoubleSummaryStatistics range = values(webs, goal);
            // Designs that nearly agree must look as if they did.
            double span = Math.max(range.getMax() - range.getMin(), Math.max(0.01, 0.1 * range.getMax()));
            double step = ValueScale.roundStep(span / 8);
            double centre = step * Math.ceil((range.getMin() + 1.3 * span) / step);
            boolean ofWhole = goal != Goal.LCOE && goal != Goal.EMISSIONS && range.getMin() < 1;
            return spoke(goal, ofWhole ? Math.min(1, centre) : centre, step * Math.floor(range.getMin() / step), first);
        });
    }

    static RadarPlot.Web web(Text label, Color color, Result result, RadarPlot.Role role) {
        return new RadarPlot.Web(label, color, ofGoals(goal -> goal.of(result)), role);
    }

    private static Series ofGoals(ToDoubleFunction<Goal> value) {
        return Series.of(GOALS.stream().mapToDouble(value).toArray());
    }

    private static DoubleSummaryStatistics values(List<RadarPlot.Web> webs, Goal goal) {
        DoubleSummaryStatistics range = webs.stream()
                .mapToDouble(web -> web.goals().get(GOALS.indexOf(goal)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(0).summaryStatistics();
    }

    /** Cost is read in money, and the rest in percent. */
    private static RadarPlot.Spoke spoke(Goal goal, double centre, double rim, Result result) {
        boolean money = goal == Goal.LCOE;
        double scale = money ? result.baseline().lcoe() : 100;
        DoubleFunction<Amount> digits = share -> Double.isFinite(scale * share)
                ? Amount.plain(Numbers.significant(scale * share, money ? 2 : 3))
                : Amount.of(Double.NaN);
        Text ends = money
                ? Message.of(
                        "chart.spokeOfCost",
                        digits.apply(centre),
                        digits.apply(rim),
                        Metric.LCOE.unit().symbol(result.settings()))
                : Message.of("chart.spoke", digits.apply(centre), digits.apply(rim));
        Text range = rim == 0 ? Message.of(money ? "chart.centreOfCost" : "chart.centre", digits.apply(centre)) : ends;
        DoubleFunction<Text> value = share -> money
                ? Metric.LCOE.unit().format(scale * share, result.settings())
                : Unit.PERCENT.format(share, result.settings());
        return new RadarPlot.Spoke(goal, centre, rim, range, value);
    }

    private static Figure figure(List<RadarPlot.Web> webs, Function<Goal, RadarPlot.Spoke> spoke) {
        DataTable.Builder table = new DataTable.Builder(webs.size())
                .column(Message.of("figure.design"), row -> webs.get(row).label());
        GOALS.forEach(goal -> table.column(
                new Heading(goal, "%"), row -> 100 * webs.get(row).goals().get(GOALS.indexOf(goal))));
        List<RadarPlot.Spoke> spokes = GOALS.stream().map(spoke).toList();
        return new Figure(
                Message.of("chart.goals"),
                words -> Style.chart(new RadarPlot(webs, spokes, words), true),
                table::build);
    }
}
