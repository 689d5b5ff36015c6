package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.PairFront;
import org.kisiwa.study.Pareto;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/**
 * Designs as dots on two of their figures, coloured by a third. The front of the two is a line, and the rest are pale.
 *
 * @param kept those that pass the filters; the others are drawn faint
 */
public record Scatter(
        List<Outcome> all,
        List<Outcome> kept,
        Metric x,
        Metric y,
        Optional<Metric> color,
        Map<Pareto.Mark, Outcome> marks,
        Optional<Result> selected,
        boolean trend) {
    private static final List<Color> RUN = List.of(
            new Color(0x440154), new Color(0x3B528B), new Color(0x21918C), new Color(0x5EC962), new Color(0xE5D81A));

    /** The straight line through the kept designs, by least squares. */
    SimpleRegression regression() {
        SimpleRegression regression = new SimpleRegression();
        kept.forEach(each -> regression.addData(x.shown(each.result()), y.shown(each.result())));
        return regression;
    }

    public PairFront front() {
        return PairFront.of(kept, x, y);
    }

    private List<Outcome> frontWithGenerator() {
        return front().withGenerator(kept).designs();
    }

    /** The same designs on axes that end near the front, which the dearest of the others would press flat. */
    public Scatter nearFront() {
        List<Outcome> front = Stream.concat(front().designs().stream(), frontWithGenerator().stream())
                .toList();
        if (front.size() < 2) {
            return this;
        }
        Predicate<Outcome> near = near(x, front).and(near(y, front));
        Map<Pareto.Mark, Outcome> inSight = new TreeMap<>(marks);
        inSight.values().removeIf(near.negate());
        return new Scatter(
                all.stream().filter(near).toList(),
                kept.stream().filter(near).toList(),
                x,
                y,
                color,
                inSight,
                selected,
                trend);
    }

    /** Within half the front's length of it, or on the way to the design on show. */
    private Predicate<Outcome> near(Metric metric, List<Outcome> front) {
        Series values = Outcome.series(front, metric::shown);
        double margin = 0.5 * (values.max() - values.min());
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(values.min() - margin, values.max() + margin), onShow(metric))
                .summaryStatistics();
        return each -> metric.shown(each.result()) >= range.getMin() && metric.shown(each.result()) <= range.getMax();
    }

    private DoubleStream onShow(Metric metric) {
        return selected.stream().mapToDouble(metric::shown).filter(Double::isFinite);
    }

    public Figure figure(boolean legend) {
        Settings settings = all.get(0).settings();
        DataTable.Builder table = new DataTable.Builder(kept.size())
                .column(Message.of("figure.design"), row -> kept.get(row).label());
        Stream.concat(Stream.of(x, y), color.stream())
                .distinct()
                .forEach(metric -> table.column(metric.heading(settings), Outcome.series(kept, metric::shown)::get));
        Text title = Message.of("chart.against", y.shortLabel(), x.shortLabel());
        Optional<Text> constant = constant(y).or(() -> constant(x));
        return new Figure(title, words -> chart(legend, settings, words), table::build, constant);
    }

    private JFreeChart chart(boolean legend, Settings settings, Wording words) {
        XYPlot plot = Style.plot(axis(x, settings, words), axis(y, settings, words));
        Optional<ColorScale> scale = color.filter(metric -> constant(metric).isEmpty())
                .map(this::range)
                .map(range -> new ColorScale(range.getMin(), range.getMax(), RUN));
        plot.addAnnotation(new Dots(this, scale, legend ? 4 : 2.5, words));
        List<LegendItem> keys = new ArrayList<>();
        if (front().designs().size() > 1) {
            keys.add(Style.lineKey(words.say("chart.front"), Palette.ACCENT, Style.LINE));
        }
        if (frontWithGenerator().size() > 1) {
            keys.add(Style.lineKey(words.say("chart.frontWithGenerator"), Palette.MUTED, Style.LINE));
        }
        marks.keySet().forEach(mark -> keys.add(hollowKey(words.of(mark), keySized(shape(mark)), Palette.INK)));
        selected.ifPresent(any -> keys.add(hollowKey(words.say("chart.onShow"), disc(5), Palette.HEAT)));
        plot.setFixedLegendItems(Style.legend(keys));
        JFreeChart chart = Style.chart(plot, legend);
        scale.ifPresent(colors ->
                chart.addSubtitle(colors.legend(words.of(color.orElseThrow().heading(settings)), words)));
        return chart;
    }

    private static LegendItem hollowKey(String label, Shape shape, Color outline) {
        return new LegendItem(label, null, null, null, shape, Color.WHITE, Style.LINE, outline);
    }

    private Optional<Text> constant(Metric metric) {
        Result first = all.get(0).result();
        return Constants.describe(
                Outcome.series(all, metric::shown),
                any -> Message.of("chart.everyDesign", metric, metric.format(first)));
    }

    private DoubleSummaryStatistics range(Metric metric) {
        Series values = Outcome.series(all, metric::shown);
        DoubleSummaryStatistics range = values.stream().filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(0).summaryStatistics();
    }

    private NumberAxis axis(Metric metric, Settings settings, Wording words) {
        DoubleSummaryStatistics range = range(metric);
        onShow(metric).forEach(range);
        double span = range.getMax() - range.getMin();
        double margin = span > 1e-9 ? 0.05 * span : 1;
        NumberAxis axis = Style.numberAxis(words.of(metric.heading(settings)), words);
        axis.setRange(range.getMin() - margin, range.getMax() + margin);
        return axis;
    }

    private static Shape keySized(Shape shape) {
        double scale = 10 / shape.getBounds2D().getHeight();
        return AffineTransform.getScaleInstance(scale, scale).createTransformedShape(shape);
    }

    private static Shape disc(double radius) {
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private static Shape shape(Pareto.Mark mark) {
        return switch (mark) {
            case OPTIMUM -> ShapeUtils.createDiamond(8);
            case CHEAPEST -> new Rectangle2D.Double(-5.5, -5.5, 11, 11);
            case KNEE -> ShapeUtils.createUpTriangle(7);
        };
    }

    /** Draws the dots, the trend and the marks over them. */
    private static final class Dots extends Overlay {
        private static final long serialVersionUID = 1L;

        private final transient Scatter scatter;
        private final transient Wording words;
        private final transient Optional<ColorScale> scale;
        private final double radius;

        Dots(Scatter scatter, Optional<ColorScale> scale, double radius, Wording words) {
            this.words = words;
            this.scatter = scatter;
            this.scale = scale;
            this.radius = radius;
        }

        private Color colorOf(Outcome design, Color plain) {
            Optional<Double> value = scatter.color.map(metric -> metric.shown(design.result()));
            return scale.flatMap(colors -> value.map(colors::getPaint)).orElse(plain);
        }

        private void paintFront(Graphics2D graphics, List<Outcome> front, Color color, Function<Outcome, Shape> dot) {
            graphics.setPaint(color);
            graphics.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            for (int i = 1; i < front.size(); i++) {
                Rectangle2D from = dot.apply(front.get(i - 1)).getBounds2D();
                Rectangle2D to = dot.apply(front.get(i)).getBounds2D();
                graphics.draw(
                        new Line2D.Double(from.getCenterX(), from.getCenterY(), to.getCenterX(), to.getCenterY()));
            }
            for (Outcome each : front) {
                graphics.setPaint(colorOf(each, color));
                graphics.fill(dot.apply(each));
            }
        }

        @Override
        void paint(Graphics2D graphics, Rectangle2D area, ValueAxis across, ValueAxis up) {
            BiFunction<Shape, Result, Shape> at = (shape, result) -> ShapeUtils.createTranslatedShape(
                    shape,
                    across.valueToJava2D(scatter.x.shown(result), area, RectangleEdge.BOTTOM),
                    up.valueToJava2D(scatter.y.shown(result), area, RectangleEdge.LEFT));
            if (scatter.kept.size() < scatter.all.size()) {
                graphics.setPaint(Palette.faded(Palette.RULE, 0.5));
                scatter.all.forEach(each -> graphics.fill(at.apply(disc(0.6 * radius), each.result())));
            }
            List<Outcome> front = scatter.front().designs();
            for (Outcome each : scatter.kept) {
                graphics.setPaint(
                        front.isEmpty()
                                ? Palette.faded(colorOf(each, Palette.ACCENT), 0.85)
                                : Palette.faded(colorOf(each, Palette.MUTED), 0.22));
                graphics.fill(at.apply(disc(front.isEmpty() ? radius : 0.75 * radius), each.result()));
            }
            Function<Outcome, Shape> dot = each -> at.apply(disc(0.85 * radius), each.result());
            paintFront(graphics, scatter.frontWithGenerator(), Palette.MUTED, dot);
            paintFront(graphics, front, Palette.ACCENT, dot);
            graphics.setPaint(Palette.INK);
            SimpleRegression line = scatter.regression();
            if (scatter.trend && Double.isFinite(line.getRSquare())) {
                graphics.setStroke(Style.DASHED);
                double leftY = up.valueToJava2D(line.predict(across.getLowerBound()), area, RectangleEdge.LEFT);
                double rightY = up.valueToJava2D(line.predict(across.getUpperBound()), area, RectangleEdge.LEFT);
                graphics.draw(new Line2D.Double(area.getMinX(), leftY, area.getMaxX(), rightY));
                graphics.setFont(Style.TEXT);
                String fit = "R² " + words.of(Amount.fixed(line.getRSquare(), 2));
                TextUtils.drawAlignedString(
                        fit, graphics, (float) area.getMaxX() - 2, (float) area.getMinY() + 1, TextAnchor.TOP_RIGHT);
            }
            graphics.setStroke(Style.LINE);
            scatter.marks.forEach((mark, each) -> graphics.draw(at.apply(shape(mark), each.result())));
            graphics.setPaint(Palette.HEAT);
            graphics.setStroke(new BasicStroke(2.5f));
            scatter.selected.ifPresent(result -> graphics.draw(at.apply(disc(radius + 6), result)));
        }
    }
}
