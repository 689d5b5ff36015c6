package org.kisiwa.dayahead;

import org.kisiwa.model.Step;

/** What the plant is told to do for an hour. Battery power is positive when it discharges; shed load is left unserved on purpose. */
record Order(double generatorKw, double batteryKw, double shedKw) {
    static Order of(Step step) {
        return new Order(step.generatorKw(), step.dischargeKw() - step.chargeKw(), step.unmetKw());
    }
}
