package org.kisiwa.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Vary;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/** A sweep of two inputs as a map: each cell is coloured by the kind of system that wins there, and shows its cost of energy. */
public record SystemMap(Vary across, Vary up, List<Outcome> outcomes, Optional<Result> selected) {

    /** By which parts are there, as bits in the order of the sizes; the usual systems have the clearest shades. */
    private static final int[] COLORS = {
        0xFFFFFF, 0xFFF3B0, 0xD6F0FA, 0xE3F2C1, 0xE8F5E9, 0xFBE08A, 0xB5E0F7, 0xB9E4C9, 0xCFD4DA, 0xE0CDA9, 0xAEC3D4,
        0xC5CBA3, 0xD9CFE8, 0xF5B971, 0x86BBE3, 0x7FCBB0
    };

    /** Any generator counts as the first, so that a map has few enough kinds to tell their colours apart. */
    private static List<Size> parts(Result result) {
        Design design = result.design();
        return Components.FIRST_SIZES.stream()
                .filter(size -> size.component() instanceof Component.GeneratorSet
                        ? size.component().equals(Components.GENERATOR) && design.generatorKw() > 0
                        : design.has(size.component()) && !size.component().equals(Components.CONVERTER))
                .toList();
    }

    static Text kind(Outcome outcome) {
        return outcome.isFeasible()
                ? Text.join(
                        " + ",
                        parts(outcome.result()).stream().map(Size::component).toList())
                : Message.of("chart.nothingFeasible");
    }

    private static Color color(Outcome outcome) {
        int bits = parts(outcome.result()).stream()
                .mapToInt(size -> 1 << Components.FIRST_SIZES.indexOf(size))
                .sum();
        Color color = new Color(outcome.isFeasible() ? COLORS[bits % COLORS.length] : 0xF6C9CB);
        return outcome.isFeasible() && bits >= COLORS.length
                ? Palette.along(List.of(color, Palette.of(Equipment.HYDRO)), 0.35)
                : color;
    }

    /** Where a design lies along an axis, in the unit that is shown. */
    public static double place(Vary axis, Result result) {
        return axis.input().unit().scale() * axis.in(result.settings());
    }

    private static double halfCell(Vary axis) {
        double span = axis.input().unit().scale() * Math.abs(axis.to() - axis.from());
        return span > 0 && axis.values().size() > 1 ? span / (axis.values().size() - 1) / 2 : 0.5;
    }

    private NumberAxis axis(Vary vary, Wording words) {
        NumberAxis axis = Style.numberAxis(words.of(vary.heading(outcomes.get(0).settings())));
        Series values = vary.values().times(vary.input().unit().scale());
        axis.setRange(values.min() - halfCell(vary), values.max() + halfCell(vary));
        return axis;
    }

    public Figure figure() {
        Settings settings = outcomes.get(0).settings();
        IntFunction<Result> cell = row -> outcomes.get(row).result();
        DataTable.Builder table = new DataTable.Builder(outcomes.size())
                .column(across.heading(settings), row -> place(across, cell.apply(row)))
                .column(up.heading(settings), row -> place(up, cell.apply(row)))
                .column(Message.of("chart.system"), row -> kind(outcomes.get(row)))
                .column(Metric.LCOE.heading(settings), row -> cell.apply(row).lcoe());
        return new Figure(
                Metric.LCOE.unit().heading(Message.of("chart.systemMap"), settings), this::chart, table::build);
    }

    private JFreeChart chart(Wording words) {
        XYPlot plot = Style.plot(axis(across, words), axis(up, words));
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        plot.addAnnotation(new Cells(this));
        Map<String, Color> kinds = new TreeMap<>();
        outcomes.forEach(each -> kinds.put(words.of(kind(each)), color(each)));
        plot.setFixedLegendItems(Style.legend(kinds.entrySet(), kind -> Style.swatch(kind.getKey(), kind.getValue())));
        return Style.chart(plot, true);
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
                double centreX = x.valueToJava2D(place(map.across, result), area, RectangleEdge.BOTTOM);
                double centreY = y.valueToJava2D(place(map.up, result), area, RectangleEdge.LEFT);
                Rectangle2D cell = new Rectangle2D.Double(
                        centreX - width / 2 + 1, centreY - height / 2 + 1, width - 2, height - 2);
                graphics.setPaint(color(each));
                graphics.fill(cell);
                graphics.setPaint(Palette.INK);
                if (width > 38 && height > 14 && each.isFeasible()) {
                    String cost = Metric.LCOE.digits(result);
                    TextUtils.drawAlignedString(
                            cost, graphics, (float) cell.getCenterX(), (float) cell.getCenterY(), TextAnchor.CENTER);
                }
                if (map.selected.filter(result::equals).isPresent()) {
                    graphics.draw(cell);
                }
            }
        }
    }
}
