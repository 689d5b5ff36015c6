package org.kisiwa.simulation;

import org.kisiwa.flow.Step;

/** What the plant is told to do for an hour. Battery power is positive when it discharges; shed load is left unserved on purpose. */
public record Order(double generatorKw, double batteryKw, double shedKw) {
    /** A smaller power is rounding in a solver. */
    public static final double TRACE_KW = 1e-7;

    public static Order of(Step step) {
        return new Order(step.generatorKw(), step.dischargeKw() - step.chargeKw(), step.unmetKw());
    }
}
