package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** Money over time, and the grid as an alternative. */
public final class FinanceInputs {
    private static final InputGroup MAIN = new InputGroup("finance.");
    private static final InputGroup GRID = new InputGroup("finance.");
    private static final Range RATE = Range.of(-0.5, 2);

    public static final TextInput CURRENCY = MAIN.text(
            "currency",
            "Currency",
            "$",
            8,
            "A name only: prices are not converted, so enter them all in this currency.");
    public static final NumberInput NOMINAL_RATE = MAIN.number(
            "nominalRate",
            "Discount rate (nominal)",
            Unit.percent("/yr"),
            RATE,
            0.09,
            "The cost of capital, inflation included.");
    public static final NumberInput INFLATION_RATE = MAIN.number(
            "inflationRate", "Inflation", Unit.percent("/yr"), RATE, 0.057, "Every price rises at this rate.");
    public static final NumberInput YEARS = MAIN.number(
            "years", "Project life", Unit.YEARS, Range.integers(1, 100), 25, "The years over which costs are counted.");
    public static final FlagInput SALVAGE = MAIN.flag(
            "salvage", "Credit salvage value", true, "Whether the life left in each part at the end counts as income.");
    public static final NumberInput GRID_PRICE_PER_KWH = GRID.number(
            "gridPricePerKwh",
            "Grid price",
            Unit.PER_KWH,
            Range.PRICE,
            0.125,
            "What energy from the national grid would cost.");
    public static final NumberInput GRID_EXTENSION_PER_KM = GRID.number(
            "gridExtensionPerKm",
            "Grid extension",
            Unit.of("$/km"),
            Range.of(0.01, 1e12),
            157470,
            "What a line to the site would cost.");

    public static final List<Input<?>> MONEY = MAIN.all();
    public static final List<Input<?>> GRID_ALTERNATIVE = GRID.all();

    private FinanceInputs() {}

    /** Whether the currency is that of the default prices. */
    public static boolean isDollars(Settings settings) {
        return settings.get(CURRENCY).matches("(?i)\\$|\\$ ?US|US ?\\$|USD");
    }
}
