package org.kisiwa.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.ui.shell.WindowRig;

/** Drags a price under "Keep optimal" on the africa preset, and watches how the window and the design follow. */
final class KeepOptimalBenchmark {
    private static final int MOVES = 80;
    private static final long MOVE_MS = 50;

    private KeepOptimalBenchmark() {}

    static void run(Path home) throws Exception {
        try (WindowRig rig = new WindowRig(home)) {
            rig.interact(() -> rig.workbench().open(Sample.TIMBILA.open(), Optional.empty(), true));
            rig.clickOn("#keep-optimal").clickOn("#go-design");
            AtomicInteger searches = new AtomicInteger();
            rig.interact(() -> rig.workbench()
                    .project()
                    .addListener((property, before, now) ->
                            searches.addAndGet(now.current().hasSameSearchedSizes(before.current()) ? 0 : 1)));
            drag(rig, searches, 200);
            Benchmarks.print("%n%s", drag(rig, searches, 150));
        }
    }

    private static String drag(WindowRig rig, AtomicInteger searches, double fromPrice) throws Exception {
        int before = searches.get();
        double[] waitsMs = new double[MOVES];
        long beginNs = System.nanoTime();
        for (int move = 0; move < MOVES; move++) {
            double price = fromPrice + 5 * move;
            Thread.sleep(MOVE_MS);
            long startNs = System.nanoTime();
            CompletableFuture.runAsync(
                            () -> rig.workbench()
                                    .edit("Price", scenario -> scenario.with(Equipment.BATTERY.capitalPerKwh, price)),
                            Platform::runLater)
                    .join();
            waitsMs[move] = (System.nanoTime() - startNs) / 1e6;
        }
        long endNs = System.nanoTime();
        int during = searches.get() - before;
        rig.until(() -> rig.workbench()
                .lastSearch()
                .get()
                .filter(last -> last.analysis()
                        .scenario()
                        .posesSameProblem(rig.workbench().selectedScenario()))
                .isPresent());
        Arrays.sort(waitsMs);
        return String.format(
                Locale.ROOT,
                "Keep optimal: %d designs in a drag of %.1f s, and the last %.2f s after it. The window took a move in %.0f ms (median), and at worst in %.0f ms.",
                during,
                (endNs - beginNs) / 1e9,
                (System.nanoTime() - endNs) / 1e9,
                waitsMs[MOVES / 2],
                waitsMs[MOVES - 1]);
    }
}
