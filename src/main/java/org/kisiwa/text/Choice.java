package org.kisiwa.text;

import java.util.List;
import java.util.Locale;

/** One of a fixed set of options, with a label for people and a key for commands and files. As a text, it is its label. */
public interface Choice extends Text {
    String name();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The id of its label, such as "choice.CostKind.FUEL". */
    default String labelId() {
        return "choice." + getClass().getSimpleName() + "." + name();
    }

    @Override
    default String in(Wording wording) {
        return wording.say(labelId());
    }

    /** As a value that the reader is told to choose: its key on the command line, else its label in quotation marks. */
    default Text quoted() {
        return Text.either(Text.of(key()), Message.of("text.quoted", this));
    }

    /** Finds an option by its key, or says which keys {@code subject} takes. */
    static <C extends Choice> C parse(Object subject, List<C> options, String text) {
        return options.stream()
                .filter(option -> option.key().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "text.noSuchChoice",
                        subject,
                        text,
                        options.stream().map(Choice::key).toList()));
    }
}
