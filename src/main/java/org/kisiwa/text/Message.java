package org.kisiwa.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * A label, note, warning or error, with its words in a resource bundle.
 *
 * @param id the key of its pattern. The part before the first dot names the bundle
 */
public record Message(String id, Severity severity, List<Text> arguments) implements Text {
    /** How much attention a message needs. */
    public enum Severity {
        INFO,
        WARNING,
        ERROR
    }

    /**
     * A label or a note. An argument is a {@link Text}; a string or path, shown as it is; a whole number, shown in full; another
     * number, shown with three significant digits; or a collection of these, shown with commas.
     */
    public static Message of(String id, Object... arguments) {
        return new Message(id, Severity.INFO, texts(Arrays.asList(arguments)));
    }

    /** Something that may make a result wrong or misleading. */
    public static Message warning(String id, Object... arguments) {
        return new Message(id, Severity.WARNING, texts(Arrays.asList(arguments)));
    }

    /** Why something cannot be done. */
    public static Message error(String id, Object... arguments) {
        return new Message(id, Severity.ERROR, texts(Arrays.asList(arguments)));
    }

    public Message asWarning() {
        return new Message(id, Severity.WARNING, arguments);
    }

    /** This message, with further sentences after it. */
    public Message followedBy(Text... more) {
        Text rest = Text.sentences(more);
        return rest.equals(NONE) ? this : new Message("text.sentences", severity, List.of(this, rest));
    }

    /** This message, after the name of what it is about. */
    public Message about(Object subject) {
        return new Message("text.about", severity, List.of(text(subject), this));
    }

    @Override
    public String in(Wording wording) {
        return wording.fill(id, arguments);
    }

    /** In English, for logs and for the messages of failed tests. */
    @Override
    public String toString() {
        return in(Wording.KEYS);
    }

    private static List<Text> texts(Collection<?> arguments) {
        return arguments.stream().map(Message::text).toList();
    }

    private static Text text(Object argument) {
        if (argument instanceof Text text) {
            return text;
        }
        if (argument instanceof Collection<?> items) {
            return Text.join(", ", texts(items));
        }
        if (argument instanceof Integer || argument instanceof Long) {
            return new Amount(argument.toString(), "");
        }
        return argument instanceof Number number ? Amount.of(number.doubleValue()) : Text.of(argument.toString());
    }
}
