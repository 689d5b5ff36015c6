package org.kisiwa.input;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/** A number. Its default may follow another input, as a battery's life follows its type. */
public record NumberInput(Input.Info info, Unit unit, Range range, ToDoubleFunction<Settings> fallback)
        implements Numeric<Double> {
    @Override
    public Double defaultIn(Settings settings) {
        return fallback.applyAsDouble(settings);
    }

    @Override
    public Double of(double number) {
        return number;
    }

    @Override
    public OptionalDouble number(Double value) {
        return OptionalDouble.of(value);
    }

    @Override
    public String text(Double value) {
        return Numbers.exact(value);
    }

    @Override
    public Double cast(Object value) {
        return (Double) value;
    }
}
