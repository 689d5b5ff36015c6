package org.kisiwa.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Builds a chart of flat, stacked bars. */
final class Bars {
    private record Layer(String label, Color color, Series values) {}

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

    private final String categoryName;
    private final List<String> categories;
    private final String unit;
    private final List<Layer> layers = new ArrayList<>();
    private boolean stacked = true;

    Bars(String categoryName, List<String> categories, String unit) {
        this.categoryName = categoryName;
        this.categories = categories;
        this.unit = unit;
    }

    /** Adds a layer, unless it is empty and so would only crowd the legend. */
    Bars add(String label, Color color, IntToDoubleFunction value) {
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

    /** Bars that lie on their side, for categories with long names. */
    Figure lying(String title) {
        return figure(title, PlotOrientation.HORIZONTAL);
    }

    Figure standing(String title) {
        return figure(title, PlotOrientation.VERTICAL);
    }

    private Figure figure(String title, PlotOrientation orientation) {
        DefaultCategoryDataset dataset = new DefaultCategoryDataset();
        BarRenderer renderer = stacked ? new StackedBarRenderer() : new BarRenderer();
        renderer.setItemMargin(0);
        for (int row = 0; row < layers.size(); row++) {
            Layer layer = layers.get(row);
            for (int i = 0; i < categories.size(); i++) {
                dataset.addValue(
                        layer.values().get(i), new Category(row, layer.label()), new Category(i, categories.get(i)));
            }
            renderer.setSeriesPaint(row, layer.color());
        }
        renderer.setBarPainter(new StandardBarPainter());
        renderer.setShadowVisible(false);
        renderer.setMaximumBarWidth(0.2);
        renderer.setDefaultToolTipGenerator((data, row, column) -> "%s, %s: %s %s"
                .formatted(
                        categories.get(column),
                        layers.get(row).label(),
                        Numbers.readable(layers.get(row).values().get(column)),
                        unit));
        CategoryPlot plot =
                new CategoryPlot(dataset, Style.axis(new CategoryScale()), Style.numberAxis(unit), renderer);
        plot.setOrientation(orientation);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setRangeGridlineStroke(Style.HAIRLINE);
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(Palette.RULE);
        plot.setFixedLegendItems(Style.legend(layers.stream()
                .map(layer -> Style.swatch(layer.label(), layer.color()))
                .toList()));
        return new Figure(title, Style.chart(plot, layers.size() > 1), this::data, constant());
    }

    /** One bar alone is a figure to read off, and is drawn. */
    private Optional<String> constant() {
        if (layers.isEmpty()) {
            return Optional.of("Every value is zero.");
        }
        OptionalDouble value = layers.size() == 1 && categories.size() > 1
                ? Constants.valueOf(layers.get(0).values())
                : OptionalDouble.empty();
        return value.stream()
                .mapToObj(each -> "%s is the same for every %s: %s %s."
                        .formatted(
                                layers.get(0).label(),
                                categoryName.toLowerCase(Locale.ROOT),
                                Numbers.readable(each),
                                unit))
                .findFirst();
    }

    private DataTable data() {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        columns.put(categoryName, categories::get);
        layers.forEach(layer -> columns.put(layer.label() + " (" + unit + ")", layer.values()::get));
        return DataTable.ofColumns(categories.size(), columns);
    }
}
