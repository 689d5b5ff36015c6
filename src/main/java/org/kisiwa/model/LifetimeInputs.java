package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** What changes from year to year, and what is added to the plant later. */
public final class LifetimeInputs {
    private static final InputGroup YEARS = new InputGroup("");
    private static final InputGroup STAGE = new InputGroup("stage.");
    private static final InputGroup BOUNDS = STAGE.folded();
    private static final String LOWER = "The search adds no less.";
    private static final String UPPER = "Auto comes from load and resource, and widens if the best design reaches it.";

    public static final FlagInput EVERY_YEAR = YEARS.flag(
            "finance.simulateEveryYear",
            "Simulate every year",
            false,
            "Run each year of the project, with growth and wear, in place of one typical year.");
    public static final NumberInput LOAD_GROWTH = YEARS.number(
            "load.growthPerYear",
            "Load growth",
            Unit.percent("/yr"),
            Range.of(-0.2, 0.3),
            0,
            "Compounded from the second year, in every hour alike.");
    public static final NumberInput GROWTH_STOPS = YEARS.number(
            "load.growthStopsYear",
            "Growth stops in year",
            Unit.NONE,
            Range.integers(1, 100),
            100,
            "Later years have this year's load.");
    public static final NumberInput PV_DEGRADATION = YEARS.number(
            "pv.degradationPerYear",
            "PV degradation",
            Unit.percent("/yr"),
            Range.of(0, 0.2),
            0,
            "Output lost with each year of a module's age. About 0.5% is usual.");
    public static final NumberInput FUEL_ESCALATION = YEARS.number(
            "generator.fuelEscalationPerYear",
            "Fuel price escalation",
            Unit.percent("/yr"),
            Range.of(-0.2, 0.3),
            0,
            "How much faster than inflation the fuel price rises, from the second year.");

    public static final FlagInput STAGED = STAGE.flag(
            "enabled",
            "Build in two stages",
            false,
            "Add PV, turbines and battery later. It needs every year simulated.");
    public static final NumberInput STAGE_YEAR = STAGE.number(
            "year",
            "Second stage serves from year",
            Unit.NONE,
            Range.integers(2, 100),
            10,
            "It is paid for at the end of the year before, at today's prices.");
    public static final NumberInput PV_COUNT =
            STAGE.number("pvCount", "PV modules added", Unit.NONE, Range.SIZE, 0, "In the second stage.");
    public static final NumberInput WIND_COUNT =
            STAGE.number("windCount", "Turbines added", Unit.NONE, Range.SIZE, 0, "In the second stage.");
    public static final NumberInput BATTERY_KWH =
            STAGE.number("batteryKwh", "Battery added", Unit.KWH, Range.SIZE, 0, "In the second stage.");
    static final NumberInput PV_MIN = BOUNDS.number("pvMin", "Fewest modules added", Unit.NONE, Range.SIZE, 0, LOWER);
    static final AutoInput PV_MAX = BOUNDS.auto("pvMax", "Most modules added", Unit.NONE, Range.SIZE, UPPER);
    static final NumberInput WIND_MIN =
            BOUNDS.number("windMin", "Fewest turbines added", Unit.NONE, Range.SIZE, 0, LOWER);
    static final AutoInput WIND_MAX = BOUNDS.auto("windMax", "Most turbines added", Unit.NONE, Range.SIZE, UPPER);
    static final NumberInput BATTERY_MIN =
            BOUNDS.number("batteryMinKwh", "Least battery added", Unit.KWH, Range.SIZE, 0, LOWER);
    static final AutoInput BATTERY_MAX =
            BOUNDS.auto("batteryMaxKwh", "Most battery added", Unit.KWH, Range.SIZE, UPPER);

    public static final List<Input<?>> CHANGE = YEARS.all();
    public static final List<Input<?>> SECOND_STAGE = STAGE.all();

    private LifetimeInputs() {}
}
