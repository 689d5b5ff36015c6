package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** What the optimiser may change, and the limits that it keeps. */
public final class SearchInputs {
    private static final InputGroup MAIN = new InputGroup("search.");
    private static final InputGroup MORE = MAIN.folded();
    private static final String AUTO_BOUND =
            "Auto comes from load and resource, and widens if the best design reaches it.";

    public static final NumberInput MAX_DPSP = MAIN.number(
            "maxDpsp",
            "Most unmet load (DPSP)",
            Unit.PERCENT,
            Range.FRACTION,
            0.01,
            "A design that leaves more of the year's demand unserved is not accepted.");
    public static final AutoInput MAX_CAPITAL = MAIN.limit(
            "maxCapital",
            "Budget for the plant",
            Unit.MONEY,
            Range.of(1, 1e15),
            "A design whose plant costs more upfront is not accepted. A second stage and the network are extra.");
    public static final FlagInput WHOLE_UNITS = MAIN.flag(
            "wholeUnits", "Whole modules and turbines", true, "Search sizes that can be bought, not fractions.");
    public static final FlagInput SIZE_PV =
            MORE.flag("sizePv", "Optimize PV", true, "If false, the number of modules stays as it is.");
    public static final NumberInput PV_MIN =
            MORE.number("pvMin", "Fewest PV modules", Unit.NONE, Range.SIZE, 0, "The search goes no lower.");
    public static final AutoInput PV_MAX = MORE.auto("pvMax", "Most PV modules", Unit.NONE, Range.SIZE, AUTO_BOUND);
    public static final FlagInput SIZE_WIND =
            MORE.flag("sizeWind", "Optimize wind", true, "If false, the number of turbines stays as it is.");
    public static final NumberInput WIND_MIN =
            MORE.number("windMin", "Fewest turbines", Unit.NONE, Range.SIZE, 0, "The search goes no lower.");
    public static final AutoInput WIND_MAX = MORE.auto("windMax", "Most turbines", Unit.NONE, Range.SIZE, AUTO_BOUND);
    public static final FlagInput SIZE_BATTERY =
            MORE.flag("sizeBattery", "Optimize battery", true, "If false, the capacity stays as it is.");
    public static final NumberInput BATTERY_MIN_KWH =
            MORE.number("batteryMinKwh", "Smallest battery", Unit.KWH, Range.SIZE, 0, "The search goes no lower.");
    public static final AutoInput BATTERY_MAX_KWH =
            MORE.auto("batteryMaxKwh", "Largest battery", Unit.KWH, Range.SIZE, AUTO_BOUND);
    public static final FlagInput SIZE_GENERATOR =
            MORE.flag("sizeGenerator", "Optimize generator", false, "If true, the generator's rating is searched too.");
    public static final NumberInput GENERATOR_MIN_KW =
            MORE.number("generatorMinKw", "Smallest generator", Unit.KW, Range.SIZE, 0, "The search goes no lower.");
    public static final AutoInput GENERATOR_MAX_KW =
            MORE.auto("generatorMaxKw", "Largest generator", Unit.KW, Range.SIZE, AUTO_BOUND);

    public static final List<Input<?>> ALL = MAIN.all();

    private SearchInputs() {}
}
