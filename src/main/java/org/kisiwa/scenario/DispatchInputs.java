package org.kisiwa.scenario;

import java.util.List;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;

/** What the day-ahead schedule aims for. The weights are divided by their sum when used. */
public final class DispatchInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.DAY_AHEAD, "dispatch.").with(Fact.BEYOND_SIZING);

    public static final NumberInput MAX_DPSP = MAIN.number("maxDpsp", Unit.PERCENT, Range.FRACTION, 0.01);
    public static final NumberInput COST = weight("costWeight");
    public static final NumberInput EMISSIONS = weight("emissionsWeight");
    public static final NumberInput REPG = weight("repgWeight");
    public static final NumberInput NON_RENEWABLE = weight("nonRenewableWeight");

    public static final List<Input<?>> ALL = MAIN.all();
    public static final List<NumberInput> WEIGHTS = List.of(COST, EMISSIONS, REPG, NON_RENEWABLE);

    private DispatchInputs() {}

    private static NumberInput weight(String name) {
        return MAIN.number(name, Unit.NONE, Range.of(0, 1e6), 0.25);
    }
}
