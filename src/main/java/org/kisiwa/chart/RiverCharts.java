package org.kisiwa.chart;

import java.awt.Color;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.ui.Layer;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.hydro.Hydro;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Design;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.time.Exceedance;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The charts of a river's flow, in m³/s. */
public final class RiverCharts {
    private static final Quantity FLOW = Quantity.RIVER_FLOW;
    private static final Color WATER = SiteCharts.color(FLOW);
    private static final Series PERCENT = Series.generate(401, quarter -> quarter / 4.0);
    private static final Series ENDS = Series.of(0, 100);

    /** The axis ends near the flow of this share of the year, since floods would squeeze the rest of the curve flat. */
    private static final double FLOOD_SHARE = 0.05;

    private RiverCharts() {}

    public static Text summary(Series flow) {
        return Message.of(
                "chart.river.summary",
                Amount.plain(Numbers.significant(flow.mean(), 3)),
                Amount.plain(Numbers.significant(Exceedance.of(flow).at(Exceedance.FIRM), 3)));
    }

    public static Figure byDay(Series flow) {
        return new Lines(Message.of("chart.river.day"), UnitSymbol.of(FLOW.unit()))
                .add(FLOW, WATER, Series.generate(ModelYear.DAYS, day -> day + 1), flow.means(ModelYear.DAYS))
                .figure(Message.of("chart.river.byDay"));
    }

    /** The flow duration curve of the river alone. */
    public static Figure duration(Series flow) {
        return duration(flow, 0, 0, 0);
    }

    /** The same with the residual flow, and the turbine's working range above it. */
    public static Figure duration(Series flow, Settings settings, Design design) {
        Hydro hydro = Equipment.HYDRO;
        double designFlow = design.first(hydro);
        return duration(
                flow,
                settings.get(hydro.residualFlow),
                designFlow * settings.get(hydro.minFlow),
                designFlow * settings.get(hydro.maxFlow));
    }

    private static Figure duration(Series flow, double residual, double leastTaken, double mostTaken) {
        Exceedance curve = Exceedance.of(flow);
        Lines lines = new Lines(Message.of("chart.shareOfYear"), UnitSymbol.of(FLOW.unit()))
                .add(Message.of("chart.river.flow"), WATER, PERCENT, PERCENT.map(share -> curve.at(share / 100)));
        if (mostTaken > 0) {
            lines.add(Message.of("chart.river.full"), Palette.INK, ENDS, Series.constant(2, residual + mostTaken))
                    .add(Message.of("chart.river.stops"), Palette.RULE, ENDS, Series.constant(2, residual + leastTaken))
                    .adjusted((plot, words) -> plot.addRangeMarker(
                            new IntervalMarker(residual + leastTaken, residual + mostTaken, Palette.faded(WATER, 0.15)),
                            Layer.BACKGROUND));
        }
        if (residual > 0) {
            lines.add(Equipment.HYDRO.residualFlow.label(), Palette.HEAT, ENDS, Series.constant(2, residual));
        }
        double top = 1.15 * Math.max(curve.at(FLOOD_SHARE), residual + mostTaken);
        return (top > 0 ? lines.between(0, top) : lines).figure(Message.of("chart.river.duration"));
    }
}
