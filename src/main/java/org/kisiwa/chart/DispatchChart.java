package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.kisiwa.advice.Explanation;
import org.kisiwa.data.Quantity;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Battery;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The dispatch stack over the state of charge, on one time axis. */
public final class DispatchChart {

    private final Analysis analysis;
    private final List<Step> steps;
    private final Buckets buckets;
    private final Wording words;
    private final List<LegendItem> legend = new ArrayList<>();

    private DispatchChart(Analysis analysis, Buckets buckets, Wording words) {
        this.words = words;
        this.analysis = analysis;
        this.steps = analysis.steps();
        this.buckets = buckets;
    }

    /** How a chart that is {@code widthPixels} wide gathers the window's steps. */
    public static Buckets buckets(Analysis analysis, TimeWindow window, double widthPixels) {
        return Buckets.of(window, analysis.year().stepH(), widthPixels - 60);
    }

    public static Figure of(Analysis analysis, TimeWindow window, double widthPixels) {
        return new Figure(
                Message.of("chart.dispatch", window.describe()),
                words -> new DispatchChart(analysis, buckets(analysis, window, widthPixels), words).whole(window),
                () -> data(analysis, window));
    }

    /** The stack alone, small enough to stand in a row of them. */
    public static Figure small(Text title, Analysis analysis, TimeWindow window) {
        Buckets steps = Buckets.of(window, analysis.year().stepH(), Double.POSITIVE_INFINITY);
        Function<Wording, JFreeChart> drawing = words -> new DispatchChart(analysis, steps, words).stackAlone(window);
        return new Figure(title, drawing, () -> data(analysis, window));
    }

    private JFreeChart whole(TimeWindow window) {
        CombinedDomainXYPlot plot = new CombinedDomainXYPlot(TimeScale.of(window, words));
        plot.setGap(10);
        plot.add(supply(), 11);
        surplus().ifPresent(surplus -> plot.add(surplus, 5));
        if (analysis.result().design().batteryKwh() > 0) {
            plot.add(charge(), 6);
        }
        plot.setFixedLegendItems(Style.legend(legend));
        return Style.chart(plot, true);
    }

    private JFreeChart stackAlone(TimeWindow window) {
        XYPlot plot = supply();
        plot.setDomainAxis(TimeScale.of(window, words));
        plot.getRangeAxis().setLabel("kW");
        return Style.chart(plot, false);
    }

    private boolean isGathered() {
        return buckets.stepsEach() > 1;
    }

    private XYPlot supply() {
        XYPlot plot = Style.plot(
                new NumberAxis(),
                Style.numberAxis(words.say(isGathered() ? "chart.toLoadMean" : "chart.toLoad"), words));
        stack(plot, Flow.TO_LOAD, 1);
        Stroke stroke = buckets.count() > 200 ? Style.HAIRLINE : Style.LINE;
        plot.addAnnotation(Outline.stairs(buckets, buckets.mean(steps, Step::loadKw), Palette.INK, stroke));
        legend.add(Style.lineKey(words.of(Quantity.LOAD), Palette.INK, Style.LINE));
        Series peaks = buckets.max(steps, Step::loadKw);
        if (isGathered()) {
            // Means alone would hide the hours that decide a design.
            peaks(plot, words.say("chart.peakLoad"), peaks, Palette.RULE);

            peaks(plot, words.say("chart.peakUnmet"), buckets.max(steps, Step::unmetKw), Palette.UNMET);
        }
        double highestKw = Math.max(peaks.max(), analysis.year().loadKw().max());
        plot.getRangeAxis().setRange(0, 1.06 * highestKw);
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
        XYPlot plot = Style.plot(new NumberAxis(), Style.numberAxis(words.say("chart.spare"), words));
        double deepest = stack(plot, Flow.SURPLUS, -1).min();
        double lowestKw = Math.min(deepest, -0.1 * analysis.year().loadKw().max());
        plot.getRangeAxis().setRange(1.05 * lowestKw, -Explanation.TRACE_KW);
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
                legend.add(Style.swatch(words.of(flow.label()), flow.color()));
            }
        }
        return edge;
    }

    private XYPlot charge() {
        Battery battery = analysis.result().plant().battery();
        XYPlot plot = Style.plot(new NumberAxis(), Style.numberAxis(words.say("chart.charge"), words));
        if (isGathered()) {
            Series low = buckets.min(steps, Step::soc).times(100);
            Series high = buckets.max(steps, Step::soc).map(soc -> 100 * soc + 1);
            plot.addAnnotation(Outline.band(buckets, low, high, Palette.faded(Palette.BATTERY, 0.6)));
        } else {
            // A step's state of charge is that at its end.
            IntToDoubleFunction socBefore =
                    step -> step == 0 ? battery.socStart() : steps.get(step - 1).soc();
            Series atEdges =
                    Series.generate(buckets.count() + 1, i -> 100 * socBefore.applyAsDouble(buckets.firstStep() + i));
            plot.addAnnotation(Outline.curve(buckets, atEdges, Palette.faded(Palette.BATTERY, 0.14), null));
            plot.addAnnotation(Outline.curve(buckets, atEdges, Palette.BATTERY, Style.LINE));
        }
        for (double limit : new double[] {battery.socMin(), battery.socMax()}) {
            plot.addRangeMarker(Style.marker(100 * limit, "", RectangleAnchor.RIGHT, TextAnchor.CENTER_RIGHT));
        }
        legend.add(Style.lineKey(words.say("chart.chargeLimits"), Palette.MUTED, Style.DASHED));
        plot.getRangeAxis().setRange(0, 100);
        return plot;
    }

    /** Every step of the window, however the chart gathers them. */
    private static DataTable data(Analysis analysis, TimeWindow window) {
        double stepH = analysis.year().stepH();
        List<Step> shown = analysis.steps()
                .subList((int) Math.round(window.fromHour() / stepH), (int) Math.round(window.toHour() / stepH));
        DataTable.Builder table = new DataTable.Builder(shown.size())
                .column(Message.of("chart.localTime"), row -> ModelYear.stamp(window.fromHour() + row * stepH))
                .column(new Heading(Quantity.LOAD, "kW"), row -> shown.get(row).loadKw());
        for (Flow flow : Flow.ALL) {
            if (flow.isInFilesOf(analysis.result().design())) {
                table.column(new Heading(flow.label(), "kW"), row -> flow.kw(shown.get(row)));
            }
        }
        Heading soc = new Heading(Message.of("chart.soc"), "%");
        return table.column(soc, row -> 100 * shown.get(row).soc()).build();
    }
}
