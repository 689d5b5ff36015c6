package org.kisiwa.equipment.battery;

import org.kisiwa.text.Choice;

/** A battery chemistry. It selects the defaults in {@link BatteryBank}. */
public enum BatteryType implements Choice {
    LI_ION(3.68),
    LEAD_ACID(0.42);

    private final double publishedPowerKw;

    BatteryType(double publishedPowerKw) {
        this.publishedPowerKw = publishedPowerKw;
    }

    /** The paper's power limit, which is the same for a battery of any size. */
    double publishedPowerKw() {
        return publishedPowerKw;
    }
}
