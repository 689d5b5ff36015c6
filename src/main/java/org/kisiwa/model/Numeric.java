package org.kisiwa.model;

import java.util.OptionalDouble;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/** An input that takes a number. */
public sealed interface Numeric<T> extends Input<T> permits NumberInput, AutoInput {
    Unit unit();

    Range range();

    /** This input's value for the given number. */
    T of(double number);

    /** The number in a value, if it holds one. */
    OptionalDouble number(T value);

    @Override
    default T parse(String text) {
        try {
            return of(Numbers.parse(text));
        } catch (InputException e) {
            throw new InputException(key() + ": " + e.getMessage(), e);
        }
    }

    @Override
    default void check(T value, OldWording wording) {
        number(value).ifPresent(number -> wording.requireInRange(this, number));
    }

    @Override
    default String display(T value, Settings settings) {
        OptionalDouble number = number(value);
        return number.isEmpty()
                ? text(value)
                : unit().append(Numbers.exact(Numbers.significant(number.getAsDouble() * unit().scale(), 6)), settings);
    }
}
