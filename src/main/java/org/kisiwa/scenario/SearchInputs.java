package org.kisiwa.scenario;

import java.util.List;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;

/** The limits that the optimiser keeps. Each part declares the bounds of its own size. */
public final class SearchInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.SEARCH, "search.");

    public static final NumberInput MAX_DPSP = MAIN.number("maxDpsp", Unit.PERCENT, Range.FRACTION, 0.01);
    public static final AutoInput MAX_UNMET_HOURS =
            MAIN.limit("maxUnmetHours", Unit.of("h/yr"), Range.of(0, ModelYear.HOURS));
    public static final AutoInput CONFIDENCE = MAIN.limit("confidence", Unit.PERCENT, Range.of(0.5, 0.99));
    public static final AutoInput MAX_CAPITAL = MAIN.limit("maxCapital", Unit.MONEY, Range.of(1, 1e15));
    public static final FlagInput WHOLE_UNITS = MAIN.flag("wholeUnits", true);

    public static final List<Input<?>> ALL = MAIN.all();

    private SearchInputs() {}
}
