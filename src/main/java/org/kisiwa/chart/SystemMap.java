package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.kisiwa.model.Metric;
import org.kisiwa.model.Part;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Size;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Vary;
import org.kisiwa.text.DataTable;
import org.kisiwa.time.Series;

/** A sweep of two inputs as a map: each cell is coloured by the kind of system that wins there, and shows its cost of energy. */
public record SystemMap(Vary across, Vary up, List<Outcome> outcomes, Optional<Result> selected) {
    private static final String INFEASIBLE = "Nothing feasible";

    /** By which parts are there, as bits in the order of {@link Size}; the usual systems have the clearest shades. */
    private static final int[] COLORS = {
        0xFFFFFF, 0xFFF3B0, 0xD6F0FA, 0xE3F2C1, 0xE8F5E9, 0xFBE08A, 0xB5E0F7, 0xB9E4C9, 0xCFD4DA, 0xE0CDA9, 0xAEC3D4,
        0xC5CBA3, 0xD9CFE8, 0xF5B971, 0x86BBE3, 0x7FCBB0
    };

    private static List<Size> parts(Result result) {
        Set<Part> built = Arrays.stream(Size.values())
                .filter(size -> result.design().get(size) > 0)
                .map(Size::part)
                .collect(Collectors.toSet());
        return Size.FIRST.stream().filter(size -> built.contains(size.part())).toList();
    }

    static String kind(Result result) {
        return result.isFeasible()
                ? parts(result).stream().map(size -> size.part().label()).collect(Collectors.joining(" + "))
                : INFEASIBLE;
    }

    private static Color color(Result result) {
        List<Size> sizes = Size.FIRST;
        return new Color(
                result.isFeasible()
                        ? COLORS[
                                parts(result).stream()
                                        .mapToInt(size -> 1 << sizes.indexOf(size))
                                        .sum()]
                        : 0xF6C9CB);
    }

    /** Where a design lies along an axis, in the unit that is shown. */
    public static double place(Vary axis, Result result) {
        return axis.input().unit().scale() * axis.in(result.settings());
    }

    private static double halfCell(Vary axis) {
        double span = axis.input().unit().scale() * Math.abs(axis.to() - axis.from());
        return span > 0 && axis.values().size() > 1 ? span / (axis.values().size() - 1) / 2 : 0.5;
    }

    private NumberAxis axis(Vary vary) {
        NumberAxis axis = Style.numberAxis(vary.heading(outcomes.get(0).result().settings()));
        Series values = vary.values().times(vary.input().unit().scale());
        axis.setRange(values.min() - halfCell(vary), values.max() + halfCell(vary));
        return axis;
    }

    public Figure figure() {
        Settings settings = outcomes.get(0).result().settings();
        XYPlot plot = Style.plot(axis(across), axis(up));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new Cells(this));
        Map<String, Color> kinds = new TreeMap<>();
        outcomes.forEach(each -> kinds.put(kind(each.result()), color(each.result())));
        plot.setFixedLegendItems(Style.legend(kinds.entrySet().stream()
                .map(kind -> Style.swatch(kind.getKey(), kind.getValue()))
                .toList()));
        return new Figure(
                Metric.LCOE.unit().heading("Which system wins, and its cost of energy", settings),
                Style.chart(plot, true),
                () -> new DataTable(
                        List.of(
                                across.heading(settings),
                                up.heading(settings),
                                "System",
                                Metric.LCOE.heading(settings)),
                        outcomes.stream()
                                .map(Outcome::result)
                                .map(result -> List.<Object>of(
                                        place(across, result), place(up, result), kind(result), result.lcoe()))
                                .toList()));
    }

    private static final class Cells extends Overlay {
        private static final long serialVersionUID = 1L;

        private final transient SystemMap map;

        Cells(SystemMap map) {
            this.map = map;
        }

        @Override
        void paint(Graphics2D graphics, Rectangle2D area, ValueAxis x, ValueAxis y) {
            double width = x.lengthToJava2D(2 * halfCell(map.across), area, RectangleEdge.BOTTOM);
            double height = y.lengthToJava2D(2 * halfCell(map.up), area, RectangleEdge.LEFT);
            graphics.setFont(Style.TEXT);
            graphics.setStroke(new BasicStroke(2.5f));
            for (Outcome each : map.outcomes) {
                Result result = each.result();
                Rectangle2D cell = new Rectangle2D.Double(
                        x.valueToJava2D(place(map.across, result), area, RectangleEdge.BOTTOM) - width / 2 + 1,
                        y.valueToJava2D(place(map.up, result), area, RectangleEdge.LEFT) - height / 2 + 1,
                        width - 2,
                        height - 2);
                graphics.setPaint(color(result));
                graphics.fill(cell);
                graphics.setPaint(Palette.INK);
                if (width > 38 && height > 14 && result.isFeasible()) {
                    TextUtils.drawAlignedString(
                            Metric.LCOE.digits(result),
                            graphics,
                            (float) cell.getCenterX(),
                            (float) cell.getCenterY(),
                            TextAnchor.CENTER);
                }
                if (map.selected.filter(result::equals).isPresent()) {
                    graphics.draw(cell);
                }
            }
        }
    }
}
