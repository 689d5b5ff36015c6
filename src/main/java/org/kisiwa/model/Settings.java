package org.kisiwa.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A value for every input. Each value is in range; {@link ScenarioValidator} checks them against each other. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    /** Only values that differ from their default are held, so that equal settings have equal maps. */
    private final Map<String, Object> changed;

    private Settings(Map<String, Object> changed) {
        this.changed = changed;
    }

    public <T> T get(Input<T> input) {
        Object value = changed.get(input.key());
        return value == null ? input.defaultIn(this) : input.cast(value);
    }

    public <T> String text(Input<T> input) {
        return input.text(get(input));
    }

    public <T> String display(Input<T> input) {
        return input.display(get(input), this);
    }

    public boolean isDefault(Input<?> input) {
        return !changed.containsKey(input.key());
    }

    public boolean isPublished() {
        return get(Inputs.CONVENTIONS) == Conventions.PUBLISHED;
    }

    /** Settings as they were stored. Each text is taken as it stands, and a missing key takes its default. */
    public static Settings of(Map<String, String> texts) {
        texts.keySet().forEach(Inputs::byKey);
        Settings result = DEFAULTS;
        for (Input<?> input : Inputs.ALL) {
            String text = texts.get(input.key());
            result = text == null ? result : result.putText(input, text);
        }
        return result;
    }

    /** Sets one input. A change of battery or generator type also exchanges that type's values, as {@link TypeQuotes} says. */
    public <T> Settings with(Input<T> input, T value) {
        return TypeQuotes.exchanged(this, put(input, value));
    }

    /** Sets one input and nothing else. */
    <T> Settings put(Input<T> input, T value) {
        input.check(value, OldWording.KEYS);
        Map<String, Object> next = new HashMap<>(changed);
        if (value.equals(input.defaultIn(this))) {
            next.remove(input.key());
        } else {
            next.put(input.key(), value);
        }
        return new Settings(next);
    }

    private <T> Settings putText(Input<T> input, String text) {
        return put(input, input.parse(text));
    }

    public <T> Settings withNumber(Numeric<T> input, double number) {
        return with(input, input.of(number));
    }

    public <T> Settings reset(Input<T> input) {
        return with(input, input.defaultIn(this));
    }

    /** Takes one input's value from other settings. */
    public <T> Settings copy(Input<T> input, Settings from) {
        return with(input, from.get(input));
    }

    /** Sets inputs from text, by key. Quotes come before the type that takes them, and a type before the values that it loads, so those given here win. */
    public Settings withAll(Map<String, String> texts) {
        texts.keySet().forEach(Inputs::byKey);
        Settings typed = withEach(QuoteInputs.ALL, texts)
                .withEach(
                        Inputs.ALL.stream()
                                .filter(input -> !QuoteInputs.ALL.contains(input))
                                .toList(),
                        texts);
        // A change of type has just overwritten the old type's quotes.
        return typed.withEach(QuoteInputs.ofRivals(typed), texts);
    }

    private Settings withEach(List<? extends Input<?>> inputs, Map<String, String> texts) {
        Settings result = this;
        for (Input<?> input : inputs) {
            String text = texts.get(input.key());
            if (text != null) {
                result = result.withText(input, text);
            }
        }
        return result;
    }

    private <T> Settings withText(Input<T> input, String text) {
        return with(input, input.parse(text));
    }

    /** The inputs whose values differ from those of {@code other}. */
    public List<Input<?>> differences(Settings other) {
        return Inputs.ALL.stream()
                .filter(input -> !get(input).equals(other.get(input)))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && changed.equals(that.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(changed).toString();
    }
}
