package org.kisiwa.plant;

import java.util.List;
import org.kisiwa.flow.YearTotals;

/** A {@link Component} as plain numbers, with every "auto" and both sets of conventions worked out. There is one record for each role, and one for a source's inverters. */
public sealed interface Part permits Renewable, Battery, Generator, Converter, Inverter {
    /** Automatic bounds hold a plant that makes this many times the demand, and a battery of this many days. */
    double OVERSIZE = 3;

    Component component();

    Price price();

    /** What is bought along with it, and has a life of its own. */
    default List<Part> accessories() {
        return List.of();
    }

    /** The years until age alone ends it. */
    double lifeYears();

    /** The cycles or running hours until use alone ends it. */
    default double lifeUse() {
        return Double.POSITIVE_INFINITY;
    }

    /** Its cycles or running hours in a year. */
    default double use(YearTotals year) {
        return 0;
    }

    /** The kW or kWh that are paid for at the start. */
    default double firstUnits(Design design) {
        return design.first(component());
    }

    /** The kW or kWh that a second stage pays for. */
    default double laterUnits(Design design) {
        return design.later(component());
    }

    /** A size beyond which no search needs to look, at first. */
    default double largestUsefulSize(SiteYear year) {
        return 0;
    }
}
