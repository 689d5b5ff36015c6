package org.kisiwa.chart;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.model.Settings;
import org.kisiwa.model.WindInputs;
import org.kisiwa.resource.Turbine;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The charts of a site's weather and load. */
public final class SiteCharts {
    private SiteCharts() {}

    public static Color color(Quantity quantity) {
        return switch (quantity) {
            case GHI, PLANE_IRRADIANCE, PV_YIELD -> Palette.PV;
            case WIND_SPEED, WIND_YIELD -> Palette.WIND;
            case TEMPERATURE -> Palette.HEAT;
            case LOAD -> Palette.ACCENT;
        };
    }

    public static Figure monthly(Quantity quantity, Series year) {
        return monthlyMeans(quantity, Source.Monthly.meansOf(quantity, year));
    }

    public static Figure monthlyMeans(Quantity quantity, Series means) {
        return new Bars("Month", ModelYear.monthNames(), Source.Monthly.unit(quantity))
                .add(quantity.label(), color(quantity), means::get)
                .standing(quantity.label() + " by month");
    }

    public static Figure averageDay(Quantity quantity, Series year) {
        Series day = year.averageDay();
        return new Lines("Hour of day", TimeScale.ofDay(), quantity.unit())
                .add(
                        quantity.label(),
                        color(quantity),
                        Series.generate(day.size(), step -> (step + 0.5) * 24 / day.size()),
                        day)
                .dotted()
                .figure(quantity.label() + " on the average day");
    }

    public static Figure heatMap(Quantity quantity, Series year) {
        return HeatMap.of(quantity.label() + " by day and hour", quantity.unit(), year, color(quantity));
    }

    /** How often each wind blows at the hub, against what the turbine makes of it. */
    public static Figure windAgainstTurbine(Series measuredMs, Settings settings) {
        Turbine turbine = new Turbine(settings);
        Series hubMs = measuredMs.map(turbine::hubSpeedMs);
        int topMs = (int) Math.min(60, Math.max(settings.get(WindInputs.CUT_OUT_MS), hubMs.max()) + 2);
        double[] percent = new double[topMs];
        hubMs.stream().forEach(speed -> percent[Math.min(topMs - 1, (int) speed)] += 100.0 / hubMs.size());
        XYPlot plot = Style.plot(Style.numberAxis("Wind at the hub (m/s)"), Style.numberAxis("Share of hours (%)"));
        double tallest = 1.1 * Series.of(percent).max();
        plot.getDomainAxis().setRange(0, topMs);
        plot.getRangeAxis().setRange(0, tallest);
        plot.addAnnotation(
                Outline.band(new Buckets(0, topMs, 1, 1), Series.constant(topMs, 0), Series.of(percent), Palette.WIND));

        Series output = Series.generate(10 * topMs + 1, tenth -> 100 * turbine.kwPerKw(tenth / 10.0));
        double fullScale = 1.1 * Math.max(100, output.max());
        plot.setRangeAxis(1, Style.numberAxis("Output (% of rating)"));
        plot.getRangeAxis(1).setRange(0, fullScale);
        plot.addAnnotation(Outline.curve(
                new Buckets(0, 10 * topMs, 1, 0.1), output.times(tallest / fullScale), Palette.INK, Style.LINE));
        plot.setFixedLegendItems(Style.legend(List.of(
                Style.swatch("Hours", Palette.WIND), Style.lineKey("Turbine output", Palette.INK, Style.LINE))));
        return new Figure(
                "Wind against the turbine's curve",
                Style.chart(plot, true),
                () -> new DataTable(
                        List.of(
                                "Wind at the hub (m/s)",
                                "Share of hours within 0.5 m/s (%)",
                                "Turbine output (% of rating)"),
                        IntStream.range(0, topMs)
                                .mapToObj(bin -> List.<Object>of(bin + 0.5, percent[bin], output.get(10 * bin + 5)))
                                .toList()));
    }

    /** A weekday's load, stacked by kind of customer. */
    public static Figure village(List<Customers> village) {
        Bars bars = new Bars(
                "Hour", IntStream.range(0, 24).mapToObj(Integer::toString).toList(), "kW");
        for (int i = 0; i < village.size(); i++) {
            bars.add(village.get(i).name(), Palette.customers(i), village.get(i).dayKw(false)::get);
        }
        return bars.standing("A weekday, by kind of customer");
    }

    public static Figure durationCurve(Series loadKw) {
        double[] sorted = loadKw.stream().sorted().toArray();
        Series percent = Series.generate(201, half -> half / 2.0);
        return new Lines("Share of the year at or above (%)", "kW")
                .add(
                        "Load",
                        Palette.ACCENT,
                        percent,
                        percent.map(share -> sorted[(int) Math.round((1 - share / 100) * (sorted.length - 1))]))
                .figure("Load duration curve");
    }

    /** A profile's days, with a dot on each hour of the one being edited, and room above to drag it into. */
    public static Figure profile(Source.Profile profile, boolean editingWeekend, double topKw) {
        Series hours = Series.generate(24, hour -> hour + 0.5);
        Lines lines = new Lines("Hour of day", TimeScale.ofDay(), "kW");
        boolean alike = profile.weekdayKw().equals(profile.weekendKw());
        if (editingWeekend) {
            lines.add("Weekday", Palette.RULE, hours, profile.weekdayKw())
                    .add("Weekend", Palette.ACCENT, hours, profile.weekendKw())
                    .dotted();
        } else {
            if (!alike) {
                lines.add("Weekend", Palette.RULE, hours, profile.weekendKw());
            }
            lines.add(alike ? "Every day" : "Weekday", Palette.ACCENT, hours, profile.weekdayKw())
                    .dotted();
        }
        lines.plot().getRangeAxis().setRange(0, topKw);
        // A flat profile is drawn all the same, since it is edited by dragging it.
        return lines.figure("Daily profile").withConstant(Optional.empty());
    }
}
