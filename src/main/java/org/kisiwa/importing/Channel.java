package org.kisiwa.importing;

import java.util.List;
import java.util.Optional;
import org.kisiwa.model.Quantity;

/**
 * The columns that give one quantity.
 *
 * @param unit empty where neither the file nor the user names it
 */
record Channel(Quantity quantity, List<Integer> columns, String label, Optional<Units.Scale> unit) {}
