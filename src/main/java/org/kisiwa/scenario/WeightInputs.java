package org.kisiwa.scenario;

import java.util.List;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;

/** How much each of the five objectives counts. They are divided by their sum when used. */
public final class WeightInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.WEIGHTS, "weights.").with(Fact.GENERIC_LABEL);

    public static final NumberInput LCOE = weight("lcoe");
    public static final NumberInput EMISSIONS = weight("emissions");
    public static final NumberInput DPSP = weight("dpsp");
    public static final NumberInput REPG = weight("repg");
    public static final NumberInput NON_RENEWABLE = weight("nonRenewable");
    public static final List<Input<?>> ALL = MAIN.all();

    private WeightInputs() {}

    private static NumberInput weight(String name) {
        return MAIN.number(name, Unit.NONE, Range.of(0, 1e6), 0.2);
    }
}
