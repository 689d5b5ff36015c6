package org.kisiwa.input;

import java.util.List;
import java.util.Set;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/**
 * One input of the model, declared once. Editors, validation, {@code --set}, the project file, the scenario diff and
 * the manual's table are all made from these declarations. Values live in {@link Settings}.
 *
 * <p>In a message, an input is its key on the command line, and its label in quotation marks elsewhere.
 */
public sealed interface Input<T> extends Text
        permits Numeric, ChoiceInput, FlagInput, TextInput, CurveInput, SeriesInput, ClassesInput {
    /** What every input has. Its subject is the title of its section, or the name of its part. */
    record Info(
            String key,
            Text label,
            Text help,
            InputSection section,
            Text subject,
            Set<Fact> facts,
            List<IdleRule> idleRules) {}

    Info info();

    /** The key's own default. {@link Settings#defaultOf} also knows the preset's. */
    T defaultIn(Settings settings);

    /** A preset's value for it. */
    default T fromPreset(String text, Settings settings) {
        return parse(text);
    }

    /** Reads the form used by {@code --set}. */
    T parse(String text);

    /** The inverse of {@link #parse}. */
    String text(T value);

    /** The value as a person would read it, with its unit. */
    Text display(T value, Settings settings);

    T cast(Object value);

    /** Refuses a value that this input cannot take, whatever the other inputs are. */
    default void check(T value) {}

    /** Completes a change in which only this input has been set. */
    default Settings afterChange(Settings before, Settings after) {
        return after;
    }

    default String key() {
        return info().key();
    }

    default Text label() {
        return info().label();
    }

    default Text help() {
        return info().help();
    }

    default Text subject() {
        return info().subject();
    }

    default boolean is(Fact fact) {
        return info().facts().contains(fact);
    }

    /** A label that stands on its own. */
    default Text fullLabel() {
        return is(Fact.GENERIC_LABEL) ? Message.of("text.about", subject(), label()) : label();
    }

    /** Its key or its bare label, for a refusal that is shown beside its field. */
    default Text name() {
        return Text.either(Text.of(key()), label());
    }

    @Override
    default String in(Wording wording) {
        return wording.byKey() ? key() : wording.say("text.quoted", fullLabel());
    }
}
