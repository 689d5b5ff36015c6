package org.kisiwa.ui.widget;

import javafx.beans.property.DoubleProperty;
import javafx.scene.layout.HBox;
import org.kisiwa.input.Unit;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Range;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.ui.text.Words;

/** Fields for numbers that belong to a page, not to the scenario. */
public final class Fields {
    private Fields() {}

    /** Edits a property within a range, in a unit with no currency or fuel in it. */
    private static ValueField number(String id, DoubleProperty value, Unit unit, Range range) {
        ValueField field = Widgets.named(id, new ValueField(text -> {
            double typed = Notation.number(text, range, unit) / unit.scale();
            if (!range.contains(typed)) {
                throw InputException.of("widget.outOfRange", range.text(unit.scale()));
            }
            return () -> value.set(typed);
        }));
        field.setUnit(Words.of(UnitSymbol.of(unit.pattern())));
        Widgets.fixWidth(field, 96);
        Live.on(field, value).watch(() -> field.display(Words.plain(unit.scale() * value.get())));
        return field;
    }

    /** A labelled field for a plain number within a range. */
    public static HBox number(String id, String label, DoubleProperty value, Range range) {
        return labelled(label, number(id, value, Unit.NONE, range));
    }

    /** A labelled field for a share, shown in per cent. */
    public static HBox percent(String id, String label, DoubleProperty share) {
        return labelled(label, number(id, share, Unit.PERCENT, Range.of(0, 1)));
    }

    /** A field after its label, with its error after it. */
    public static HBox labelled(String label, ValueField field) {
        field.setAccessibleText(label);
        return Widgets.row(Widgets.label(label, "muted"), field, field.errorLabel());
    }
}
