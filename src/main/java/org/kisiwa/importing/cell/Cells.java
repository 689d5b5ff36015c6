package org.kisiwa.importing.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.kisiwa.text.Names;

/** What the text of a single cell looks like. */
public final class Cells {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "?", "missing", "unavailable");
    private static final Pattern NUMBER =
            Pattern.compile("[-+−]?[.,]?\\d[\\d.,'’ \\u00a0\\u202f]{0,40}([eE][-+]?\\d{1,3})?");

    private Cells() {}

    /** Strips spaces of every kind, and the apostrophe with which a spreadsheet marks text. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && (isSpace(cell.charAt(from)) || cell.charAt(from) == '\'')) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 11 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    public static boolean isData(String cell) {
        return isNumber(cell) || StampText.isDate(cell) || StampText.isClock(cell);
    }

    /** A small number of a header, with either decimal mark; NaN if it is none. */
    public static double setting(String cell) {
        return cell.matches("[-+]?\\d{1,9}([.,]\\d*)?") ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
    }

    /** A name as lower-case words without accents or marks: "Température_2m (°C)" gives "temperature 2m c". */
    public static String words(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }

    /**
     * As {@link #words}, with "heartbeatStart" as two words. A W after k or m is left alone, since "PeakW" and "PowerkW" cannot
     * be told apart.
     */
    public static String separateWords(String name) {
        return words(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})(?<![km](?=W))", " "));
    }

    public static String quoted(String cell) {
        return "\"" + Names.excerpt(cell, 40) + "\"";
    }
}
