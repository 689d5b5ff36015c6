package org.kisiwa.plant;

import org.kisiwa.text.Choice;

/** A kind of backup generator. It selects the generator's defaults and the emission factors. */
public enum GeneratorType implements Choice {
    DIESEL("L"),
    MICROTURBINE("MMBtu"),
    BIOMASS("kg");

    private final String fuelUnit;

    GeneratorType(String fuelUnit) {
        this.fuelUnit = fuelUnit;
    }

    public String fuelUnit() {
        return fuelUnit;
    }

    public boolean isRenewable() {
        return this == BIOMASS;
    }

    /** The type of the generator that designs are measured against. One that emits nothing would leave no emissions to avoid. */
    public GeneratorType baseline() {
        return isRenewable() ? DIESEL : this;
    }
}
