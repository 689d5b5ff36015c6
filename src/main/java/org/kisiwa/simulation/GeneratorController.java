package org.kisiwa.simulation;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.kisiwa.simulation.Branchless.oneIfAny;
import static org.kisiwa.simulation.Branchless.positivePart;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.OperatingRules;
import org.kisiwa.plant.Plant;
import org.kisiwa.time.Series;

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
    private final boolean cycleCharging;
    private final double minRunSteps;
    private final double leastRatedKwPerLoadFactor;

    /** Of all generators together. */
    private final double[] ratedKw;

    private final double[] chargeUpToShare;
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

    /** For each design that has a generator, if they are set one design at a time. Else it is empty. */
    private final @Nullable GeneratorChoice[] choices;

    private final @Nullable StoredEnergyCost storedCost;

    /** 1 where the generator idles in this step, so that the battery is used first. */
    private final double[] idling;

    // 1 for yes, and 0 for no.
    double[] running;
    private double[] wasRunning;

    // Sums over the steps so far.
    private final double[] runningSteps;
    private final double[] starts;
    final double[] shortageKwSum;

    /** Each case has its own plant, since prices decide which generator runs. The plants differ in nothing else. */
    GeneratorController(List<Plant> plants, PowerFlow flow, List<YearCase> cases) {
        Plant plant = plants.get(0);
        OperatingRules rules = plant.rules();
        this.flow = flow;
        reserveOfLoad = rules.reserveOfLoad();
        cycleCharging = rules.cycleCharging();
        chargeUpToShare = flow.row(
                cases,
                each -> cycleCharging && plant.converter().limitKw(each.built()) > 0
                        ? rules.setPoint() - ROUNDING
                        : -1);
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
        boolean oneByOne = rules.batteryFirst()
                || cases.stream().anyMatch(each -> each.design().hasFurtherGenerators());
        choices = new GeneratorChoice[oneByOne ? cases.size() : 0];
        for (int i = 0; i < choices.length; i++) {
            choices[i] = ratedKw[i] > 0
                    ? new GeneratorChoice(
                            plants.get(i).generators(), cases.get(i).design(), minRunSteps)
                    : null;
        }
        storedCost = rules.batteryFirst() ? new StoredEnergyCost(flow, plants) : null;
        idling = flow.row();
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
        lackingKw[i] = flow.unservedKw[i] * (1 + reserveOfLoad) - min(firmKw, flow.converterLimitKw[i]);
        atRiskKw[i] = 0;
    }

    /** With A on the AC bus, its surplus counts as reserve. The load that it serves, and its own risk, need more. */
    void addReserveForAc(int i, AcSources ac) {
        lackingKw[i] += ac.toLoadKw[i] * reserveOfLoad + ac.atRiskKw[i] - ac.surplusKw[i];
        ac.atRiskKw[i] = 0;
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
        setPower(i, shortfallKw(i));
    }

    private double shortfallKw(int i) {
        return (flow.unservedKw[i] - flow.inverterLimitKw[i]) * flow.generatorPerLoadKw;
    }

    /** Cycle charging asks for as much as the load and the battery can take, once the renewable power is used. */
    void cycleCharge(int i) {
        setPower(i, cycleChargingKw(i));
    }

    private double cycleChargingKw(int i) {
        double overKw = flow.dcSurplusKw[i] - flow.chargeLimitKw[i];
        double leftForLoadKw = positivePart(overKw);
        double forLoadKw = flow.unservedKw[i] - min(leftForLoadKw * flow.converterEfficiency, flow.converterLimitKw[i]);
        double forBatteryKw = min((leftForLoadKw - overKw) * flow.dcPerAcKw, flow.rectifierLimitKw[i]);
        return forLoadKw * flow.generatorPerLoadKw + forBatteryKw;
    }

    /** Whether {@link #choosePower} takes the place of the two rules above. Its decisions are too many for vector instructions. */
    boolean choosesOneByOne() {
        return choices.length > 0;
    }

    /** The same rules, with a choice among several generators, or between generator and battery. */
    void choosePower(int i, int step) {
        GeneratorChoice choice = choices[i];
        if (choice == null || running[i] == 0) {
            flow.generatorKw[i] = 0;
            return;
        }
        double shortfallKw = shortfallKw(i);
        choice.choose(step, shortfallKw, shortfallKw > lackingKw[i] ? shortfallKw : lackingKw[i]);
        boolean idles = storedCost != null && prefersBattery(i, choice, storedCost);
        idling[i] = idles ? 1 : 0;
        flow.generatorKw[i] = choice.run(cycleCharging && !idles ? cycleChargingKw(i) : shortfallKw);
    }

    /** A generator that is not already charging stays at its minimum load, if the battery can give the rest and its energy is cheaper. */
    private boolean prefersBattery(int i, GeneratorChoice choice, StoredEnergyCost stored) {
        if (mustRunOn[i] > 0) {
            return false;
        }
        double restKw = flow.unservedKw[i] - choice.leastKw();
        return restKw > positivePart(flow.dcSurplusKw[i]) * flow.converterEfficiency
                && restKw <= flow.inverterLimitKw[i]
                && stored.perKwh(i) < choice.marginalCost();
    }

    /** Once the battery is settled. */
    void countStoredCost(int i) {
        GeneratorChoice choice = choices[i];
        if (storedCost != null && choice != null) {
            storedCost.count(i, running[i] > 0 ? flow.generatorKw[i] - flow.directKw[i] : 0, choice.marginalCost());
        }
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
        mustRunOn[i] = running[i]
                * (1 - idling[i])
                * positivePart(chargeUpToShare[i] * flow.usableCeilingKwh[i] - flow.storedKwh[i]);
    }

    /** It also goes on until its minimum run time is over. */
    void holdForRunTime(int i) {
        double steps = stepsInARow[i] * wasRunning[i] + 1;
        mustRunOn[i] += running[i] * positivePart(minRunSteps - steps);
        stepsInARow[i] = steps;
    }

    /** The same where each generator has its own run time. */
    void holdEachForRunTime(int i) {
        GeneratorChoice choice = choices[i];
        if (choice != null && running[i] > 0 && minRunSteps > 1) {
            stepsInARow[i] = choice.stepsInARow();
            mustRunOn[i] += positivePart(minRunSteps - stepsInARow[i]);
        }
    }

    /** The output of each generator in this step. */
    Series outputsKw(int i, int step) {
        GeneratorChoice choice = choosesOneByOne() ? choices[i] : null;
        return Series.generate(
                Components.GENERATORS.size(),
                set -> choice != null ? choice.outputKw(set, step) : set == 0 ? running[i] * flow.generatorKw[i] : 0);
    }

    /** The work of each generator in the year, given what all of them made. */
    List<GeneratorUsage> usage(int i, double totalKwh, int steps) {
        GeneratorChoice choice = choosesOneByOne() ? choices[i] : null;
        if (choice != null) {
            return choice.usage(totalKwh, steps, flow.stepH);
        }
        GeneratorUsage[] all = new GeneratorUsage[Components.GENERATORS.size()];
        Arrays.fill(all, new GeneratorUsage(0, 0, 0, 0, steps * flow.stepH));
        all[0] = new GeneratorUsage(
                totalKwh,
                runningSteps[i] * flow.stepH,
                (int) starts[i],
                (int) (starts[i] - running[i]),
                steps * flow.stepH);
        return List.of(all);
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
