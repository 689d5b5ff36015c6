package org.kisiwa.ui.widget;

import org.kisiwa.input.Unit;
import org.kisiwa.report.Csv;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Language;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.ui.text.WindowLanguage;
import org.kisiwa.ui.text.Words;

/** Numbers as the user types them, in the window's language, and as this computer's spreadsheets write them. */
public final class Notation {

    private Notation() {}

    public static boolean hasDecimalComma() {
        return WindowLanguage.systemHasDecimalComma();
    }

    /** The form of table that this computer's spreadsheet opens. */
    public static Csv csv() {
        return hasDecimalComma() ? Csv.SEMICOLON : Csv.COMMA;
    }

    static Csv clipboard() {
        return hasDecimalComma() ? Csv.TAB_DECIMAL_COMMA : Csv.TAB;
    }

    /** Reads a typed number. Where points separate thousands, "1.500" could mean two things, as "1,500" could anywhere. */
    public static double number(String typed) {
        return number(typed, Words.WORDING.language());
    }

    /** In French a comma is always decimal, so that what a field shows reads back. */
    static double number(String typed, Language language) {
        String text = typed.strip();
        if (language.hasDecimalComma() && Numbers.isDoubtful(text) && text.contains(",")) {
            return Numbers.parse(text.replace(',', '.'));
        }
        if ((language.hasDecimalComma() || hasDecimalComma()) && Numbers.isDoubtful(text)) {
            String decimal = text.replace('.', ',').replaceFirst(",?0+$", "");
            boolean stillDoubtful = decimal.length() == text.length() && !language.hasDecimalComma();
            throw InputException.of(
                    "text.ambiguousNumber", text, text.replaceAll("[.,]", ""), stillDoubtful ? decimal + "0" : decimal);
        }
        return Numbers.parse(typed);
    }

    /** A typed list or table of numbers, with the window's decimal commas made points. */
    public static String withPoints(String typed) {
        return withPoints(typed, Words.WORDING.language());
    }

    static String withPoints(String typed, Language language) {
        return language.hasDecimalComma() ? typed.replace('\u00a0', ' ').replaceAll("(?<=\\d),(?=\\d)", ".") : typed;
    }

    /** The same, with what a range and a unit settle. A mark is decimal if the number would otherwise be ten times beyond its range, as a longitude of 85,777 would. */
    public static double number(String typed, Range range, Unit unit) {
        double absurd = 10 * unit.scale() * Math.max(-range.min(), range.max());
        String text = (unit.isMoney() ? typed.replace("$", "") : typed)
                .replace('\u00a0', ' ')
                .strip();
        if (unit.isMoney()
                && text.matches("[1-9]\\d{0,2}"
                        + (hasDecimalComma() || Words.WORDING.language().hasDecimalComma() ? "[.,]" : ",") + "000")) {
            // Nobody writes a price with three decimals that are all zero.
            return Double.parseDouble(text.replaceAll("\\D", ""));
        }
        boolean settled = Numbers.isDoubtful(text) && Double.parseDouble(text.replaceAll("\\D", "")) >= absurd;
        return settled ? Double.parseDouble(text.replace(',', '.')) : number(text);
    }

    public static int count(String typed) {
        double number = number(typed);
        if (number != (int) number) {
            throw InputException.of("widget.notWhole");
        }
        return (int) number;
    }
}
