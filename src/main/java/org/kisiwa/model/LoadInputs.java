package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** The scale of the load, and the variation of a year that is made from a daily profile. */
public final class LoadInputs {
    private static final InputGroup MAIN = new InputGroup("load.");

    public static final NumberInput SCALE = MAIN.number(
            "scale", "Load scale", Unit.of("×"), Range.of(1e-6, 1e6), 1, "Multiplies the load in every hour.");
    public static final NumberInput DAILY_VARIATION = MAIN.number(
            "dailyVariation",
            "Day-to-day variation",
            Unit.PERCENT,
            Range.of(0, 0.9),
            0.1,
            "Daily profile only: each day lies up to this far above or below the profile.");
    public static final NumberInput HOURLY_VARIATION = MAIN.number(
            "hourlyVariation",
            "Hour-to-hour variation",
            Unit.PERCENT,
            Range.of(0, 0.9),
            0.15,
            "Daily profile only: each hour lies up to this far above or below its day.");
    public static final NumberInput SEED = MAIN.number(
            "seed",
            "Load seed",
            Unit.NONE,
            Range.SEED,
            1,
            "Daily profile only: another seed gives another year with the same energy.");

    public static final List<Input<?>> ALL = MAIN.all();
    public static final List<Input<?>> SYNTHESIS = List.of(DAILY_VARIATION, HOURLY_VARIATION, SEED);

    private LoadInputs() {}
}
