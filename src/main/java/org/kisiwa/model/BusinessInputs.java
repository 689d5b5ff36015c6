package org.kisiwa.model;

import java.util.List;
import org.kisiwa.text.Range;

/** What the operator earns and is given. None of it bears on the plant's size or its lifetime cost. */
public final class BusinessInputs {
    private static final InputGroup MAIN = new InputGroup("business.");

    public static final AutoInput TARIFF_PER_KWH = MAIN.unknown(
            "tariffPerKwh",
            "Tariff",
            Unit.PER_KWH,
            Range.PRICE,
            "What customers can pay, in today's money. It is taken to rise with inflation.");
    public static final NumberInput COLLECTION_RATE = MAIN.number(
            "collectionRate",
            "Collection rate",
            Unit.PERCENT,
            Range.of(0.01, 1),
            1,
            "The share of the served energy that is paid for, after line losses and unpaid bills.");
    public static final NumberInput GRANT =
            MAIN.number("grant", "Grant", Unit.MONEY, Range.of(0, 1e15), 0, "Paid at the start, and never paid back.");
    public static final AutoInput CONNECTIONS = MAIN.unknown(
            "connections",
            "Connections",
            Unit.NONE,
            Range.integers(1, 10_000_000),
            "Customers connected. If unknown, those of the village builder are counted.");
    public static final NumberInput NETWORK_COST = MAIN.number(
            "networkCost",
            "Network and other upfront costs",
            Unit.MONEY,
            Range.of(0, 1e15),
            0,
            "Lines, meters, land, transport and permits. They count in the business case, and not in the plant's cost of energy.");

    public static final List<Input<?>> ALL = MAIN.all();

    private BusinessInputs() {}
}
