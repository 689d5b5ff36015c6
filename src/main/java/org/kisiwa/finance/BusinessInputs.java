package org.kisiwa.finance;

import java.util.List;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;

/** What the operator earns and is given. None of it bears on the plant's size or its lifetime cost. */
public final class BusinessInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.BUSINESS, "business.").with(Fact.BEYOND_SIZING);

    public static final AutoInput TARIFF_PER_KWH = MAIN.unknown("tariffPerKwh", Unit.PER_KWH, Range.PRICE);
    public static final NumberInput COLLECTION_RATE = MAIN.number("collectionRate", Unit.PERCENT, Range.of(0.01, 1), 1);
    public static final NumberInput GRANT = MAIN.number("grant", Unit.MONEY, Range.of(0, 1e15), 0);
    public static final AutoInput CONNECTIONS = MAIN.unknown("connections", Unit.NONE, Range.integers(1, 10_000_000));
    public static final NumberInput NETWORK_COST = MAIN.number("networkCost", Unit.MONEY, Range.of(0, 1e15), 0);

    public static final List<Input<?>> ALL = MAIN.all();

    private BusinessInputs() {}
}
