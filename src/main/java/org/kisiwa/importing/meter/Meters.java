package org.kisiwa.importing.meter;

import java.util.List;
import java.util.Optional;
import org.kisiwa.importing.cell.Units;

/**
 * The rows of a table, sorted by whose readings they are. A table with one series has one meter, without a name.
 *
 * @param choices the labels among which the user can choose
 * @param takeTurns whether the rows are kinds of reading, such as tariffs, of which one that is absent is zero
 * @param unit what the rows themselves say of their unit
 */
record Meters(List<Meter> all, List<String> choices, boolean takeTurns, Optional<Units.Scale> unit) {
    /** One meter's rows, in the order of the file. */
    @SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
    record Meter(String name, int[] rows) {}
}
