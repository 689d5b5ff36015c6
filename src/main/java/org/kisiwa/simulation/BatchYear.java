package org.kisiwa.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.OperatingRules;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Renewable;

/**
 * Takes a batch of designs through a year, by calling the stages of {@link PowerFlow} and {@link GeneratorController} in their order.
 *
 * <p>{@link #stepOne} shows that order. {@link #loops} gives each stage a short loop over the designs, which Java turns into
 * vector instructions, with the same result to the last bit. Small batches must stay out of those loops: Java compiles a loop
 * for the length that it has seen so far.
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
    private final SiteArrays[] sites;
    private final boolean oneSite;
    private final double[] reserveShares;
    private final int stepsPerHour;
    private final double[] zeros;

    /** Java compiles each entry of a list on its own. In one large method it leaves some loops without vector instructions. */
    private final IntConsumer[] loops = {
        this::supplyAll,
        this::offerAll,
        this::startAll,
        this::setAllPowers,
        this::runGenerators,
        this::settleAll,
        this::holdAll,
        this::countShortfalls
    };

    /** In this step no design before this one runs its generator, so the generator's stages skip them. */
    private int firstRunning;

    /** Each case meets the site at its own index. A search has one site for all, and a study of uncertainty one for each future. */
    BatchYear(Plant plant, double stepH, List<SiteArrays> sites, List<YearCase> cases) {
        this.sites = sites.toArray(SiteArrays[]::new);
        oneSite = sites.stream().distinct().count() == 1;
        flow = new PowerFlow(plant, stepH, cases, !plant.generator().chargesBattery());
        generator = new GeneratorController(plant, flow, cases);
        zeros = flow.row();
        shortfalls = Stream.generate(() -> new ShortfallCounter(stepH))
                .limit(cases.size())
                .toArray(ShortfallCounter[]::new);
        rules = plant.rules();
        keepsReserve = plant.keepsReserve();
        mayRunOn = rules.cycleCharging() || rules.minRunH() > 0;
        reserveShares =
                plant.sources().stream().mapToDouble(Renewable::reserveShare).toArray();
        stepsPerHour = (int) Math.round(1 / stepH);
    }

    /** {@code recorder} is only for a batch of one design. */
    void run(@Nullable StepRecorder recorder) {
        for (int step = 0; step < sites[0].loadKw.length; step++) {
            generator.beginStep(rules.isQuiet(step / stepsPerHour % 24));

            if (flow.designs >= LEAST_FOR_LOOPS) {
                for (IntConsumer loop : loops) {
                    loop.accept(step);
                }
            } else {
                for (int i = 0; i < flow.designs; i++) {
                    stepOne(step, i, recorder);
                }
            }
        }
    }

    private void stepOne(int step, int i, @Nullable StepRecorder recorder) {
        supplyOne(step, i);
        flow.ageBattery(i);
        flow.offer(i);
        if (keepsReserve) {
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
            generator.holdForSetPoint(i);
        }
        if (running && rules.minRunH() > 0) {
            generator.holdForRunTime(i);
        }

        countShortfall(i, step);
        if (recorder != null) {
            recorder.end();
        }
    }

    private void supplyOne(int step, int i) {
        flow.demand(i, sites[i].loadKw[step]);
        for (int source = 0; source < reserveShares.length; source++) {
            double kwPerKw = sites[i].kwPerKw[source][step];
            flow.produce(i, flow.sourceKw[source], kwPerKw);
            if (keepsReserve) {
                generator.addRisk(i, flow.sourceKw[source], kwPerKw * reserveShares[source]);
            }
        }
    }

    private void countShortfall(int i, int step) {
        if (flow.unservedKw[i] > Shortfalls.THRESHOLD_KW) {
            shortfalls[i].count(step);
        }
    }

    private int firstNonZero(double[] row) {
        int first = Arrays.mismatch(row, zeros);
        return first < 0 ? flow.designs : first;
    }

    private void supplyAll(int step) {
        int n = flow.designs;
        if (!oneSite) {
            for (int i = 0; i < n; i++) {
                supplyOne(step, i);
            }
            return;
        }
        double loadKw = sites[0].loadKw[step];
        for (int i = 0; i < n; i++) {
            flow.demand(i, loadKw);
        }
        for (int source = 0; source < reserveShares.length; source++) {
            double kwPerKw = sites[0].kwPerKw[source][step];
            produceAll(flow.sourceKw[source], kwPerKw);
            addAllRisks(flow.sourceKw[source], kwPerKw * reserveShares[source]);
        }
    }

    private void offerAll(int step) {
        int n = flow.designs;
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
            for (int i = 0; i < n; i++) {
                generator.findReserve(i);
            }
            for (int i = 0; i < n; i++) {
                generator.startForReserve(i);
            }
            if (!oneSite || generator.mayFallShort(sites[0].loadKw[step])) {
                for (int i = 0; i < n; i++) {
                    generator.countShortage(i);
                }
            }
        } else {
            for (int i = 0; i < n; i++) {
                generator.startForLoad(i);
            }
        }
        firstRunning = firstNonZero(generator.running);
    }

    private void setAllPowers(int step) {
        int n = flow.designs;
        if (rules.cycleCharging()) {
            for (int i = firstRunning; i < n; i++) {
                generator.cycleCharge(i);
            }
        } else {
            for (int i = firstRunning; i < n; i++) {
                generator.followLoad(i);
            }
        }
    }

    private void runGenerators(int step) {
        int n = flow.designs;
        int first = firstRunning;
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

    private void settleAll(int step) {
        int n = flow.designs;
        for (int i = 0; i < n; i++) {
            flow.invert(i);
        }
        for (int i = 0; i < n; i++) {
            flow.settleBattery(i);
        }
    }

    private void holdAll(int step) {
        int n = flow.designs;
        if (mayRunOn) {
            for (int i = firstRunning; i < n; i++) {
                generator.holdForSetPoint(i);
            }
        }
        if (rules.minRunH() > 0) {
            for (int i = firstRunning; i < n; i++) {
                generator.holdForRunTime(i);
            }
        }
    }

    private void countShortfalls(int step) {
        for (int i = firstNonZero(flow.unservedKw); i < flow.designs; i++) {
            countShortfall(i, step);
        }
    }
}
