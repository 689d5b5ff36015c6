package org.kisiwa.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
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
    final AcSources ac;
    final WaitingLoad waiting;
    final GeneratorController generator;
    final ShortfallCounter[] shortfalls;
    private final OperatingRules rules;
    private final boolean keepsReserve;
    private final boolean mayRunOn;
    private final boolean hasStandby;

    /** The sources that some design has on the DC bus. */
    private final int[] dcSources;

    private final SiteArrays[] sites;
    private final boolean oneSite;
    private final double[] reserveShares;
    private final int stepsPerHour;

    /** Java compiles each entry of a list on its own. In one large method it leaves some loops without vector instructions. */
    private final IntConsumer[] loops;

    /** In this step no design before this one runs its generator, so the generator's stages skip them. */
    private int firstRunning;

    /** Each case meets the site at its own index. A search has one site for all, and a study of uncertainty one for each future. */
    BatchYear(List<Plant> plants, double stepH, List<SiteArrays> sites, List<YearCase> cases) {
        Plant plant = plants.get(0);
        this.sites = sites.toArray(SiteArrays[]::new);
        oneSite = sites.stream().distinct().count() == 1;
        flow = new PowerFlow(plant, stepH, cases, !plant.rules().generatorsCharge());
        ac = new AcSources(plant, flow, cases);
        waiting = new WaitingLoad(plant.deferrable(), flow, ac, cases);
        generator = new GeneratorController(plants, flow, cases);
        hasStandby = plant.converter().standbyFraction() > 0;
        dcSources = IntStream.range(0, flow.sourceKw.length)
                .filter(source -> Arrays.stream(flow.sourceKw[source]).anyMatch(kw -> kw > 0))
                .toArray();

        shortfalls = Stream.generate(() -> new ShortfallCounter(stepH))
                .limit(cases.size())
                .toArray(ShortfallCounter[]::new);
        rules = plant.rules();
        keepsReserve = plant.keepsReserve();
        mayRunOn = rules.cycleCharging() || rules.minRunH() > 0;
        reserveShares =
                plant.sources().stream().mapToDouble(Renewable::reserveShare).toArray();
        stepsPerHour = (int) Math.round(1 / stepH);
        loops = neededLoops();
    }

    /** A part that no design has adds no loop. */
    private IntConsumer[] neededLoops() {
        List<IntConsumer> needed = new ArrayList<>();
        BiConsumer<Boolean, IntConsumer> add = (wanted, loop) -> {
            if (wanted) {
                needed.add(loop);
            }
        };
        Optional<MixedSites> mixed =
                oneSite ? Optional.empty() : Optional.of(new MixedSites(this, sites, dcSources, reserveShares));
        add.accept(true, mixed.<IntConsumer>map(each -> each::supplyAll).orElse(this::supplyAll));
        add.accept(waiting.isUsed, step -> waiting.drainAll());
        add.accept(
                ac.isUsed(),
                mixed.<IntConsumer>map(each -> each::supplyAllFromAc).orElse(this::supplyAllFromAc));
        add.accept(true, this::offerAll);
        add.accept(true, this::startAll);
        add.accept(ac.isUsed(), step -> ac.rectifyAll());
        add.accept(waiting.isUsed, step -> waiting.fillAllFromAcSources());
        add.accept(true, generator.choosesOneByOne() ? this::chooseAllPowers : this::setAllPowers);
        add.accept(true, this::runGenerators);
        add.accept(true, this::settleAll);
        add.accept(waiting.isUsed, step -> waiting.fillAll(firstRunning, ac.surplusNowOrBefore || hasDcPower(step)));
        add.accept(mayRunOn, this::holdAll);
        add.accept(true, this::countShortfalls);
        return needed.toArray(IntConsumer[]::new);
    }

    /** {@code recorder} is only for a batch of one design. */
    void run(@Nullable StepRecorder recorder) {
        for (int step = 0; step < sites[0].loadKw.size(); step++) {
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
        if (waiting.isUsed) {
            waiting.drain(i);
        }
        if (ac.isUsed()) {
            produceOneOnAc(step, i);
            ac.serve(i);
        }
        flow.ageBattery(i);
        if (hasStandby) {
            flow.drawStandby(i);
        }
        flow.offer(i);
        startOne(i);
        boolean running = generator.running[i] > 0;
        if (recorder != null) {
            Step.Shortfall limit = recorder.limit();
            recorder.begin(step, running && limit == Step.Shortfall.NONE ? generator.reason(i) : limit);
        }
        if (ac.isUsed()) {
            ac.rectify(i);
        }
        if (waiting.isUsed) {
            waiting.noteLoad(i);
            waiting.fillFromAcSources(i);
        }
        if (running) {
            runOne(step, i);
        }
        flow.invert(i);
        flow.settleBattery(i);
        if (waiting.isUsed) {
            waiting.fillOne(i, running);
        }
        if (mayRunOn) {
            holdOne(i, running);
        }
        countShortfall(i, step);
        if (recorder != null) {
            recorder.end(generator.outputsKw(i, step));
        }
    }

    private void startOne(int i) {
        if (!keepsReserve) {
            generator.startForLoad(i);
            return;
        }
        generator.findReserve(i);
        if (ac.isUsed()) {
            generator.addReserveForAc(i, ac);
        }
        generator.startForReserve(i);
        generator.countShortage(i);
    }

    private void runOne(int step, int i) {
        if (generator.choosesOneByOne()) {
            generator.choosePower(i, step);
        } else if (rules.cycleCharging()) {
            generator.cycleCharge(i);
        } else {
            generator.followLoad(i);
        }
        generator.countRun(i);
        flow.runGenerator(i);
        flow.rectify(i);
    }

    private void holdOne(int i, boolean running) {
        if (rules.batteryFirst()) {
            generator.countStoredCost(i);
        }
        if (running) {
            generator.holdForSetPoint(i);
        }
        if (running && rules.minRunH() > 0) {
            if (generator.choosesOneByOne()) {
                generator.holdEachForRunTime(i);
            } else {
                generator.holdForRunTime(i);
            }
        }
    }

    private void produceOneOnAc(int step, int i) {
        for (AcSources.Feed feed : ac.feeds) {
            double kw = feed.kw(i, sites[i].kwPerKw[feed.source].get(step));
            ac.produce(i, kw);
            ac.addRisk(i, kw * feed.reserveShare);
        }
    }

    private void supplyOne(int step, int i) {
        flow.demand(i, sites[i].loadKw.get(step));
        for (int source : dcSources) {
            double kwPerKw = sites[i].kwPerKw[source].get(step);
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

    private void supplyAll(int step) {
        int n = flow.designs;

        double loadKw = sites[0].loadKw.get(step);
        for (int i = 0; i < n; i++) {
            flow.demand(i, loadKw);
        }
        for (int source : dcSources) {
            double kwPerKw = sites[0].kwPerKw[source].get(step);
            produceAll(flow.sourceKw[source], kwPerKw);
            addAllRisks(flow.sourceKw[source], kwPerKw * reserveShares[source]);
        }
    }

    private boolean hasDcPower(int step) {
        boolean any = !oneSite;
        for (int source : dcSources) {
            any |= sites[0].kwPerKw[source].get(step) > 0;
        }
        return any;
    }

    private void supplyAllFromAc(int step) {
        for (AcSources.Feed feed : ac.feeds) {
            ac.produceAll(feed, sites[0].kwPerKw[feed.source].get(step));
            ac.addAllRisks(feed, sites[0].kwPerKw[feed.source].get(step));
        }
        ac.serveAll();
    }

    private void chooseAllPowers(int step) {
        for (int i = firstRunning; i < flow.designs; i++) {
            generator.choosePower(i, step);
        }
    }

    private void offerAll(int step) {
        int n = flow.designs;
        for (int i = 0; i < n; i++) {
            flow.ageBattery(i);
        }
        if (hasStandby) {
            for (int i = 0; i < n; i++) {
                flow.drawStandby(i);
            }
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
            if (ac.isUsed()) {
                for (int i = 0; i < n; i++) {
                    generator.addReserveForAc(i, ac);
                }
            }
            for (int i = 0; i < n; i++) {
                generator.startForReserve(i);
            }
            if (!oneSite || hasStandby || waiting.isUsed || generator.mayFallShort(sites[0].loadKw.get(step))) {
                for (int i = 0; i < n; i++) {
                    generator.countShortage(i);
                }
            }
        } else {
            for (int i = 0; i < n; i++) {
                generator.startForLoad(i);
            }
        }
        firstRunning = flow.firstNonZero(generator.running);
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
        if (generator.choosesOneByOne()) {
            for (int i = 0; i < n; i++) {
                holdOne(i, generator.running[i] > 0);
            }
            return;
        }
        for (int i = firstRunning; i < n; i++) {
            generator.holdForSetPoint(i);
        }
        if (rules.minRunH() > 0) {
            for (int i = firstRunning; i < n; i++) {
                generator.holdForRunTime(i);
            }
        }
    }

    private void countShortfalls(int step) {
        for (int i = flow.firstNonZero(flow.unservedKw); i < flow.designs; i++) {
            countShortfall(i, step);
        }
    }
}
