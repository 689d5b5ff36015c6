package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.kisiwa.text.Wording;

/** The look that every chart shares: white ground, light grid, no frames. */
final class Style {
    static final Font TEXT = Typeface.REGULAR.at(11);
    static final Stroke HAIRLINE = new BasicStroke(1);
    static final Stroke LINE = new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    static final Stroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 3}, 0);

    private Style() {}

    static JFreeChart chart(Plot plot, boolean legend) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(6, 2, 2, 12));
        JFreeChart chart = new JFreeChart(null, TEXT, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        if (legend) {
            LegendTitle title = new LegendTitle(plot);
            title.setPosition(RectangleEdge.BOTTOM);
            title.setItemFont(TEXT);
            title.setItemPaint(Palette.INK);
            title.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
            chart.addLegend(title);
        }
        return chart;
    }

    static <A extends Axis> A axis(A axis) {
        axis.setLabelFont(TEXT);
        axis.setTickLabelFont(TEXT);
        axis.setLabelPaint(Palette.MUTED);
        axis.setTickLabelPaint(Palette.MUTED);
        axis.setAxisLineVisible(false);
        axis.setTickMarksVisible(false);
        axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        return axis;
    }

    static NumberAxis numberAxis(String label, Wording words) {
        return axis(new ValueScale(label, words));
    }

    static XYPlot plot(ValueAxis x, ValueAxis y) {
        XYPlot plot = new XYPlot(null, x, y, new XYLineAndShapeRenderer());
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(Palette.GRID);
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setDomainGridlineStroke(HAIRLINE);
        plot.setRangeGridlineStroke(HAIRLINE);
        return plot;
    }

    static LegendItem swatch(String label, Color color) {
        LegendItem item = new LegendItem(label, color);
        item.setShape(new Rectangle2D.Double(-4.5, -4.5, 9, 9));
        return item;
    }

    static LegendItem lineKey(String label, Color color, Stroke stroke) {
        return new LegendItem(label, null, null, null, new Line2D.Double(-7, 0, 7, 0), stroke, color);
    }

    static LegendItemCollection legend(List<LegendItem> items) {
        return legend(items, item -> item);
    }

    static <T> LegendItemCollection legend(Collection<T> things, Function<T, LegendItem> key) {
        LegendItemCollection collection = new LegendItemCollection();
        things.stream().map(key).forEach(collection::add);
        return collection;
    }

    /** A dashed line across a plot, to mark a limit. */
    static ValueMarker marker(double value, String label, RectangleAnchor place, TextAnchor anchor) {
        ValueMarker marker = new ValueMarker(value, Palette.MUTED, DASHED);
        marker.setLabel(label.isEmpty() ? null : label);
        marker.setLabelFont(TEXT);
        marker.setLabelPaint(Palette.INK);
        marker.setLabelBackgroundColor(Palette.faded(Color.WHITE, 0.8));
        marker.setLabelAnchor(place);
        marker.setLabelTextAnchor(anchor);
        return marker;
    }
}
