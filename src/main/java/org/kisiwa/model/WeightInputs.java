package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** How much each of the five objectives counts. They are divided by their sum when used. */
public final class WeightInputs {
    private static final InputGroup MAIN = new InputGroup("weights.");

    public static final NumberInput LCOE = weight(
            "lcoe",
            "Low cost of energy (LCOE)",
            "Weight on the cost of energy, as a share of the generator-only plant's.");
    public static final NumberInput EMISSIONS =
            weight("emissions", "Low emissions", "Weight on emissions, as a share of the generator-only plant's.");
    public static final NumberInput DPSP =
            weight("dpsp", "Little unmet load (DPSP)", "Weight on the share of demand that goes unserved.");
    public static final NumberInput REPG =
            weight("repg", "Little dumped energy (REPG)", "Weight on the share of generation that is thrown away.");
    public static final NumberInput NON_RENEWABLE = weight(
            "nonRenewable",
            "Little generator energy (1 − REF)",
            "Weight on the share of generation that comes from fuel.");

    public static final List<Input<?>> ALL = MAIN.all();

    private WeightInputs() {}

    private static NumberInput weight(String name, String label, String help) {
        return MAIN.number(name, label, Unit.NONE, Range.of(0, 1e6), 0.2, help);
    }
}
