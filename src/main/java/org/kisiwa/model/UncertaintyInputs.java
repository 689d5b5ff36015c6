package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** How far the inputs may be wrong. The default spreads are our assumptions. */
public final class UncertaintyInputs {
    private static final InputGroup MAIN = new InputGroup("uncertainty.");

    public static final NumberInput DRAWS = MAIN.number(
            "draws", "Draws", Unit.NONE, Range.integers(10, 100_000), 1000, "How many possible futures are simulated.");
    public static final FlagInput SHUFFLE_WEATHER = MAIN.flag(
            "shuffleWeather",
            "Other weather years",
            true,
            "Each draw takes its weeks of weather from up to two weeks earlier or later.");
    public static final NumberInput SUN = spread("sunSpread", "Sun", 0.04, "a year's PV yield");
    public static final NumberInput WIND = spread("windSpread", "Wind", 0.15, "a year's wind yield");
    public static final NumberInput DEMAND = spread("demandSpread", "Demand", 0.2, "the load's level");
    public static final NumberInput GROWTH = MAIN.number(
            "growthSpread",
            "Demand growth",
            Unit.percent("/yr"),
            Range.of(0, 0.1),
            0.01,
            "Standard deviation of the growth rate, in points. It needs every year simulated.");
    public static final NumberInput FUEL = spread("fuelSpread", "Fuel price", 0.2, "the fuel price");
    public static final NumberInput EQUIPMENT =
            spread("equipmentSpread", "Equipment prices", 0.1, "each part's installed price");

    public static final List<Input<?>> ALL = MAIN.all();

    private UncertaintyInputs() {}

    private static NumberInput spread(String name, String label, double fallback, String subject) {
        return MAIN.number(
                name, label, Unit.PERCENT, Range.FRACTION, fallback, "Relative standard deviation of " + subject + ".");
    }
}
