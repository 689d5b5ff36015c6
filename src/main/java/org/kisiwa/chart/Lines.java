package org.kisiwa.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Builds a chart of lines. */
final class Lines {
    private record Line(String label, Series x, Series y) {}

    private final String xName;
    private final String yName;
    private final XYPlot plot;
    private final XYSeriesCollection dataset = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final List<Line> lines = new ArrayList<>();
    private final List<LegendItem> legend = new ArrayList<>();
    private String yUnit;
    private boolean hasMarks;

    Lines(String xName, String yName) {
        this(xName, Style.numberAxis(xName), yName);
    }

    Lines(String xName, ValueAxis xAxis, String yName) {
        this.xName = xName;
        this.yName = yName;
        yUnit = yName;
        xAxis.setLowerMargin(0);
        xAxis.setUpperMargin(0);
        plot = Style.plot(xAxis, Style.numberAxis(yName));
        plot.setRenderer(renderer);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultShapesFilled(true);
        renderer.setDefaultToolTipGenerator((data, series, item) -> "%s\n%s: %s\n%s: %s"
                .formatted(
                        lines.get(series).label(),
                        xName,
                        Numbers.readable(data.getXValue(series, item)),
                        yName,
                        Numbers.readable(data.getYValue(series, item))));
    }

    /** For a value axis whose name is more than its unit. */
    Lines inUnit(String unit) {
        yUnit = unit;
        return this;
    }

    XYPlot plot() {
        return plot;
    }

    Lines add(String label, Color color, Series x, Series y) {
        return add(label, color, Style.LINE, x, y);
    }

    /** A value that is NaN breaks the line. */
    Lines add(String label, Color color, Stroke stroke, Series x, Series y) {
        int index = lines.size();
        XYSeries series = new XYSeries(index, false, true);
        for (int i = 0; i < x.size(); i++) {
            series.add(x.get(i), y.get(i), false);
        }
        dataset.addSeries(series);
        renderer.setSeriesPaint(index, color);
        renderer.setSeriesStroke(index, stroke);
        lines.add(new Line(label, x, y));
        legend.add(Style.lineKey(label, color, stroke));
        return this;
    }

    /** Puts a dot on each point of the line added last. */
    Lines dotted() {
        renderer.setSeriesShapesVisible(lines.size() - 1, true);
        renderer.setSeriesShape(lines.size() - 1, new Ellipse2D.Double(-3, -3, 6, 6));
        return this;
    }

    /** Points with no line between them. */
    Lines marks(String label, Color color, Shape shape, Series x, Series y) {
        add(label, color, x, y);
        hasMarks = true;
        renderer.setSeriesLinesVisible(lines.size() - 1, false);
        renderer.setSeriesShapesVisible(lines.size() - 1, true);
        renderer.setSeriesShape(lines.size() - 1, shape);
        legend.set(legend.size() - 1, new LegendItem(label, null, null, null, shape, color));
        return this;
    }

    /** Leaves room at the ends for dots. */
    Lines padded() {
        plot.getDomainAxis().setLowerMargin(0.03);
        plot.getDomainAxis().setUpperMargin(0.03);
        if (plot.getDomainAxis() instanceof NumberAxis axis) {
            axis.setAutoRangeIncludesZero(false);
            axis.setAutoRangeStickyZero(false);
        }
        return this;
    }

    /** Fits the value axis to the data, where zero is of no interest. */
    Lines offZero() {
        ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(false);
        return this;
    }

    Figure figure(String title) {
        plot.setDataset(dataset);
        plot.setFixedLegendItems(Style.legend(legend));
        return new Figure(
                title,
                Style.chart(plot, lines.size() > 1),
                () -> new DataTable(
                        List.of("Series", xName, yName),
                        lines.stream()
                                .flatMap(line -> IntStream.range(0, line.x().size())
                                        .mapToObj(i -> List.<Object>of(
                                                line.label(),
                                                line.x().get(i),
                                                line.y().get(i))))
                                .toList()),
                constant());
    }

    /** Marks are left to be drawn, since their places say something even where each stands alone. */
    private Optional<String> constant() {

        return hasMarks
                ? Optional.empty()
                : Constants.all(lines.stream()
                        .map(line -> Constants.sentence(line.label(), line.y(), yUnit))
                        .toList());
    }
}
