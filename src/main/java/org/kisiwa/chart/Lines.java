package org.kisiwa.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** Builds a chart of lines. */
final class Lines {
    private static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);

    /** {@code shape} marks each point, and {@code joined} draws the line between them. */
    private record Line(Text label, Color color, Series x, Series y, Optional<Shape> shape, boolean joined) {}

    private final Text xName;
    private final Text yName;
    private final List<Line> lines = new ArrayList<>();
    private final List<BiConsumer<XYPlot, Wording>> adjustments = new ArrayList<>();
    private Text yUnit;

    Lines(Text xName, Text yName) {
        this.xName = xName;
        this.yName = yName;
        yUnit = yName;
    }

    /** Over the hours of a day. */
    static Lines ofDay(String unit) {
        return new Lines(Message.of("chart.hourOfDay"), UnitSymbol.of(unit))
                .adjusted((plot, words) -> plot.setDomainAxis(TimeScale.ofDay(words)));
    }

    /** For a value axis whose name is more than its unit. */
    Lines inUnit(UnitSymbol unit) {
        yUnit = unit;
        return this;
    }

    /** Changes the plot once it is made. */
    Lines adjusted(BiConsumer<XYPlot, Wording> adjustment) {
        adjustments.add(adjustment);
        return this;
    }

    Lines between(double lowest, double highest) {
        return adjusted((plot, words) -> plot.getRangeAxis().setRange(lowest, highest));
    }

    /** A value that is NaN breaks the line. */
    Lines add(Text label, Color color, Series x, Series y) {
        lines.add(new Line(label, color, x, y, Optional.empty(), true));
        return this;
    }

    /** A line with a dot on each point. */
    Lines dotted(Text label, Color color, Series x, Series y) {
        lines.add(new Line(label, color, x, y, Optional.of(DOT), true));
        return this;
    }

    /** Points with no line between them. */
    Lines marks(Text label, Color color, Shape shape, Series x, Series y) {
        lines.add(new Line(label, color, x, y, Optional.of(shape), false));
        return this;
    }

    /** Leaves room at the ends for dots. */
    Lines padded() {
        return adjusted((plot, words) -> {
            NumberAxis axis = (NumberAxis) plot.getDomainAxis();
            axis.setLowerMargin(0.03);
            axis.setUpperMargin(0.03);
            axis.setAutoRangeIncludesZero(false);
            axis.setAutoRangeStickyZero(false);
        });
    }

    /** Fits the value axis to the data, where zero is of no interest. */
    Lines offZero() {
        return adjusted((plot, words) -> ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(false));
    }

    Figure figure(Text title) {
        return new Figure(title, this::chart, this::data, constant());
    }

    private JFreeChart chart(Wording words) {
        XYPlot plot = Style.plot(Style.numberAxis(words.of(xName), words), Style.numberAxis(words.of(yName), words));
        plot.getDomainAxis().setLowerMargin(0);
        plot.getDomainAxis().setUpperMargin(0);
        plot.setRenderer(renderer(words));
        adjustments.forEach(adjustment -> adjustment.accept(plot, words));
        XYSeriesCollection dataset = new XYSeriesCollection();
        for (Line line : lines) {
            XYSeries series = new XYSeries(dataset.getSeriesCount(), false, true);
            for (int i = 0; i < line.x().size(); i++) {
                series.add(line.x().get(i), line.y().get(i), false);
            }
            dataset.addSeries(series);
        }
        plot.setDataset(dataset);
        plot.setFixedLegendItems(Style.legend(lines, line -> key(line, words.of(line.label()))));
        return Style.chart(plot, lines.size() > 1);
    }

    private static LegendItem key(Line line, String label) {
        return line.joined()
                ? Style.lineKey(label, line.color(), Style.LINE)
                : new LegendItem(label, null, null, null, line.shape().orElseThrow(), line.color());
    }

    private XYLineAndShapeRenderer renderer(Wording words) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultShapesFilled(true);
        renderer.setDefaultToolTipGenerator((data, series, item) -> {
            Text x = Message.of("text.about", xName, data.getXValue(series, item));
            Text y = Message.of("text.about", yName, data.getYValue(series, item));
            return words.of(Text.join("\n", List.of(lines.get(series).label(), x, y)));
        });
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            renderer.setSeriesPaint(index, line.color());
            renderer.setSeriesStroke(index, Style.LINE);
            renderer.setSeriesLinesVisible(index, line.joined());
            renderer.setSeriesShapesVisible(index, line.shape().isPresent());
            renderer.setSeriesShape(index, line.shape().orElse(DOT));
        }
        return renderer;
    }

    private DataTable data() {
        List<List<Object>> rows = new ArrayList<>();
        for (Line line : lines) {
            for (int i = 0; i < line.x().size(); i++) {
                rows.add(List.of(line.label(), line.x().get(i), line.y().get(i)));
            }
        }
        return new DataTable(List.of(Message.of("chart.series"), xName, yName), rows);
    }

    /** Marks are left to be drawn, since their places say something even where each stands alone. */
    private Optional<Text> constant() {
        Stream<Optional<Text>> sentences =
                lines.stream().map(line -> Constants.sentence(line.label(), line.y(), yUnit));
        return lines.stream().allMatch(Line::joined) ? Constants.all(sentences.toList()) : Optional.empty();
    }
}
