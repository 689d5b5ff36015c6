package org.kisiwa.plant;

import java.util.List;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;

/** The rules by which the plant is run, and the length of a simulated step. Each source declares its own reserve. */
public final class OperationInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.OPERATION, "operation.");
    private static final InputGroup MORE = MAIN.with(Fact.FOLDED);
    private static final Range CLOCK = Range.integers(0, 24);

    public static final ChoiceInput<DispatchRule> RULE = MAIN.choice("rule", DispatchRule.LOAD_FOLLOWING);
    private static final InputGroup CYCLING = MORE.idleIf(IdleRule.surprising(
            Message.of("idle.loadFollowing"),
            (settings, data) -> !Plant.of(settings, 0).rules().cycleCharging()));

    public static final NumberInput SET_POINT_SOC = CYCLING.number("setPointSoc", Unit.PERCENT, Range.FRACTION, 0.8);
    public static final FlagInput BATTERY_FIRST = CYCLING.flag("batteryFirst", false);
    public static final NumberInput MIN_RUN_HOURS = MORE.number("minRunHours", Unit.of("h"), Range.of(0, 24), 0);
    public static final NumberInput QUIET_FROM_HOUR = MORE.number("quietFromHour", Unit.of("h"), CLOCK, 0);
    public static final NumberInput QUIET_TO_HOUR = MORE.number("quietToHour", Unit.of("h"), CLOCK, 0);
    public static final NumberInput STEP_MINUTES =
            MORE.with(Fact.SHAPES_YEAR).number("stepMinutes", Unit.of("min"), Range.integers(5, 60), 60);
    public static final NumberInput RESERVE_LOAD = MORE.number("reserveOfLoad", Unit.PERCENT, Range.FRACTION, 0);

    public static final List<Input<?>> ALL = MAIN.all();

    private OperationInputs() {}
}
