package org.kisiwa.simulation;

import org.kisiwa.model.Design;

/**
 * One design in one year of its life.
 *
 * @param design with the number of new modules that would give as much as the aged ones
 * @param loadFactor multiplies the load in every step
 * @param fadedKwh the usable capacity that the battery lost in earlier years
 */
public record Run(Design design, double loadFactor, double fadedKwh) {
    /** The first year. */
    public static Run of(Design design) {
        return new Run(design, 1, 0);
    }
}
