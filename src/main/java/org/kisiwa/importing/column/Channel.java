package org.kisiwa.importing.column;

import java.util.List;
import java.util.Optional;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.cell.Units;

/**
 * The columns that give one quantity.
 *
 * @param unit empty where neither the file nor the user names it
 */
public record Channel(Quantity quantity, List<Integer> columns, String label, Optional<Units.Scale> unit) {}
