package org.kisiwa.input;

import java.util.OptionalDouble;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;

/** A number that may be left open, which is its default unless it has a {@code fallback}. */
public record AutoInput(Input.Info info, Unit unit, Range range, Open open, OptionalDouble fallback)
        implements Numeric<OptionalDouble> {
    /** What it means to give no number: Kisiwa works it out, does without it, or sets no limit. */
    public enum Open implements Choice {
        AUTO,
        UNKNOWN,
        NONE
    }

    @Override
    public OptionalDouble defaultIn(Settings settings) {
        return fallback;
    }

    @Override
    public OptionalDouble of(double number) {
        return OptionalDouble.of(number);
    }

    @Override
    public OptionalDouble number(OptionalDouble value) {
        return value;
    }

    @Override
    public OptionalDouble parse(String text) {
        boolean isOpen =
                text.strip().equalsIgnoreCase(open.key()) || text.strip().equalsIgnoreCase("auto");
        return isOpen ? OptionalDouble.empty() : Numeric.super.parse(text);
    }

    @Override
    public String text(OptionalDouble value) {
        return value.isPresent() ? Numbers.exact(value.getAsDouble()) : open.key();
    }

    @Override
    public Text display(OptionalDouble value, Settings settings) {
        return value.isPresent() ? Numeric.super.display(value, settings) : open;
    }

    @Override
    public OptionalDouble cast(Object value) {
        return (OptionalDouble) value;
    }
}
