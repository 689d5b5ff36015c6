package org.kisiwa.plant;

import org.kisiwa.text.Choice;

/** A kind of backup generator. It selects the generator's defaults and the emission factors. */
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
