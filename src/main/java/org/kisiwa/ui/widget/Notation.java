package org.kisiwa.ui.widget;

import java.text.DecimalFormatSymbols;
import org.kisiwa.input.Unit;
import org.kisiwa.report.Csv;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;

/** Numbers as this computer's user writes them. The window itself always shows decimal points. */
public final class Notation {

    private Notation() {}

    public static boolean hasDecimalComma() {
        return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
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
        String text = typed.strip();
        if (hasDecimalComma() && Numbers.isDoubtful(text)) {
            String decimal = text.replace('.', ',').replaceFirst(",?0+$", "");
            throw InputException.of(
                    "text.ambiguousNumber",
                    text,
                    text.replaceAll("[.,]", ""),
                    decimal.length() == text.length() ? decimal + "0" : decimal);
        }
        return Numbers.parse(typed);
    }

    /** The same, with what a range and a unit settle. A mark is decimal if the number would otherwise be ten times beyond its range, as a longitude of 85,777 would. */
    public static double number(String typed, Range range, Unit unit) {
        double absurd = 10 * unit.scale() * Math.max(-range.min(), range.max());
        String text = (unit.isMoney() ? typed.replace("$", "") : typed).strip();
        if (unit.isMoney() && text.matches("[1-9]\\d{0,2}" + (hasDecimalComma() ? "[.,]" : ",") + "000")) {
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
