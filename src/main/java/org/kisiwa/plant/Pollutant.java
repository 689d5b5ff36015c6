package org.kisiwa.plant;

import org.kisiwa.text.Choice;

/** What a generator emits, with the factors of the paper's Table 22 in grams per kWh generated. */
public enum Pollutant implements Choice {
    CO2(649, 631),
    CO(4.063, 2.851),
    NOX(18.857, 20.884),
    SO2(0.074, 0.003),
    VOC(1.502, 0.604),
    PM(1.338, 0.047),
    PM25(1.338, 0.047),
    PM10(1.338, 0.047);

    private final double dieselGrams;
    private final double gasGrams;

    Pollutant(double dieselGrams, double gasGrams) {
        this.dieselGrams = dieselGrams;
        this.gasGrams = gasGrams;
    }

    /** NaN for biomass, for which we have no factors. */
    public double kgPerKwh(GeneratorType type) {
        return switch (type) {
            case DIESEL -> dieselGrams / 1000;
            case MICROTURBINE -> gasGrams / 1000;
            case BIOMASS -> Double.NaN;
        };
    }
}
