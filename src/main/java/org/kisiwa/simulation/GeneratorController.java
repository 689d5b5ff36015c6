package org.kisiwa.simulation;

import org.kisiwa.model.OperatingRules;
import org.kisiwa.model.Step;

/** Applies the operating rules beyond load following during one run: when the generator runs, and how hard. */
final class GeneratorController {
    private static final double ROUNDING = 1e-9;

    private final SimulationConstants course;
    private final SizedPlant rig;
    private final OperatingRules rules;
    private final int stepsPerHour;
    private int stepsRun;
    private boolean belowSetPoint;
    private double reserveShortKw;
    private Step.Shortfall reason = Step.Shortfall.NONE;

    GeneratorController(SimulationConstants course, SizedPlant rig) {
        this.course = course;
        this.rig = rig;
        rules = course.plant.rules();
        stepsPerHour = (int) Math.round(1 / course.stepH);
    }

    /** Whether the generator runs in this step. {@code batteryKw} is what the battery could give to the bus. */
    boolean runs(int step, double loadKw, double pvKw, double windKw, double batteryKw) {
        OperatingRules.Reserve reserve = rules.reserve();
        // A dip in sun or wind happens on the DC bus, so the battery can cover it without more converter.
        double firmKw = (pvKw * (1 - reserve.ofPv()) + windKw * (1 - reserve.ofWind()) + batteryKw) * course.etaC;
        double lackingKw = loadKw * (1 + reserve.ofLoad()) - Simulator.min(course.converterKw, firmKw);
        if (rig.ratedKw() == 0 || rules.isQuiet(step / stepsPerHour % 24)) {
            reason = Step.Shortfall.NONE;
        } else if (lackingKw > SimulationConstants.START_THRESHOLD_KW) {
            reason = Step.Shortfall.RESERVE;
        } else if (stepsRun > 0 && belowSetPoint) {
            reason = Step.Shortfall.SET_POINT;
        } else if (stepsRun > 0 && stepsRun * course.stepH < rules.minRunH() - ROUNDING) {
            reason = Step.Shortfall.MIN_RUN_TIME;
        } else {
            reason = Step.Shortfall.NONE;
        }
        boolean on = reason != Step.Shortfall.NONE;
        stepsRun = on ? stepsRun + 1 : 0;
        reserveShortKw = lackingKw - (on ? course.kappa * rig.ratedKw() : 0);
        return on;
    }

    /** Under cycle charging, the output that load and battery can take once sun and wind are used. Else zero. */
    double chargingKw(double loadKw, double renewableKw, double roomKw) {
        if (!rules.cycleCharging()) {
            return 0;
        }
        double overKw = renewableKw - roomKw;
        return overKw > 0
                ? (loadKw - Simulator.min(course.converterKw, overKw * course.etaC)) * course.perKappa
                : loadKw * course.perKappa + Simulator.min(course.rectifierKw, -overKw * course.perEtaC);
    }

    /** Takes note of a step's end, and gives the reserve that it lacked beyond its unmet load. */
    double close(double stored, double top, double unmetKw) {
        belowSetPoint = rules.cycleCharging() && course.rectifierKw > 0 && stored < (rules.setPoint() - ROUNDING) * top;
        return reserveShortKw - unmetKw > SimulationConstants.START_THRESHOLD_KW ? reserveShortKw - unmetKw : 0;
    }

    /** Why the generator ran in the last step, if the load alone did not need it. */
    Step.Shortfall reason() {
        return reason;
    }
}
