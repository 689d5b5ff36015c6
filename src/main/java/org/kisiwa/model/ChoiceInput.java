package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Choice;

/** An input that takes one constant of an enum. */
public record ChoiceInput<E extends Enum<E> & Choice>(Input.Info info, E fallback) implements Input<E> {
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
    public String display(E value, Settings settings) {
        return value.label();
    }

    @Override
    public E cast(Object value) {
        return fallback.getDeclaringClass().cast(value);
    }
}
