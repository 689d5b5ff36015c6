package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** The wind turbines. */
public final class WindInputs {
    private static final InputGroup MAIN = new InputGroup("wind.");
    private static final InputGroup MORE = MAIN.folded();
    private static final Unit MS = Unit.of("m/s");

    public static final NumberInput COUNT =
            MAIN.number("count", "Wind turbines", Unit.NONE, Range.SIZE, 0, "Turbines in the design.");
    public static final NumberInput UNIT_KW =
            MAIN.number("unitKw", "Turbine rating", Unit.KW, Range.of(0.001, 1e6), 3.5, "Rated power of one turbine.");
    public static final NumberInput CAPITAL_PER_KW = MAIN.number(
            "capitalPerKw",
            "Installed price",
            Unit.PER_KW,
            Range.PRICE,
            1500,
            "Turbine, tower and labour, per rated kW. The default is a world average; small turbines cost more.");
    public static final NumberInput HUB_HEIGHT_M = MAIN.number(
            "hubHeightM",
            "Hub height",
            Unit.of("m"),
            Range.of(1, 300),
            14.5,
            "Height of the rotor's centre above the ground.");
    public static final CurveInput POWER_CURVE = MAIN.curve(
            "powerCurve",
            "Power curve",
            "The data sheet's output at sea level, as m/s:kW pairs such as 3:0 7:1.2 11:3.5 20:3.5. It replaces the cut-in, rated and cut-out speeds; outside it the turbine gives nothing.");
    public static final NumberInput SHEAR_EXPONENT = MORE.number(
            "shearExponent",
            "Wind shear exponent",
            Unit.NONE,
            Range.of(0, 1),
            0.14,
            "How wind grows with height: 0.1 over water, 0.14 over grass, 0.25 over forest.");
    public static final NumberInput CUT_IN_MS = MORE.number(
            "cutInMs", "Cut-in speed", MS, Range.of(0, 100), 2.8, "Below this wind the turbine gives nothing.");
    public static final NumberInput RATED_MS = MORE.number(
            "ratedMs", "Rated speed", MS, Range.of(1, 100), 11, "From this wind the turbine gives its rated power.");
    public static final NumberInput CUT_OUT_MS =
            MORE.number("cutOutMs", "Cut-out speed", MS, Range.of(1, 100), 22, "Above this wind the turbine stops.");
    public static final NumberInput OM_FRACTION = MORE.upkeep(0.03);
    public static final NumberInput LIFE_YEARS = MORE.life(20);
    public static final NumberInput REPLACEMENT_FRACTION = MORE.replacement(settings -> 1);

    public static final List<Input<?>> ALL = MAIN.all();

    private WindInputs() {}
}
