package org.kisiwa.bench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.kisiwa.Fixtures;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Workers;
import org.kisiwa.study.Uncertainty;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One simulated year under JMH, and whole searches of the Timbila sample once warm. */
final class SearchBenchmark {
    private static final String PAPERS_BOX = "search.pvMax=100 search.windMax=30 search.batteryMaxKwh=200";

    private SearchBenchmark() {}

    static void year() throws Exception {
        Map<String, Double> us = new Runner(new OptionsBuilder()
                        .include("YearBenchmark")
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                run -> run.getPrimaryResult().getLabel(),
                                run -> run.getPrimaryResult().getScore()));
        Benchmarks.print(
                "A year: alone %.1f µs, in a batch %.1f µs, ratio %.1f",
                us.get("alone"), us.get("batch"), us.get("alone") / us.get("batch"));
    }

    static void searches() throws Exception {

        Scenario timbila = Fixtures.timbila("");
        LongStream.range(100, 120).forEach(seed -> Fixtures.optimize(timbila, seed));
        List<Optimum> seeds = LongStream.rangeClosed(1, 20)
                .mapToObj(seed -> Fixtures.optimize(timbila, seed))
                .toList();
        double[] ms = seeds.stream()
                .mapToDouble(optimum -> 1000 * optimum.stats().seconds())
                .sorted()
                .toArray();
        Benchmarks.print(
                "PSO over 20 seeds: median %.0f ms, slowest %.0f ms, different optima: %d",
                ms[10],
                ms[19],
                seeds.stream()
                        .map(optimum -> optimum.analysis().result().design())
                        .distinct()
                        .count());

        SearchStats two = prove(PAPERS_BOX, 2);
        SearchStats one = prove(PAPERS_BOX, 1);
        SearchStats tenth = prove("search.pvMax=100 search.windMax=30 search.batteryMaxKwh=19", 1);
        Benchmarks.print(
                "The paper's box, %d designs: two threads %.1f s, one %.1f s (%.1f µs a year), ratio %.2f",
                one.evaluations(),
                two.seconds(),
                one.seconds(),
                1e6 * one.seconds() / one.evaluations(),
                one.seconds() / two.seconds());
        Benchmarks.print(
                "%.2f times the designs: %.1f times the time",
                (double) one.evaluations() / tenth.evaluations(), one.seconds() / tenth.seconds());
        String smaller = "search.pvMax=100 search.windMax=9 search.batteryMaxKwh=19 operation.stepMinutes=";
        Benchmarks.print(
                "12 times the steps: %.1f times the time",
                prove(smaller + 5, 1).seconds() / prove(smaller + 60, 1).seconds());

        String years =
                "finance.simulateEveryYear=true load.growthPerYear=0.03 pv.degradationPerYear=0.005 generator.ratedKw=auto";
        Benchmarks.time("PSO over 25 years", () -> Fixtures.optimize(Fixtures.timbila(years), 1));
        Benchmarks.time(
                "The same in two stages", () -> Fixtures.optimize(Fixtures.timbila(years + " stage.enabled=true"), 1));
        Benchmarks.time(
                "The same in one stage under cycle charging",
                () -> Fixtures.optimize(Fixtures.timbila(years + " operation.rule=cycle-charging"), 1));
        Benchmarks.time("1,000 one-year draws", () -> Uncertainty.run(timbila, Optional.empty(), Fixtures.CONTEXT));
    }

    private static SearchStats prove(String assignments, int threads) {
        try (Workers workers = new Workers(threads)) {
            return Sizer.optimize(
                            new Evaluator(Fixtures.timbila(assignments)),
                            new Sizer.Plan(Method.EXHAUSTIVE, 1),
                            workers,
                            progress -> {})
                    .stats();
        }
    }
}
