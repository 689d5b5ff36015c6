package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** What a generator emits, with the factors of the paper's Table 22 in grams per kWh generated. */
public enum Pollutant implements Choice {
    CO2("CO₂", 649, 631),
    CO("CO", 4.063, 2.851),
    NOX("NOx", 18.857, 20.884),
    SO2("SO₂", 0.074, 0.003),
    VOC("VOC", 1.502, 0.604),
    PM("PM", 1.338, 0.047),
    PM25("PM2.5", 1.338, 0.047),
    PM10("PM10", 1.338, 0.047);

    private final String label;
    private final double dieselGrams;
    private final double gasGrams;

    Pollutant(String label, double dieselGrams, double gasGrams) {
        this.label = label;
        this.dieselGrams = dieselGrams;
        this.gasGrams = gasGrams;
    }

    @Override
    public String label() {
        return label;
    }

    public double kgPerKwh(GeneratorType type) {
        return (type == GeneratorType.DIESEL ? dieselGrams : gasGrams) / 1000;
    }
}
