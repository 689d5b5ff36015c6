package org.kisiwa.model;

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
            throw new InputException("Give two different outputs, both within the generator's rating.");
        }
        double slope = (secondFuel - firstFuel) / (secondKw - firstKw);
        double idle = firstFuel - slope * firstKw;
        if (slope <= 0 || idle < -1e-9) {
            throw new InputException(
                    slope <= 0
                            ? "More output must burn more fuel. Check the two points."
                            : "These points would burn less than nothing at no load. Take two that lie further apart.");
        }
        return new FuelCurve(Numbers.significant(slope, 6), Numbers.significant(Math.max(0, idle) / ratedKw, 6));
    }

    public Settings applyTo(Settings settings) {
        return settings.with(GeneratorInputs.FUEL_PER_KWH, fuelPerKwh)
                .with(GeneratorInputs.FUEL_PER_RATED_KW_HOUR, fuelPerRatedKwHour);
    }
}
