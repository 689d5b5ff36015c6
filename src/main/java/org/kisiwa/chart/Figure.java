package org.kisiwa.chart;

import java.util.Optional;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.kisiwa.text.DataTable;

/**
 * A chart with its title and the figures behind it. The chart itself has no title, as the window shows its own.
 *
 * @param constant where nothing in the chart varies, the sentence to show in its place
 */
public record Figure(String title, JFreeChart chart, Supplier<DataTable> data, Optional<String> constant) {

    public Figure(String title, JFreeChart chart, Supplier<DataTable> data) {
        this(title, chart, data, Optional.empty());
    }

    public Figure titled(String other) {
        return new Figure(other, chart, data, constant);
    }

    Figure withConstant(Optional<String> sentence) {
        return new Figure(title, chart, data, sentence);
    }
}
