package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** What the day-ahead schedule aims for. The weights are divided by their sum when used. */
public final class DispatchInputs {
    private static final InputGroup MAIN = new InputGroup("dispatch.");

    public static final NumberInput MAX_DPSP = MAIN.number(
            "maxDpsp",
            "Most unmet load in a day",
            Unit.PERCENT,
            Range.FRACTION,
            0.01,
            "The schedule may leave this share of the day's demand unserved, and will if that saves fuel.");
    public static final NumberInput COST =
            weight("costWeight", "Weight on running cost", "As a share of the generator-only plant's on that day.");
    public static final NumberInput EMISSIONS =
            weight("emissionsWeight", "Weight on emissions", "As a share of the generator-only plant's on that day.");
    public static final NumberInput REPG =
            weight("repgWeight", "Weight on dumped energy", "As a share of the day's generation.");
    public static final NumberInput NON_RENEWABLE =
            weight("nonRenewableWeight", "Weight on generator energy", "As a share of the day's generation.");

    public static final List<Input<?>> ALL = MAIN.all();
    public static final List<NumberInput> WEIGHTS = List.of(COST, EMISSIONS, REPG, NON_RENEWABLE);

    private DispatchInputs() {}

    private static NumberInput weight(String name, String label, String help) {
        return MAIN.number(name, label, Unit.NONE, Range.of(0, 1e6), 0.25, help);
    }
}
