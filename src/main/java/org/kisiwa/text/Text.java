package org.kisiwa.text;

import java.util.Collection;
import java.util.List;

/**
 * Something to be said, before it has words. It becomes a string only at the edge of the program, in a {@link Wording}.
 * Two texts are equal if they say the same, so no code needs to look at a sentence.
 */
public interface Text {
    Text NONE = of("");

    String in(Wording wording);

    /** What is the same in every language: the user's own text, a file name, a key or a symbol. */
    static Text of(String verbatim) {
        return new Verbatim(verbatim);
    }

    /** A name, an origin or notes from a project. What Kisiwa gave is shown in the reader's language, and the user's own as it is. */
    static Text name(String stored) {
        return new StoredName(stored);
    }

    /** What the command line calls by one name, and the window by another. */
    static Text either(Text withKeys, Text withLabels) {
        return new Either(withKeys, withLabels);
    }

    /** The parts that are not {@link #NONE}, with a separator between them. */
    static Text join(String separator, Collection<? extends Text> parts) {
        List<Text> kept = parts.stream()
                .<Text>map(part -> part)
                .filter(part -> !part.equals(NONE))
                .toList();
        return kept.isEmpty() ? NONE : kept.size() == 1 ? kept.get(0) : new Joined(separator, kept);
    }

    /** Whole sentences, one after another. */
    static Text sentences(Text... parts) {
        return join(" ", List.of(parts));
    }

    /** Such as "sun, wind and load". There must be one item or more. */
    static Text and(List<? extends Text> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : Message.of("text.and", items.subList(0, last), items.get(last));
    }

    /** This text if the condition holds, else {@link #NONE}. */
    default Text onlyIf(boolean condition) {
        return condition ? this : NONE;
    }
}
