package org.kisiwa.site;

import java.util.List;
import org.kisiwa.data.Quantity;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The scale of the load, and the variation of a year that is made from a daily profile. */
public final class LoadInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.LOAD, "load.").with(Fact.SHAPES_YEAR);
    private static final InputGroup SHAPE = MAIN.idleIf(
            IdleRule.surprising(Message.of("idle.hourlyLoad"), (settings, data) -> !data.isSynthetic(Quantity.LOAD)));

    public static final NumberInput SCALE =
            MAIN.with(Fact.ESTIMATE).number("scale", Unit.of("×"), Range.of(1e-6, 1e6), 1);
    public static final NumberInput DAILY_VARIATION =
            SHAPE.number("dailyVariation", Unit.PERCENT, Range.of(0, 0.9), 0.1);
    public static final NumberInput HOURLY_VARIATION =
            SHAPE.number("hourlyVariation", Unit.PERCENT, Range.of(0, 0.9), 0.15);
    public static final NumberInput SEED = SHAPE.number("seed", Unit.NONE, Range.SEED, 1);

    public static final NumberInput LINE_LOSSES =
            MAIN.with(Fact.ESTIMATE).number("lossFraction", Unit.PERCENT, Range.of(0, 0.5), 0);

    public static final List<Input<?>> ALL = MAIN.all();
    public static final List<Input<?>> SYNTHESIS = List.of(DAILY_VARIATION, HOURLY_VARIATION, SEED);

    private LoadInputs() {}
}
