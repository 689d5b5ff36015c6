package org.kisiwa.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One of a fixed set of options, with a name for people and a key for commands and files. */
public interface Choice {
    String name();

    String label();

    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds an option by its key, or says which keys {@code subject} takes. */
    static <C extends Choice> C parse(String subject, List<C> options, String text) {
        return options.stream()
                .filter(option -> option.key().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("%s cannot be \"%s\". Choose one of: %s."
                        .formatted(
                                subject, text, options.stream().map(Choice::key).collect(Collectors.joining(", ")))));
    }
}
