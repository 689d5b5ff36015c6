package org.kisiwa.simulation;

import java.util.function.Consumer;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** Reads each step of a single design out of its {@link PowerFlow}. It decides nothing. */
final class StepRecorder {
    /** A smaller flow is rounding. */
    private static final double TRACE_KW = 1e-9;

    private final PowerFlow flow;
    private final AcSources ac;
    private final WaitingLoad waiting;
    private final SiteYear year;
    private final Battery battery;
    private final boolean hasBattery;
    private final Consumer<Step> steps;
    private final Series noSources = Series.constant(Components.SOURCES.size(), 0);

    private int step;
    private Step.Shortfall cause = Step.Shortfall.NONE;
    private double servableKw;
    private double acSurplusKw;
    private double dcSurplusKw;

    StepRecorder(
            PowerFlow flow,
            AcSources ac,
            WaitingLoad waiting,
            SiteYear year,
            Battery battery,
            double batteryKwh,
            Consumer<Step> steps) {
        this.flow = flow;
        this.ac = ac;
        this.waiting = waiting;
        this.year = year;
        this.battery = battery;
        this.steps = steps;
        hasBattery = batteryKwh > 0;
    }

    /** Once the converter has made its offer, and before any power passes from the AC bus to the DC bus. */
    void begin(int number, Step.Shortfall whyRunning) {
        step = number;
        cause = whyRunning;
        servableKw = flow.unservedKw[0];
        acSurplusKw = ac.surplusKw[0];
        dcSurplusKw = flow.dcSurplusKw[0];
    }

    /** Why sources and battery cannot carry the load, if they cannot. */
    Step.Shortfall limit() {
        if (flow.unservedKw[0] - flow.inverterLimitKw[0] <= GeneratorController.START_THRESHOLD_KW) {
            return Step.Shortfall.NONE;
        }
        if (flow.converterLimitKw[0] < flow.dcOfferKw[0]) {
            return Step.Shortfall.CONVERTER;
        }
        if (!hasBattery) {
            return Step.Shortfall.NO_BATTERY;
        }
        return flow.dischargeLimitKw(0) == flow.batteryLimitKw[0]
                ? Step.Shortfall.BATTERY_POWER
                : Step.Shortfall.BATTERY_EMPTY;
    }

    void end(Series generatorsKw) {
        double askedKw = flow.loadFactor[0] * year.loadKw().get(step) + waiting.forcedKw[0];
        double generatorKw = generatorsKw.max() > 0 ? flow.generatorKw[0] : 0;
        double directKw = generatorKw > 0 ? flow.directKw[0] : 0;
        double spareKw = generatorKw - directKw * flow.generatorPerLoadKw;
        double rectifiedKw = Math.min(spareKw, flow.rectifierLimitKw[0]) - waiting.notRectifiedKw[0];
        double generatorDumpedKw = clean(spareKw - rectifiedKw - waiting.fromGeneratorKw[0]);
        double sourcesDumpedKw = clean(ac.surplusKw[0] - waiting.fromAcKw[0]);
        double chargeKw = flow.netChargeKw(0);
        double dumpedDcKw = clean(flow.dcSurplusKw[0] - chargeKw - waiting.savedOnDcBusKw(0));
        double storedKwh = Math.min(flow.storedKwh[0], flow.usableCeilingKwh[0]);
        Series sourcesKw = Series.generate(flow.sourceKw.length, source -> flow.sourceKw[source][0] * yieldOf(source));
        Step.Buses buses = new Step.Buses(
                acSourcesKw(),
                generatorsKw,
                ac.toLoadKw[0] + waiting.fromAcKw[0],
                clean(rectifiedKw + acSurplusKw - ac.surplusKw[0]),
                clean(sourcesKw.sum() - dcSurplusKw),
                generatorDumpedKw + sourcesDumpedKw,
                dumpedDcKw);
        steps.accept(new Step(
                askedKw + waiting.filledKw(0),
                sourcesKw,
                generatorKw,
                directKw + waiting.fromGeneratorKw[0],
                clean(servableKw - directKw - flow.unservedKw[0] + waiting.fromDcKw[0]),
                clean(chargeKw),
                clean(-chargeKw),
                dumpedDcKw + flow.converterEfficiency * generatorDumpedKw + sourcesDumpedKw,
                clean(askedKw - ac.toLoadKw[0] - servableKw + flow.unservedKw[0]),
                storedKwh,
                hasBattery ? battery.socAt(Numbers.share(storedKwh, flow.usableCeilingKwh[0])) : Double.NaN,
                cause,
                buses,
                waiting.isUsed
                        ? new Step.Waiting(waiting.forcedKw[0], waiting.filledKw(0), waiting.storedKwh[0])
                        : Step.Waiting.NONE));
    }

    private double yieldOf(int source) {
        return year.yields().get(source).get(step);
    }

    private Series acSourcesKw() {
        if (!ac.isUsed()) {
            return noSources;
        }
        double[] kw = new double[noSources.size()];
        for (AcSources.Feed feed : ac.feeds) {
            kw[feed.source] = feed.kw(0, yieldOf(feed.source));
        }
        return Series.of(kw);
    }

    private static double clean(double kw) {
        return kw < TRACE_KW ? 0 : kw;
    }
}
