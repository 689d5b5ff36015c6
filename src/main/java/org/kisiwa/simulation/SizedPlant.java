package org.kisiwa.simulation;

import org.kisiwa.model.Battery;
import org.kisiwa.model.Design;
import org.kisiwa.model.Plant;

/**
 * A run's sizes in the terms of the stepping loops. Stored energy is counted in kW held for one step, so that it compares with power directly.
 *
 * @param usable the battery's when new
 * @param healthy what is left of that as the year begins
 */
record SizedPlant(
        double loadFactor,
        double pvKw,
        double windBusKw,
        double batteryKw,
        double usable,
        double healthy,
        double stored,
        double ratedKw,
        double minKw) {
    static SizedPlant of(YearCase run, Plant plant, double stepH) {
        Design design = run.design();
        Battery battery = plant.battery();
        double usable = battery.usableKwh(design.batteryKwh()) / stepH;
        return new SizedPlant(
                run.loadFactor(),
                design.pvCount() * plant.pv().unitKw(),
                design.windCount() * plant.wind().unitKw() * plant.converter().efficiency(),
                battery.powerKw(design.batteryKwh()),
                usable,
                usable - run.fadedKwh() / stepH,
                run.storedKwh() / stepH,
                design.generatorKw(),
                plant.generator().minLoadFraction() * design.generatorKw());
    }
}
