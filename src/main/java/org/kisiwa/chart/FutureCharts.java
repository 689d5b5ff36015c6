package org.kisiwa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The charts of a project's years, and of its possible futures. */
public final class FutureCharts {
    private static final int CURVE_POINTS = 99;

    private FutureCharts() {}

    /** Needs every year simulated. */
    public static Figure byYear(YearFigure figure, Result result) {
        Series values = figure.shown(result);
        Series years = Series.generate(values.size(), i -> i + 1);
        Color color = switch (figure) {
            case DEMAND -> Palette.INK;
            case DPSP, UNMET_HOURS, UNMET_DAYS, LONGEST_OUTAGE -> Palette.UNMET;
            case RENEWABLE_SHARE -> Palette.PV;
            case FUEL -> Palette.GENERATOR;
            case BATTERY_HEALTH -> Palette.BATTERY;
        };
        Lines lines = new Lines(Message.of("figure.year"), figure.heading(result.settings()))
                .inUnit(figure.unit().symbol(result.settings()))
                .padded()
                .dotted(figure, color, years, values);
        if (figure == YearFigure.DPSP) {
            double limit = 100 * result.settings().get(SearchInputs.MAX_DPSP);
            lines.add(Message.of("chart.limit"), Palette.RULE, years, Series.constant(years.size(), limit));
        }
        return lines.figure(Message.of("chart.byYear", figure));
    }

    public static Figure costChances(Uncertainty study) {
        return chances(study, Metric.LCOE, Uncertainty.Spread::lcoe, Message.of("chart.costChances"));
    }

    public static Figure unmetChances(Uncertainty study) {
        return chances(study, Metric.DPSP, Uncertainty.Spread::dpsp, Message.of("chart.unmetChances"));
    }

    /** Needs one of the figures that the study's {@link FundingSpread} has. */
    public static Figure fundingChances(Uncertainty study, Metric metric) {
        return chances(
                study, metric, spread -> spread.funding().draws(metric), Message.of("chart.fundingChances", metric));
    }

    /** The outermost hundredths are left out, since one wild draw would squeeze all the rest. */
    private static Figure chances(
            Uncertainty study, Metric metric, Function<Uncertainty.Spread, Series> draws, Text title) {
        Settings settings = study.basis().settings();
        Unit unit = metric.unit();
        Heading across = metric == Metric.DPSP ? YearFigure.DPSP.heading(settings) : metric.heading(settings);
        Lines lines = new Lines(across, new Heading(Message.of("chart.futuresBelow"), "%")).padded();
        List<Optional<Text>> constants = new ArrayList<>();
        for (int i = 0; i < study.designs().size(); i++) {
            Text label = Text.name(study.designs().get(i).label());
            Series sorted = draws.apply(study.designs().get(i)).times(unit.scale());
            Series curve = Series.generate(CURVE_POINTS, p -> Uncertainty.Spread.percentile(sorted, p + 1))
                    .map(value -> Double.isFinite(value) ? value : Double.NaN);
            lines.add(label, Palette.alternative(i), curve, Series.generate(CURVE_POINTS, p -> p + 1));
            boolean always = Constants.valueOf(sorted).isPresent();
            constants.add(Constants.describe(curve, value -> {
                Text amount = unit.format(value / unit.scale(), settings);
                return Message.of(always ? "chart.everyFuture" : "chart.mostFutures", label, amount);
            }));
        }
        return lines.figure(title).withConstant(Constants.all(constants));
    }
}
