package org.kisiwa.finance;

import java.util.List;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;

/** Money over time, and the grid as an alternative. */
public final class FinanceInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.FINANCE, "finance.");
    private static final InputGroup GUESS = MAIN.with(Fact.ESTIMATE);
    private static final InputGroup GRID =
            MAIN.in(InputSection.GRID, "finance.").with(Fact.BEYOND_SIZING);
    private static final Range RATE = Range.of(-0.5, 2);

    public static final NumberInput NOMINAL_RATE = GUESS.number("nominalRate", Unit.percent("/yr"), RATE, 0.09);
    public static final NumberInput INFLATION_RATE = GUESS.number("inflationRate", Unit.percent("/yr"), RATE, 0.057);
    public static final NumberInput YEARS = GUESS.number("years", Unit.YEARS, Range.integers(1, 100), 25);
    public static final FlagInput SALVAGE = MAIN.idleIf(GeneralInputs.PUBLISHED).flag("salvage", true);
    public static final NumberInput GRID_PRICE_PER_KWH =
            GRID.number("gridPricePerKwh", Unit.PER_KWH, Range.PRICE, 0.125);
    public static final NumberInput GRID_EXTENSION_PER_KM =
            GRID.number("gridExtensionPerKm", Unit.of("$/km"), Range.of(0.01, 1e12), 157470);

    public static final List<Input<?>> ALL = MAIN.all();

    private FinanceInputs() {}
}
