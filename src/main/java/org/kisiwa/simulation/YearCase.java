package org.kisiwa.simulation;

import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Design;

/**
 * One design in one year of its life.
 *
 * @param design with the number of new modules that would give as much as the aged ones
 * @param loadFactor multiplies the load in every step
 * @param fadedKwh the usable capacity that the battery lost in earlier years
 * @param storedKwh what the battery holds above its lowest charge as the year begins
 */
public record YearCase(Design design, double loadFactor, double fadedKwh, double storedKwh) {

    /** The first year. */
    public static YearCase first(Design design, Battery battery) {
        return new YearCase(design, 1, 0, battery.startKwh(design.batteryKwh()));
    }
}
