package org.kisiwa.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Goal;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** The five goals as spokes of a web. Less is better on each, so the smaller shape is the better design. */
final class RadarPlot extends Plot {
    private static final long serialVersionUID = 1L;
    private static final List<Goal> GOALS = List.of(Goal.values());
    private static final int RINGS = 4;

    /** One design's goals, in their order. */
    record Web(Text label, Color color, Series goals) {}

    private final transient List<Web> webs;
    private final transient Wording words;
    /** The value at the end of each spoke. */
    private final transient Series rims;

    RadarPlot(List<Web> webs, Wording words) {
        this.words = words;
        this.webs = webs;
        // On one scale, cost would dwarf the rest and all designs would be the same needle.
        rims = Series.generate(GOALS.size(), spoke -> {
            DoubleStream onSpoke = webs.stream().mapToDouble(web -> web.goals().get(spoke));
            return rim(webs.size() == 1 ? webs.get(0).goals().stream() : onSpoke);
        });
    }

    private static double rim(DoubleStream values) {
        double largest = Math.max(0.01, values.filter(Double::isFinite).max().orElse(1));
        double step = ValueScale.roundStep(largest / 10);
        return step * Math.ceil(largest / step - 1e-3);
    }

    @Override
    public String getPlotType() {
        return "Radar";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        return Style.legend(webs, web -> Style.swatch(Names.excerpt(words.of(web.label()), 44), web.color()));
    }

    @Override
    public void draw(
            Graphics2D graphics,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        double radius = Math.max(10, Math.min((area.getWidth() - 140) / 1.9, (area.getHeight() - 52) / 1.81));
        Point2D centre = new Point2D.Double(area.getCenterX() + 8, area.getCenterY() + 0.095 * radius - 7);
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
        graphics.setStroke(Style.LINE);
        for (Web web : webs) {
            Series shares = Series.generate(GOALS.size(), spoke -> web.goals().get(spoke) / rims.get(spoke));
            Series radii = shares.map(share -> Double.isFinite(share) ? radius * Math.max(0, share) : radius);
            Shape shape = polygon(centre, radii);
            graphics.setPaint(Palette.faded(web.color(), webs.size() == 1 ? 0.25 : 0.07));
            graphics.fill(shape);
            graphics.setPaint(web.color());
            graphics.draw(shape);
        }
    }

    /** A lone design has its values written under the names; several have each spoke's scale. */
    private void label(Graphics2D graphics, int spoke, Point2D at) {
        String name = words.of(GOALS.get(spoke));
        String value = webs.size() == 1
                ? words.of(Unit.PERCENT.format(webs.get(0).goals().get(spoke), Settings.DEFAULTS))
                : "0–" + Numbers.percent(rims.get(spoke)) + "%";
        List<String> lines = spoke == 0 ? List.of(name + " " + value) : List.of(name, value);
        TextAnchor anchor = switch (spoke) {
            case 0 -> TextAnchor.BOTTOM_CENTER;
            case 1 -> TextAnchor.CENTER_LEFT;
            case 2, 3 -> TextAnchor.TOP_CENTER;
            default -> TextAnchor.CENTER_RIGHT;
        };
        double shift = spoke == 2 ? 14 : spoke == 3 ? -14 : 0;
        graphics.setPaint(Palette.INK);
        for (int line = 0; line < lines.size(); line++) {
            TextUtils.drawAlignedString(
                    lines.get(line), graphics, (float) (at.getX() + shift), (float) at.getY() + 12 * line, anchor);
        }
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
