package org.kisiwa.site;

import java.util.List;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.WeatherRecord;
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

/** Corrections to the weather, and the shape of a year that is made from monthly means. */
public final class WeatherInputs {
    public static final IdleRule PV_YIELD_GIVEN =
            IdleRule.surprising(Message.of("idle.pvYield"), (settings, data) -> data.has(Quantity.PV_YIELD));
    public static final IdleRule WIND_YIELD_GIVEN =
            IdleRule.surprising(Message.of("idle.windYield"), (settings, data) -> data.has(Quantity.WIND_YIELD));
    private static final IdleRule ONE_WEATHER_YEAR =
            IdleRule.plain(Message.of("idle.oneWeatherYear"), (settings, data) -> !WeatherRecord.isIn(data));
    private static final IdleRule NO_WIND = IdleRule.plain(
            Message.of("wind.noData"),
            (settings, data) -> Quantity.WIND.stream().noneMatch(data::has));
    private static final IdleRule HOURLY = IdleRule.surprising(
            Message.of("idle.hourlyWeather"),
            (settings, data) -> Quantity.MONTHLY.stream().noneMatch(data::isSynthetic));

    private static final InputGroup MAIN = new InputGroup(InputSection.WEATHER, "weather.").with(Fact.SHAPES_YEAR);
    private static final InputGroup MORE = MAIN.with(Fact.FOLDED);
    private static final InputGroup SHAPE = MORE.in(InputSection.SYNTHETIC_WEATHER, "weather.");
    private static final InputGroup SUN = shapeOf(Quantity.GHI);
    private static final InputGroup WIND = shapeOf(Quantity.WIND_SPEED);

    public static final FlagInput REAL_YEARS = MAIN.idleIf(ONE_WEATHER_YEAR).flag("useRealYears", false);
    public static final NumberInput WIND_HEIGHT_M =
            ofWindSpeeds(MAIN).number("windHeightM", Unit.of("m"), Range.of(0.1, 300), 10);

    public static final NumberInput WIND_SCALE = MORE.with(Fact.ESTIMATE)
            .idleIf(NO_WIND)
            .idleIf(WIND_YIELD_GIVEN)
            .number("windScale", Unit.of("×"), Range.of(0, 20), 1);
    public static final NumberInput SOLAR_SCALE =
            MORE.with(Fact.ESTIMATE).idleIf(PV_YIELD_GIVEN).number("solarScale", Unit.of("×"), Range.of(0, 5), 1);
    public static final NumberInput SHIFT_HOURS =
            MORE.number("shiftHours", Unit.of("h"), Range.integers(-8760, 8760), 0);

    public static final NumberInput SUN_VARIATION = SUN.number("sunVariation", Unit.PERCENT, Range.of(0, 0.6), 0.2);
    public static final NumberInput SUN_PERSISTENCE = SUN.number("sunPersistence", Unit.NONE, Range.of(0, 0.95), 0.3);
    public static final NumberInput TEMP_SWING_C =
            shapeOf(Quantity.TEMPERATURE).number("tempSwingC", Unit.of("°C"), Range.of(0, 30), 10);
    public static final NumberInput WEIBULL_K = WIND.number("weibullK", Unit.NONE, Range.of(1, 5), 2);
    public static final NumberInput WIND_PERSISTENCE =
            WIND.number("windPersistence", Unit.NONE, Range.of(0, 0.99), 0.85);
    public static final NumberInput WIND_CYCLE = WIND.number("windDailyCycle", Unit.PERCENT, Range.of(0, 0.9), 0.25);
    public static final NumberInput WIND_PEAK_HOUR = WIND.number("windPeakHour", Unit.of("h"), Range.of(0, 24), 15);
    public static final NumberInput SEED = SHAPE.idleIf(HOURLY).number("seed", Unit.NONE, Range.SEED, 1);

    public static final List<Input<?>> ALL = MAIN.all();

    private WeatherInputs() {}

    /** Facts of the site that matter only while the turbine's output is worked out from wind speeds. */
    static InputGroup ofWindSpeeds(InputGroup group) {
        return group.idleIf(NO_WIND).idleIf(IdleRule.plain(WIND_YIELD_GIVEN.reason(), WIND_YIELD_GIVEN.applies()));
    }

    private static InputGroup shapeOf(Quantity quantity) {
        return SHAPE.idleIf(IdleRule.plain(
                        Message.of("idle.notSynthetic"), (settings, data) -> !data.isSynthetic(quantity)))
                .idleIf(HOURLY);
    }
}
