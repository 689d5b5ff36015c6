package org.kisiwa.input;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/** A number. Its default may follow another input, as a battery's life follows its type. A default price is in US dollars until an exchange rate is known. */
public record NumberInput(Input.Info info, Unit unit, Range range, ToDoubleFunction<Settings> fallback)
        implements Numeric<Double> {
    @Override
    public Double defaultIn(Settings settings) {
        return converted(fallback.applyAsDouble(settings), settings);
    }

    @Override
    public Double fromPreset(String text, Settings settings) {
        return converted(Double.parseDouble(text), settings);
    }

    private double converted(double value, Settings settings) {
        return unit.isMoney() ? GeneralInputs.fromDollars(value, settings) : value;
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
