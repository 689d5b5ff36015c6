package org.kisiwa.simulation;

import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Design;

/**
 * One design in one year of its life.
 *
 * @param design with the number of new modules that would give as much as the aged ones
 * @param built what is in service, by its nameplate
 * @param loadFactor multiplies the load in every step
 * @param fadedKwh the usable capacity that the battery lost in earlier years
 * @param storedKwh what the battery holds above its lowest charge as the year begins
 * @param waitingKwh what the store of the load that can wait holds then; it is cut to the store's size
 */
public record YearCase(
        Design design, Design built, double loadFactor, double fadedKwh, double storedKwh, double waitingKwh) {

    /** The first year, at the full load. */
    public static YearCase first(Design design, Battery battery) {
        return first(design, 1, battery.startKwh(design.batteryKwh()));
    }

    /** The store of the load that can wait starts full. */
    public static YearCase first(Design design, double loadFactor, double storedKwh) {
        return new YearCase(design, design, loadFactor, 0, storedKwh, Double.POSITIVE_INFINITY);
    }
}
