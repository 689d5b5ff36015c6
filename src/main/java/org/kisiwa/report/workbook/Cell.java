package org.kisiwa.report.workbook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/**
 * One cell of a sheet.
 *
 * @param value a {@code Double}, or a {@code Text} that {@link #worded} makes a {@code String}. With a formula, it is the stored result
 * @param formula as {@link References} reads it, or empty. It never holds the user's text
 * @param name by which formulas know it, or empty
 * @param allowed what may be typed into it
 */
record Cell(Object value, String formula, Format format, Look look, String name, Optional<Allowed> allowed) {
    /** Stands for a figure that is undefined. */
    static final String DASH = "–";

    static final Cell BLANK = text(Text.NONE);

    /** The numbers that an input takes, and whether it may be left blank. */
    record Allowed(Range range, Unit unit, boolean blank) {
        /** A formula that is true while the cell holds such a value. */
        String condition(String cell) {
            String bounds = "%1$s>=" + plain(range.min()) + ",%1$s<=" + plain(range.max())
                    + (range.whole() ? ",%1$s=INT(%1$s)" : "");
            return ("IF(ISNUMBER(%1$s),AND(" + bounds + ")," + (blank ? "ISBLANK(%1$s)" : "FALSE") + ")")
                    .formatted(cell);
        }

        Text advice() {
            return Message.of(
                    "workbook.allowed",
                    Text.join(
                            " ", List.of(range.text(unit.scale()), Text.of("%").onlyIf(unit.isPercent()))));
        }

        private static String plain(double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
    }

    private static Cell of(Object value, String formula, Format format, Look look) {
        return new Cell(value, formula, format, look, "", Optional.empty());
    }

    static Cell text(Text text) {
        return of(text, "", Format.TEXT, Look.PLAIN);
    }

    static Cell note(Text text) {
        return text(text).as(Look.NOTE);
    }

    static Cell number(double value, Format format) {
        return of(value, "", format, Look.PLAIN);
    }

    static Cell simulated(double value, Format format) {
        return number(value, format).as(Look.SIMULATED);
    }

    static Cell input(double value, Unit unit, Range range) {
        return input(OptionalDouble.of(value), new Allowed(range, unit, false));
    }

    static Cell input(OptionalDouble value, Allowed allowed) {
        Object shown = value.isPresent() ? value.getAsDouble() : "";
        return new Cell(shown, "", Format.of(allowed.unit, allowed.range), Look.INPUT, "", Optional.of(allowed));
    }

    /** Where Kisiwa's figure is NaN, the formula must give {@link #DASH}. */
    static Cell formula(String formula, double result, Format format) {
        return of(Double.isFinite(result) ? result : DASH, formula, format, Look.PLAIN);
    }

    /** A formula that now gives words. */
    static Cell formula(String formula, Text result, Format format) {
        return of(result, formula, format, Look.PLAIN);
    }

    Cell as(Look other) {
        return new Cell(value, formula, format, other, name, allowed);
    }

    Cell in(Format other) {
        return new Cell(value, formula, other, look, name, allowed);
    }

    Cell named(String other) {
        return new Cell(value, formula, format, look, other, allowed);
    }

    /** Whether it holds a figure or stands in for one, as against a label. */
    boolean isFigure() {
        return format != Format.TEXT;
    }

    Cell worded(Wording wording) {
        return value instanceof Text text ? new Cell(wording.of(text), formula, format, look, name, allowed) : this;
    }
}
