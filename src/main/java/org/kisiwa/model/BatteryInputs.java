package org.kisiwa.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Range;

/** The battery. Where two defaults are given, they are for Li-ion and for lead-acid. */
public final class BatteryInputs {
    private static final InputGroup MAIN = new InputGroup("battery.");
    private static final InputGroup MORE = MAIN.folded();

    public static final ChoiceInput<BatteryType> TYPE = MAIN.choice(
            "type",
            "Battery type",
            BatteryType.LI_ION,
            "Changing it loads that type's price, life, efficiency and limits. The old type's values are kept as its quotes.");
    public static final NumberInput CAPACITY_KWH = MAIN.number(
            "capacityKwh", "Battery capacity", Unit.KWH, Range.SIZE, 0, "Nameplate capacity in the design.");
    public static final NumberInput CAPITAL_PER_KWH = MAIN.number(
            "capitalPerKwh",
            "Installed price",
            Unit.PER_KWH,
            Range.PRICE,
            byType(300, 255),
            "Per kWh of nameplate capacity.");
    public static final NumberInput LIFE_YEARS = MAIN.number(
            "lifeYears", "Life", Unit.YEARS, Range.LIFE_YEARS, byType(15, 5), "Years until age alone ends it.");
    public static final NumberInput LIFE_CYCLES = MORE.number(
            "lifeCycles",
            "Cycle life",
            Unit.of("cycles"),
            Range.of(1, 1e7),
            byType(5475, 1400),
            "Full cycles between the lowest and highest charge until it is worn out.");
    public static final ChoiceInput<ReplaceBy> REPLACE_BY = MORE.choice(
            "replaceBy",
            "Replace by",
            ReplaceBy.EARLIER,
            "Whether age, cycles or the earlier of the two ends its life.");
    public static final NumberInput SOC_MIN = MORE.number(
            "socMin",
            "Lowest charge",
            Unit.PERCENT,
            Range.FRACTION,
            byType(0.1, 0.5),
            "It is never drawn below this state of charge (SOC).");
    public static final NumberInput SOC_MAX = MORE.number(
            "socMax",
            "Highest charge",
            Unit.PERCENT,
            Range.FRACTION,
            byType(0.9, 0.9),
            "It is never charged above this state of charge (SOC).");
    public static final AutoInput SOC_START = MORE.auto(
            "socStart",
            "Starting charge",
            Unit.PERCENT,
            Range.FRACTION,
            "Charge at midnight on 1 January of the first year. Auto is the highest charge.");
    public static final NumberInput ROUND_TRIP_EFFICIENCY = MORE.number(
            "roundTripEfficiency",
            "Round-trip efficiency",
            Unit.PERCENT,
            Range.EFFICIENCY,
            byType(0.9, 0.75),
            "Energy that comes out, as a share of what went in.");
    public static final NumberInput SELF_DISCHARGE_PER_MONTH = MORE.number(
            "selfDischargePerMonth",
            "Self-discharge",
            Unit.percent("/month"),
            Range.FRACTION,
            byType(0.075, 0.05),
            "Stored energy lost while it waits.");
    public static final NumberInput C_RATE = MORE.number(
            "cRate",
            "Charge rate (C-rate)",
            Unit.of("kW/kWh"),
            Range.of(0.001, 100),
            byType(0.5, 0.2),
            "Power per kWh of capacity, while the power limit is auto. The default is our assumption.");
    public static final AutoInput MAX_POWER_KW = MORE.auto(
            "maxPowerKw",
            "Power limit",
            Unit.KW,
            Range.SIZE,
            "Most power in or out. Auto is the C-rate times the capacity.");
    public static final NumberInput FADE_PER_CYCLE = MORE.number(
            "fadePerCycle",
            "Capacity fade",
            Unit.percent("/cycle"),
            Range.of(0, 0.1),
            byType(0.000055, 0.000214),
            "Usable capacity lost with each full cycle.");
    public static final NumberInput OM_FRACTION = MORE.upkeep(0.01);
    public static final NumberInput REPLACEMENT_FRACTION = MORE.replacement(settings -> 0.9);

    public static final List<Input<?>> ALL = MAIN.all();

    /** The inputs that choosing a type loads. */
    static final List<NumberInput> OF_TYPE = List.of(
            CAPITAL_PER_KWH,
            LIFE_YEARS,
            LIFE_CYCLES,
            SOC_MIN,
            SOC_MAX,
            ROUND_TRIP_EFFICIENCY,
            SELF_DISCHARGE_PER_MONTH,
            C_RATE,
            FADE_PER_CYCLE);

    private BatteryInputs() {}

    private static ToDoubleFunction<Settings> byType(double liIon, double leadAcid) {
        return settings -> settings.get(TYPE) == BatteryType.LI_ION ? liIon : leadAcid;
    }
}
