package org.kisiwa.chart;

import java.util.function.Function;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Result;
import org.kisiwa.model.SearchInputs;
import org.kisiwa.model.Series;
import org.kisiwa.model.YearFigure;
import org.kisiwa.study.Uncertainty;

/** The charts of a project's years, and of its possible futures. */
public final class FutureCharts {
    private static final int CURVE_POINTS = 99;

    private FutureCharts() {}

    /** Needs every year simulated. */
    public static Figure byYear(YearFigure figure, Result result) {
        Series values = figure.shown(result);
        Series years = Series.generate(values.size(), i -> i + 1);
        Lines lines = new Lines("Year", figure.heading(result.settings()))
                .padded()
                .add(
                        figure.label(),
                        switch (figure) {
                            case DEMAND -> Palette.INK;
                            case DPSP, UNMET_HOURS, UNMET_DAYS, LONGEST_OUTAGE -> Palette.UNMET;
                            case RENEWABLE_SHARE -> Palette.PV;
                            case FUEL -> Palette.GENERATOR;
                            case BATTERY_HEALTH -> Palette.BATTERY;
                        },
                        years,
                        values)
                .dotted();
        if (figure == YearFigure.DPSP) {
            lines.add(
                    "Limit",
                    Palette.RULE,
                    years,
                    Series.constant(years.size(), 100 * result.settings().get(SearchInputs.MAX_DPSP)));
        }
        return lines.figure(figure.label() + " by year");
    }

    public static Figure costChances(Uncertainty study) {
        return chances(study, Metric.LCOE.heading(study.basis().settings()), Uncertainty.Spread::lcoe)
                .figure("Cost of energy over the futures");
    }

    public static Figure unmetChances(Uncertainty study) {
        return chances(study, "Unmet load (%)", design -> design.dpsp().times(100))
                .figure("Unmet load over the futures");
    }

    /** The outermost hundredths are left out, since one wild draw would squeeze all the rest. */
    private static Lines chances(Uncertainty study, String axis, Function<Uncertainty.Spread, Series> draws) {
        Lines lines = new Lines(axis, "Futures at or below (%)").padded();
        for (int i = 0; i < study.designs().size(); i++) {
            Series sorted = draws.apply(study.designs().get(i));
            lines.add(
                    study.designs().get(i).label(),
                    Palette.alternative(i),
                    Series.generate(CURVE_POINTS, p -> Uncertainty.Spread.percentile(sorted, p + 1)),
                    Series.generate(CURVE_POINTS, p -> p + 1));
        }
        return lines;
    }
}
