package org.kisiwa.equipment.generator;

import org.kisiwa.input.Settings;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;

/** A generator's straight fuel line, in the terms of its inputs. */
public record FuelCurve(double fuelPerKwh, double fuelPerRatedKwHour) {
    /** The line through two points of a data sheet, each an output in kW and the fuel burnt in an hour. */
    public static FuelCurve through(
            double ratedKw, double firstKw, double firstFuel, double secondKw, double secondFuel) {
        if (ratedKw <= 0
                || firstKw == secondKw
                || Math.min(firstKw, secondKw) < 0
                || Math.max(firstKw, secondKw) > 1.1 * ratedKw) {
            throw InputException.of("generator.curve.outputs");
        }
        double slope = (secondFuel - firstFuel) / (secondKw - firstKw);
        double idle = firstFuel - slope * firstKw;
        if (slope <= 0 || idle < -1e-9) {
            throw InputException.of(slope <= 0 ? "generator.curve.falling" : "generator.curve.negative");
        }
        return new FuelCurve(Numbers.significant(slope, 6), Numbers.significant(Math.max(0, idle) / ratedKw, 6));
    }

    public Settings applyTo(BackupGenerator generator, Settings settings) {
        return settings.with(generator.fuelPerKwh, fuelPerKwh).with(generator.fuelPerRatedKwHour, fuelPerRatedKwHour);
    }
}
