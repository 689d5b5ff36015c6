package org.kisiwa.study;

import java.util.List;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.result.Goal;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Numbers;

/** The sweeps of the paper's section 7 and appendix C. */
public enum SweepPreset implements Choice {
    GENERATOR,
    FUEL,
    INTEREST,
    INFLATION,
    BATTERY,
    WEIGHT_LCOE,
    WEIGHT_EMISSIONS,
    WEIGHT_DPSP,
    WEIGHT_REPG,
    WEIGHT_NON_RENEWABLE;

    private static final int POINTS = 11;

    /** The paper's 20 kW over its year's peak load of 15 kW. */
    private static final double GENERATOR_PER_PEAK = 20 / 15.0;

    /** The paper's prices are in dollars for diesel and Li-ion; for anything else the same proportions of the present price are taken. */
    public Sweep sweep(Settings settings, double peakLoadKw, boolean hold) {
        boolean dollars = GeneralInputs.isDollars(settings);
        double gallon = dollars && settings.get(Equipment.GENERATOR.type) == GeneratorType.DIESEL
                ? 1 / BackupGenerator.LITRES_PER_US_GALLON
                : settings.get(Equipment.GENERATOR.fuelPrice) / 3.2;
        double kwh = dollars ? 1 : settings.get(Equipment.BATTERY.capitalPerKwh) / 300;
        double largestKw = Numbers.significant(GENERATOR_PER_PEAK * peakLoadKw, 2);
        double cheapFuel = Numbers.significant(0.2 * gallon, 4);
        double dearFuel = Numbers.significant(12 * gallon, 4);
        Vary vary = switch (this) {
            case GENERATOR -> new Vary(Equipment.GENERATOR.ratedKw, 0, largestKw, POINTS);
            case FUEL -> new Vary(Equipment.GENERATOR.fuelPrice, cheapFuel, dearFuel, POINTS);
            case INTEREST -> new Vary(FinanceInputs.NOMINAL_RATE, 0, 0.2, POINTS);
            case INFLATION -> new Vary(FinanceInputs.INFLATION_RATE, 0, 0.15, POINTS);
            case BATTERY -> new Vary(Equipment.BATTERY.capitalPerKwh, 50 * kwh, 300 * kwh, POINTS);
            default ->
                new Vary(Goal.valueOf(name().substring("WEIGHT_".length())).weight(), 0, 1, POINTS);
        };
        return new Sweep(List.of(vary), hold, true);
    }
}
