package org.kisiwa.text;

import java.util.regex.Pattern;

/**
 * A rounded number with the symbol of its unit. Amounts that read the same are equal.
 *
 * @param digits as {@link Numbers} writes them. They take the reader's marks when they are shown
 */
public record Amount(String digits, UnitSymbol symbol) implements Text {
    private static final Pattern NUMBER = Pattern.compile("[-+<>]?\\d[\\d,]*(\\.\\d+)?");

    /** In a unit that counts no money. */
    public Amount(String digits, String symbol) {
        this(digits, UnitSymbol.of(symbol));
    }

    /** A number that {@link Numbers} has written. */
    public static Amount written(String digits) {
        return new Amount(digits, UnitSymbol.NONE);
    }
    /** With three significant digits. */
    public static Amount of(double number) {
        return new Amount(Numbers.readable(number), "");
    }

    /** With all its digits, as it was typed. */
    public static Amount plain(double number) {
        return new Amount(Math.abs(number) < 1e15 ? Numbers.plain(number) : Double.toString(number), "");
    }

    public static Amount fixed(double number, int decimals) {
        return new Amount(Numbers.fixed(number, decimals), "");
    }

    public static Amount percent(double fraction) {
        return new Amount(Numbers.percent(fraction), "%");
    }

    /** A time to wait, such as "40 s", "12 minutes" or "2.5 hours". */
    public static Text duration(double seconds) {
        if (seconds < 90) {
            return new Amount(Long.toString(Math.max(1, Math.round(seconds))), "s");
        }
        return seconds < 5400
                ? Message.of("text.minutes", Math.round(seconds / 60))
                : Message.of("text.hours", fixed(seconds / 3600, 1));
    }

    public Amount with(String otherSymbol) {
        return new Amount(digits, otherSymbol);
    }

    /** As it reads, or NaN if it is not one number. */
    double value() {
        return NUMBER.matcher(digits).matches() ? Double.parseDouble(digits.replaceAll("[,<>]", "")) : Double.NaN;
    }

    @Override
    public String in(Wording wording) {
        return symbol.with(this, wording);
    }
}
