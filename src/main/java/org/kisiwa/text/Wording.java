package org.kisiwa.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns texts into words for one kind of reader.
 *
 * <p>In a pattern, {@code {0}} stands for an argument, and {@code {0|day|days}} for the form that agrees with it. An id may have further
 * patterns, of which the first that applies is taken: {@code id.outsider} for outsiders, which leaves out the remedy and may be
 * empty; {@code id.one} where the first argument takes the singular; and {@code id.labels} for readers who have no command line.
 *
 * @param spacedThousands for a reader of English who would take a comma for the decimal mark
 */
public record Wording(Language language, Audience audience, boolean spacedThousands) {
    /** For JSON and CSV files, and for the command line unless it is asked for another language. */
    public static final Wording KEYS = new Wording(Language.ENGLISH, Audience.COMMAND_LINE, false);

    /** For the window and the workbook. */
    public static final Wording LABELS = new Wording(Language.ENGLISH, Audience.WINDOW, false);

    /** For the report. */
    public static final Wording REPORT = new Wording(Language.ENGLISH, Audience.OUTSIDER, false);

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(?:\\|([^|{}]*)\\|([^|{}]*))?}");

    /** Who reads the words. */
    public enum Audience {
        COMMAND_LINE,
        WINDOW,
        /** Has no Kisiwa at hand, and so can act on no remedy. */
        OUTSIDER
    }

    /** For the same audience in another language. */
    public Wording in(Language other) {
        return new Wording(other, audience, spacedThousands);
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

    /** A number as {@link Numbers} writes it, or a list of them with ", " between, with this reader's marks. */
    public String digits(String written) {
        if (!language.hasDecimalComma() && !spacedThousands) {
            return written;
        }
        return Arrays.stream(written.split(", ", -1))
                .map(number ->
                        number.replace(",", Language.NO_BREAK).replace('.', language.hasDecimalComma() ? ',' : '.'))
                .collect(Collectors.joining(language.betweenNumbers()));
    }

    String fill(String id, List<Text> arguments) {
        Bundle bundle = Bundle.holding(id, language);
        String pattern = bundle.get(variant(bundle, id, arguments));
        String words = PLACEHOLDER
                .matcher(pattern)
                .replaceAll(found -> Matcher.quoteReplacement(filling(found, bundle.language(), arguments)));
        // A remedy that is left out must not leave its space behind.
        return audience == Audience.OUTSIDER ? words.stripTrailing() : words;
    }

    private String filling(MatchResult placeholder, Language grammar, List<Text> arguments) {
        int index = Integer.parseInt(placeholder.group(1));
        if (index >= arguments.size()) {
            return placeholder.group();
        }
        Text argument = arguments.get(index);
        if (placeholder.group(2) == null) {
            return of(argument);
        }
        boolean singular = argument instanceof Amount amount ? grammar.isSingular(amount.value()) : !isList(argument);
        return placeholder.group(singular ? 2 : 3);
    }

    private static boolean isList(Text text) {
        return text instanceof Joined
                || (text instanceof Message message && message.id().equals("text.and"));
    }

    private String variant(Bundle bundle, String id, List<Text> arguments) {
        if (audience == Audience.OUTSIDER && bundle.has(id + ".outsider")) {
            return id + ".outsider";
        }
        if (!arguments.isEmpty() && bundle.has(id + ".one") && suitsOne(bundle, id + ".one", arguments.get(0))) {
            return id + ".one";
        }
        return !byKey() && bundle.has(id + ".labels") ? id + ".labels" : id;
    }

    /** A form that does not show its number says "one" in words, which would be false of 0 and 1.5. */
    private static boolean suitsOne(Bundle bundle, String id, Text first) {
        return first instanceof Amount amount
                && amount.symbol().isEmpty()
                && (bundle.get(id).contains("{0}")
                        ? bundle.language().isSingular(amount.value())
                        : amount.value() == 1);
    }
}
