package org.kisiwa.chart;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.kisiwa.result.Goal;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** The five goals as spokes of a web. Each has its own scale, with the better end at the rim. */
final class RadarPlot extends Plot {
    private static final long serialVersionUID = 1L;
    private static final List<Goal> GOALS = List.of(Goal.values());
    private static final int RINGS = 5;
    private static final float LINE_HEIGHT = 12;
    private static final double LEAST_LABEL_WIDTH = 62;

    /** How a web is drawn: filled and with its values written out, as a plain outline, or dashed. */
    enum Role {
        SUBJECT,
        RIVAL,
        YARDSTICK
    }

    /** One design's goals, in their order. */
    record Web(Text label, Color color, Series goals, Role role) {}

    /** A goal's scale. {@code range} is that in words, from the centre to the rim. */
    record Spoke(Goal goal, double centre, double rim, Text range, DoubleFunction<Text> value) {
        /** From 0 at the centre, where an undefined value lies too, to 1 at the rim. */
        double place(double share) {
            return Double.isFinite(share) ? Math.max(0, Math.min(1, (centre - share) / (centre - rim))) : 0;
        }
    }

    private final transient List<Web> webs;
    private final transient Wording words;
    private final transient List<Spoke> spokes;

    RadarPlot(List<Web> webs, List<Spoke> spokes, Wording words) {
        this.words = words;
        this.webs = webs;
        this.spokes = spokes;
    }

    @Override
    public String getPlotType() {
        return "Radar";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        return Style.legend(webs, web -> {
            String name = Names.excerpt(words.of(web.label()), 44);
            return web.role() == Role.YARDSTICK
                    ? Style.lineKey(name, web.color(), Style.DASHED)
                    : Style.swatch(name, web.color());
        });
    }

    @Override
    public void draw(
            Graphics2D graphics,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        double labelHeight = (subject().isPresent() ? 3 : 2) * LINE_HEIGHT;
        double left = labelWidth(graphics, 4);
        double right = labelWidth(graphics, 1);
        double radius = Math.max(
                10,
                Math.min(
                        (area.getWidth() - left - right - 12) / 1.9, (area.getHeight() - 2 * labelHeight - 14) / 1.81));
        Point2D centre = new Point2D.Double(area.getCenterX() + (left - right) / 2, area.getCenterY() + 0.095 * radius);
        graphics.setFont(Style.TEXT);
        graphics.setStroke(Style.HAIRLINE);
        for (int ring = 1; ring <= RINGS; ring++) {
            graphics.setPaint(ring == RINGS ? Palette.RULE : Palette.GRID);
            graphics.draw(polygon(centre, Series.constant(GOALS.size(), radius * ring / RINGS)));
        }
        for (int spoke = 0; spoke < GOALS.size(); spoke++) {
            graphics.setPaint(Palette.GRID);
            graphics.draw(new Line2D.Double(centre, along(centre, spoke, radius)));
            label(graphics, spoke, along(centre, spoke, radius + 5));
        }
        // From the last to the first, so that the leading design lies on top.
        for (int i = webs.size() - 1; i >= 0; i--) {
            Web web = webs.get(i);
            Shape shape = polygon(
                    centre,
                    Series.generate(
                            GOALS.size(),
                            spoke ->
                                    radius * spokes.get(spoke).place(web.goals().get(spoke))));
            graphics.setPaint(Palette.faded(web.color(), web.role() == Role.SUBJECT ? 0.18 : 0.05));
            graphics.fill(shape);
            graphics.setPaint(web.color());
            graphics.setStroke(web.role() == Role.YARDSTICK ? Style.DASHED : Style.LINE);
            graphics.draw(shape);
        }
    }

    /** The room for the label of a spoke at the side. It is never less than a usual one takes, so that the web keeps still. */
    private double labelWidth(Graphics2D graphics, int index) {
        Spoke spoke = spokes.get(index);
        FontMetrics metrics = graphics.getFontMetrics(Style.TEXT);
        return Math.max(
                LEAST_LABEL_WIDTH,
                Math.max(metrics.stringWidth(words.of(spoke.goal())), metrics.stringWidth(words.of(spoke.range()))));
    }

    /** The goal's name, the subject's value, and the scale. */
    private void label(Graphics2D graphics, int index, Point2D at) {
        Spoke spoke = spokes.get(index);
        List<Map.Entry<String, Color>> lines = new ArrayList<>();
        String name = words.of(spoke.goal());
        Optional<Map.Entry<String, Color>> value = subject()
                .map(web -> Map.entry(words.of(spoke.value().apply(web.goals().get(index))), web.color()));
        lines.add(Map.entry(name, Palette.INK));
        value.ifPresent(lines::add);
        lines.add(Map.entry(words.of(spoke.range()), Palette.MUTED));
        TextAnchor anchor = switch (index) {
            case 1 -> TextAnchor.TOP_LEFT;
            case 4 -> TextAnchor.TOP_RIGHT;
            default -> TextAnchor.TOP_CENTER;
        };
        double shift = index == 2 ? 14 : index == 3 ? -14 : 0;
        double linesAbove = index == 0 ? lines.size() : index == 1 || index == 4 ? lines.size() / 2.0 : 0;
        for (int line = 0; line < lines.size(); line++) {
            graphics.setPaint(lines.get(line).getValue());
            TextUtils.drawAlignedString(
                    lines.get(line).getKey(),
                    graphics,
                    (float) (at.getX() + shift),
                    (float) (at.getY() + LINE_HEIGHT * (line - linesAbove)),
                    anchor);
        }
    }

    private Optional<Web> subject() {
        return webs.stream().filter(web -> web.role() == Role.SUBJECT).findFirst();
    }

    private static Shape polygon(Point2D centre, Series radii) {
        Path2D.Double path = new Path2D.Double();
        Point2D first = along(centre, 0, radii.get(0));
        path.moveTo(first.getX(), first.getY());
        IntStream.range(1, radii.size())
                .mapToObj(spoke -> along(centre, spoke, radii.get(spoke)))
                .forEach(point -> path.lineTo(point.getX(), point.getY()));
        path.closePath();
        return path;
    }

    private static Point2D along(Point2D centre, int spoke, double distance) {
        double angle = 2 * Math.PI * spoke / GOALS.size();
        return new Point2D.Double(
                centre.getX() + distance * Math.sin(angle), centre.getY() - distance * Math.cos(angle));
    }
}
