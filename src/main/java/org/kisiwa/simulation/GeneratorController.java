package org.kisiwa.simulation;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.kisiwa.simulation.Branchless.oneIfAny;
import static org.kisiwa.simulation.Branchless.positivePart;

import java.util.Arrays;
import java.util.List;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.OperatingRules;
import org.kisiwa.plant.Plant;

/**
 * The operating rules: when the generator runs, and at what power. It chooses set-points, and {@link PowerFlow} does the rest.
 * The symbols and units are those of that class. Load following is that of Nair (2026); docs/years.md defines the other rules.
 */
final class GeneratorController {
    /** A smaller shortfall is rounding, and does not start the generator. */
    static final double START_THRESHOLD_KW = 1e-6;

    private static final double ROUNDING = 1e-9;

    private final PowerFlow flow;
    private final double reserveOfLoad;
    private final double chargeUpToShare;
    private final double minRunSteps;
    private final double leastRatedKwPerLoadFactor;

    private final double[] ratedKw;
    private final double[] minKw;
    private final double[] startThresholdKw;
    private final double[] neverKw;
    /** One of those two, by whether this is a quiet hour. */
    private double[] thresholdKw;
    /** The share of its rating that a generator can give the load in this step. */
    private double generatorShare;

    /** The renewable power that the reserve must be able to replace. */
    private final double[] atRiskKw;

    private final double[] lackingKw;

    /** Above zero where the generator must go on running in the next step. */
    private final double[] mustRunOn;

    private final double[] stepsInARow;

    // 1 for yes, and 0 for no.
    double[] running;
    private double[] wasRunning;

    // Sums over the steps so far.
    final double[] runningSteps;
    final double[] starts;
    final double[] shortageKwSum;

    GeneratorController(Plant plant, PowerFlow flow, List<YearCase> cases) {
        OperatingRules rules = plant.rules();
        this.flow = flow;
        reserveOfLoad = rules.reserveOfLoad();
        chargeUpToShare = rules.cycleCharging() && flow.rectifierLimitKw > 0 ? rules.setPoint() - ROUNDING : -1;
        minRunSteps = (rules.minRunH() - ROUNDING) / flow.stepH;
        ratedKw = flow.row(cases, each -> each.design().generatorKw());
        minKw = flow.row(
                cases,
                each -> plant.generator().minLoadFraction() * each.design().generatorKw());
        startThresholdKw =
                flow.row(cases, each -> each.design().generatorKw() > 0 ? START_THRESHOLD_KW : Branchless.HUGE);
        neverKw = flow.row(cases, each -> Branchless.HUGE);
        thresholdKw = startThresholdKw;
        leastRatedKwPerLoadFactor = cases.stream()
                .mapToDouble(each -> each.design().generatorKw() / each.loadFactor())
                .min()
                .orElse(0);
        atRiskKw = flow.row();
        lackingKw = flow.row();

        running = flow.row();
        wasRunning = flow.row();
        mustRunOn = flow.row();
        stepsInARow = flow.row();
        runningSteps = flow.row();
        starts = flow.row();
        shortageKwSum = flow.row();
    }

    void beginStep(boolean quietHour) {
        double[] older = wasRunning;
        wasRunning = running;
        running = older;
        thresholdKw = quietHour ? neverKw : startThresholdKw;
        generatorShare = quietHour ? 0 : flow.generatorToLoadEfficiency;
        if (quietHour) {
            Arrays.fill(mustRunOn, 0);
        }
    }

    /** Without a reserve, the generator is needed if {@code L − offer > 0}. */
    void startForLoad(int i) {
        running[i] = runsIfLacking(i, flow.unservedKw[i] - flow.inverterLimitKw[i]);
    }

    void addRisk(int i, double[] sourceKw, double kwPerKwAtRisk) {
        atRiskKw[i] += sourceKw[i] * kwPerKwAtRisk;
    }

    /**
     * With a reserve, {@code L · (1 + reserve) − min((R + b − atRisk) · ηc, Pc)} is lacking. A dip in sun or wind happens on the DC bus, so the
     * battery can cover it without more converter.
     */
    void findReserve(int i) {
        double firmKw = flow.dcOfferKw[i] - atRiskKw[i] * flow.converterEfficiency;
        lackingKw[i] = flow.unservedKw[i] * (1 + reserveOfLoad) - min(firmKw, flow.converterLimitKw);
        atRiskKw[i] = 0;
    }

    void startForReserve(int i) {
        running[i] = runsIfLacking(i, lackingKw[i]);
    }

    /** What is lacking even with the generator is the capacity shortage. */
    void countShortage(int i) {
        shortageKwSum[i] += positivePart(lackingKw[i] - generatorShare * ratedKw[i]);
    }

    /** False if every design's generator can carry this load and its reserve alone. */
    boolean mayFallShort(double loadKw) {
        return loadKw * (1 + reserveOfLoad + ROUNDING) > generatorShare * leastRatedKwPerLoadFactor;
    }

    private double runsIfLacking(int i, double lackingKw) {
        return oneIfAny(positivePart(lackingKw - thresholdKw[i]) + mustRunOn[i]);
    }

    /** Load following asks for what the converter cannot give: {@code (L − offer) / κ}. */
    void followLoad(int i) {
        setPower(i, (flow.unservedKw[i] - flow.inverterLimitKw[i]) * flow.generatorPerLoadKw);
    }

    /** Cycle charging asks for as much as the load and the battery can take, once the renewable power is used. */
    void cycleCharge(int i) {
        double overKw = flow.dcSurplusKw[i] - flow.chargeLimitKw[i];
        double leftForLoadKw = positivePart(overKw);
        double forLoadKw = flow.unservedKw[i] - min(leftForLoadKw * flow.converterEfficiency, flow.converterLimitKw);
        double forBatteryKw = min((leftForLoadKw - overKw) * flow.dcPerAcKw, flow.rectifierLimitKw);
        setPower(i, forLoadKw * flow.generatorPerLoadKw + forBatteryKw);
    }

    /** A running generator stays between its minimum load and its rating. */
    private void setPower(int i, double askedKw) {
        flow.generatorKw[i] = running[i] * min(max(askedKw, minKw[i]), ratedKw[i]);
    }

    void countRun(int i) {
        double on = running[i];
        double ranOn = on * wasRunning[i];
        runningSteps[i] += on;
        starts[i] += on - ranOn;
    }

    /** Under cycle charging it goes on running while the battery is below the set-point. */
    void holdForSetPoint(int i) {
        mustRunOn[i] = running[i] * positivePart(chargeUpToShare * flow.usableCeilingKwh[i] - flow.storedKwh[i]);
    }

    /** It also goes on until its minimum run time is over. */
    void holdForRunTime(int i) {
        double steps = stepsInARow[i] * wasRunning[i] + 1;
        mustRunOn[i] += running[i] * positivePart(minRunSteps - steps);
        stepsInARow[i] = steps;
    }

    /** Why it runs, where the load alone does not need it. */
    Step.Shortfall reason(int i) {
        if (lackingKw[i] > START_THRESHOLD_KW) {
            return Step.Shortfall.RESERVE;
        }
        return mustRunOn[i] > positivePart(minRunSteps - stepsInARow[i])
                ? Step.Shortfall.SET_POINT
                : Step.Shortfall.MIN_RUN_TIME;
    }
}
