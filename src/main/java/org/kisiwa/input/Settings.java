package org.kisiwa.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Text;

/** A value for every input. Each value is in range; the scenario's validator checks them against each other. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Map.of());

    /** Only values that differ from their default are held, so that equal settings have equal maps. */
    private final Map<String, Object> changed;

    private final Preset preset;

    private Settings(Map<String, Object> changed) {
        this.changed = changed;
        preset = (Preset) changed.getOrDefault("preset", Preset.PAPER);
    }

    public <T> T get(Input<T> input) {
        Object value = changed.get(input.key());
        return value == null ? defaultOf(input) : input.cast(value);
    }

    /** The preset's value, or else the key's own default. */
    public <T> T defaultOf(Input<T> input) {
        Optional<Preset.Value> value = preset.valueOf(input, this);
        return value.isPresent() ? input.fromPreset(value.get().text(), this) : input.defaultIn(this);
    }

    public Preset preset() {
        return preset;
    }

    /** For a preset, which knows the inputs of higher layers only by their keys. Empty at the default. */
    Optional<String> choiceKey(String key) {
        return changed.get(key) instanceof Choice choice ? Optional.of(choice.key()) : Optional.empty();
    }

    public <T> String text(Input<T> input) {
        return input.text(get(input));
    }

    public <T> Text display(Input<T> input) {
        return input.display(get(input), this);
    }

    public boolean isDefault(Input<?> input) {
        return !changed.containsKey(input.key());
    }

    public Conventions conventions() {
        return get(GeneralInputs.CONVENTIONS);
    }

    public boolean isPublished() {
        return conventions() == Conventions.PUBLISHED;
    }

    /** Sets one input. A change of battery or generator type also exchanges that type's values, as {@link TypeQuotes} says. */
    public <T> Settings with(Input<T> input, T value) {
        return input.afterChange(this, put(input, value));
    }

    /** Sets one input and nothing else. */
    public <T> Settings put(Input<T> input, T value) {
        input.check(value);
        Map<String, Object> next = new HashMap<>(changed);
        if (value.equals(defaultOf(input))) {
            next.remove(input.key());
        } else {
            next.put(input.key(), value);
        }
        return new Settings(next);
    }

    public <T> Settings withNumber(Numeric<T> input, double number) {
        return with(input, input.of(number));
    }

    public <T> Settings reset(Input<T> input) {
        return with(input, defaultOf(input));
    }

    /** Sets the key's own default, whatever the preset. For an option, that is to be off. */
    public <T> Settings plain(Input<T> input) {
        return with(input, input.defaultIn(this));
    }

    public boolean isPlain(Input<?> input) {
        return get(input).equals(input.defaultIn(this));
    }

    /** Takes one input's value from other settings. */
    public <T> Settings copy(Input<T> input, Settings from) {
        return with(input, from.get(input));
    }

    /** Refuses two numbers that are in the wrong order. One that is open is in order. */
    public void requireOrder(Numeric<?> lower, Numeric<?> upper, boolean mayEqual) {
        double low = lower.numberIn(this).orElse(Double.NEGATIVE_INFINITY);
        double high = upper.numberIn(this).orElse(Double.POSITIVE_INFINITY);
        if (mayEqual ? low > high : low >= high) {
            throw InputException.of(
                    mayEqual ? "conflict.above" : "conflict.notBelow", lower.withValue(low), upper.withValue(high));
        }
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
