package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Battery;
import org.kisiwa.model.Step;
import org.kisiwa.sizing.Explanation;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The dispatch stack over the state of charge, on one time axis. */
public final class DispatchChart {
    private static final String TITLE = "Dispatch and state of charge";

    private final Analysis analysis;
    private final List<Step> steps;
    private final Buckets buckets;
    private final List<LegendItem> legend = new ArrayList<>();

    private DispatchChart(Analysis analysis, Buckets buckets) {
        this.analysis = analysis;
        this.steps = analysis.steps();
        this.buckets = buckets;
    }

    /** How a chart that is {@code widthPixels} wide gathers the window's steps. */
    public static Buckets buckets(Analysis analysis, TimeWindow window, double widthPixels) {
        return Buckets.of(window, analysis.year().stepH(), widthPixels - 60);
    }

    public static Figure of(Analysis analysis, TimeWindow window, double widthPixels) {
        DispatchChart chart = new DispatchChart(analysis, buckets(analysis, window, widthPixels));
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(TimeScale.of(window));
        plot.setGap(10);
        plot.add(chart.supply(), 11);
        chart.surplus().ifPresent(surplus -> plot.add(surplus, 5));
        if (analysis.result().design().batteryKwh() > 0) {
            plot.add(chart.charge(), 6);
        }
        plot.setFixedLegendItems(Style.legend(chart.legend));
        return new Figure(TITLE + ", " + window.describe(), Style.chart(plot, true), () -> data(analysis, window));
    }

    /** The stack alone, small enough to stand in a row of them. */
    public static Figure small(String title, Analysis analysis, TimeWindow window) {
        XYPlot plot = new DispatchChart(
                        analysis, Buckets.of(window, analysis.year().stepH(), Double.POSITIVE_INFINITY))
                .supply();
        plot.setDomainAxis(TimeScale.of(window));
        plot.getRangeAxis().setLabel("kW");
        return new Figure(title, Style.chart(plot, false), () -> data(analysis, window));
    }

    private boolean isGathered() {
        return buckets.stepsEach() > 1;
    }

    private XYPlot supply() {
        XYPlot plot =
                Style.plot(new NumberAxis(), Style.numberAxis(isGathered() ? "To load (mean kW)" : "To load (kW)"));
        stack(plot, Flow.TO_LOAD, 1);
        plot.addAnnotation(Outline.stairs(
                buckets,
                buckets.mean(steps, Step::loadKw),
                Palette.INK,
                buckets.count() > 200 ? Style.HAIRLINE : Style.LINE));
        legend.add(Style.lineKey("Load", Palette.INK, Style.LINE));
        Series peaks = buckets.max(steps, Step::loadKw);
        if (isGathered()) {
            // Means alone would hide the hours that decide a design.
            peaks(plot, "Peak load", peaks, Palette.RULE);

            peaks(plot, "Peak unmet", buckets.max(steps, Step::unmetKw), Palette.UNMET);
        }
        plot.getRangeAxis()
                .setRange(
                        0, 1.06 * Math.max(peaks.max(), analysis.year().loadKw().max()));
        return plot;
    }

    private void peaks(XYPlot plot, String label, Series peaks, Color color) {
        if (peaks.max() > Explanation.TRACE_KW) {
            plot.addAnnotation(Outline.dashes(buckets, peaks, color));
            legend.add(Style.lineKey(label, color, new BasicStroke(2.5f)));
        }
    }

    /** On a scale of its own, since a midday surplus is often several times the load and would flatten it. */
    private Optional<XYPlot> surplus() {
        if (Flow.SURPLUS.stream().noneMatch(flow -> flow.occursIn(steps))) {
            return Optional.empty();
        }
        XYPlot plot = Style.plot(new NumberAxis(), Style.numberAxis("Spare (kW)"));
        double deepest = stack(plot, Flow.SURPLUS, -1).min();
        plot.getRangeAxis()
                .setRange(
                        1.05 * Math.min(deepest, -0.1 * analysis.year().loadKw().max()), -Explanation.TRACE_KW);
        return Optional.of(plot);
    }

    /** Stacks flows up or down from zero, and returns the outer edge. */
    private Series stack(XYPlot plot, List<Flow> flows, int direction) {
        Series edge = Series.constant(buckets.count(), 0);
        for (Flow flow : flows) {
            if (flow.occursIn(steps)) {
                Series low = edge;
                Series kw = buckets.mean(steps, flow::kw);
                edge = Series.generate(
                        buckets.count(),
                        i -> low.get(i) + (kw.get(i) > Explanation.TRACE_KW ? direction * kw.get(i) : 0));
                plot.addAnnotation(Outline.band(buckets, low, edge, flow.color()));
                legend.add(Style.swatch(flow.label(), flow.color()));
            }
        }
        return edge;
    }

    private XYPlot charge() {
        Battery battery = analysis.result().plant().battery();
        XYPlot plot = Style.plot(new NumberAxis(), Style.numberAxis("Charge (%)"));
        if (isGathered()) {
            plot.addAnnotation(Outline.band(
                    buckets,
                    buckets.min(steps, Step::soc).times(100),
                    buckets.max(steps, Step::soc).map(soc -> 100 * soc + 1),
                    Palette.faded(Palette.BATTERY, 0.6)));
        } else {
            // A step's state of charge is that at its end.
            Series atEdges = Series.generate(
                    buckets.count() + 1,
                    i -> 100
                            * (buckets.firstStep() + i == 0
                                    ? battery.socStart()
                                    : steps.get(buckets.firstStep() + i - 1).soc()));
            plot.addAnnotation(Outline.curve(buckets, atEdges, Palette.faded(Palette.BATTERY, 0.14), null));
            plot.addAnnotation(Outline.curve(buckets, atEdges, Palette.BATTERY, Style.LINE));
        }
        for (double limit : new double[] {battery.socMin(), battery.socMax()}) {
            plot.addRangeMarker(Style.marker(100 * limit, "", RectangleAnchor.RIGHT, TextAnchor.CENTER_RIGHT));
        }
        legend.add(Style.lineKey("Charge limits", Palette.MUTED, Style.DASHED));
        plot.getRangeAxis().setRange(0, 100);
        return plot;
    }

    /** Every step of the window, however the chart gathers them. */
    private static DataTable data(Analysis analysis, TimeWindow window) {
        double stepH = analysis.year().stepH();
        List<Step> shown = analysis.steps()
                .subList((int) Math.round(window.fromHour() / stepH), (int) Math.round(window.toHour() / stepH));
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put("Local time", row -> ModelYear.stamp(window.fromHour() + row * stepH));
        columns.put("Load (kW)", row -> shown.get(row).loadKw());
        for (Flow flow : Flow.values()) {
            columns.put(flow.label() + " (kW)", row -> flow.kw(shown.get(row)));
        }
        columns.put("State of charge (%)", row -> 100 * shown.get(row).soc());
        return DataTable.ofColumns(shown.size(), columns);
    }
}
