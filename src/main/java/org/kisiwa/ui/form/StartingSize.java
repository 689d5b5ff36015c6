package org.kisiwa.ui.form;

import java.util.Optional;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Numbers;

/** A size of the right order for a part that has none yet, so that it shows its effect before any search. */
public final class StartingSize {
    private StartingSize() {}

    /** Without a result the load is not known, and a size that cannot be automatic is 1. */
    public static Settings given(Size size, Settings settings, Optional<Analysis> analysis) {
        Settings byDefault = settings.reset(size.input());
        if (!size.isZero(byDefault)) {
            return byDefault;
        }
        double guess = analysis.map(found -> guess(size, found))
                .filter(value -> value > 0)
                .orElse(1.0);
        return settings.withNumber(
                size.input(), size.component().soldSizes(settings).roundUp(guess));
    }

    /** A source that makes the year's demand, a battery for a day, or a generator for half the peak. */
    private static double guess(Size size, Analysis analysis) {
        double largest = analysis.result().plant().part(size.component()).largestUsefulSize(analysis.year());
        double guess = Numbers.significant(largest / Part.OVERSIZE, 2);
        if (size.component().equals(Equipment.WIND)) {
            // Where the wind is poor, that rule would ask for a wind farm.
            return 1;
        }
        return size.isCount() ? Math.ceil(guess) : guess;
    }
}
