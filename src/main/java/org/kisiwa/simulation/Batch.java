package org.kisiwa.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.model.Design;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Settings;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.YearTotals;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/**
 * The way into the vector path. Until Java has compiled it, it is far slower than the plain path, so it is exercised on a
 * thread of its own and used only once it is measured to be faster. Both give the same results, so the moment of the change cannot be seen in them.
 */
public final class Batch {
    /** The most runs that are stepped together. */
    public static final int MOST = Lanes.MOST;

    private static final String MODULE = "jdk.incubator.vector";
    /** A job that has taken this many plain steps, about 3,000 hourly years, is likely to outlast the warming up. */
    private static final long STEPS_BEFORE_WARMING = 3000L * ModelYear.HOURS;

    private static final long PATIENCE_NS = 10_000_000_000L;
    private static final int TRIAL_RUNS = 16;
    private static final int TRIAL_STEPS = 240;

    private static final AtomicLong PLAIN_STEPS = new AtomicLong();
    private static final FutureTask<Boolean> WARMING = new FutureTask<>(Batch::warm);
    private static volatile @Nullable Lanes ready;

    private Batch() {}

    /** Starts warming up now, and says in the end whether the vector path is in use. */
    public static Future<Boolean> prepare() {
        // A task that has begun ignores a second start.
        Thread thread = new Thread(WARMING, "kisiwa-warm-up");
        thread.setDaemon(true);
        thread.start();
        return WARMING;
    }

    static boolean isReady() {
        return ready != null;
    }

    static void countPlain(long steps) {
        long before = PLAIN_STEPS.getAndAdd(steps);
        if (before < STEPS_BEFORE_WARMING && before + steps >= STEPS_BEFORE_WARMING) {
            Objects.requireNonNull(prepare());
        }
    }

    static List<YearTotals> run(SimulationConstants course, List<YearCase> runs) {
        return run(Objects.requireNonNull(ready), course, runs);
    }

    static List<YearTotals> run(Lanes lanes, SimulationConstants course, List<YearCase> runs) {
        List<YearTotals> operations = new ArrayList<>(runs.size());
        for (int from = 0; from < runs.size(); from += MOST) {
            List<SizedPlant> rigs = runs.subList(from, Math.min(runs.size(), from + MOST)).stream()
                    .map(run -> SizedPlant.of(run, course.plant, course.stepH))
                    .toList();
            List<Totals> totals = lanes.run(course, rigs);
            for (int i = 0; i < rigs.size(); i++) {
                operations.add(totals.get(i).toOperation(course, rigs.get(i)));
            }
        }
        return operations;
    }

    /** Found by name, since it is compiled apart and cannot be loaded without its module. */
    static Optional<Lanes> load() throws ReflectiveOperationException {
        return ModuleLayer.boot().findModule(MODULE).isEmpty()
                ? Optional.empty()
                : Optional.of(Class.forName(Batch.class.getPackageName() + ".VectorLanes")
                        .asSubclass(Lanes.class)
                        .getDeclaredConstructor()
                        .newInstance());
    }

    private static boolean warm() throws ReflectiveOperationException, InterruptedException {
        Optional<Lanes> lanes = load();
        Series sun = Series.generate(TRIAL_STEPS, hour -> Math.max(0, -Math.cos(hour * Math.PI / 12)));
        SiteYear days = new SiteYear(1, Series.constant(TRIAL_STEPS, 10), sun, sun, Map.of());
        Plant plant = Plant.of(Settings.DEFAULTS, 10);
        Simulator plain = new Simulator(days, plant);
        SimulationConstants course = new SimulationConstants(days, plant);
        List<YearCase> runs = IntStream.range(0, TRIAL_RUNS)
                .mapToObj(i -> YearCase.first(new Design(20.0 * i, 1, 10.0 * i, 12), plant.battery()))
                .toList();
        long plainNs = Long.MAX_VALUE;
        for (long startNs = System.nanoTime();
                lanes.isPresent() && System.nanoTime() - startNs < PATIENCE_NS;
                Thread.sleep(2)) {
            plainNs = Math.min(plainNs, nanoseconds(() -> runs.forEach(run -> plain.run(run, null))));
            if (nanoseconds(() -> run(lanes.get(), course, runs)) < plainNs) {
                ready = lanes.get();
                return true;
            }
        }
        return false;
    }

    private static long nanoseconds(Runnable work) {
        long startNs = System.nanoTime();
        work.run();
        return System.nanoTime() - startNs;
    }
}
