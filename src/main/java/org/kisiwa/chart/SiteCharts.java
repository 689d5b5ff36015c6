package org.kisiwa.chart;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.wind.Turbine;
import org.kisiwa.input.Settings;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Exceedance;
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
            case RIVER_FLOW -> Palette.of(Equipment.HYDRO);
        };
    }

    public static Figure monthly(Quantity quantity, Series year) {
        return monthlyMeans(quantity, Source.Monthly.meansOf(quantity, year));
    }

    public static Figure monthlyMeans(Quantity quantity, Series means) {
        return Bars.ofMonths(Source.Monthly.unit(quantity))
                .add(quantity, color(quantity), means::get)
                .standing(Message.of("chart.byMonth", quantity));
    }

    public static Figure averageDay(Quantity quantity, Series year) {
        Series day = year.averageDay();
        Series hours = Series.generate(day.size(), step -> (step + 0.5) * 24 / day.size());
        return Lines.ofDay(quantity.unit())
                .dotted(quantity, color(quantity), hours, day)
                .figure(Message.of("chart.averageDay", quantity));
    }

    public static Figure heatMap(Quantity quantity, Series year) {
        return HeatMap.of(Message.of("chart.byDayAndHour", quantity), quantity.unit(), year, color(quantity));
    }

    /** How often each wind blows at the hub, against what the turbine makes of it. */
    public static Figure windAgainstTurbine(Series measuredMs, Settings settings) {
        Turbine turbine = new Turbine(Equipment.WIND, settings);
        Series hubMs = measuredMs.map(turbine::hubSpeedMs);
        int topMs = (int) Math.min(60, Math.max(settings.get(Equipment.WIND.cutOutMs), hubMs.max()) + 2);
        double[] percent = new double[topMs];
        hubMs.stream().forEach(speed -> percent[Math.min(topMs - 1, (int) speed)] += 100.0 / hubMs.size());
        Series output = Series.generate(10 * topMs + 1, tenth -> 100 * turbine.kwPerKw(tenth / 10.0));
        DataTable.Builder table = new DataTable.Builder(topMs)
                .column(Message.of("chart.hubWind"), bin -> bin + 0.5)
                .column(Message.of("chart.hoursInBin"), bin -> percent[bin])
                .column(Message.of("chart.outputOfRating"), bin -> output.get(10 * bin + 5));
        Text title = Message.of("chart.windAgainstTurbine");
        return new Figure(title, words -> windChart(Series.of(percent), output, words), table::build);
    }

    private static JFreeChart windChart(Series percentOfHours, Series output, Wording words) {
        int topMs = percentOfHours.size();
        XYPlot plot = Style.plot(
                Style.numberAxis(words.say("chart.hubWind"), words),
                Style.numberAxis(words.say("chart.shareOfHours"), words));
        double tallest = 1.1 * percentOfHours.max();
        plot.getDomainAxis().setRange(0, topMs);
        plot.getRangeAxis().setRange(0, tallest);
        plot.addAnnotation(
                Outline.band(new Buckets(0, topMs, 1, 1), Series.constant(topMs, 0), percentOfHours, Palette.WIND));
        double fullScale = 1.1 * Math.max(100, output.max());
        plot.setRangeAxis(1, Style.numberAxis(words.say("chart.output"), words));
        plot.getRangeAxis(1).setRange(0, fullScale);
        plot.addAnnotation(Outline.curve(
                new Buckets(0, 10 * topMs, 1, 0.1), output.times(tallest / fullScale), Palette.INK, Style.LINE));
        plot.setFixedLegendItems(Style.legend(List.of(
                Style.swatch(words.say("chart.hours"), Palette.WIND),
                Style.lineKey(words.say("chart.turbineOutput"), Palette.INK, Style.LINE))));
        return Style.chart(plot, true);
    }

    /** A weekday's load, stacked by kind of customer. */
    public static Figure village(List<Customers> village) {
        Bars bars = Bars.numbered(Message.of("dayAhead.column.hour"), 24, Text.of("kW"));
        for (int i = 0; i < village.size(); i++) {
            Customers kind = village.get(i);
            bars.add(Text.name(kind.name()), Palette.customers(i), kind.dayKw(false)::get);
        }
        return bars.standing(Message.of("chart.village"));
    }

    public static Figure durationCurve(Series loadKw) {
        Exceedance curve = Exceedance.of(loadKw);
        Series percent = Series.generate(201, half -> half / 2.0);
        Series exceededKw = percent.map(share -> curve.at(share / 100));
        return new Lines(Message.of("chart.shareOfYear"), Text.of("kW"))
                .add(Quantity.LOAD, Palette.ACCENT, percent, exceededKw)
                .figure(Message.of("chart.duration"));
    }

    /** A profile's days, with a dot on each hour of the one being edited, and room above to drag it into. */
    public static Figure profile(Source.Profile profile, boolean editingWeekend, double topKw) {
        Series hours = Series.generate(24, hour -> hour + 0.5);
        Lines lines = Lines.ofDay("kW").between(0, topKw);
        Text weekday = Message.of("chart.weekday");
        Text weekend = Message.of("chart.weekend");
        if (editingWeekend) {
            lines.add(weekday, Palette.RULE, hours, profile.weekdayKw())
                    .dotted(weekend, Palette.ACCENT, hours, profile.weekendKw());
        } else if (profile.weekdayKw().equals(profile.weekendKw())) {
            lines.dotted(Message.of("chart.everyDay"), Palette.ACCENT, hours, profile.weekdayKw());
        } else {
            lines.add(weekend, Palette.RULE, hours, profile.weekendKw())
                    .dotted(weekday, Palette.ACCENT, hours, profile.weekdayKw());
        }
        // A flat profile is drawn all the same, since it is edited by dragging it.
        return lines.figure(Message.of("chart.profile")).withConstant(Optional.empty());
    }
}
