package org.kisiwa.bench;

import java.util.List;
import org.kisiwa.Fixtures;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Vary;

/** Times whole studies of the Timbila sample on all cores, after one run to warm up. */
final class StudyBenchmark {
    private StudyBenchmark() {}

    static void run() throws Exception {
        Scenario timbila = Fixtures.timbila("");

        List<Outcome> solvers = List.of();
        for (int round = 0; round < 4; round++) {
            solvers = Outcome.of(Comparison.run(Study.Kind.SOLVER, timbila, Fixtures.CONTEXT));
        }
        solvers.forEach(each -> Benchmarks.print(
                "%s: %.0f ms, %d designs, objective %.6f",
                each.label(),
                1000 * each.row().stats().seconds(),
                each.row().stats().evaluations(),
                each.result().objective()));
        Benchmarks.time("Front of 200 designs", () -> Outcome.of(Pareto.DEFAULT.run(timbila, Fixtures.CONTEXT)));
        Benchmarks.time(
                "Sweep of 20 points",
                () -> Outcome.of(new Sweep(List.of(Vary.parse("generator.fuelPrice=0.2:3:20")), false, false)
                        .run(timbila, Fixtures.CONTEXT)));
    }
}
