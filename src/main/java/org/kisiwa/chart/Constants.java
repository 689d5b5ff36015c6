package org.kisiwa.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.time.Series;

/** Finds values that do not vary. An axis that is fitted to them would magnify rounding into a picture. */
final class Constants {
    private static final double RELATIVE_ROUNDING = 1e-9;
    private static final double ABSOLUTE_ROUNDING = 1e-7;

    private Constants() {}

    /** The one value of a series, if it has only one. Undefined values are passed over. */
    static OptionalDouble valueOf(Series values) {
        DoubleSummaryStatistics range = values.stream().filter(Double::isFinite).summaryStatistics();
        double rounding = Math.max(ABSOLUTE_ROUNDING, RELATIVE_ROUNDING * Math.abs(range.getMax()));
        boolean flat = range.getCount() > 0 && range.getMax() - range.getMin() <= rounding;
        return flat ? OptionalDouble.of(range.getMax()) : OptionalDouble.empty();
    }

    /** Such as "Load: 10 kW throughout.", if the series is constant. */
    static Optional<Text> sentence(Text label, Series values, Text unit) {
        DoubleFunction<Text> amount = value -> unit instanceof UnitSymbol symbol
                ? new Amount(Numbers.readable(value), symbol)
                : Text.join(" ", List.of(Amount.of(value), unit));
        return describe(values, value -> Message.of("chart.constant", label, amount.apply(value)));
    }

    /** Words for the one value of a series, if it has only one. */
    static Optional<Text> describe(Series values, DoubleFunction<Text> words) {
        return valueOf(values).stream().mapToObj(words).findFirst();
    }

    /** One text for several series, if every one of them is constant. */
    static Optional<Text> all(List<Optional<Text>> sentences) {
        List<Text> present = sentences.stream().flatMap(Optional::stream).toList();
        boolean every = !present.isEmpty() && present.size() == sentences.size();
        return every ? Optional.of(Text.join(" ", present)) : Optional.empty();
    }
}
