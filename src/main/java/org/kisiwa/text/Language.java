package org.kisiwa.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A language that Kisiwa speaks, with its way of writing numbers and punctuation. As a text, it is its name in itself. */
public enum Language implements Choice {
    ENGLISH(Locale.ENGLISH),
    FRENCH(Locale.FRENCH);

    /** French typography has a narrower one too, which the bundled font lacks. */
    static final String NO_BREAK = "\u00a0";

    private static final Pattern FRENCH_GAP = Pattern.compile(" (?=[:;!?%»])|(?<=«) |(?<=\\d) (?=\\d{3}(?!\\d))");

    private final String tag;

    Language(Locale locale) {
        tag = locale.getLanguage();
    }

    /** The language with this key, such as "fr". */
    public static Optional<Language> withKey(String key) {
        return Arrays.stream(values())
                .filter(language -> language.tag.equalsIgnoreCase(key))
                .findFirst();
    }

    /** That of a computer, or English if Kisiwa does not speak it. */
    public static Language of(Locale locale) {
        return withKey(locale.getLanguage()).orElse(ENGLISH);
    }

    @Override
    public String key() {
        return tag;
    }

    @Override
    public String labelId() {
        return this == FRENCH ? "language.fr" : "language.en";
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag);
    }

    public boolean hasDecimalComma() {
        return this == FRENCH;
    }

    /** Whether the noun after this number is singular. In French it is after 0 and 1.5 too. */
    boolean isSingular(double number) {
        return this == FRENCH ? Math.abs(number) < 2 : number == 1;
    }

    /** Keeps punctuation on the line of its word, so that patterns can be typed with ordinary spaces. */
    String typeset(String pattern) {
        return this == FRENCH ? FRENCH_GAP.matcher(pattern).replaceAll(NO_BREAK) : pattern;
    }

    /** A separator such as "; " as this language spaces it. */
    String spaced(String separator) {
        return this == FRENCH && (separator.startsWith(";") || separator.startsWith(":"))
                ? NO_BREAK + separator
                : separator;
    }

    /** What stands between the numbers of a list, and cannot be taken for a decimal mark. */
    String betweenNumbers() {
        return hasDecimalComma() ? spaced("; ") : ", ";
    }
}
