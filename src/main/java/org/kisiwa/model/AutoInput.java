package org.kisiwa.model;

import java.util.OptionalDouble;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/**
 * A number that may be left open, which is its default.
 *
 * @param openWord "auto" where Kisiwa then works the number out, "unknown" where it does without
 */
public record AutoInput(Input.Info info, Unit unit, Range range, String openWord) implements Numeric<OptionalDouble> {
    @Override
    public OptionalDouble defaultIn(Settings settings) {
        return OptionalDouble.empty();
    }

    @Override
    public OptionalDouble of(double number) {
        return OptionalDouble.of(number);
    }

    @Override
    public OptionalDouble number(OptionalDouble value) {
        return value;
    }

    @Override
    public OptionalDouble parse(String text) {
        boolean open = text.strip().equalsIgnoreCase(openWord) || text.strip().equalsIgnoreCase("auto");
        return open ? OptionalDouble.empty() : Numeric.super.parse(text);
    }

    @Override
    public String text(OptionalDouble value) {
        return value.isPresent() ? Numbers.exact(value.getAsDouble()) : openWord;
    }

    @Override
    public OptionalDouble cast(Object value) {
        return (OptionalDouble) value;
    }
}
