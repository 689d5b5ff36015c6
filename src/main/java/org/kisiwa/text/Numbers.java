package org.kisiwa.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads and writes numbers without regard to the computer's locale. {@link Wording#digits} gives them the reader's marks. */
public final class Numbers {
    private static final String EXPONENT = "([eE][+-]?\\d{1,3})?";
    private static final Pattern POINT = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)" + EXPONENT);
    private static final Pattern COMMA = Pattern.compile("[+-]?\\d*,\\d+" + EXPONENT);
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern SPACE_MARK = Pattern.compile("(?<=\\d)[ \\u00a0\\u202f'](?=\\d{3}(\\D|$))");

    private Numbers() {}

    /** Whether its one mark, as in "1.234" or "1,234", could be decimal or could separate thousands. */
    public static boolean isDoubtful(String text) {
        return DOUBTFUL.matcher(text).matches();
    }

    /** Reads a typed number, with a decimal point or comma. "1,234" could be either, and is refused. */
    public static double parse(String typed) {
        String text = SPACE_MARK.matcher(typed.strip().replace('−', '-')).replaceAll("");
        if (AMBIGUOUS.matcher(text).matches()) {
            throw InputException.of("text.ambiguousNumber", typed, text.replace(",", ""), text.replace(',', '.'));
        }
        double value = Double.NaN;
        if (POINT.matcher(text).matches() || COMMA_GROUPS.matcher(text).matches()) {
            value = Double.parseDouble(text.replace(",", ""));
        } else if (COMMA.matcher(text).matches() || POINT_GROUPS.matcher(text).matches()) {
            value = Double.parseDouble(text.replace(".", "").replace(',', '.'));
        }
        if (!Double.isFinite(value)) {
            throw InputException.of("text.notANumber", typed);
        }
        return value + 0.0; // turns -0 into 0
    }

    /** The shortest text that reads back as the same number, with no exponent. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** As {@link #exact}, less the noise that changing units leaves in the last digits. */
    public static String plain(double value) {
        return exact(significant(value, 12));
    }

    public static double significant(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double shown = Math.abs(value) * Math.pow(10, decimals) < 0.5 ? 0 : value;
        return String.format(Locale.ROOT, "%,." + decimals + "f", shown);
    }

    /** Three significant digits, but never fewer than the whole part has: 0.197, 16.5, 251,017. */
    public static String readable(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        if (Math.abs(value) >= 99.95) {
            return fixed(value, 0);
        }
        return Math.abs(value) < 1e-7 ? "0" : exact(significant(value, 3));
    }

    /** A fraction as a number of percent, with more digits where rounding would hide that it is not 0 or 100. */
    public static String percent(double fraction) {
        if (!Double.isFinite(fraction)) {
            return "–";
        }
        double value = 100 * fraction;
        if (Math.abs(value) > 1e-7 && Math.abs(value) < 0.01) {
            return "<0.01";
        }
        if (value > 99.9 && value < 100 - 1e-7) {
            return ">99.9";
        }
        return exact(Math.abs(value) < 2 ? Math.round(value * 100) / 100.0 : Math.round(value * 10) / 10.0);
    }

    /** A quotient that is zero when there is nothing to divide among. */
    public static double share(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
