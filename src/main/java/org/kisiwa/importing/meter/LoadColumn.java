package org.kisiwa.importing.meter;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kisiwa.importing.cell.Units;

/** One of the columns that add up to the load, in kW if its unit is one of power, and else in kWh. */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
record LoadColumn(String name, double[] values, Units.Scale unit, Movement movement, boolean isRegister) {
    boolean isEnergy() {
        return unit.perStep() || isRegister;
    }

    LoadColumn asRegister() {
        return new LoadColumn(name, values, unit, movement, true);
    }

    /** The smallest amount that a register can show, if it often stands still for want of digits; else 0. */
    double tickKwh() {
        if (!isRegister || 10 * movement.levels() < movement.rises()) {
            return 0;
        }
        return DoubleStream.of(10, 1, 0.1, 0.01)
                .filter(tick ->
                        Arrays.stream(values).noneMatch(kwh -> Math.abs(kwh / tick - Math.rint(kwh / tick)) > 1e-4))
                .findFirst()
                .orElse(0);
    }
}
