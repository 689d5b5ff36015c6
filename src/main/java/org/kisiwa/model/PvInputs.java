package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** The solar array. */
public final class PvInputs {
    private static final InputGroup MAIN = new InputGroup("pv.");
    private static final InputGroup MORE = MAIN.folded();

    public static final NumberInput COUNT =
            MAIN.number("count", "PV modules", Unit.NONE, Range.SIZE, 0, "Modules in the design.");
    public static final NumberInput UNIT_KW =
            MAIN.number("unitKw", "Module rating", Unit.KW, Range.of(0.001, 1e6), 0.255, "Peak power of one module.");
    public static final NumberInput CAPITAL_PER_KW = MAIN.number(
            "capitalPerKw",
            "Installed price",
            Unit.PER_KW,
            Range.PRICE,
            1210,
            "Modules, mounting, wiring and labour, per peak kW.");
    public static final AutoInput TILT_DEG = MAIN.auto(
            "tiltDeg",
            "Tilt",
            Unit.of("°"),
            Range.of(0, 90),
            "From the horizontal. Auto is the latitude, at least 10°, or flat while the site has no coordinates.");
    public static final AutoInput AZIMUTH_DEG = MORE.auto(
            "azimuthDeg",
            "Facing (azimuth)",
            Unit.of("°"),
            Range.of(0, 360),
            "Clockwise from north: 0 faces north, 180 south. Auto faces the equator.");
    public static final NumberInput DERATING = MORE.number(
            "derating",
            "Output after losses (derating)",
            Unit.PERCENT,
            Range.EFFICIENCY,
            0.88,
            "What is left after dust, wiring and mismatch.");
    public static final NumberInput TEMP_COEFF_PER_C = MORE.number(
            "tempCoeffPerC",
            "Loss with heat",
            Unit.percent("/°C"),
            Range.of(0, 0.02),
            0.0045,
            "Power lost for each degree of cell temperature, as a positive number.");
    public static final NumberInput NOCT_C = MORE.number(
            "noctC",
            "Cell temperature (NOCT)",
            Unit.of("°C"),
            Range.of(20, 80),
            45.7,
            "Nominal operating cell temperature, from the data sheet.");
    public static final NumberInput OM_FRACTION = MORE.upkeep(0.01);
    public static final NumberInput LIFE_YEARS = MORE.life(25);
    public static final NumberInput REPLACEMENT_FRACTION = MORE.replacement(settings -> 1);

    public static final List<Input<?>> ALL = MAIN.all();

    private PvInputs() {}
}
