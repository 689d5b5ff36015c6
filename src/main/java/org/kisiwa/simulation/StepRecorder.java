package org.kisiwa.simulation;

import java.util.function.Consumer;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Reads each step of a single design out of its {@link PowerFlow}. It decides nothing. */
final class StepRecorder {
    /** A smaller flow is rounding. */
    private static final double TRACE_KW = 1e-9;

    private final PowerFlow flow;
    private final SiteYear year;
    private final Battery battery;
    private final boolean hasBattery;
    private final Consumer<Step> steps;

    private int step;
    private double generatorKw;

    private Step.Shortfall cause = Step.Shortfall.NONE;

    private double servableKw;

    StepRecorder(PowerFlow flow, SiteYear year, Battery battery, double batteryKwh, Consumer<Step> steps) {
        this.flow = flow;
        this.year = year;
        this.battery = battery;
        this.steps = steps;
        hasBattery = batteryKwh > 0;
    }

    /** Once the set-points are chosen, and before the generator runs. */
    void begin(int number, boolean running, Step.Shortfall whyRunning) {
        step = number;
        cause = whyRunning;
        servableKw = flow.unservedKw[0];
        generatorKw = running ? flow.generatorKw[0] : 0;
    }

    /** Why sources and battery cannot carry the load, if they cannot. */
    Step.Shortfall limit() {
        if (flow.unservedKw[0] - flow.inverterLimitKw[0] <= GeneratorController.START_THRESHOLD_KW) {
            return Step.Shortfall.NONE;
        }
        if (flow.converterLimitKw < flow.dcOfferKw[0]) {
            return Step.Shortfall.CONVERTER;
        }
        if (!hasBattery) {
            return Step.Shortfall.NO_BATTERY;
        }
        return flow.dischargeLimitKw(0) == flow.batteryLimitKw[0]
                ? Step.Shortfall.BATTERY_POWER
                : Step.Shortfall.BATTERY_EMPTY;
    }

    void end() {
        double loadKw = flow.loadFactor[0] * year.loadKw().get(step);
        double directKw = generatorKw > 0 ? flow.directKw[0] : 0;
        double invertedKw = clean(servableKw - directKw - flow.unservedKw[0]);
        double chargeKw = flow.netChargeKw(0);
        double dumpedAcKw = Math.max(0, generatorKw - directKw * flow.generatorPerLoadKw - flow.rectifierLimitKw);
        double storedKwh = Math.min(flow.storedKwh[0], flow.usableCeilingKwh[0]);
        double fullness = Numbers.share(storedKwh, flow.usableCeilingKwh[0]);
        steps.accept(new Step(
                loadKw,
                Series.generate(
                        flow.sourceKw.length,
                        source -> flow.sourceKw[source][0]
                                * year.yields().get(source).get(step)),
                generatorKw,
                directKw,
                invertedKw,
                clean(chargeKw),
                clean(-chargeKw),
                clean(flow.dcSurplusKw[0] - chargeKw + flow.converterEfficiency * dumpedAcKw),
                clean(loadKw - servableKw + flow.unservedKw[0]),
                storedKwh,
                hasBattery ? battery.socAt(fullness) : Double.NaN,
                cause));
    }

    private static double clean(double kw) {
        return kw < TRACE_KW ? 0 : kw;
    }
}
