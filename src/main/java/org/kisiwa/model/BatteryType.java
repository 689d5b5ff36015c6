package org.kisiwa.model;

import org.kisiwa.text.Choice;

/** A battery chemistry. It selects the defaults in {@link BatteryInputs}. */
public enum BatteryType implements Choice {
    LI_ION("Li-ion", 3.68),
    LEAD_ACID("Lead-acid", 0.42);

    private final String label;
    private final double publishedPowerKw;

    BatteryType(String label, double publishedPowerKw) {
        this.label = label;
        this.publishedPowerKw = publishedPowerKw;
    }

    @Override
    public String label() {
        return label;
    }

    /** The paper's power limit, which is the same for a battery of any size. */
    double publishedPowerKw() {
        return publishedPowerKw;
    }
}
