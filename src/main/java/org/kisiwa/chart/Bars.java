package org.kisiwa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Result;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Builds a chart of flat, stacked bars. */
final class Bars {
    private static final Text MONTH = Message.of("chart.month");

    private record Layer(Text label, Color color, Series values) {}

    /** Categories are told apart by position, since users may give two the same name. */
    private record Category(int index, String label) implements Comparable<Category> {
        @Override
        public int compareTo(Category other) {
            return Integer.compare(index, other.index);
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final Text categoryName;
    private final List<? extends Text> categories;
    private final Text unit;
    private final List<Layer> layers = new ArrayList<>();
    private boolean stacked = true;
    private double widestBar = 0.2;

    Bars(Text categoryName, List<? extends Text> categories, Text unit) {
        this.categoryName = categoryName;
        this.categories = categories;
        this.unit = unit;
    }

    /** A bar for each year of the project from 0, in today's money. */
    static Bars ofYears(Result result) {
        return numbered(Message.of("figure.year"), result.costs().yearCount(), todaysMoney(result));
    }

    /** Bars that are numbered from 0. */
    static Bars numbered(Text categoryName, int count, Text unit) {
        return new Bars(
                categoryName, IntStream.range(0, count).mapToObj(Amount::of).toList(), unit);
    }

    static Bars ofMonths(String unit) {
        return new Bars(MONTH, ModelYear.months(), UnitSymbol.of(unit));
    }

    static Text todaysMoney(Result result) {
        return Message.of("chart.todaysMoney", Unit.MONEY.symbol(result.settings()));
    }

    static Text discountedMoney(Result result) {
        return Message.of("chart.discounted", Unit.MONEY.symbol(result.settings()));
    }

    /** Adds a layer, unless it is empty and so would only crowd the legend. */
    Bars add(Text label, Color color, IntToDoubleFunction value) {
        Series values = Series.generate(categories.size(), value);
        if (values.stream().anyMatch(each -> Math.abs(each) > 1e-6)) {
            layers.add(new Layer(label, color, values));
        }
        return this;
    }

    /** Every layer starts from zero, side by side, for layers that do not add up. */
    Bars overlapping() {
        stacked = false;
        return this;
    }

    /** For one or two bars that are read by their layers. */
    Bars thick() {
        widestBar = 0.4;
        return this;
    }

    /** Bars that lie on their side, for categories with long names. */
    Figure lying(Text title) {
        return figure(title, PlotOrientation.HORIZONTAL);
    }

    Figure standing(Text title) {
        return figure(title, PlotOrientation.VERTICAL);
    }

    private Figure figure(Text title, PlotOrientation orientation) {
        return new Figure(title, words -> chart(orientation, words), this::data, constant());
    }

    private JFreeChart chart(PlotOrientation orientation, Wording words) {
        DefaultCategoryDataset dataset = new DefaultCategoryDataset();
        BarRenderer renderer = stacked ? new StackedBarRenderer() : new BarRenderer();
        renderer.setItemMargin(0);
        for (int row = 0; row < layers.size(); row++) {
            Layer layer = layers.get(row);
            Category series = new Category(row, words.of(layer.label()));
            for (int i = 0; i < categories.size(); i++) {
                dataset.addValue(layer.values().get(i), series, new Category(i, words.of(categories.get(i))));
            }
            renderer.setSeriesPaint(row, layer.color());
        }
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(widestBar);
        renderer.setDefaultToolTipGenerator((data, row, column) -> {
            Layer layer = layers.get(row);
            double value = layer.values().get(column);
            return words.say("chart.barTip", categories.get(column), layer.label(), value, unit);
        });
        CategoryPlot plot = new CategoryPlot(
                dataset, Style.axis(new CategoryScale()), Style.numberAxis(words.of(unit), words), renderer);
        plot.setOrientation(orientation);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setRangeGridlineStroke(Style.HAIRLINE);
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(Palette.RULE);
        plot.setFixedLegendItems(Style.legend(layers, layer -> Style.swatch(words.of(layer.label()), layer.color())));
        return Style.chart(plot, layers.size() > 1);
    }

    /** One bar alone is a figure to read off, and is drawn. */
    private Optional<Text> constant() {
        if (layers.isEmpty()) {
            return Optional.of(Message.of("chart.allZero"));
        }
        Layer first = layers.get(0);
        String id = categoryName.equals(MONTH) ? "chart.monthsAlike" : "chart.allAlike";
        return layers.size() == 1 && categories.size() > 1
                ? Constants.describe(first.values(), value -> Message.of(id, first.label(), value, unit))
                : Optional.empty();
    }

    private DataTable data() {
        DataTable.Builder table = new DataTable.Builder(categories.size()).column(categoryName, categories::get);
        layers.forEach(layer -> table.column(Message.of("value.named", layer.label(), unit), layer.values()::get));
        return table.build();
    }
}
