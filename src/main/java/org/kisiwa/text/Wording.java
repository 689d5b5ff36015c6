package org.kisiwa.text;

import java.text.MessageFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/**
 * Turns texts into words for one kind of reader.
 *
 * <p>Patterns are those of {@link MessageFormat}, except that an apostrophe is an ordinary letter. An id may have two further
 * patterns: {@code id.one} where the first argument is 1, and {@code id.labels} for readers who have no command line.
 *
 * @param byKey whether inputs are named by their keys, with their values as they are stored
 */
public record Wording(Locale language, boolean byKey) {
    /** For the command line, JSON and CSV files. */
    public static final Wording KEYS = new Wording(Locale.ROOT, true);

    /** For the window and the report. */
    public static final Wording LABELS = new Wording(Locale.ROOT, false);

    private static final String BUNDLES = "org.kisiwa.text.";

    /** Never the computer's own language in place of the one asked for, and no search for classes. */
    private static final ResourceBundle.Control PROPERTIES =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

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
        String variant = singular ? id + ".one" : byKey ? id : id + ".labels";
        String pattern = bundle.getString(bundle.containsKey(variant) ? variant : id);
        return arguments.isEmpty()
                ? pattern
                : new MessageFormat(pattern.replace("'", "''"), language).format(arguments.toArray());
    }
}
