package org.kisiwa.model;

import java.util.function.ToDoubleFunction;

/** What to buy. A size of zero means that the part is absent. */
public record Design(double pvCount, double windCount, double batteryKwh, double generatorKw) {
    public static final Design NONE = new Design(0, 0, 0, 0);

    public static Design of(ToDoubleFunction<Size> sizes) {
        return new Design(
                sizes.applyAsDouble(Size.PV),
                sizes.applyAsDouble(Size.WIND),
                sizes.applyAsDouble(Size.BATTERY),
                sizes.applyAsDouble(Size.GENERATOR));
    }

    /** Such as "284 modules, 1 turbine, 212 kWh, 16 kW". */
    public String describe() {
        return "%s module%s, %s turbine%s, %s kWh, %s kW"
                .formatted(
                        Numbers.readable(pvCount),
                        pvCount == 1 ? "" : "s",
                        Numbers.readable(windCount),
                        windCount == 1 ? "" : "s",
                        Numbers.readable(batteryKwh),
                        Numbers.readable(generatorKw));
    }

    public double get(Size size) {
        return switch (size) {
            case PV -> pvCount;
            case WIND -> windCount;
            case BATTERY -> batteryKwh;
            case GENERATOR -> generatorKw;
        };
    }
}
