package org.kisiwa.bench;

import java.nio.file.Path;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.shell.WindowRig;
import org.kisiwa.ui.state.PageId;

/** Optimises and switches page 200 times in the window, and watches the heap. */
final class MemoryBenchmark {
    private static final int ROUNDS = 200;

    private MemoryBenchmark() {}

    static void run(Path home) throws Exception {
        try (WindowRig rig = new WindowRig(home)) {
            rig.openSample(Sample.TIMBILA);
            for (int round = 1; round <= ROUNDS; round++) {
                double fuelPrice = 0.5 + round / 100.0;
                PageId page = PageId.values()[round % PageId.values().length];
                rig.interact(() -> {
                    rig.workbench().edit("Fuel", scenario -> scenario.with(Equipment.GENERATOR.fuelPrice, fuelPrice));
                    new RunActions(rig.services()).optimize();
                });
                rig.drainJobs();
                rig.interact(() -> rig.workbench().go(page));
                if (round % 50 == 0) {
                    rig.settle();
                    System.gc();
                    Benchmarks.print(
                            "After %d rounds: %d MB in use",
                            round,
                            (Runtime.getRuntime().totalMemory()
                                            - Runtime.getRuntime().freeMemory())
                                    >> 20);
                }
            }
        }
    }
}
