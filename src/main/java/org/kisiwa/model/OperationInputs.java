package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** The rules by which the plant is run, and the length of a simulated step. */
public final class OperationInputs {
    private static final InputGroup MAIN = new InputGroup("operation.");
    private static final InputGroup MORE = MAIN.folded();
    private static final Range CLOCK = Range.integers(0, 24);

    public static final ChoiceInput<DispatchRule> RULE = MAIN.choice(
            "rule",
            "Rule",
            DispatchRule.LOAD_FOLLOWING,
            "Under load following the generator makes up what is missing. Under cycle charging it also fills the battery.");
    public static final NumberInput SET_POINT_SOC = MORE.number(
            "setPointSoc",
            "Charge up to",
            Unit.PERCENT,
            Range.FRACTION,
            0.8,
            "Cycle charging only: a running generator stops at this state of charge. It never starts the generator.");
    public static final NumberInput MIN_RUN_HOURS = MORE.number(
            "minRunHours",
            "Minimum run time",
            Unit.of("h"),
            Range.of(0, 24),
            0,
            "Once started, the generator runs at least this long, unless quiet hours begin.");
    public static final NumberInput QUIET_FROM_HOUR = MORE.number(
            "quietFromHour",
            "Quiet hours from",
            Unit.of("h"),
            CLOCK,
            0,
            "From this hour of the day the generator never runs, even if load is lost.");
    public static final NumberInput QUIET_TO_HOUR = MORE.number(
            "quietToHour",
            "Quiet hours until",
            Unit.of("h"),
            CLOCK,
            0,
            "It may run again from this hour. If the two are equal there are no quiet hours.");
    public static final NumberInput RESERVE_LOAD = MORE.number(
            "reserveOfLoad",
            "Reserve for the load",
            Unit.PERCENT,
            Range.FRACTION,
            0,
            "Spare capacity kept running against a rise of the load by this share.");
    public static final NumberInput RESERVE_PV = MORE.number(
            "reserveOfPv",
            "Reserve for PV",
            Unit.PERCENT,
            Range.FRACTION,
            0,
            "Spare capacity kept running against the loss of this share of the PV output.");
    public static final NumberInput RESERVE_WIND = MORE.number(
            "reserveOfWind",
            "Reserve for wind",
            Unit.PERCENT,
            Range.FRACTION,
            0,
            "Spare capacity kept running against the loss of this share of the wind output.");
    public static final NumberInput STEP_MINUTES = MORE.number(
            "stepMinutes",
            "Time step",
            Unit.of("min"),
            Range.integers(5, 60),
            60,
            "60, 30, 15, 10 or 5. Shorter steps find the true peaks of data that have them, and take longer.");

    public static final List<Input<?>> ALL = MAIN.all();

    private OperationInputs() {}
}
