package org.kisiwa.input;

import java.util.OptionalDouble;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/** An input that takes a number. */
public sealed interface Numeric<T> extends Input<T> permits NumberInput, AutoInput {
    Unit unit();

    Range range();

    /** This input's value for the given number. */
    T of(double number);

    /** The number in a value, if it holds one. */
    OptionalDouble number(T value);

    /** Its number under these settings, if it has one. */
    default OptionalDouble numberIn(Settings settings) {
        return number(settings.get(this));
    }

    @Override
    default T parse(String text) {
        try {
            return of(Numbers.parse(text));
        } catch (InputException e) {
            throw e.in(this);
        }
    }

    @Override
    default void check(T value) {
        OptionalDouble number = number(value);
        if (number.isPresent() && !range().contains(number.getAsDouble())) {
            Text allowed = Text.either(range().text(1), range().text(unit().scale()));
            throw InputException.of(
                    unit().isPercent() ? "value.fractionOutOfRange" : "value.outOfRange",
                    name(),
                    allowed,
                    asTyped(number.getAsDouble()));
        }
    }

    @Override
    default Text display(T value, Settings settings) {
        double shown = number(value).orElseThrow() * unit().scale();
        return new Amount(Numbers.exact(Numbers.significant(shown, 6)), unit().symbol(settings));
    }

    /** Its name with a value in brackets. */
    default Text withValue(double number) {
        return Message.of("value.named", name(), asTyped(number));
    }

    /** A share is typed as a fraction on the command line, and as percent in the window. */
    private Text asTyped(double number) {
        return Text.either(
                Amount.plain(number),
                unit().isPercent() ? Amount.plain(100 * number).with("%") : Amount.plain(number));
    }
}
