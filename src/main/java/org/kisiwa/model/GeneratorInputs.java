package org.kisiwa.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Range;

/** The backup generator. Where two defaults are given, they are for diesel and for the gas microturbine. */
public final class GeneratorInputs {
    private static final InputGroup MAIN = new InputGroup("generator.");
    private static final InputGroup MORE = MAIN.folded();

    public static final ChoiceInput<GeneratorType> TYPE = MAIN.choice(
            "type",
            "Generator type",
            GeneratorType.DIESEL,
            "Changing it loads that type's price, fuel curve, upkeep and life. The old type's values are kept as its quotes.");
    public static final AutoInput RATED_KW = MAIN.auto(
            "ratedKw",
            "Generator rating",
            Unit.KW,
            Range.SIZE,
            "Rated power in the design. Auto is 1.25 times the peak hourly load.");
    public static final NumberInput FUEL_PRICE = MAIN.number(
            "fuelPrice",
            "Fuel price",
            Unit.of("$/{fuel}"),
            Range.PRICE,
            byType(0.84535, 2.19),
            "Delivered to the site. The default for gas is a US wholesale quote that no village can get.");
    public static final NumberInput CAPITAL_PER_KW = MAIN.number(
            "capitalPerKw", "Installed price", Unit.PER_KW, Range.PRICE, byType(781.25, 3320), "Per rated kW.");
    public static final NumberInput MIN_LOAD_FRACTION = MORE.number(
            "minLoadFraction",
            "Minimum load",
            Unit.PERCENT,
            Range.FRACTION,
            0.3,
            "While it runs, it gives at least this share of its rating.");
    public static final FlagInput CHARGES_BATTERY = MORE.flag(
            "chargesBattery",
            "May charge the battery",
            true,
            "Whether output beyond the load goes to the battery or is dumped.");
    public static final NumberInput FUEL_PER_KWH = MORE.number(
            "fuelPerKwh",
            "Fuel per kWh",
            Unit.of("{fuel}/kWh"),
            Range.of(0, 10),
            byType(0.246, 0.01377),
            "The slope of the fuel curve.");
    public static final NumberInput FUEL_PER_RATED_KW_HOUR = MORE.number(
            "fuelPerRatedKwHour",
            "No-load fuel",
            Unit.of("{fuel}/h per kW"),
            Range.of(0, 10),
            byType(0.08145, 0),
            "Burnt in each running hour per rated kW, whatever the output.");
    public static final NumberInput CO2_KG_PER_FUEL = MORE.number(
            "co2KgPerFuel",
            "CO₂ from fuel",
            Unit.of("kg/{fuel}"),
            Range.of(0, 1000),
            byType(2.68, 53.06),
            "Emitted by burning one unit of fuel.");
    public static final NumberInput LIFE_HOURS = MORE.number(
            "lifeHours",
            "Life",
            Unit.of("h"),
            Range.of(100, 1e7),
            byType(15000, 40000),
            "Running hours until it is replaced.");
    public static final NumberInput OM_FRACTION = MORE.upkeep(0.02);
    public static final NumberInput OM_PER_KW_HOUR = MORE.number(
            "omPerKwHour",
            "Upkeep per running hour",
            Unit.of("$/h per kW"),
            Range.PRICE,
            byType(0.015, 0),
            "Servicing for each running hour, per rated kW.");
    public static final NumberInput OM_PER_KWH = MORE.number(
            "omPerKwh",
            "Upkeep per kWh",
            Unit.PER_KWH,
            Range.PRICE,
            byType(0, 0.013),
            "Servicing for each kWh generated.");
    public static final NumberInput START_COST =
            MORE.number("startCost", "Cost of a start", Unit.MONEY, Range.PRICE, 0.45, "Wear and fuel for each start.");
    public static final NumberInput STOP_COST =
            MORE.number("stopCost", "Cost of a stop", Unit.MONEY, Range.PRICE, 0.23, "Wear and fuel for each stop.");
    public static final NumberInput REPLACEMENT_FRACTION = MORE.replacement(byType(0.88, 0.9));
    public static final AutoInput BASELINE_KW = MORE.auto(
            "baselineKw",
            "Baseline rating",
            Unit.KW,
            Range.of(1e-6, 1e9),
            "Rating of the generator-only plant that designs are measured against. Auto is 1.25 times the peak hourly load.");

    public static final List<Input<?>> ALL = MAIN.all();

    /** The inputs that choosing a type loads. */
    static final List<NumberInput> OF_TYPE = List.of(
            FUEL_PRICE,
            CAPITAL_PER_KW,
            FUEL_PER_KWH,
            FUEL_PER_RATED_KW_HOUR,
            CO2_KG_PER_FUEL,
            LIFE_HOURS,
            OM_PER_KW_HOUR,
            OM_PER_KWH,
            REPLACEMENT_FRACTION);

    public static final double LITRES_PER_US_GALLON = 3.785411784;

    private GeneratorInputs() {}

    /** {@code price} is the input that mends it. */
    public static String wholesaleGasNotice(Input<?> price) {
        return "The gas price is a US wholesale quote that no village can get, and it flatters the microturbine. Set "
                + price.key() + " to a delivered price.";
    }

    /** Whether {@link #wholesaleGasNotice} applies. */
    public static boolean hasWholesaleGas(Settings settings) {
        return settings.get(TYPE) == GeneratorType.MICROTURBINE && settings.isDefault(FUEL_PRICE);
    }

    private static ToDoubleFunction<Settings> byType(double diesel, double microturbine) {
        return settings -> settings.get(TYPE) == GeneratorType.DIESEL ? diesel : microturbine;
    }
}
