package org.kisiwa.simulation;

import static java.lang.Math.min;
import static org.kisiwa.simulation.Branchless.positivePart;

import java.util.Arrays;
import java.util.List;
import org.kisiwa.plant.DeferrableLoad;

/**
 * The stages of {@link PowerFlow} for a load that can wait: a store that is drained evenly, and filled from energy that would be
 * dumped. A plant with no such load skips them.
 */
final class WaitingLoad {
    final boolean isUsed;
    final double[] storedKwh;

    // What passes in this step.
    final double[] forcedKw;
    final double[] fromAcKw;
    final double[] fromGeneratorKw;
    final double[] fromDcKw;

    /** Of the generators' spare power, what goes here in place of being rectified and then dumped. */
    final double[] notRectifiedKw;

    final double[] filledKwSum;

    private final PowerFlow flow;
    private final AcSources ac;
    private final double stepsPerHour;
    private final double[] drainKwh;
    private final double[] storageKwh;
    private final double[] maxKw;
    private final double[] wantedKw;

    /** The load that was left for generators and converter, and later for the converter alone. */
    private final double[] afterAcKw;

    WaitingLoad(DeferrableLoad load, PowerFlow flow, AcSources ac, List<YearCase> cases) {
        this.flow = flow;
        this.ac = ac;
        isUsed = load.isPresent();
        stepsPerHour = 1 / flow.stepH;
        drainKwh = flow.row(cases, each -> each.loadFactor() * load.drainKw() * flow.stepH);
        storageKwh = flow.row(cases, each -> each.loadFactor() * load.storageKwh());
        maxKw = flow.row(cases, each -> each.loadFactor() * load.maxKw());
        storedKwh = flow.row(cases, each -> min(each.waitingKwh(), each.loadFactor() * load.storageKwh()));
        forcedKw = flow.row();
        fromAcKw = flow.row();
        fromGeneratorKw = flow.row();
        fromDcKw = flow.row();
        notRectifiedKw = flow.row();
        filledKwSum = flow.row();
        wantedKw = flow.row();
        afterAcKw = flow.row();
    }

    /** What the store cannot give joins the load L. The machine can then still take {@code min(its power − that, room / Δt)}. */
    void drain(int i) {
        double takenKwh = min(storedKwh[i], drainKwh[i]);
        double forced = (drainKwh[i] - takenKwh) * stepsPerHour;
        double leftKwh = storedKwh[i] - takenKwh;
        storedKwh[i] = leftKwh;
        forcedKw[i] = forced;
        flow.unservedKw[i] += forced;
        wantedKw[i] = positivePart(min(maxKw[i] - forced, (storageKwh[i] - leftKwh) * stepsPerHour));
    }

    /** It first takes what the AC sources dumped. */
    void fillFromAcSources(int i) {
        double kw = min(wantedKw[i], ac.surplusKw[i]);
        fromAcKw[i] = kw;
        wantedKw[i] -= kw;
        ac.dumpedKwSum[i] -= kw;
        ac.toLoadKwSum[i] += kw;
    }

    /** Call this before the generators run. */
    void noteLoad(int i) {
        afterAcKw[i] = flow.unservedKw[i];
    }

    /** Once the battery is settled, it takes what generators gave in vain, on whichever bus that was dumped. */
    private void fillFromGenerators(int i) {
        double spareKw = flow.generatorKw[i] - flow.directKw[i];
        double rectifiedKw = min(spareKw, flow.rectifierLimitKw[i]);
        double dumpedAc = min(wantedKw[i], spareKw - rectifiedKw);
        double dumpedDc = min(wantedKw[i] - dumpedAc, min(rectifiedKw, dumpedOnDcBusKw(i) * flow.dcPerAcKw));
        fromGeneratorKw[i] = dumpedAc + dumpedDc;
        notRectifiedKw[i] = dumpedDc;
        flow.dumpedAcKwSum[i] -= dumpedAc;
    }

    private void bookGenerators(int i) {
        flow.directKwSum[i] += fromGeneratorKw[i];
        flow.rectifiedKwSum[i] -= notRectifiedKw[i];
        afterAcKw[i] -= flow.directKw[i];
    }

    private double dumpedOnDcBusKw(int i) {
        return positivePart(flow.dcSurplusKw[i] - flow.chargeLimitKw[i]);
    }

    /** Last it takes what is left on the DC bus, as far as the converter has room. */
    private void fillFromDcBus(int i) {
        double invertedKw = afterAcKw[i] - flow.unservedKw[i];
        double spareKw = (dumpedOnDcBusKw(i) - notRectifiedKw[i] * flow.converterEfficiency) * flow.converterEfficiency;
        fromDcKw[i] = positivePart(
                min(wantedKw[i] - fromGeneratorKw[i], min(spareKw, flow.converterLimitKw[i] - invertedKw)));
    }

    /** What it took is no longer dumped. */
    private void book(int i) {
        double filled = filledKw(i);
        storedKwh[i] += filled * flow.stepH;
        filledKwSum[i] += filled;
        flow.dumpedDcKwSum[i] -= savedOnDcBusKw(i);
    }

    double filledKw(int i) {
        return fromAcKw[i] + fromGeneratorKw[i] + fromDcKw[i];
    }

    double savedOnDcBusKw(int i) {
        return notRectifiedKw[i] * flow.converterEfficiency + fromDcKw[i] * flow.dcPerAcKw;
    }

    void drainAll() {
        int n = flow.designs;
        for (int i = 0; i < n; i++) {
            drain(i);
        }
    }

    void fillAllFromAcSources() {
        System.arraycopy(flow.unservedKw, 0, afterAcKw, 0, flow.designs);
        int n = ac.surplusNowOrBefore ? flow.designs : 0;
        for (int i = 0; i < n; i++) {
            fillFromAcSources(i);
        }
    }

    void fillOne(int i, boolean running) {
        fromGeneratorKw[i] = 0;
        notRectifiedKw[i] = 0;
        if (running) {
            fillFromGenerators(i);
            bookGenerators(i);
        }
        fillFromDcBus(i);
        book(i);
    }

    /** No design before {@code firstRunning} runs a generator. Unless sources may have power to spare, those have nothing to take. */
    void fillAll(int firstRunning, boolean sourcesMaySpare) {
        int n = flow.designs;
        int first = sourcesMaySpare ? 0 : firstRunning;
        Arrays.fill(fromGeneratorKw, first, firstRunning, 0);
        Arrays.fill(notRectifiedKw, first, firstRunning, 0);
        for (int i = firstRunning; i < n; i++) {
            fillFromGenerators(i);
        }
        for (int i = firstRunning; i < n; i++) {
            bookGenerators(i);
        }
        for (int i = first; i < n; i++) {
            fillFromDcBus(i);
        }
        for (int i = first; i < n; i++) {
            book(i);
        }
    }
}
