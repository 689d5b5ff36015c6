package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** Corrections to the weather, and the shape of a year that is made from monthly means. */
public final class WeatherInputs {
    private static final InputGroup MAIN = new InputGroup("weather.");
    private static final InputGroup MORE = MAIN.folded();
    private static final InputGroup SHAPE = new InputGroup("weather.").folded();

    public static final NumberInput WIND_HEIGHT_M = MAIN.number(
            "windHeightM",
            "Wind measured at",
            Unit.of("m"),
            Range.of(0.1, 300),
            10,
            "Height of the wind speeds above the ground.");
    public static final NumberInput WIND_SCALE =
            MORE.number("windScale", "Wind scale", Unit.of("×"), Range.of(0, 20), 1, "Multiplies every wind speed.");
    public static final NumberInput SOLAR_SCALE =
            MORE.number("solarScale", "Sun scale", Unit.of("×"), Range.of(0, 5), 1, "Multiplies every irradiance.");
    public static final NumberInput SHIFT_HOURS = MORE.number(
            "shiftHours",
            "Shift in time",
            Unit.of("h"),
            Range.integers(-8760, 8760),
            0,
            "+3 moves the weather three hours later, wrapping round the year.");

    public static final NumberInput SUN_VARIATION = SHAPE.number(
            "sunVariation",
            "Day-to-day sunshine spread",
            Unit.PERCENT,
            Range.of(0, 0.6),
            0.2,
            "Monthly means only: standard deviation of a day's sunshine, as a share of its month's mean. About 20% in tropical Africa, 30% or more in temperate lands.");
    public static final NumberInput SUN_PERSISTENCE = SHAPE.number(
            "sunPersistence",
            "Cloud persistence",
            Unit.NONE,
            Range.of(0, 0.95),
            0.3,
            "Monthly means only: correlation of one day's clearness with the next.");
    public static final NumberInput TEMP_SWING_C = SHAPE.number(
            "tempSwingC",
            "Daily temperature range",
            Unit.of("°C"),
            Range.of(0, 30),
            10,
            "Monthly means only: warmest less coolest hour of a day.");
    public static final NumberInput WEIBULL_K = SHAPE.number(
            "weibullK",
            "Wind steadiness (Weibull k)",
            Unit.NONE,
            Range.of(1, 5),
            2,
            "Monthly means only: 1.5 is gusty, 3 is a steady trade wind.");
    public static final NumberInput WIND_PERSISTENCE = SHAPE.number(
            "windPersistence",
            "Wind persistence",
            Unit.NONE,
            Range.of(0, 0.99),
            0.85,
            "Monthly means only: correlation of one hour's wind with the next, apart from the daily cycle.");
    public static final NumberInput WIND_CYCLE = SHAPE.number(
            "windDailyCycle",
            "Wind's daily cycle",
            Unit.PERCENT,
            Range.of(0, 0.9),
            0.25,
            "Monthly means only: how far the windiest hour lies above the mean.");
    public static final NumberInput WIND_PEAK_HOUR = SHAPE.number(
            "windPeakHour",
            "Windiest time of day",
            Unit.of("h"),
            Range.of(0, 24),
            15,
            "Monthly means only: local time of the daily cycle's peak.");
    public static final NumberInput SEED = SHAPE.number(
            "seed",
            "Weather seed",
            Unit.NONE,
            Range.SEED,
            1,
            "Monthly means only: another seed gives another year with the same means.");

    public static final List<Input<?>> CORRECTIONS = MAIN.all();
    public static final List<Input<?>> SYNTHESIS = SHAPE.all();

    private WeatherInputs() {}
}
