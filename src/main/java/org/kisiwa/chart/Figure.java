package org.kisiwa.chart;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/**
 * A chart with its title and the figures behind it. The chart itself has no title, as the window shows its own.
 *
 * @param constant where nothing in the chart varies, the sentence to show in its place
 */
public record Figure(
        Text title, Function<Wording, JFreeChart> drawing, Supplier<DataTable> data, Optional<Text> constant) {
    public Figure(Text title, Function<Wording, JFreeChart> drawing, Supplier<DataTable> data) {
        this(title, drawing, data, Optional.empty());
    }

    /** A new chart each time, in the reader's words. */
    public JFreeChart chart(Wording words) {
        return drawing.apply(words);
    }

    public Figure titled(Text other) {
        return new Figure(other, drawing, data, constant);
    }

    Figure withConstant(Optional<Text> sentence) {
        return new Figure(title, drawing, data, sentence);
    }
}
