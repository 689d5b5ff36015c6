package org.kisiwa.text;

import java.util.Locale;
import java.util.stream.IntStream;

/** Rules for the names that users give to things. */
public final class Names {
    public static final int MAX_LENGTH = 120;

    private Names() {}

    /** Refuses a name that is blank, too long, or holds characters that a terminal would act on. */
    public static void require(Object subject, String name, int maxLength) {
        if (name.isBlank() || name.length() > maxLength || name.chars().anyMatch(Character::isISOControl)) {
            throw InputException.of("text.notOneLine", subject, maxLength);
        }
    }

    /** A name that Kisiwa gives, as a project keeps it: in English, whatever the user's language. {@link Text#name} shows it. */
    public static String stored(String id, Object... arguments) {
        return Wording.LABELS.say(id, arguments);
    }

    /** Other people's text made safe to show in a one-line message, and cut to {@code maxLength}. */
    public static String excerpt(String text, int maxLength) {
        String line = text.length() > maxLength ? text.substring(0, maxLength - 1) + "…" : text;
        return line.replaceAll("\\p{Cc}", " ").strip();
    }

    /** A name that is safe as a file's on every system, and cannot point into another folder. */
    public static String forFile(String name) {
        String words =
                excerpt(name, 80).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-").replaceAll("^-|-$", "");
        return words.isEmpty() || words.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? "kisiwa" + words : words;
    }

    /** For a name that becomes a later word of a key. */
    public static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The number of single-character edits that turn one word into the other, ignoring case. */
    public static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int swap = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(swap, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
