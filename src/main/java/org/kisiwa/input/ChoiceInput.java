package org.kisiwa.input;

import java.util.List;
import java.util.function.BinaryOperator;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Text;

/** An input that takes one constant of an enum. {@code onChange} is its {@link #afterChange}. */
public record ChoiceInput<E extends Enum<E> & Choice>(Input.Info info, E fallback, BinaryOperator<Settings> onChange)
        implements Input<E> {
    public List<E> options() {
        return List.of(fallback.getDeclaringClass().getEnumConstants());
    }

    @Override
    public E defaultIn(Settings settings) {
        return fallback;
    }

    @Override
    public E parse(String text) {
        return Choice.parse(key(), options(), text);
    }

    @Override
    public String text(E value) {
        return value.key();
    }

    @Override
    public Text display(E value, Settings settings) {
        return value;
    }

    @Override
    public Settings afterChange(Settings before, Settings after) {
        return before.get(this) == after.get(this) ? after : onChange.apply(before, after);
    }

    @Override
    public E cast(Object value) {
        return fallback.getDeclaringClass().cast(value);
    }
}
