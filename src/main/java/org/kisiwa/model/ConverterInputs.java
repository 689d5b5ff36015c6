package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** The two-way converter between the DC bus and the AC load. */
public final class ConverterInputs {
    private static final InputGroup MAIN = new InputGroup("converter.");
    private static final InputGroup MORE = MAIN.folded();

    public static final AutoInput RATED_KW = MAIN.auto(
            "ratedKw",
            "Converter rating",
            Unit.KW,
            Range.SIZE,
            "Most AC power that it passes. Auto is the peak hourly load, or no converter in a plant without PV, wind or battery.");
    public static final NumberInput CAPITAL_PER_KW =
            MAIN.number("capitalPerKw", "Installed price", Unit.PER_KW, Range.PRICE, 223.64, "Per rated kW.");
    public static final NumberInput EFFICIENCY = MAIN.number(
            "efficiency", "Efficiency", Unit.PERCENT, Range.EFFICIENCY, 0.9, "The same from DC to AC and back.");
    public static final NumberInput LIFE_YEARS = MORE.life(20);
    public static final NumberInput REPLACEMENT_FRACTION = MORE.replacement(settings -> 1);

    public static final List<Input<?>> ALL = MAIN.all();

    private ConverterInputs() {}
}
