package org.kisiwa.model;

import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Numbers;

/** What to buy. A size of zero means that the part is absent. */
public record Design(double pvCount, double windCount, double batteryKwh, double generatorKw, Addition later) {
    public static final Design NONE = new Design(0, 0, 0, 0);

    /** What a second stage adds. */
    public record Addition(double pvCount, double windCount, double batteryKwh) {
        boolean isEmpty() {
            return pvCount + windCount + batteryKwh == 0;
        }
    }

    /** A design that is built at once. */
    public Design(double pvCount, double windCount, double batteryKwh, double generatorKw) {
        this(pvCount, windCount, batteryKwh, generatorKw, new Addition(0, 0, 0));
    }

    public static Design of(ToDoubleFunction<Size> sizes) {
        return new Design(
                sizes.applyAsDouble(Size.PV),
                sizes.applyAsDouble(Size.WIND),
                sizes.applyAsDouble(Size.BATTERY),
                sizes.applyAsDouble(Size.GENERATOR),
                new Addition(
                        sizes.applyAsDouble(Size.LATER_PV),
                        sizes.applyAsDouble(Size.LATER_WIND),
                        sizes.applyAsDouble(Size.LATER_BATTERY)));
    }

    /** Such as "284 modules, 1 turbine, 212 kWh, 16 kW". */
    public String describe() {
        return describe(pvCount, windCount, batteryKwh) + ", " + Numbers.readable(generatorKw) + " kW"
                + (hasSecondStage() ? "; later " + describeLater() : "");
    }

    /** Whether what is built at the start has PV, wind or a battery, which reach the load through the converter. */
    public boolean hasDcParts() {
        return pvCount + windCount + batteryKwh > 0;
    }

    public boolean hasSecondStage() {
        return !later.isEmpty();
    }

    public String describeLater() {
        return describe(later.pvCount(), later.windCount(), later.batteryKwh());
    }

    private static String describe(double modules, double turbines, double kwh) {
        return "%s module%s, %s turbine%s, %s kWh"
                .formatted(
                        Numbers.readable(modules),
                        modules == 1 ? "" : "s",
                        Numbers.readable(turbines),
                        turbines == 1 ? "" : "s",
                        Numbers.readable(kwh));
    }

    public double get(Size size) {
        return switch (size) {
            case PV -> pvCount;
            case WIND -> windCount;
            case BATTERY -> batteryKwh;
            case GENERATOR -> generatorKw;
            case LATER_PV -> later.pvCount();
            case LATER_WIND -> later.windCount();
            case LATER_BATTERY -> later.batteryKwh();
        };
    }
}
