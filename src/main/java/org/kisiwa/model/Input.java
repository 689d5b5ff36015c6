package org.kisiwa.model;

/**
 * One input of the model, declared once. Editors, validation, {@code --set}, the project file, the scenario diff and
 * the manual's table are all made from these declarations. Values live in {@link Settings}.
 */
public sealed interface Input<T> permits Numeric, ChoiceInput, FlagInput, TextInput, CurveInput {
    /** What every input has. A common input is shown first; the others are folded away. */
    record Info(String key, String label, String help, boolean common) {}

    Info info();

    T defaultIn(Settings settings);

    /** Reads the form used by {@code --set}. */
    T parse(String text);

    /** The inverse of {@link #parse}. */
    String text(T value);

    /** The value as a person would read it, with its unit. */
    String display(T value, Settings settings);

    T cast(Object value);

    /** Refuses a value that this input cannot take, whatever the other inputs are. */
    default void check(T value, OldWording wording) {}

    default String key() {
        return info().key();
    }

    default String label() {
        return info().label();
    }

    default String help() {
        return info().help();
    }
}
