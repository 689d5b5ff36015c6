package org.kisiwa.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.model.OperatingRules;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.Step;

/**
 * Takes a batch of designs through a year, by calling the stages of {@link PowerFlow} and {@link GeneratorController} in their order.
 *
 * <p>{@link #stepOne} shows that order. {@link #stepAll} gives each stage a short loop over the designs, which Java turns into vector
 * instructions. Small batches must stay out of those loops: Java compiles a loop for the length that it has seen so far.
 */
final class BatchYear {
    /** With fewer designs than this, the loops cost more than they gain. */
    static final int LEAST_FOR_LOOPS = 4;

    final PowerFlow flow;
    final GeneratorController generator;
    final ShortfallCounter[] shortfalls;
    private final OperatingRules rules;
    private final boolean keepsReserve;
    private final boolean mayRunOn;
    private final double[] loadKw;
    private final double[][] yields;
    private final double[] reserveShares;
    private final int stepsPerHour;
    private final double[] zeros;

    BatchYear(Plant plant, double stepH, double[] loadKw, double[][] yields, List<YearCase> cases) {
        this.loadKw = loadKw;
        this.yields = yields;
        flow = new PowerFlow(plant, stepH, cases, !plant.generator().chargesBattery());
        generator = new GeneratorController(plant, flow, cases);
        zeros = flow.row();
        shortfalls = Stream.generate(() -> new ShortfallCounter(stepH))
                .limit(cases.size())
                .toArray(ShortfallCounter[]::new);
        rules = plant.rules();
        keepsReserve = rules.reserve().isKept();
        mayRunOn = rules.cycleCharging() || rules.minRunH() > 0;
        reserveShares = new double[] {rules.reserve().ofPv(), rules.reserve().ofWind()};
        stepsPerHour = (int) Math.round(1 / stepH);
    }

    /** {@code recorder} is only for a batch of one design. */
    void run(@Nullable StepRecorder recorder) {
        for (int step = 0; step < loadKw.length; step++) {
            generator.beginStep(rules.isQuiet(step / stepsPerHour % 24));

            if (flow.designs >= LEAST_FOR_LOOPS) {
                stepAll(step);
            } else {
                for (int i = 0; i < flow.designs; i++) {
                    stepOne(step, i, recorder);
                }
            }
        }
    }

    private void stepOne(int step, int i, @Nullable StepRecorder recorder) {
        flow.demand(i, loadKw[step]);
        for (int source = 0; source < yields.length; source++) {
            flow.produce(i, flow.sourceKw[source], yields[source][step]);
        }
        flow.ageBattery(i);
        flow.offer(i);
        if (keepsReserve) {
            for (int source = 0; source < yields.length; source++) {
                generator.addRisk(i, flow.sourceKw[source], yields[source][step] * reserveShares[source]);
            }
            generator.findReserve(i);
            generator.startForReserve(i);
            generator.countShortage(i);
        } else {
            generator.startForLoad(i);
        }

        boolean running = generator.running[i] > 0;
        if (running && rules.cycleCharging()) {
            generator.cycleCharge(i);
        } else if (running) {
            generator.followLoad(i);
        }
        if (recorder != null) {
            Step.Shortfall limit = recorder.limit();
            recorder.begin(step, running, running && limit == Step.Shortfall.NONE ? generator.reason(i) : limit);
        }
        if (running) {
            generator.countRun(i);
            flow.runGenerator(i);
            flow.rectify(i);
        }
        flow.invert(i);
        flow.settleBattery(i);
        if (running && mayRunOn) {
            generator.lookAhead(i);
        }

        countShortfall(i, step);
        if (recorder != null) {
            recorder.end();
        }
    }

    private void countShortfall(int i, int step) {
        if (flow.unservedKw[i] > Shortfalls.THRESHOLD_KW) {
            shortfalls[i].count(step);
        }
    }

    /** The same as {@link #stepOne} for every design, to the last bit. Stages skip the leading designs for which they would change nothing. */
    private void stepAll(int step) {
        supplyAll(step);
        startAll(step);
        int firstRunning = firstNonZero(generator.running);
        runGenerators(firstRunning);
        settleAll(step, firstRunning);
    }

    private int firstNonZero(double[] row) {
        int first = Arrays.mismatch(row, zeros);
        return first < 0 ? flow.designs : first;
    }

    private void supplyAll(int step) {
        int n = flow.designs;
        double stepLoadKw = loadKw[step];
        for (int i = 0; i < n; i++) {
            flow.demand(i, stepLoadKw);
        }
        for (int source = 0; source < yields.length; source++) {
            produceAll(flow.sourceKw[source], yields[source][step]);
        }
        for (int i = 0; i < n; i++) {
            flow.ageBattery(i);
        }
        for (int i = 0; i < n; i++) {
            flow.offer(i);
        }
    }

    private void produceAll(double[] ratedKw, double kwPerKw) {
        if (kwPerKw > 0) {
            for (int i = 0; i < flow.designs; i++) {
                flow.produce(i, ratedKw, kwPerKw);
            }
        }
    }

    private void addAllRisks(double[] ratedKw, double kwPerKwAtRisk) {
        if (kwPerKwAtRisk > 0) {
            for (int i = 0; i < flow.designs; i++) {
                generator.addRisk(i, ratedKw, kwPerKwAtRisk);
            }
        }
    }

    private void startAll(int step) {
        int n = flow.designs;
        if (keepsReserve) {
            for (int source = 0; source < yields.length; source++) {
                addAllRisks(flow.sourceKw[source], yields[source][step] * reserveShares[source]);
            }
            for (int i = 0; i < n; i++) {
                generator.findReserve(i);
            }
            for (int i = 0; i < n; i++) {
                generator.startForReserve(i);
            }
            if (generator.mayFallShort(loadKw[step])) {
                for (int i = 0; i < n; i++) {
                    generator.countShortage(i);
                }
            }
        } else {
            for (int i = 0; i < n; i++) {
                generator.startForLoad(i);
            }
        }
    }

    private void runGenerators(int first) {
        int n = flow.designs;
        if (first == n) {
            return;
        }
        if (rules.cycleCharging()) {
            for (int i = first; i < n; i++) {
                generator.cycleCharge(i);
            }
        } else {
            for (int i = first; i < n; i++) {
                generator.followLoad(i);
            }
        }
        for (int i = first; i < n; i++) {
            generator.countRun(i);
        }
        for (int i = first; i < n; i++) {
            flow.runGenerator(i);
        }
        for (int i = first; i < n; i++) {
            flow.rectify(i);
        }
    }

    private void settleAll(int step, int firstRunning) {
        int n = flow.designs;
        for (int i = 0; i < n; i++) {
            flow.invert(i);
        }
        for (int i = 0; i < n; i++) {
            flow.settleBattery(i);
        }
        if (mayRunOn && firstRunning < n) {
            for (int i = firstRunning; i < n; i++) {
                generator.lookAhead(i);
            }
        }
        for (int i = firstNonZero(flow.unservedKw); i < n; i++) {
            countShortfall(i, step);
        }
    }
}
