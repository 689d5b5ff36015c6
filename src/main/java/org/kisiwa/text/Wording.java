package org.kisiwa.text;

import java.text.MessageFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/**
 * Turns texts into words for one kind of reader.
 *
 * <p>Patterns are those of {@link MessageFormat}, except that an apostrophe is an ordinary letter. An id may have further
 * patterns, of which the first that applies is taken: {@code id.outsider} for outsiders, which leaves out the remedy and may be
 * empty; {@code id.one} where the first argument is 1; and {@code id.labels} for readers who have no command line.
 */
public record Wording(Locale language, Audience audience) {
    /** For the command line, JSON and CSV files. */
    public static final Wording KEYS = new Wording(Locale.ROOT, Audience.COMMAND_LINE);

    /** For the window. */
    public static final Wording LABELS = new Wording(Locale.ROOT, Audience.WINDOW);

    /** For the report. */
    public static final Wording REPORT = new Wording(Locale.ROOT, Audience.OUTSIDER);

    private static final String BUNDLES = "org.kisiwa.text.";

    /** Never the computer's own language in place of the one asked for, and no search for classes. */
    private static final ResourceBundle.Control PROPERTIES =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    /** Who reads the words. */
    public enum Audience {
        COMMAND_LINE,
        WINDOW,
        /** Has no Kisiwa at hand, and so can act on no remedy. */
        OUTSIDER
    }

    /** Whether inputs are named by their keys, with their values as they are stored. */
    public boolean byKey() {
        return audience == Audience.COMMAND_LINE;
    }

    public String of(Text text) {
        return text.in(this);
    }

    public List<String> ofAll(Collection<? extends Text> texts) {
        return texts.stream().map(text -> text.in(this)).toList();
    }

    /** The words of {@link Message#of}. */
    public String say(String id, Object... arguments) {
        return of(Message.of(id, arguments));
    }

    String fill(String id, boolean singular, List<String> arguments) {
        ResourceBundle bundle =
                ResourceBundle.getBundle(BUNDLES + id.substring(0, id.indexOf('.')), language, PROPERTIES);
        String pattern = bundle.getString(variant(bundle, id, singular));
        String words = arguments.isEmpty()
                ? pattern
                : new MessageFormat(pattern.replace("'", "''"), language).format(arguments.toArray());
        // A remedy that is left out must not leave its space behind.
        return audience == Audience.OUTSIDER ? words.stripTrailing() : words;
    }

    private String variant(ResourceBundle bundle, String id, boolean singular) {
        if (audience == Audience.OUTSIDER && bundle.containsKey(id + ".outsider")) {
            return id + ".outsider";
        }
        if (singular && bundle.containsKey(id + ".one")) {
            return id + ".one";
        }
        return !byKey() && bundle.containsKey(id + ".labels") ? id + ".labels" : id;
    }
}
