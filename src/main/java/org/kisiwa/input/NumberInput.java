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
        double value = fallback.applyAsDouble(settings);
        OptionalDouble rate = unit.isMoney() ? settings.get(GeneralInputs.PER_DOLLAR) : OptionalDouble.empty();
        return rate.isEmpty() ? value : Numbers.significant(value * rate.getAsDouble(), 12);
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
