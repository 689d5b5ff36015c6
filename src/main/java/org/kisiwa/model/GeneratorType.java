package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** A kind of backup generator. It selects the defaults in {@link GeneratorInputs} and the emission factors. */
public enum GeneratorType implements Choice {
    DIESEL("L"),
    MICROTURBINE("MMBtu");

    private final String fuelUnit;

    GeneratorType(String fuelUnit) {
        this.fuelUnit = fuelUnit;
    }

    public String fuelUnit() {
        return fuelUnit;
    }
}
