package org.kisiwa.bench;

import java.util.List;
import org.kisiwa.Fixtures;
import org.kisiwa.model.Scenario;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Vary;

/** Times whole studies of the Timbila sample on all cores, after one run to warm up. */
final class StudyBenchmark {
    private StudyBenchmark() {}

    static void run() {
        Scenario timbila = Fixtures.timbila("");
        Benchmarks.time("Front of 200 designs", () -> Outcome.of(Pareto.DEFAULT.run(timbila, Fixtures.LAB)));
        Benchmarks.time(
                "Sweep of 20 points",
                () -> Outcome.of(new Sweep(List.of(Vary.parse("generator.fuelPrice=0.2:3:20")), false, false)
                        .run(timbila, Fixtures.LAB)));
    }
}
