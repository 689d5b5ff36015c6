package org.kisiwa.chart;

import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.axis.NumberAxis;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.DemandFigure;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.YieldStudy;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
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

    /** Each year of the record as a share of the mean, so that sun, wind and water fit on one axis. */
    public static Figure yieldByWeather(YieldStudy study) {
        Lines lines =
                ofWeatherYears(new Heading(Message.of("chart.shareOfP50"), "%")).offZero();
        Series years = calendarYears(study);
        for (YieldStudy.Yield each : study.yields()) {
            lines.dotted(
                    each.source(),
                    Palette.of(each.source()),
                    years,
                    each.kwhPerKw().map(kwh -> 100 * Numbers.share(kwh, each.p50KwhPerKw())));
        }
        if (study.yields().size() == 1) {
            lines.add(
                    Message.of("yield.p90"),
                    Palette.RULE,
                    years,
                    Series.constant(
                            years.size(), 100 * study.yields().get(0).spread().p90Share(1)));
        }
        return lines.figure(Message.of("chart.yieldByWeather"));
    }

    public static Figure unmetByWeather(YieldStudy study) {
        Settings settings = study.basis().settings();
        Series years = calendarYears(study);
        return ofWeatherYears(YearFigure.DPSP.heading(settings))
                .dotted(YearFigure.DPSP, Palette.UNMET, years, study.unmetPercent())
                .add(
                        Message.of("chart.limit"),
                        Palette.RULE,
                        years,
                        Series.constant(years.size(), 100 * settings.get(SearchInputs.MAX_DPSP)))
                .figure(Message.of("chart.unmetByWeather"));
    }

    private static Series calendarYears(YieldStudy study) {
        return Series.generate(study.years().size(), i -> study.years().get(i).calendarYear());
    }

    private static Lines ofWeatherYears(Heading percent) {
        return new Lines(Message.of("figure.year"), percent)
                .inUnit("%")
                .padded()
                .adjusted((plot, words) -> {
                    NumberAxis axis = (NumberAxis) plot.getDomainAxis();
                    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
                    axis.setNumberFormatOverride(new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
                });
    }

    /** One figure at each level of demand, with a bar for each plan. */
    public static Figure byDemand(DemandCases study, DemandFigure figure) {
        Bars bars = new Bars(
                        Message.of("demand.level"),
                        List.of(DemandCases.Level.values()),
                        Text.of(figure.unit().symbol(study.basis().settings())))
                .overlapping();
        for (List<DemandCases.Case> plan : study.plans()) {
            bars.add(
                    plan.get(0).plan(),
                    Palette.alternative(plan.get(0).stages() - 1),
                    i -> figure.unit().scale() * figure.of(plan.get(i)));
        }
        return bars.standing(Message.of("chart.byDemand", figure));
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
            Text label = Text.of(study.designs().get(i).label());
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
