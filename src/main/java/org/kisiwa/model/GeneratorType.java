package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** A kind of backup generator. It selects the defaults in {@link GeneratorInputs} and the emission factors. */
public enum GeneratorType implements Choice {
    DIESEL("Diesel", "L"),
    MICROTURBINE("Gas microturbine", "MMBtu");

    private final String label;
    private final String fuelUnit;

    GeneratorType(String label, String fuelUnit) {
        this.label = label;
        this.fuelUnit = fuelUnit;
    }

    @Override
    public String label() {
        return label;
    }

    public String fuelUnit() {
        return fuelUnit;
    }
}
