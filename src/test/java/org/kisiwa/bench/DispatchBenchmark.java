package org.kisiwa.bench;

import java.util.stream.IntStream;
import org.kisiwa.Fixtures;
import org.kisiwa.result.Analysis;
import org.kisiwa.study.ControlStudy;
import org.kisiwa.study.DayPlan;
import org.kisiwa.time.ModelYear;

/** Plans every day of the Timbila sample for a plant that needs its generator, and runs a year of predictive control. */
final class DispatchBenchmark {
    private DispatchBenchmark() {}

    static void run() {
        Analysis year = Fixtures.analyse(
                Fixtures.timbila("pv.count=150 wind.count=3 battery.capacityKwh=60 generator.ratedKw=12"));
        double[] seconds = IntStream.range(0, ModelYear.DAYS)
                .mapToDouble(day -> Benchmarks.seconds(() -> DayPlan.of(year, DayPlan.Request.of(day))))
                .sorted()
                .toArray();
        Benchmarks.print(
                "Day-ahead schedule, each of 365 days: median %.2f s, slowest %.2f s",
                seconds[seconds.length / 2], seconds[seconds.length - 1]);
        Benchmarks.print(
                "A year of predictive control, with a perfect and a faulty forecast: %.1f s",
                Benchmarks.seconds(() -> ControlStudy.run(year, 0, ModelYear.DAYS, 0.2, Fixtures.CONTEXT)));
    }
}
